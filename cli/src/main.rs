//! The `brieskorn` command: a polynomial in, its good basis, spectrum and monodromy out.

#![forbid(unsafe_code)]

mod arguments;
mod batch;
mod deadline;
mod decode;
mod diagnostic;
mod output;
mod progress;
mod session;

use arguments::{Command, Input, Settings};
use brieskorn_core::{Error, Format};
use brieskorn_threads::Cores;
use deadline::within;
use decode::Decoder;
use output::{print, tell};
use progress::Progress;
use session::{Printed, Session};
use std::{
    fs::File,
    io::{self, IsTerminal},
    panic,
    path::Path,
    process::{self, ExitCode},
    sync::Arc,
    time::{Duration, Instant},
};

/// A result that is ready just before the deadline still gets this long to be written.
const GRACE: Duration = Duration::from_millis(500);

/// Ends the process with the exit code of a failure, on whichever thread.
fn exit_on_panic() {
    panic::set_hook(Box::new(|cause| {
        tell(&format!(
            "error: brieskorn failed, which is a bug: {cause}\n"
        ));
        process::exit(1);
    }));
}

fn main() -> ExitCode {
    exit_on_panic();
    let code = match arguments::parse(std::env::args_os().skip(1)) {
        Ok(Command::Help) => print(include_str!("help.txt")).map(|()| 0),
        Ok(Command::Version) => {
            print(concat!("brieskorn ", env!("CARGO_PKG_VERSION"), "\n")).map(|()| 0)
        }
        Ok(Command::Run(input, settings)) => run(input, *settings),
        Err(message) => {
            tell(&format!(
                "error: {message}\nhelp: brieskorn --help lists the options.\n"
            ));
            Ok(output::USAGE)
        }
    };
    code.unwrap_or_else(|error| output::failure(&error)).into()
}

fn run(input: Input, settings: Settings) -> io::Result<u8> {
    let batch = matches!(input, Input::Batch(_));
    let session = Arc::new(Session {
        cores: Cores::new(settings.threads),
        // Answers that scroll by are their own progress display.
        progress: Progress::new(!(batch && io::stdout().is_terminal())),
        settings,
        batch,
    });
    let deadline = session.deadline();
    let limit = session.settings.options.limits.text;
    match input {
        Input::Argument(text) => single(&session, text.into(), deadline),
        Input::Stdin => match within(deadline, move || Decoder::new(io::stdin())?.all(limit))? {
            Some(text) => single(&session, text?.into(), deadline),
            None => refuse(&session, &session.timed_out(), ""),
        },
        Input::Batch(path) => {
            let code = if path == Path::new("-") {
                batch::run(&session, Decoder::new(io::stdin())?)
            } else {
                let decoder = File::open(&path).and_then(Decoder::new);
                let named = |error| io::Error::other(format!("Cannot read {path:?}: {error}"));
                batch::run(&session, decoder.map_err(named)?)
            };
            session.progress.finish();
            Ok(code)
        }
    }
}

fn single(session: &Arc<Session>, text: Arc<str>, deadline: Option<Instant>) -> io::Result<u8> {
    let answer = session.answer(Arc::clone(&text), deadline);
    session.progress.finish();
    let Printed { notes, output } = match answer? {
        Ok(printed) => printed,
        Err(error) => return refuse(session, &error, &text),
    };
    // Text and JSON hold the notes themselves.
    if !matches!(session.settings.format, Format::Text | Format::Json) {
        for note in &notes {
            tell(&format!("note: {note}\n"));
        }
    }
    let deadline = deadline.map(|deadline| deadline.max(Instant::now() + GRACE));
    match within(deadline, move || print(&output))? {
        Some(written) => written.map(|()| 0),
        // Standard output is blocked, so even JSON's refusal cannot go there.
        None => {
            let error = session.timed_out();
            tell(&diagnostic::render(&error, ""));
            Ok(output::exit_code(&error))
        }
    }
}

fn refuse(session: &Session, error: &Error, input: &str) -> io::Result<u8> {
    let form = error
        .form()
        .and_then(|index| session.settings.options.forms.get(index));
    tell(&diagnostic::render(
        error,
        form.map_or(input, String::as_str),
    ));
    if session.settings.format == Format::Json {
        match print(&output::refusal_json(error, None)?) {
            Err(fault) if fault.kind() != io::ErrorKind::BrokenPipe => return Err(fault),
            _ => {}
        }
    }
    Ok(output::exit_code(error))
}
