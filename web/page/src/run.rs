//! One computation, and what is known of it so far.

use crate::{
    answer::Answer,
    found::Found,
    host,
    library::{self, Lease, Progress, Reading},
    query::Query,
    reply::Refusal,
};
use brieskorn_core::{Round, Stage, Tameness};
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
    Ended(Result<Found, Refusal>),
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
    /// For periods: the highest order of the pole with its monomials, and the values of the letter.
    pub pole_order: Option<(usize, usize)>,
    pub points: usize,
    pub found: Option<Found>,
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
                library::compute(&asked, &signal, move |p| report(News::Progress(p))).await
            };
            report(News::Ended(compute.await));
        });
        Self::new(query, Status::Running(lease))
    }

    fn new(query: Query, status: Status) -> Self {
        Self {
            query,
            status,
            reading: None,
            stages: Vec::new(),
            milnor_number: None,
            tameness: None,
            rounds: Rc::default(),
            primes: 0,
            pole_order: None,
            points: 0,
            found: None,
            start: host::now(),
        }
    }

    /// A run that has the same result, and does no work.
    pub fn copy(&self) -> Self {
        let mut copy = Self::new(self.query.clone(), Status::Done { seconds: 0.0 });
        copy.continue_from(self);
        copy
    }

    /// Shows the good basis that `earlier` verified, until this run has one.
    pub fn continue_from(&mut self, earlier: &Self) {
        if let Some(answer) = earlier.verified() {
            self.reading.clone_from(&earlier.reading);
            self.take(Found::Basis(answer));
        }
    }

    /// The good basis or the invariants, if they have passed the final check.
    pub fn verified(&self) -> Option<Rc<Answer>> {
        match self.found.as_ref().filter(|found| found.is_verified())? {
            Found::Basis(answer) => Some(answer.clone()),
            _ => None,
        }
    }

    pub fn is_cancelled(&self) -> bool {
        matches!(self.status, Status::Cancelled)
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

    /// A result repeats what came before it, and its notes may add hints at other questions.
    fn take(&mut self, found: Found) {
        if let Some(reading) = &mut self.reading {
            Rc::make_mut(reading).notes = found.notes().to_vec();
        }
        if let Found::Basis(answer) = &found {
            let report = &answer.report;
            (self.milnor_number, self.tameness) = (Some(report.milnor_number), report.tameness);
        }
        self.found = Some(found);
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
            News::Progress(Progress::Invariants(answer)) => self.take(Found::Basis(answer)),
            News::Progress(Progress::PoleOrder(order, columns)) => {
                self.pole_order = Some((order, columns))
            }
            News::Progress(Progress::Points(used)) => self.points = used,
            News::Ended(Ok(found)) => {
                self.take(found);
                let seconds = host::now() - self.start;
                self.status = Status::Done { seconds };
            }
            News::Ended(Err(refusal)) => {
                // A run that was merely cut short keeps its invariants; any other refusal
                // speaks against them.
                if !matches!(&*refusal.kind, "worker" | "limit" | "no-potential") {
                    self.found = None;
                }
                self.status = Status::Refused(Rc::new(refusal));
            }
        }
        true
    }
}
