//! The two output streams and the exit codes. `println!` would panic on a closed pipe.

use brieskorn_core::{Error, ErrorKind};
use std::io::{self, Write};

/// The exit code for options or text that cannot be read.
pub const USAGE: u8 = 2;

pub fn print(text: &str) -> io::Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes())?;
    out.flush()
}

/// Writes to standard error. If that fails there is nowhere left to say so.
pub fn tell(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// One line of JSON, with the number of the line in a batch.
pub fn refusal_json(error: &Error, line: Option<usize>) -> io::Result<String> {
    let error =
        serde_json::to_string(error).map_err(|fault| io::Error::other(fault.to_string()))?;
    let line = line.map(|line| format!(",\"line\":{line}"));
    Ok(format!(
        "{{\"error\":{error}{}}}\n",
        line.unwrap_or_default()
    ))
}

pub fn exit_code(error: &Error) -> u8 {
    match error.kind() {
        ErrorKind::Syntax | ErrorKind::NotPolynomial => USAGE,
        ErrorKind::NotIsolated | ErrorKind::NotTame | ErrorKind::NoPotential => 3,
        ErrorKind::Limit => 4,
        _ => 1,
    }
}

/// Reports a failure to read or write, and returns the exit code. A reader that has closed the
/// pipe has all it wants.
pub fn failure(error: &io::Error) -> u8 {
    if error.kind() == io::ErrorKind::BrokenPipe {
        return 0;
    }
    tell(&format!("error: {error}.\n"));
    1
}
