//! From the text of one polynomial to its output, within the time limit.

use crate::{arguments::Settings, deadline::within, progress::Progress};
use brieskorn_core::{Error, ErrorKind, Event, Observer, parse};
use brieskorn_threads::{self as threads, Cores};
use std::{io, sync::Arc, time::Instant};

/// What all the runs of the process share.
pub struct Session {
    pub settings: Settings,
    pub cores: Cores,
    pub progress: Progress,
    /// In a batch, the progress line counts lines and ignores events.
    pub batch: bool,
}

pub struct Printed {
    pub notes: Vec<String>,
    /// The answer in the format that was asked for.
    pub output: String,
}

struct Watch<'a> {
    session: &'a Session,
    deadline: Option<Instant>,
}

impl Observer for Watch<'_> {
    fn event(&self, event: &Event) {
        if !self.session.batch {
            self.session.progress.event(event);
        }
    }

    fn should_stop(&self) -> bool {
        self.session.progress.tick();
        self.deadline
            .is_some_and(|deadline| Instant::now() >= deadline)
    }
}

impl Session {
    /// The end of a run that starts now.
    pub fn deadline(&self) -> Option<Instant> {
        self.settings
            .timeout
            .map(|timeout| Instant::now() + timeout)
    }

    pub fn timed_out(&self) -> Error {
        Error::timed_out(self.settings.timeout.unwrap_or_default().as_secs_f64())
    }

    pub fn answer(
        self: &Arc<Self>,
        text: Arc<str>,
        deadline: Option<Instant>,
    ) -> io::Result<Result<Printed, Error>> {
        let session = Arc::clone(self);
        Ok(
            match within(deadline, move || session.compute(&text, deadline))? {
                Some(Err(error)) if error.kind() == ErrorKind::Cancelled => Err(self.timed_out()),
                None => Err(self.timed_out()),
                Some(answer) => answer,
            },
        )
    }

    fn compute(&self, text: &str, deadline: Option<Instant>) -> Result<Printed, Error> {
        let _core = self.cores.occupy();
        let watch = Watch {
            session: self,
            deadline,
        };
        let options = &self.settings.options;
        let answer = threads::run(&parse(text, options)?, options, &self.cores, &watch)?;
        let output = answer.export(self.settings.format, self.settings.style);
        let notes = answer.notes().to_vec();
        Ok(Printed { notes, output })
    }
}
