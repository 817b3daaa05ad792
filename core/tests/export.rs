//! The exports, of reports that are given as JSON.

use brieskorn_core::{Format, Report};
use serde_json::{Value, json};

const FOR_PEOPLE_AND_SYSTEMS: [Format; 5] = [
    Format::Text,
    Format::Latex,
    Format::Singular,
    Format::Sage,
    Format::Macaulay2,
];

/// The paper's first example in the variables `x` and `y`.
fn example(x: &str, y: &str) -> Value {
    json!({
        "schema": 1,
        "polynomial": format!("{x}^2*{y}^2+{x}^2+{y}^2"),
        "variables": [x, y],
        "parameter": "theta",
        "milnorNumber": 5,
        "tameness": {"verdict": "tame", "reason": "broughton"},
        "verification": "modular",
        "spectrum": ["1/2", "1", "1", "1", "3/2"],
        "spectralPairs": [
            {"alpha": "1/2", "weight": 2, "multiplicity": 1},
            {"alpha": "1", "weight": 1, "multiplicity": 3},
            {"alpha": "3/2", "weight": 0, "multiplicity": 1}],
        "jordanBlocks": [
            {"exponent": "0", "size": 1, "count": 3}, {"exponent": "1/2", "size": 2, "count": 1}],
        "hodgeNumbers": [
            {"p": 0, "q": 0, "count": 1}, {"p": 1, "q": 1, "count": 4}],
        "characteristicPolynomial": [
            {"order": 1, "multiplicity": 3}, {"order": 2, "multiplicity": 2}],
        "basis": ["1", y, x, format!("{x}*{y}"), format!("{x}^2+1/2")],
        "a0": [[0, 0, "-1/2"], [4, 0, "1"], [1, 1, "-1"], [2, 2, "-1"], [3, 3, "-1"],
               [0, 4, "1/4"], [4, 4, "-1/2"]],
        "criticalValues": [
            {"polynomial": "t", "multiplicity": 1}, {"polynomial": "t+1", "multiplicity": 4}],
    })
}

fn export(report: &Value, format: Format) -> String {
    let report: Report = serde_json::from_value(report.clone()).unwrap();
    report.export(format)
}

#[test]
fn each_format_matches_its_snapshot() {
    for (name, extension) in [
        ("text", "txt"),
        ("latex", "tex"),
        ("singular", "sing"),
        ("sage", "sage"),
        ("macaulay2", "m2"),
    ] {
        let path = format!(
            "{}/tests/exports/example.{extension}",
            env!("CARGO_MANIFEST_DIR")
        );
        let exported = export(&example("x", "y"), name.parse().unwrap());
        assert_eq!(exported, std::fs::read_to_string(path).unwrap(), "{name}");
    }
    assert!("maple".parse::<Format>().is_err());
}

#[test]
fn json_is_one_line_that_reads_back() {
    let line = export(&example("x", "y"), Format::Json);
    assert_eq!(line.find(['\n', ' ']), Some(line.len() - 1));
    assert_eq!(
        export(&serde_json::from_str(&line).unwrap(), Format::Json),
        line
    );
}

#[test]
fn every_format_states_an_undecided_verdict() {
    let mut report = example("x", "y");
    report["tameness"] = json!({"verdict": "undecided", "reason": "euler-characteristic"});
    for format in FOR_PEOPLE_AND_SYSTEMS.into_iter().chain([Format::Json]) {
        assert!(export(&report, format).contains("undecided"), "{format:?}");
    }
}

#[test]
fn names_that_are_taken_are_changed() {
    for (x, y, format, ring) in [
        ("f", "ring", Format::Singular, "(fVar, ringVar, theta, t)"),
        ("f", "fVar", Format::Singular, "(fVar, fVarVar, theta, t)"),
        ("lambda", "t", Format::Sage, "<lambdaVar, t, theta, tVar>"),
        (
            "a_b",
            "ab",
            Format::Macaulay2,
            "symbol abVar, symbol abVar1,",
        ),
        ("pi", "o2", Format::Macaulay2, "symbol piVar, symbol o2Var,"),
        (
            "A0",
            "a_b",
            Format::Latex,
            "[\\mathsf{A}_{0}, \\mathit{a\\_b}]",
        ),
        (
            "mu12",
            "Alpha",
            Format::Latex,
            "[\\mu_{12}, \\mathit{Alpha}]",
        ),
    ] {
        let exported = export(&example(x, y), format);
        assert!(exported.contains(ring), "{exported}");
    }
}

#[test]
fn a_long_sum_is_bracketed_in_runs() {
    let terms: Vec<String> = (1..=500).map(|n| format!("{n}*x^{n}")).collect();
    let mut report = example("x", "y");
    report["polynomial"] = terms.join("-").into();
    let script = export(&report, Format::Sage);
    assert!(script.contains("f = R(((1*x-2*x^2-"));
    assert!(script.contains("-200*x^200)+\n  (-201*x^201-"));
    assert!(script.contains("-500*x^500)))\n"));
}

/// Replaces every string that is not a keyword, and every number, in turn.
#[test]
fn a_forged_report_neither_panics_nor_becomes_code() {
    fn leaves(value: &Value, path: &str, found: &mut Vec<String>) {
        match value {
            Value::Array(items) => (items.iter().enumerate())
                .for_each(|(at, item)| leaves(item, &format!("{path}/{at}"), found)),
            Value::Object(fields) => (fields.iter())
                .for_each(|(key, item)| leaves(item, &format!("{path}/{key}"), found)),
            _ => {}
        }
        found.push(path.into());
    }
    let honest = example("x", "y");
    let mut paths = Vec::new();
    leaves(&honest, "", &mut paths);
    let forgeries = [
        json!("é\n);run(\"x\")\\input{x}\u{1b}$"),
        json!(""),
        json!([]),
        json!(usize::MAX),
    ];
    let mut accepted = 0;
    for (path, forgery) in paths
        .iter()
        .flat_map(|p| forgeries.iter().map(move |f| (p, f)))
    {
        let mut forged = honest.clone();
        *forged.pointer_mut(path).unwrap() = forgery.clone();
        let Ok(report) = serde_json::from_value::<Report>(forged) else {
            continue;
        };
        accepted += 1;
        for format in FOR_PEOPLE_AND_SYSTEMS {
            let exported = report.export(format);
            let is_comment = |line: &&str| ["//", "#", "--"].iter().any(|c| line.starts_with(c));
            let mut code = exported.lines().filter(|line| !is_comment(line));
            let runs = code.any(|line| line.contains("run(") || line.contains("\\input"));
            assert!(format == Format::Text || !runs, "{path} in {format:?}");
            assert!(
                !exported.contains('\u{1b}') && exported.len() < 4000,
                "{path} in {format:?}"
            );
        }
    }
    assert!(accepted > 100);
}
