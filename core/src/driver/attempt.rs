//! One learned run: its first primes, and the check of what the replays made of it.

use super::{
    hint,
    job::{Image, Recipe},
    lifting::Lifting,
    problem::Question,
    reading::Reading,
    retry::{confirm, is_verdict, persist},
    setting::{self, Source},
    shape::{self, Shape},
};
use crate::{
    algebra::Workspace,
    api::{Answer, Event, Fallible, Fault, Monitor, Options, Stage, Verification},
    arithmetic::{Lanes, PrimeSource, Rationals, Residues},
    verify::{claim::Claim, verifier::Verifier},
};
use alloc::{boxed::Box, string::String, sync::Arc, vec::Vec};
use core::sync::atomic::AtomicBool;

pub(super) struct Attempt {
    pub number: usize,
    pub recipe: Arc<Recipe>,
    invariants: Answer,
    pub shape: Shape,
    pub lifting: Lifting,
    /// Rises with each replay that is dropped, and falls with each that is not.
    pub doubt: usize,
    /// Where nothing is lifted, a scout's basis. It spares the check a replay.
    pub scouted: Option<Image>,
    /// From the end of the lifting on.
    pub reading: Option<Reading>,
}

impl Attempt {
    pub fn learn(
        question: &Question,
        monitor: &Monitor,
        primes: &mut PrimeSource,
        number: usize,
    ) -> Fallible<Self> {
        let (batch, problem, start) = (primes.batch(), &question.problem, monitor.spent());
        let field = Lanes::new(batch);
        let space = &mut Workspace::new(&field, monitor);
        let mut invariants = question.heading.clone();
        let mut learn = |space: &mut Workspace<Lanes>, primes: &mut PrimeSource| {
            setting::learn(space, problem, &mut invariants, &mut || primes.generic())
        };
        let (plan, lattice) = match learn(space, primes) {
            Err(Fault::Refused(error)) if is_verdict(&error) => {
                confirm(monitor, primes, &error, learn)?;
                return Err(hint::amend(space, question, error)?.into());
            }
            learned => learned?,
        };
        let note = hint::note(
            space,
            question,
            invariants.milnor_number,
            monitor.spent() - start,
        )?;
        invariants.notes.extend(note);
        monitor.emit(Event::Preview {
            result: Box::new(invariants.clone()),
        });
        let (shape, residues) = shape::image(space, problem, &plan, lattice)?;
        Ok(Self {
            number,
            recipe: Arc::new(Recipe {
                problem: problem.clone(),
                plan,
                superfluous: AtomicBool::new(false),
            }),
            invariants,
            lifting: Lifting::new(batch, residues, shape.last_column()),
            shape,
            doubt: 0,
            scouted: None,
            reading: None,
        })
    }

    /// The result with the lifted values, not yet checked.
    pub fn print(&self, question: &Question, values: Vec<String>) -> Answer {
        let mut answer = self.invariants.clone();
        self.shape.fill(&mut answer, question, values);
        if answer.basis.is_some() || !answer.forms.is_empty() {
            answer.precision = self
                .recipe
                .plan
                .precision
                .map(|precision| precision as usize);
        }
        answer
    }

    /// Checks the print, once no job is out for it.
    pub fn conclude(
        &self,
        question: &Question,
        mut reading: Reading,
        options: &Options,
        monitor: &Monitor,
        primes: &mut PrimeSource,
    ) -> Fallible<Answer> {
        let Recipe { problem, plan, .. } = &*self.recipe;
        let mut found = match &self.scouted {
            Some(image) => Some((
                image.batch,
                image
                    .shape
                    .claim(image.batch, &image.residues, problem, plan),
            )),
            None => reading.claim(monitor)?,
        };
        let mut answer = reading.answer;
        let verifier = Verifier {
            f: &question.f,
            forms: &question.forms,
            shears: &problem.shears,
        };
        let mut check = |monitor: &Monitor| {
            let (batch, claim) = found.take().unzip();
            let field = Lanes::new(batch.unwrap_or_else(|| primes.batch()));
            let space = &mut Workspace::new(&field, monitor);
            self.check(space, &verifier, &answer, claim, &mut || primes.generic())
        };
        persist(|| match monitor.silently(&mut check) {
            Err(Fault::Unlucky) => Err(Fault::Unlucky),
            verdict => Ok(verdict),
        })??;
        answer.verification = Verification::Modular;

        if options.prove {
            monitor.enter(Stage::Proof)?;
            let space = &mut Workspace::new(&Rationals, monitor);
            let (claim, hints) = (
                Claim::read(space, &answer)?,
                plan.plain_hints(space, problem)?,
            );
            verifier.check(space, &answer, claim, &hints, None)?;
            answer.verification = Verification::Exact;
        }
        if options.invariants_only {
            (answer.basis, answer.a0) = (None, None);
            answer.precision.take_if(|_| answer.forms.is_empty());
            for form in &mut answer.forms {
                form.coordinates = None;
            }
        }
        Ok(answer)
    }

    /// An answer without a basis is held against one that is found over the same field. Jobs may
    /// have `found` or read the claim already.
    fn check(
        &self,
        space: &mut Workspace<Lanes>,
        verifier: &Verifier,
        answer: &Answer,
        found: Option<Claim<Residues>>,
        generic: &mut dyn FnMut() -> i64,
    ) -> Fallible<()> {
        let Recipe { problem, plan, .. } = &*self.recipe;
        if let Source::TopForm(top) = &plan.source {
            return verifier.check_weights(space, answer, top, generic());
        }
        let claim = match found {
            Some(claim) => claim,
            None if problem.wanted.basis => Claim::read(space, answer)?,
            None => (plan.replay(space, problem)?)
                .solve(space, problem)?
                .into_claim(plan.precision),
        };
        let hints = plan.hints(space, problem)?;
        verifier.check(space, answer, claim, &hints, Some(generic))
    }
}
