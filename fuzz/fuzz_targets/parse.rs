//! Any text is read or refused. What is read prints and reads back as itself; a refusal points
//! into the text and is safe to print.

#![no_main]

use brieskorn_core::{ErrorKind, Options, parse};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let mut options = Options::default();
    // What comes before a bar declares the variables.
    let text = input.split_once('|').map_or(input, |(names, text)| {
        options.variables = Some(names.split(',').map(String::from).collect());
        text
    });
    match parse(text, &options) {
        Ok(f) => {
            assert!(!f.notes().concat().contains(char::is_control));
            let printed = f.to_string();
            // Reading back the largest expansions would take most of the time.
            if printed.len() < 100_000 {
                options.variables = Some(f.variables().to_vec());
                assert_eq!(
                    parse(&printed, &options).map(|f| f.to_string()),
                    Ok(printed)
                );
            }
        }
        Err(error) => {
            match error.span() {
                Some(span) => assert!(span.start <= span.end && span.end <= text.chars().count()),
                None => assert_eq!(error.kind(), ErrorKind::Limit),
            }
            assert!(error.suggestion().is_some());
            assert!(!error.to_string().contains(char::is_control));
        }
    }
});
