//! The parser against `tests/corpus/input.jsonl`.

use brieskorn_core::{Options, parse};
use serde_json::Value;

#[test]
fn every_case_is_read_or_refused_as_its_key_says() {
    // These are polynomials, which the computation refuses.
    const REFUSED_LATER: [&str; 2] = ["x^1000+y^1000+z^1000", "x-x+5"];
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/corpus/input.jsonl");
    for line in std::fs::read_to_string(path).unwrap().lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let (name, input) = (&case["name"], case["input"].as_str().unwrap());
        let mut options = Options::default();
        options.variables = serde_json::from_value(case["variables"].clone()).unwrap();
        match (parse(input, &options), case["polynomial"].as_str()) {
            (Ok(f), Some(key)) => {
                options.variables = Some(f.variables().to_vec());
                let expected = parse(key, &options).unwrap();
                assert_eq!(f.to_string(), expected.to_string(), "{name}");
            }
            (Ok(f), None) => assert!(REFUSED_LATER.contains(&input), "{name} was read as {f}"),
            (Err(error), _) => {
                let kind = serde_json::to_value(error.kind()).unwrap();
                assert_eq!(kind, case["error"][0], "{name}: {error}");
                assert!(error.span().unwrap().end <= input.chars().count(), "{name}");
                assert!(error.suggestion().is_some(), "{name}");
            }
        }
    }
}
