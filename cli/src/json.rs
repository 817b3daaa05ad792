//! Writes a result as JSON, without a copy in memory.
//!
//! A dense result is mostly the digits of A₀. Searching them for characters to escape would be the
//! longest step that runs on one core, so the entries go past `serde_json`.

use brieskorn_core::Answer;
use serde::Serialize;
use serde_json::{Serializer, ser::Formatter};
use std::{
    io::{self, Write},
    mem::take,
};

/// Fills in the empty list under the key `a0`.
struct WithEntries {
    entries: Vec<(usize, usize, String)>,
    /// Whether the last text was `a0`, and whether the value of such a key is being written.
    is_named: bool,
    is_due: bool,
}

impl Formatter for WithEntries {
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        self.is_named = text == "a0";
        out.write_all(text.as_bytes())
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.is_due = self.is_named;
        out.write_all(b":")
    }

    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b"[")?;
        for (index, (i, j, value)) in self.entries.iter().filter(|_| self.is_due).enumerate() {
            let comma = if index > 0 { "," } else { "" };
            write!(out, "{comma}[{i},{j},\"{value}\"]")?;
        }
        Ok(())
    }
}

/// The entries of a verified result are fractions, which need no escapes.
pub fn write(out: impl Write, mut answer: Answer) -> io::Result<()> {
    let formatter = WithEntries {
        entries: answer.a0.as_mut().map(take).unwrap_or_default(),
        is_named: false,
        is_due: false,
    };
    Ok(answer.serialize(&mut Serializer::with_formatter(out, formatter))?)
}

#[cfg(test)]
mod tests {
    use brieskorn_core::{Format, Options, parse, solve};

    #[test]
    fn writes_what_the_export_does() {
        for (text, invariants_only) in [("a0^3+a0*b+b^4", false), ("a0^2", false), ("a0^3", true)] {
            let mut options = Options::default();
            (options.invariants_only, options.forms) = (invariants_only, vec!["a0".into()]);
            let answer = solve(&parse(text, &options).unwrap(), &options, &()).unwrap();
            let (expected, mut written) = (answer.export(Format::Json), Vec::new());
            super::write(&mut written, answer).unwrap();
            assert_eq!(String::from_utf8(written).unwrap(), expected.trim_end());
        }
    }
}
