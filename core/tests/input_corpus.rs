//! The parser against `tests/corpus/input.jsonl` and `pastes.jsonl`.

use brieskorn_core::{Options, parse};
use serde_json::Value;

fn options_of(case: &Value) -> Options {
    let mut options = Options::default();
    options.variables = serde_json::from_value(case["variables"].clone()).unwrap();
    for flag in case["flags"].as_array().into_iter().flatten() {
        match flag.as_str().unwrap().split('=').collect::<Vec<_>>()[..] {
            ["--laurent"] => options.laurent = true,
            ["--local"] => options.local = true,
            ["--set", name, value] => _ = options.set.insert(name.into(), value.into()),
            ["--generic", names] => options.generic = names.split(',').map(String::from).collect(),
            _ => panic!("{flag} is no option of the parser"),
        }
    }
    options
}

fn check(case: &Value) {
    let (name, input) = (&case["name"], case["input"].as_str().unwrap());
    let mut options = options_of(case);
    match (parse(input, &options), case["polynomial"].as_str()) {
        (Ok(f), Some(key)) => {
            options.variables = Some(f.variables().to_vec());
            options.set.clear();
            assert_eq!(f, parse(key, &options).unwrap(), "{name}");
            if let Some(order) = case["order"].as_array() {
                assert_eq!(order, f.variables(), "{name}");
            }
            let words = case["noted"].as_str().unwrap_or_default();
            let is_noted = f.notes().iter().any(|note| note.contains(words));
            assert!(is_noted || case["noted"].is_null(), "{name}");
        }
        // These are polynomials, which the computation refuses.
        (Ok(f), None) => assert!(
            case["error"][0] == "not-isolated" || input == "x^1000+y^1000+z^1000",
            "{name} was read as {f}"
        ),
        (Err(error), _) => {
            let kind = serde_json::to_value(error.kind()).unwrap();
            let kinds = case["error"].as_array();
            assert!(
                kinds.is_some_and(|kinds| kinds.contains(&kind)),
                "{name}: {error}"
            );
            let words = case["mentions"].as_str().unwrap_or_default();
            assert!(error.to_string().contains(words), "{name}: {error}");
            assert!(error.span().unwrap().end <= input.chars().count(), "{name}");
            assert!(error.suggestion().is_some(), "{name}");
        }
    }
}

#[test]
fn every_case_is_read_or_refused_as_its_key_says() {
    for file in ["input", "pastes"] {
        let path = format!(
            "{}/../tests/corpus/{file}.jsonl",
            env!("CARGO_MANIFEST_DIR")
        );
        for line in std::fs::read_to_string(path).unwrap().lines() {
            check(&serde_json::from_str(line).unwrap());
        }
    }
}
