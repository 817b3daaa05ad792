//! One polynomial: options, output streams, exit codes and time limits.

mod common;

use common::{SLOW, feed, finish, run, start};
use serde_json::{Value, json};

const EXAMPLE: &str = "x^2+y^2+x^2*y^2";

#[test]
fn text_is_the_default_and_nothing_else_is_written() {
    let done = run(&["x2+y2+x2y2"]);
    assert_eq!((done.code, done.stderr.as_str()), (0, ""));
    for part in [
        "f = x^2*y^2+x^2+y^2\n",
        "read as x^2",
        "1/2, 1 (×3), 3/2\n",
        "Good basis",
    ] {
        assert!(done.stdout.contains(part), "{part} in {}", done.stdout);
    }
}

#[test]
fn options_reach_the_computation() {
    let with = |options: &[&str]| run(&[&[EXAMPLE, "--format=json"], options].concat()).json();
    let plain = with(&[]);
    assert_eq!(plain["spectrum"], json!(["1/2", "1", "1", "1", "3/2"]));
    assert_eq!(plain["verification"], "modular");
    assert!(plain["basis"].is_array() && plain["criticalValues"].is_null());
    assert_eq!(with(&["--vars", "y, x"])["variables"], json!(["y", "x"]));
    assert_eq!(with(&["--prove"])["verification"], "exact");
    let proved = run(&["--prove", "--critical-values", EXAMPLE]).stdout;
    assert!(
        proved.contains("critical values modulo fresh primes"),
        "{proved}"
    );
    assert!(with(&["--invariants"])["basis"].is_null());
    assert_eq!(
        with(&["--critical-values"])["criticalValues"][1]["polynomial"],
        "t+1"
    );
    assert_eq!(with(&["--limit", "milnor=4"])["error"]["limit"], "milnor");
    assert_eq!(with(&["--limit=milnor=5", "--timeout", "inf"]), plain);
}

#[test]
fn a_polynomial_may_start_with_a_minus_sign() {
    for (arguments, expected) in [
        (&["-x^2+y^3"][..], "y^3-x^2"),
        (&["--x^2"], "x^2"),
        (&["--", "-h"], "-h"),
    ] {
        let done = run(&[&["--format", "json"], arguments].concat());
        assert_eq!(done.json()["polynomial"], expected);
    }
}

#[test]
fn bad_options_are_explained() {
    for (arguments, explanation) in [
        (&[][..], "Give a polynomial"),
        (&["x^2", "+", "y^2"], "in quotes"),
        (&["x^2", "--invariant"], "no option \"--invariant\""),
        (&["x^2", "--format", "maple"], "macaulay2"),
        (&["x^2", "--vars"], "needs a value"),
        (&["x^2", "--prove=no"], "takes no value"),
        (&["x^2", "--threads", "0"], "from 1 up"),
        (&["x^2", "--timeout", "nan"], "positive"),
        (&["x^2", "--limit", "size=3"], "no limit \"size\""),
        (&["--batch", "-", "--format", "text"], "JSON only"),
    ] {
        let done = run(arguments);
        assert_eq!((done.code, done.stdout.as_str()), (2, ""), "{arguments:?}");
        assert!(done.stderr.contains(explanation), "{}", done.stderr);
    }
    assert!(run(&["--help"]).stdout.contains("Usage: brieskorn"));
    assert!(run(&["-V"]).stdout.contains(env!("CARGO_PKG_VERSION")));
}

#[test]
fn refusals_have_their_exit_codes() {
    for (text, kind, code) in [
        ("x^2+", "syntax", 2),
        ("1/x", "not-polynomial", 2),
        ("x^2*y^2", "not-isolated", 3),
        ("x^3*y^2+x*y", "not-tame", 3),
        ("x^99999", "limit", 4),
    ] {
        let done = run(&[text]);
        assert_eq!((done.code, done.stdout.as_str()), (code, ""), "{text}");
        assert!(done.stderr.starts_with("error: "), "{text}");
        let done = run(&["--format", "json", text]);
        assert_eq!(
            (done.code, &done.json()["error"]["kind"]),
            (code, &json!(kind))
        );
    }
}

#[test]
fn a_caret_marks_the_place() {
    let excerpt = |text: &str| {
        let stderr = feed(&["-"], text.as_bytes()).stderr;
        let lines: Vec<&str> = stderr
            .lines()
            .filter(|line| line.starts_with("  "))
            .collect();
        lines.join("\n")
    };
    assert_eq!(excerpt("β²+sin(x)\n"), "  β²+sin(x)\n     ^^^");
    assert_eq!(excerpt("ｘ+?"), "  ｘ+?\n     ^");
    assert_eq!(
        excerpt("x+\r\n\ty\u{1b}[2J\r\n+z"),
        "  at line 2, column 3:\n   y\u{fffd}[2J\n    ^"
    );
    let (before, after) = ("x+".repeat(12), "+y".repeat(12));
    assert_eq!(
        excerpt(&format!("{}?{}", before.repeat(1000), after.repeat(1000))),
        format!(
            "  at line 1, column 24001:\n  …{before}?{after}…\n{:>28}",
            "^"
        )
    );
}

#[test]
fn a_script_comes_with_its_notes_on_standard_error() {
    let done = run(&["--format", "sage", "x2+y3"]);
    assert!(done.stdout.contains("f = R(y^3+x^2)"));
    assert!(done.stderr.starts_with("note: \"x2\" was read as x^2"));
}

#[test]
fn the_input_corpus_is_answered_as_its_keys_say() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/corpus/input.jsonl");
    for line in std::fs::read_to_string(path).unwrap().lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let mut arguments = vec!["--format", "json", "-"];
        let variables: Option<Vec<String>> =
            serde_json::from_value(case["variables"].clone()).unwrap();
        let variables = variables.map(|names| format!("--vars={}", names.join(",")));
        arguments.extend(variables.as_deref());
        let answer = feed(&arguments, case["input"].as_str().unwrap().as_bytes()).json();
        assert_eq!(
            answer["error"]["kind"], case["error"][0],
            "{}",
            case["name"]
        );
        assert_eq!(answer["basis"].is_array(), case["polynomial"].is_string());
    }
}

#[test]
fn a_refusal_of_the_polynomial_shows_how_it_was_read() {
    for (text, read) in [
        ("x2*y+x", "x^2*y+x"),
        ("x2*y^2", "x^2*y^2"),
        ("x99+y^99", "x^99+y^99"),
    ] {
        let done = run(&["--format", "json", text]);
        let error = &done.json()["error"];
        assert_eq!(error["polynomial"], read);
        assert_eq!(error["variables"][1], "y");
        let note = error["notes"][0].as_str().unwrap();
        assert!(
            done.stderr
                .contains(&format!("read as f = {read}\nnote: {note}\n")),
            "{}",
            done.stderr
        );
    }
}

#[test]
fn the_thread_count_does_not_change_a_byte() {
    let text = "(x+2y+1)^7+(3x-y)^7+123456789*x*y^3+x";
    let one = run(&["--format", "json", "--threads", "1", text]);
    assert_eq!(one.json()["milnorNumber"], 36);
    for threads in ["2", "7"] {
        assert_eq!(
            run(&["--format", "json", "--threads", threads, text]).stdout,
            one.stdout
        );
    }
}

#[test]
fn the_time_limit_stops_a_computation() {
    let done = run(&["--format", "json", "--timeout", "0.05", SLOW]);
    assert_eq!(done.code, 4);
    assert_eq!(done.json()["error"]["limit"], "time");
    assert_eq!(done.json()["error"]["value"], 0.05);
}

#[test]
fn the_time_limit_stops_a_blocked_read() {
    let mut child = start(&["--timeout", "0.05", "-"]);
    let _kept_open = child.stdin.take();
    assert_eq!(finish(child, b"").code, 4);
}

#[test]
fn the_time_limit_stops_a_blocked_write() {
    let mut child = start(&["--timeout", "2", "-"]);
    let unread = child.stdout.take().unwrap();
    let terms: Vec<String> = (0..30).map(|n| format!("10^10000*x_{n}")).collect();
    let done = finish(child, terms.join("+").as_bytes());
    assert!(
        done.code == 4 && done.stderr.contains("time limit"),
        "{}",
        done.stderr
    );
    // What stands in the pipe shows that it was the writing that ran out of time.
    assert!(
        std::io::read_to_string(unread)
            .unwrap()
            .starts_with("f = 1000")
    );
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    for arguments in [&["-"][..], &["--batch", "-"]] {
        let mut child = start(arguments);
        drop(child.stdout.take());
        let done = finish(child, EXAMPLE.as_bytes());
        assert_eq!((done.code, done.stderr.as_str()), (0, ""));
    }
}

#[test]
fn the_shift_is_said_in_every_format_and_leaves_json_alone() {
    let output = |flags: &[&str]| run(&[flags, &["--local", "x^2+y^3"]].concat()).stdout;
    for (format, sentence, number) in [
        ("text", "α − 1", "-1/6"),
        ("latex", "\\alpha - 1", "-\\tfrac{1}{6}"),
        ("sage", "alpha - 1", "(-1/6, 1, 1)"),
    ] {
        let (plain, shifted) = (
            output(&["--format", format]),
            output(&["--format", format, "--shift"]),
        );
        assert!(
            shifted.contains(sentence) && shifted.contains(number),
            "{shifted}"
        );
        assert!(
            plain.contains("result is local")
                && !plain.contains(sentence)
                && !plain.contains(number),
            "{plain}"
        );
    }
    assert_eq!(
        output(&["--format=json", "--shift"]),
        output(&["--format=json"])
    );
}

#[test]
fn the_caret_of_a_fault_in_a_form_stands_under_that_form() {
    let done = run(&["--form", "x", "--form", "y+z", "x^2+y^3"]);
    assert!(
        done.code == 2 && done.stderr.contains("\n  y+z\n    ^\n"),
        "{}",
        done.stderr
    );
}
