//! Answers the lines of a file on all cores, and writes the answers in input order.

use crate::{
    decode::{Decoder, Line},
    output::{self, print},
    session::Session,
};
use brieskorn_core::ErrorKind;
use brieskorn_threads::{self as threads, lock};
use std::{
    collections::BTreeMap,
    io::{self, Read},
    sync::{Arc, Condvar, Mutex, PoisonError},
    thread::{self, Scope},
};

/// No new line is begun while answers of so many bytes wait for an earlier one.
const BACKLOG: usize = 64 << 20;

struct Reader<R> {
    /// `None` after the last line: a terminal would wait for more if it were asked again.
    decoder: Option<Decoder<R>>,
    taken: usize,
}

#[derive(Default)]
struct Writer {
    written: usize,
    waiting: BTreeMap<usize, String>,
    bytes: usize,
    found_bug: bool,
}

struct Batch<'a, R> {
    session: &'a Arc<Session>,
    reader: Mutex<Reader<R>>,
    writer: Mutex<Writer>,
    drained: Condvar,
}

/// Returns the exit code. A refusal is an answer like any other, unless it reports a bug.
pub fn run(session: &Arc<Session>, decoder: Decoder<impl Read + Send>) -> u8 {
    let decoder = Some(decoder);
    let batch = Batch {
        session,
        reader: Mutex::new(Reader { decoder, taken: 0 }),
        writer: Mutex::default(),
        drained: Condvar::new(),
    };
    thread::scope(|scope| batch.work(scope));
    u8::from(lock(&batch.writer).found_bug)
}

impl<R: Read + Send> Batch<'_, R> {
    fn work<'scope>(&'scope self, scope: &'scope Scope<'scope, '_>) {
        if let Err(error) = self.answer_lines(scope) {
            self.session.progress.finish();
            std::process::exit(output::failure(&error).into());
        }
    }

    fn answer_lines<'scope>(&'scope self, scope: &'scope Scope<'scope, '_>) -> io::Result<()> {
        while let Some((place, line)) = self.take()? {
            // One more thread for each of the first lines. If none starts, this one does the work.
            if place + 1 < self.session.cores.count() {
                let _ = threads::builder().spawn_scoped(scope, || self.work(scope));
            }
            let text = match self
                .session
                .answer(line.text.into(), self.session.deadline())?
            {
                Ok(printed) => printed.output,
                Err(error) => {
                    lock(&self.writer).found_bug |= error.kind() == ErrorKind::Internal;
                    output::refusal_json(&error, Some(line.number))?
                }
            };
            self.deliver(place, text)?;
        }
        Ok(())
    }

    fn take(&self) -> io::Result<Option<(usize, Line)>> {
        let mut reader = lock(&self.reader);
        let Some(decoder) = &mut reader.decoder else {
            return Ok(None);
        };
        let Some(line) = decoder.line(self.session.settings.options.limits.text)? else {
            reader.decoder = None;
            return Ok(None);
        };
        reader.taken += 1;
        Ok(Some((reader.taken - 1, line)))
    }

    fn deliver(&self, place: usize, text: String) -> io::Result<()> {
        let mut guard = lock(&self.writer);
        let writer = &mut *guard;
        writer.bytes += text.len();
        writer.waiting.insert(place, text);
        while let Some(text) = writer.waiting.remove(&writer.written) {
            print(&text)?;
            writer.bytes -= text.len();
            writer.written += 1;
        }
        self.session.progress.answered(writer.written);
        self.drained.notify_all();
        // The thread that has the earliest line is not waiting here, so the backlog will drain.
        let drained = self
            .drained
            .wait_while(guard, |writer| writer.bytes > BACKLOG);
        drop(drained.unwrap_or_else(PoisonError::into_inner));
        Ok(())
    }
}
