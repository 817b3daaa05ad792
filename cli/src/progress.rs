//! One line of progress on standard error, if that is a terminal.

use brieskorn_core::Event;
use std::{
    io::{self, IsTerminal, Write},
    sync::Mutex,
    time::{Duration, Instant},
};

/// Short runs show nothing, and long ones are redrawn this often.
const INTERVAL: Duration = Duration::from_millis(100);

/// A line that wrapped could not be redrawn.
const WIDTH: usize = 79;

/// `None` inside: there is nothing to draw on, or the line is finished.
pub struct Progress(Option<Mutex<Option<Status>>>);

struct Status {
    start: Instant,
    drawn: Duration,
    /// The characters now on the screen.
    shown: usize,
    milnor_number: Option<usize>,
    text: String,
}

impl Progress {
    pub fn new(wanted: bool) -> Self {
        Self((wanted && io::stderr().is_terminal()).then(|| {
            Mutex::new(Some(Status {
                start: Instant::now(),
                drawn: Duration::ZERO,
                shown: 0,
                milnor_number: None,
                text: String::new(),
            }))
        }))
    }

    fn update(&self, change: impl FnOnce(&mut Status)) {
        if let Some(Ok(mut status)) = self.0.as_ref().map(Mutex::lock)
            && let Some(status) = &mut *status
        {
            change(status);
            status.redraw();
        }
    }

    /// Keeps the clock running.
    pub fn tick(&self) {
        self.update(|_| {});
    }

    pub fn answered(&self, lines: usize) {
        self.update(|status| status.text = format!("{lines} answered"));
    }

    pub fn event(&self, event: &Event) {
        self.update(|status| match event {
            Event::Stage { stage, .. } => status.text = stage.title().into(),
            Event::Tameness(report) => status.milnor_number = Some(report.milnor_number),
            Event::Germ { milnor_number, .. } => status.milnor_number = Some(*milnor_number),
            Event::Primes { used, .. } => status.text = format!("{used} primes"),
            Event::PoleOrder { order, columns, .. } => {
                status.text = format!("pole order {order}, {columns} monomials")
            }
            Event::Points { used, .. } => status.text = format!("{used} points"),
            Event::Round(round) => {
                let (k, l, rank) = (&round.k, &round.l, round.rank);
                let reason = round.reason.explanation();
                status.text = format!("k = {k}, l = {l}, rank {rank}; {reason}");
            }
            _ => {}
        });
    }

    /// Erases the line for good.
    pub fn finish(&self) {
        if let Some(Ok(mut status)) = self.0.as_ref().map(Mutex::lock)
            && let Some(Status {
                shown: shown @ 1.., ..
            }) = status.take()
        {
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(shown));
        }
    }
}

impl Status {
    fn redraw(&mut self) {
        let age = self.start.elapsed();
        if age < self.drawn + INTERVAL {
            return;
        }
        let mu = self.milnor_number.map(|mu| format!("μ = {mu}  "));
        let line = format!(
            "{:.1} s  {}{}",
            age.as_secs_f64(),
            mu.unwrap_or_default(),
            self.text
        );
        let padded = format!("\r{line:width$.WIDTH$}", width = self.shown);
        let _ = io::stderr().write_all(padded.as_bytes());
        (self.drawn, self.shown) = (age, line.chars().count().min(WIDTH));
    }
}
