//! Any text is read or refused. What is read prints and reads back as itself; a refusal points
//! into the text and is safe to print.

#![no_main]

use brieskorn_core::{Error, ErrorKind, Observer, Options, Solver, parse};

// What comes before a bar is a list of options: `x,y` declares variables, `a=1` sets a letter, `?a`
// makes it generic, `/` allows negative exponents, and `!` reads the text as a form.
libfuzzer_sys::fuzz_target!(|input: &str| {
    let (mut options, mut is_form) = (Options::default(), false);
    let text = input.split_once('|').map_or(input, |(list, text)| {
        for item in list.split(',') {
            match (item, item.split_once('='), item.strip_prefix('?')) {
                ("/", ..) => options.laurent = true,
                ("!", ..) => is_form = true,
                (_, Some((name, value)), _) => _ = options.set.insert(name.into(), value.into()),
                (.., Some(name)) => options.generic.push(name.into()),
                _ => options.variables.get_or_insert_default().push(item.into()),
            }
        }
        text
    });
    if is_form {
        read_form(text, options.laurent);
    } else {
        read_polynomial(text, options);
    }
});

fn read_polynomial(text: &str, mut options: Options) {
    let f = match parse(text, &options) {
        Ok(f) => f,
        Err(error) => return check(&error, text),
    };
    assert!(!f.notes().concat().contains(char::is_control));
    let printed = f.to_string();
    // Reading back the largest expansions would take most of the time.
    if printed.len() < 100_000 {
        // A generic letter may have cancelled, and may divide.
        options.variables = Some([f.variables(), f.generic()].concat());
        options.limits.variables *= 2;
        options.laurent |= !f.generic().is_empty();
        options.generic.clear();
        options.set.clear();
        assert_eq!(
            parse(&printed, &options).map(|f| f.to_string()),
            Ok(printed)
        );
    }
}

/// Ends a run at its first look up, by which time the forms have been read.
struct Impatient;

impl Observer for Impatient {
    fn should_stop(&self) -> bool {
        true
    }
}

fn read_form(text: &str, laurent: bool) {
    let mut options = Options::default();
    options.laurent = laurent;
    options.forms.push(text.into());
    options.set.insert("a".into(), "2".into());
    let f = parse(if laurent { "x+a/x+y^2" } else { "x^3+a*y^2" }, &options).unwrap();
    match Solver::start(&f, &options, &Impatient) {
        Err(error) if error.form().is_some() => check(&error, text),
        Err(error) => assert!(matches!(
            error.kind(),
            ErrorKind::Cancelled | ErrorKind::Limit
        )),
        Ok(_) => {}
    }
}

fn check(error: &Error, text: &str) {
    match error.span() {
        Some(span) => assert!(span.start <= span.end && span.end <= text.chars().count()),
        None => assert_eq!(error.kind(), ErrorKind::Limit),
    }
    assert!(error.suggestion().is_some());
    assert!(!error.to_string().contains(char::is_control));
}
