//! Command lines as commits 70c4230 and 85d17a5 answered them. Never change the records.

mod common;

use serde_json::Value;

/// These must still be there, and may say something else.
const MAY_CHANGE: [&str; 8] = [
    "basis",
    "a0",
    "coordinates",
    "method",
    "reason",
    "notes",
    "message",
    "suggestion",
];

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
        Value::Array(items) => {
            assert_eq!(Some(items.len()), new.as_array().map(Vec::len), "{place}");
            for (index, item) in items.iter().enumerate() {
                assert_keeps(item, &new[index], &format!("{place}[{index}]"));
            }
        }
        _ if old == "undecided" && new == "tame" => {}
        _ => assert_eq!(old, new, "{place}"),
    }
}

#[test]
fn recorded_command_lines_keep_their_answers() {
    let records = [
        include_str!("released.jsonl"),
        include_str!("released-85d17a5.jsonl"),
    ];
    for line in records.into_iter().flat_map(str::lines) {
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
