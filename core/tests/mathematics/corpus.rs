//! The cases with known answers in `tests/corpus`.

use crate::{options, run};
use brieskorn_core::{Options, Report, Verification};
use serde_json::{Value, json};

fn cases(file: &str) -> Vec<(Value, Options)> {
    let path = format!(
        "{}/../tests/corpus/{file}.jsonl",
        env!("CARGO_MANIFEST_DIR")
    );
    let case = |line: &str| {
        let case: Value = serde_json::from_str(line).unwrap();
        let options = options(|o| {
            o.variables = serde_json::from_value(case["variables"].clone()).unwrap();
            o.invariants_only = case["flags"] == json!(["--invariants"]);
        });
        (case, options)
    };
    std::fs::read_to_string(path)
        .unwrap()
        .lines()
        .map(case)
        .collect()
}

/// Runs a case, and holds the result or the refusal against its keys.
fn judge(case: &Value, options: &Options) -> Option<Report> {
    let name = &case["name"];
    let outcome = run(case["input"].as_str().unwrap(), options);
    let (mut found, allowed, key) = match &outcome {
        Ok(report) => {
            assert!(case.get("polynomial").is_some(), "{name} should be refused");
            let verdicts = case.get("tameness").cloned().unwrap_or(json!(["tame"]));
            (json!(report), verdicts, json!(report.tameness.verdict))
        }
        Err(error) => (json!(error), case["error"].clone(), json!(error.kind())),
    };
    assert!(
        allowed
            .as_array()
            .is_some_and(|allowed| allowed.contains(&key)),
        "{name}: {key}, {outcome:?}"
    );
    found["chains"] = json!(outcome.as_ref().ok().map(crate::chains));
    for key in ["milnorNumber", "cyclesAtInfinity", "spectrum", "chains"] {
        assert!(
            case.get(key).is_none_or(|value| *value == found[key]),
            "{name}: {key} is {}",
            found[key]
        );
    }
    outcome.ok()
}

#[test]
fn tame_cases_have_their_invariants_and_small_ones_a_proof() {
    for (case, mut options) in cases("tame") {
        options.prove = case["milnorNumber"].as_u64().unwrap() <= 40;
        let mut report = judge(&case, &options).unwrap();
        assert_eq!(report.verification == Verification::Exact, options.prove);
        for number in &report.hodge_numbers {
            let mirror = report
                .hodge_numbers
                .iter()
                .find(|other| (other.q, other.p) == (number.p, number.q));
            assert_eq!(
                mirror.map(|mirror| mirror.count),
                Some(number.count),
                "{}",
                case["name"]
            );
        }
        (options.prove, options.invariants_only) = (false, true);
        (report.verification, report.basis, report.a0) = (Verification::Modular, None, None);
        assert_eq!(judge(&case, &options), Some(report));
    }
}

#[test]
fn tameness_is_decided() {
    for (case, options) in cases("tameness") {
        judge(&case, &options);
    }
}

#[test]
fn large_cases_have_their_invariants() {
    for (case, options) in cases("large") {
        assert!(judge(&case, &options).is_some());
    }
}
