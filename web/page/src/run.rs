//! One computation, and what is known of it so far.

use crate::{
    answer::Answer,
    host,
    library::{self, Lease, Progress, Reading},
    query::Query,
    reply::Refusal,
};
use brieskorn_core::{Round, Stage, Tameness, Verification};
use std::rc::Rc;
use web_sys::AbortSignal;
use yew::Callback;

pub enum Status {
    /// Leaving this state stops the workers.
    Running(#[expect(dead_code, reason = "held for its Drop")] Lease),
    Done {
        seconds: f64,
    },
    Cancelled,
    Refused(Rc<Refusal>),
}

pub enum News {
    Read(Reading),
    Progress(Progress),
    Ended(Result<Rc<Answer>, Refusal>),
}

/// News, with the signal of its run: once that is aborted, the news is stale.
pub struct Update(AbortSignal, News);

pub struct Run {
    pub query: Query,
    pub status: Status,
    pub reading: Option<Rc<Reading>>,
    /// The stages that have begun, in order.
    pub stages: Vec<Stage>,
    pub milnor_number: Option<usize>,
    pub tameness: Option<Tameness>,
    pub rounds: Rc<Vec<Round>>,
    pub primes: usize,
    pub answer: Option<Rc<Answer>>,
    start: f64,
}

impl Run {
    pub fn start(query: Query, on_update: Callback<Update>) -> Self {
        let lease = Lease::new();
        let (signal, asked) = (lease.signal(), query.clone());
        let report = {
            let signal = signal.clone();
            move |news| on_update.emit(Update(signal.clone(), news))
        };
        wasm_bindgen_futures::spawn_local(async move {
            let compute = async {
                report(News::Read(library::parse(&asked, &signal).await?));
                let report = report.clone();
                library::good_basis(&asked, &signal, move |p| report(News::Progress(p))).await
            };
            report(News::Ended(compute.await.map(Rc::new)));
        });
        Self {
            query,
            status: Status::Running(lease),
            reading: None,
            stages: Vec::new(),
            milnor_number: None,
            tameness: None,
            rounds: Rc::default(),
            primes: 0,
            answer: None,
            start: host::now(),
        }
    }

    /// Keeps showing what `earlier` found, where this run only adds the critical values to it.
    pub fn continue_from(&mut self, earlier: Self) {
        let extended = earlier.query.with_critical_values();
        if earlier.verified().is_some() && self.query == extended && self.query != earlier.query {
            (self.reading, self.tameness) = (earlier.reading, earlier.tameness);
            (self.milnor_number, self.answer) = (earlier.milnor_number, earlier.answer);
        }
    }

    /// The answer, if it has passed the final check, which the early invariants have not.
    pub fn verified(&self) -> Option<Rc<Answer>> {
        (self.answer.clone()).filter(|answer| answer.report.verification != Verification::Pending)
    }

    pub fn is_running(&self) -> bool {
        matches!(self.status, Status::Running(_))
    }

    pub fn refusal(&self) -> Option<Rc<Refusal>> {
        match &self.status {
            Status::Refused(refusal) => Some(refusal.clone()),
            _ => None,
        }
    }

    pub fn cancel(&mut self) {
        if self.is_running() {
            self.status = Status::Cancelled;
        }
    }

    /// An answer repeats what came before it, and its notes may add hints at other questions.
    fn take(&mut self, answer: Rc<Answer>) {
        let report = &answer.report;
        if let Some(reading) = &mut self.reading {
            Rc::make_mut(reading).notes.clone_from(&report.notes);
        }
        (self.milnor_number, self.tameness) = (Some(report.milnor_number), report.tameness);
        self.answer = Some(answer);
    }

    /// Takes in an update, and says whether it was this run's.
    pub fn update(&mut self, Update(signal, news): Update) -> bool {
        if signal.aborted() {
            return false;
        }
        match news {
            News::Read(reading) => self.reading = Some(Rc::new(reading)),
            News::Progress(Progress::Stage(stage)) => self.stages.push(stage),
            News::Progress(Progress::Tameness(report)) => {
                (self.milnor_number, self.tameness) =
                    (Some(report.milnor_number), Some(report.tameness));
            }
            News::Progress(Progress::Germ(mu)) => self.milnor_number = Some(mu),
            News::Progress(Progress::Round(round)) => Rc::make_mut(&mut self.rounds).push(round),
            News::Progress(Progress::Primes(used)) => self.primes = used,
            News::Progress(Progress::Invariants(_)) if self.verified().is_some() => {}
            News::Progress(Progress::Invariants(answer)) => self.take(answer),
            News::Ended(Ok(answer)) => {
                self.take(answer);
                let seconds = host::now() - self.start;
                self.status = Status::Done { seconds };
            }
            News::Ended(Err(refusal)) => {
                // A run that was merely cut short keeps its invariants; any other refusal
                // speaks against them.
                if !matches!(refusal.kind.as_str(), "worker" | "limit") {
                    self.answer = None;
                }
                self.status = Status::Refused(Rc::new(refusal));
            }
        }
        true
    }
}
