//! `--batch`, and the encodings of files and of standard input.

mod common;

use common::{SLOW, feed, finish, run, start};
use serde_json::json;
use std::io::{BufRead, BufReader, Write};

/// In UTF-8, UTF-16 and UTF-32, in both byte orders, with and without a mark.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let encode = |text: String| -> [Vec<u8>; 5] {
        [
            text.bytes().collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars()
                .flat_map(|c| u32::from(c).to_le_bytes())
                .collect(),
            text.chars()
                .flat_map(|c| u32::from(c).to_be_bytes())
                .collect(),
        ]
    };
    [encode(text.into()), encode(format!("\u{feff}{text}"))].concat()
}

#[test]
fn each_line_is_answered_as_it_would_be_alone() {
    let lines = ["(x+2y+1)^6+(3x-y)^6+x", "x^2+", "x^3", "x^2*y^2", "x2+y3"];
    let path = format!("{}/lines.txt", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, lines.repeat(4).join("\n")).unwrap();
    let expected: Vec<_> = (lines.repeat(4).iter().zip(1..))
        .map(|(line, number)| {
            let mut answer = run(&["--format", "json", line]).json();
            if answer["error"].is_object() {
                answer["line"] = json!(number);
            }
            answer
        })
        .collect();
    for threads in ["1", "4"] {
        let done = run(&["--batch", &path, "--threads", threads]);
        assert_eq!((done.code, done.stderr.as_str()), (0, ""));
        assert_eq!(done.lines(), expected);
    }
}

#[test]
fn files_are_read_as_people_save_them() {
    let text = "# Läufe\n\nx³ − 𝑦²  # a cusp\n \t\n  # none\nβ^2+\n";
    let expected = feed(&["--batch", "-"], text.as_bytes());
    let [cusp, refusal] = expected.lines().try_into().unwrap();
    assert_eq!(
        (&cusp["polynomial"], &refusal["line"]),
        (&json!("x^3-y^2"), &json!(6))
    );
    for line_end in ["\n", "\r\n", "\r"] {
        for bytes in encodings(&text.replace('\n', line_end)) {
            assert_eq!(
                feed(&["--batch", "-"], &bytes).stdout,
                expected.stdout,
                "{bytes:?}"
            );
        }
    }
}

#[test]
fn standard_input_is_decoded_likewise() {
    for bytes in encodings("x³\r\n− 𝑦²\r\n") {
        let answer = feed(&["--format", "json", "-"], &bytes).json();
        assert_eq!(answer["polynomial"], "x^3-y^2", "{bytes:?}");
    }
}

#[test]
fn a_code_page_is_not_guessed() {
    let lines = feed(
        &["--batch", "-"],
        b"x\xb2+y^3\nx^2\xe0\x80\xb3\nx^2 # caf\xe9\nx^3",
    )
    .lines();
    for refusal in &lines[..2] {
        assert!(
            refusal["error"]["suggestion"]
                .as_str()
                .unwrap()
                .contains("UTF-8")
        );
    }
    assert_eq!(
        (&lines[2]["milnorNumber"], &lines[3]["milnorNumber"]),
        (&json!(1), &json!(2))
    );
}

#[test]
fn limits_hold_for_each_line() {
    let text = format!("{}x\nx^2\n", "x+".repeat(1000));
    let arguments = ["--batch", "-", "--limit", "text=100"];
    let [long, short] = feed(&arguments, text.as_bytes())
        .lines()
        .try_into()
        .unwrap();
    assert_eq!(long["error"]["limit"], "text");
    assert_eq!(short["milnorNumber"], 1);
}

#[test]
fn each_line_has_its_own_time() {
    let text = format!("{SLOW}\nx^2\n");
    let arguments = ["--batch", "-", "--timeout", "2", "--threads", "1"];
    let [slow, short] = feed(&arguments, text.as_bytes())
        .lines()
        .try_into()
        .unwrap();
    assert_eq!(slow["error"]["limit"], "time");
    assert_eq!(short["milnorNumber"], 1);
}

#[test]
fn an_answer_comes_before_the_next_line_is_given() {
    let mut child = start(&["--batch", "-"]);
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for degree in 2..6 {
        writeln!(child.stdin.as_mut().unwrap(), "x^{degree}").unwrap();
        assert!(
            answers
                .next()
                .unwrap()
                .unwrap()
                .contains(&format!("\"x^{degree}\""))
        );
    }
    assert_eq!(finish(child, b"").code, 0);
}

#[test]
fn a_missing_file_is_named_and_an_empty_one_is_no_fault() {
    let done = run(&["--batch", "no-such-file"]);
    assert!(done.code == 1 && done.stderr.contains("no-such-file"));
    let done = run(&["--batch", "-"]);
    assert_eq!((done.code, done.stdout.as_str()), (0, ""));
}
