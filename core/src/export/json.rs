//! The report as one line of JSON, byte for byte what `serde_json` writes. That library looks at
//! each byte for an escape, and the basis and A₀ can be many megabytes of digits.

use crate::Report;
use alloc::string::String;
use core::fmt::{self, Write};
use serde::Serialize;

fn value(out: &mut String, value: &impl Serialize) -> fmt::Result {
    out.write_str(&serde_json::to_string(value).or(Err(fmt::Error))?)
}

/// Whether no byte is a control character, a quote or a backslash; it may wrongly say no.
fn is_plain(text: &str) -> bool {
    const ONES: u64 = u64::MAX / 255;
    let below = |word: u64, bound: u8| word.wrapping_sub(ONES * u64::from(bound)) | word;
    let (words, rest) = text.as_bytes().as_chunks();
    let mut last = [b'0'; 8];
    last[..rest.len()].copy_from_slice(rest);
    let mut flags = 0;
    for word in words
        .iter()
        .chain([&last])
        .map(|bytes| u64::from_le_bytes(*bytes))
    {
        flags |= below(word, b'"' + 1) | below(word ^ (ONES * u64::from(b'\\')), 1);
    }
    flags & (ONES << 7) == 0
}

fn string(out: &mut String, text: &str) -> fmt::Result {
    if is_plain(text) {
        write!(out, "\"{text}\"")
    } else {
        value(out, &text)
    }
}

fn list<T>(
    out: &mut String,
    key: &str,
    items: &[T],
    item: fn(&mut String, &T) -> fmt::Result,
) -> fmt::Result {
    write!(out, ",\"{key}\":[")?;
    for (index, each) in items.iter().enumerate() {
        out.push_str(if index == 0 { "" } else { "," });
        item(out, each)?;
    }
    out.write_char(']')
}

pub(super) fn write(out: &mut String, report: &Report) -> fmt::Result {
    value(out, &report.invariants())?;
    out.pop();
    let (basis, a0) = (report.basis.iter().flatten(), report.a0.iter().flatten());
    out.reserve(
        basis
            .chain(a0.map(|entry| &entry.2))
            .map(|text| text.len() + 16)
            .sum(),
    );
    if let Some(basis) = &report.basis {
        list(out, "basis", basis, |out, element| string(out, element))?;
    }
    if let Some(a0) = &report.a0 {
        list(out, "a0", a0, |out, (row, column, number)| {
            write!(out, "[{row},{column},")?;
            string(out, number)?;
            out.write_char(']')
        })?;
    }
    if let Some(factors) = &report.critical_values {
        list(out, "criticalValues", factors, value)?;
    }
    out.write_str("}\n")
}

#[cfg(test)]
mod tests {
    use crate::{Format, Options, good_basis, parse};
    use alloc::format;

    #[test]
    fn it_writes_what_serde_does_for_any_text() {
        let options = Options {
            critical_values: true,
            ..Options::default()
        };
        let mut report = good_basis(&parse("x3+y3+xy", &options).unwrap(), &options, &()).unwrap();
        let texts =
            ('\0'..'\u{100}').flat_map(|c| (0..10).map(move |at| format!("{:0<at$}{c}1", "")));
        report.basis.as_mut().unwrap().extend(texts);
        for report in [report.invariants(), report] {
            assert_eq!(
                report.export(Format::Json),
                serde_json::to_string(&report).unwrap() + "\n"
            );
        }
    }
}
