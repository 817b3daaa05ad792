//! Runs the binary.

// Each test file uses its own part of this.
#![allow(dead_code)]

use serde_json::Value;
use std::{
    io::Write,
    process::{Child, Command, Stdio},
    thread,
};

/// It takes minutes at least, so that any time limit in a test is reached.
pub const SLOW: &str = "(x+2y+3z+1)^14+(x-y)^14+(y-5z)^14+(x+z-7)^13+x*y*z";

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// Each line of the output.
    pub fn lines(&self) -> Vec<Value> {
        let lines = self.stdout.lines();
        lines
            .map(|line| serde_json::from_str(line).expect(line))
            .collect()
    }

    /// The only line of the output.
    pub fn json(&self) -> Value {
        let [only] = self.lines().try_into().expect(&self.stderr);
        only
    }
}

pub fn spawn(program: &str, arguments: &[&str]) -> Child {
    let mut command = Command::new(program);
    command.args(arguments).stdin(Stdio::piped());
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    command
        .spawn()
        .unwrap_or_else(|error| panic!("cannot run {program}: {error}"))
}

pub fn start(arguments: &[&str]) -> Child {
    spawn(env!("CARGO_BIN_EXE_brieskorn"), arguments)
}

/// Feeds `input` to the child, unless its standard input was taken, and waits for its end.
pub fn finish(mut child: Child, input: &[u8]) -> Run {
    let stdin = child.stdin.take();
    let output = thread::scope(|scope| {
        // The child may stop reading early.
        scope.spawn(|| stdin.map(|mut stdin| stdin.write_all(input)));
        child.wait_with_output().unwrap()
    });
    Run {
        code: output.status.code().expect("ended by a signal"),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn feed(arguments: &[&str], input: &[u8]) -> Run {
    finish(start(arguments), input)
}

pub fn run(arguments: &[&str]) -> Run {
    feed(arguments, b"")
}
