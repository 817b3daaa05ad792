//! The cases with known answers in `tests/corpus`.

use crate::{ask, options};
use brieskorn_core::{Answer, Options, Verification, milnor, parse, printed};
use serde_json::{Value, json};

fn apply(flag: &str, options: &mut Options) {
    match flag.split_once('=').unwrap_or((flag, "")) {
        ("--invariants", _) => options.invariants_only = true,
        ("--local", _) => options.local = true,
        ("--laurent", _) => options.laurent = true,
        ("--operators", _) => options.operators = true,
        ("--at", point) => options.at = Some(point.split(',').map(String::from).collect()),
        ("--precision", precision) => options.precision = precision.parse().ok(),
        ("--form", form) => options.forms.push(form.into()),
        ("--milnor", _) => options.milnor = true,
        ("--pairing", _) => options.pairing = true,
        ("--potential", _) => options.potential = true,
        ("--order", order) => options.order = order.parse().ok(),
        _ => panic!("{flag}"),
    }
}

fn cases(file: &str) -> Vec<(Value, Options)> {
    let path = format!(
        "{}/../tests/corpus/{file}.jsonl",
        env!("CARGO_MANIFEST_DIR")
    );
    let case = |line: &str| {
        let case: Value = serde_json::from_str(line).unwrap();
        let options = options(|o| {
            o.variables = serde_json::from_value(case["variables"].clone()).unwrap();
            for flag in case["flags"].as_array().into_iter().flatten() {
                apply(flag.as_str().unwrap(), o);
            }
        });
        (case, options)
    };
    std::fs::read_to_string(path)
        .unwrap()
        .lines()
        .map(case)
        .collect()
}

/// The keys write the terms of a polynomial in any order.
fn expanded(value: &Value) -> Value {
    match value {
        Value::Array(all) => all.iter().map(expanded).collect(),
        Value::String(text) => json!(parse(text, &Options::default()).unwrap().to_string()),
        other => other.clone(),
    }
}

/// Runs a case, and holds the result or the refusal against its keys.
fn judge(case: &Value, options: &Options) -> Option<Answer> {
    let name = &case["name"];
    let outcome = ask(case["input"].as_str().unwrap(), options);
    let (mut found, allowed, key) = match &outcome {
        Ok(report) => {
            assert!(case.get("polynomial").is_some(), "{name} should be refused");
            let verdicts = case.get("tameness").cloned().unwrap_or(json!(["tame"]));
            (
                json!(report),
                verdicts,
                report
                    .tameness
                    .map_or(json!("tame"), |tameness| json!(tameness.verdict)),
            )
        }
        Err(error) => (json!(error), case["error"].clone(), json!(error.kind())),
    };
    assert!(
        allowed
            .as_array()
            .is_some_and(|allowed| allowed.contains(&key)),
        "{name}: {key}, {outcome:?}"
    );
    if let Ok(answer) = &outcome {
        found["chains"] = answer
            .chains
            .iter()
            .map(|chain| json!([chain.alpha, chain.length, chain.count]))
            .collect();
        for (index, form) in case["forms"].as_array().into_iter().flatten().enumerate() {
            for key in ["degree", "oscillatory", "picardFuchs"] {
                assert!(
                    form.get(key)
                        .is_none_or(|value| expanded(value) == found["forms"][index][key]),
                    "{name}: {key}"
                );
            }
        }
    } else if let Some(words) = case["mentions"].as_str() {
        assert!(found.to_string().contains(words), "{name}: {found}");
    }
    for key in [
        "milnorNumber",
        "cyclesAtInfinity",
        "spectrum",
        "chains",
        "tjurinaNumber",
        "bernsteinRoots",
    ] {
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
        let brief = judge(&case, &options).unwrap();
        report.method = brief.method;
        assert_eq!(brief, report);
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
    for (case, options) in ["large", "germs-large", "hard"].into_iter().flat_map(cases) {
        assert!(judge(&case, &options).is_some());
    }
}

#[test]
fn the_other_settings_have_their_answers_and_small_ones_a_proof() {
    for (case, mut options) in ["germs", "laurent", "forms"].into_iter().flat_map(cases) {
        options.prove =
            case["milnorNumber"].as_u64() <= Some(if options.operators { 8 } else { 16 });
        let Some(mut whole) = judge(&case, &options) else {
            continue;
        };
        assert_eq!(whole.verification == Verification::Exact, options.prove);
        (options.prove, options.invariants_only) = (false, true);
        let brief = judge(&case, &options).unwrap();
        (whole.verification, whole.method, whole.basis, whole.a0) =
            (Verification::Modular, brief.method, None, None);
        whole.precision.take_if(|_| whole.forms.is_empty());
        whole
            .forms
            .iter_mut()
            .for_each(|form| form.coordinates = None);
        assert_eq!(brief, whole);
    }
}

#[test]
fn pairings_and_potentials() {
    for (case, options) in cases("pairing") {
        let Some(answer) = judge(&case, &options) else {
            continue;
        };
        let potential = json!(answer.potential);
        assert_eq!(
            [&potential["order"], &potential["complete"]],
            [&case["potentialOrder"], &case["complete"]]
        );
        // A germ's key has a precision of its own.
        let precision = case["precision"].as_i64().unwrap_or(i64::MAX);
        let low = |rows: &Value| {
            let terms = |text: &Value| {
                let terms = printed::split(text.as_str().unwrap()).filter(|&term| term != "0");
                let is_low = |term: &&str| {
                    i64::from(printed::Term::read(term).unwrap().exponent("theta")) < precision
                };
                Vec::from_iter(
                    terms
                        .filter(is_low)
                        .map(|term| term.trim_start_matches('+').to_string()),
                )
            };
            let entries = rows
                .as_array()
                .into_iter()
                .flatten()
                .flat_map(|row| row.as_array().unwrap());
            Vec::from_iter(entries.map(|entry| terms(&expanded(entry))))
        };
        assert_eq!(
            low(&json!(answer.form_pairing)),
            low(&case["formPairing"]),
            "{}",
            case["name"]
        );
    }
}

/// The others of that file take seconds.
#[test]
fn milnor_numbers_and_germs_in_other_coordinates() {
    for (case, options) in cases("slow") {
        if options.milnor {
            let f = parse(case["input"].as_str().unwrap(), &options).unwrap();
            let found = json!(milnor(&f, &options, &()).unwrap());
            assert!(
                ["milnorNumber", "tjurinaNumber"]
                    .iter()
                    .all(|&key| found[key] == case[key]),
                "{found}"
            );
        } else if ["linear-1", "cone-1"].contains(&case["name"].as_str().unwrap()) {
            let bytes = json!(judge(&case, &options).unwrap()).to_string().len();
            assert!(
                case["bytes"]
                    .as_u64()
                    .is_none_or(|most| bytes as u64 <= most)
            );
        }
    }
}
