//! Command lines as commit 70c4230 answered them. Add to `released.jsonl`, and never change it.

mod common;

use serde_json::Value;

/// These must still be there, and may say something else.
const MAY_CHANGE: [&str; 6] = ["basis", "a0", "reason", "notes", "message", "suggestion"];

fn assert_keeps(old: &Value, new: &Value, place: &str) {
    match old {
        Value::Object(fields) => {
            for (key, value) in fields {
                assert!(new.get(key).is_some(), "{place} has lost {key}");
                if !MAY_CHANGE.contains(&key.as_str()) {
                    assert_keeps(value, &new[key], &format!("{place}.{key}"));
                }
            }
        }
        _ if old == "undecided" && new == "tame" => {}
        _ => assert_eq!(old, new, "{place}"),
    }
}

#[test]
fn recorded_command_lines_keep_their_answers() {
    for line in include_str!("released.jsonl").lines() {
        let record: Value = serde_json::from_str(line).unwrap();
        let arguments = record["arguments"].as_array().unwrap().iter();
        let arguments: Vec<&str> = arguments.filter_map(Value::as_str).collect();
        let done = common::feed(&arguments, record["input"].as_str().unwrap().as_bytes());
        assert_eq!(record["code"], done.code, "{arguments:?}");
        let (old, new) = (record["lines"].as_array().unwrap(), done.lines());
        assert_eq!(old.len(), new.len(), "{arguments:?}");
        for (old, new) in old.iter().zip(&new) {
            assert_keeps(old, new, &arguments.join(" "));
        }
    }
}
