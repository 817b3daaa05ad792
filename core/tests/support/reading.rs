//! Cases for the parser. One is its text, after any options and a bar: `--vars=x,y | x^2+y`.

use brieskorn_core::{Error, ErrorKind, Options, Polynomial, parse};

fn split(case: &str) -> (Options, &str) {
    let has_options = case.starts_with("--");
    let parts = case.split_once(" | ").filter(|_| has_options);
    let (flags, text) = parts.unwrap_or(("", case));
    let list = |names: &str| names.split(',').map(String::from).collect();
    let mut options = Options::default();
    for flag in flags.split_whitespace() {
        match flag.split_once('=').unwrap_or((flag, "")) {
            ("--laurent", _) => options.laurent = true,
            ("--local", _) => options.local = true,
            ("--vars", names) => options.variables = Some(list(names)),
            ("--generic", names) => options.generic = list(names),
            ("--set", setting) => {
                let (name, value) = setting.split_once('=').unwrap();
                options.set.insert(name.into(), value.into());
            }
            _ => panic!("{flag} is no option"),
        }
    }
    (options, text)
}

pub fn read(case: &str) -> Result<Polynomial, Error> {
    let (options, text) = split(case);
    parse(text, &options)
}

/// Each case with the polynomial as it is printed.
pub fn assert_reads(cases: &[(&str, &str)]) {
    let faults = cases
        .iter()
        .filter_map(|&(case, expected)| match read(case) {
            Ok(f) if f.to_string() == expected => None,
            Ok(f) => Some(format!("{case:?} was read as {f}\n")),
            Err(error) => Some(format!("{case:?}: {error}\n")),
        });
    let faults: String = faults.collect();
    assert!(faults.is_empty(), "{faults}");
}

/// Each case with the kind of its refusal, the text at its span, and words that it must hold.
pub fn assert_refuses(cases: &[(&str, ErrorKind, &str, &str)]) {
    let faults = cases.iter().filter_map(|&(case, kind, place, words)| {
        let error = match read(case) {
            Ok(f) => return Some(format!("{case:?} was read as {f}\n")),
            Err(error) => error,
        };
        let span = error.span().unwrap();
        let marked: String = split(case)
            .1
            .chars()
            .take(span.end)
            .skip(span.start)
            .collect();
        let is_right = (error.kind(), marked.as_str()) == (kind, place)
            && error.suggestion().is_some()
            && error.to_string().contains(words);
        (!is_right).then(|| format!("{case:?}: {:?} at {marked:?}: {error}\n", error.kind()))
    });
    let faults: String = faults.collect();
    assert!(faults.is_empty(), "{faults}");
}
