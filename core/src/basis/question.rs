//! The good basis of f, as a question for the engine.

use super::{
    given::Given,
    global::tameness,
    learn::learn,
    local_note,
    plan::{Plan, Source},
    problem::Problem,
    shape::{self, Shape},
    verify::{claim::Claim, verifier::Verifier},
};
use crate::{
    algebra::Workspace,
    api::{
        Answer, Error, Event, Fallible, Monitor, Options, Polynomial, Stage, TamenessReport,
        Verification,
    },
    arithmetic::{Field, Lanes, PrimeSource, Rationals},
    modular::{
        Image, Learned, Question,
        retry::{persist, with_lucky_primes},
        run::Run,
    },
};
use alloc::{boxed::Box, format, string::String, vec::Vec};

pub(crate) struct BasisQuestion {
    pub(super) given: Given,
    pub(super) problem: Problem,
    /// What the answer says before anything is computed.
    pub(super) heading: Answer,
    is_invariants_only: bool,
}

impl BasisQuestion {
    /// Each `draw` gives other values to the generic letters.
    pub fn new(
        monitor: &Monitor,
        f: &Polynomial,
        options: &Options,
        draw: usize,
    ) -> Result<Self, Error> {
        persist(|| {
            let given = Given::new(monitor, f, options, draw)?;
            let problem = Problem::new(monitor, &given, options)?;
            let mut heading = Answer::about(f, problem.setting());
            if options.is_local() {
                given.describe_point(monitor, f, &mut heading)?;
            }
            Ok(Self {
                given,
                problem,
                heading,
                is_invariants_only: options.invariants_only,
            })
        })
    }

    pub(super) fn primes(&self) -> PrimeSource {
        let Given { f, forms, .. } = &self.given;
        let mut input = format!("{f} at {:?}", self.heading.point);
        input.extend(forms.iter().map(|form| format!(", {form}")));
        PrimeSource::new(&input)
    }

    pub fn start(self, monitor: &Monitor) -> Result<Run<Self>, Error> {
        let (f, setting, primes) = (self.given.f.clone(), self.heading.setting, self.primes());
        Run::start(self, primes, monitor)
            .map_err(|error| local_note::amend(monitor, &f, setting, error))
    }

    pub fn tameness(&self, monitor: &Monitor) -> Result<TamenessReport, Error> {
        let Problem { f, shears, .. } = &self.problem;
        let (_, decision) = with_lucky_primes(&mut self.primes(), monitor, |space| {
            tameness::decide_moved(space, f, shears)
        })?;
        Ok(decision.report)
    }

    pub(super) fn verifier<'a>(&'a self, plan: &'a Plan) -> Verifier<'a> {
        let given = &self.given;
        Verifier { given, plan }
    }

    /// An answer without a basis is held against one that is found over the same field.
    fn check(&self, space: &mut Workspace<Lanes>, plan: &Plan, answer: &Answer) -> Fallible<()> {
        let claim = match &plan.source {
            Source::TopForm(top) => return self.verifier(plan).check_weights(space, answer, top),
            _ if self.problem.wanted.basis => Claim::read(space, answer)?,
            _ => plan.claim(space)?,
        };
        let certificate = plan.certificate(space)?;
        self.verifier(plan)
            .check(space, answer, claim, &certificate)
    }
}

impl Question for BasisQuestion {
    type Plan = Plan;
    type Shape = Shape;
    type Answer = Answer;

    fn learn(&self, space: &mut Workspace<Lanes>) -> Fallible<Learned<Self>> {
        let (mut draft, start) = (self.heading.clone(), space.monitor.spent());
        let announce = |space: &Workspace<Lanes>, answer: &mut Answer| {
            local_note::add(
                space,
                &self.given.f,
                answer.milnor_number as u64,
                answer,
                space.monitor.spent() - start,
            )?;
            let result = Box::new(answer.clone());
            space.monitor.emit(Event::Preview { result });
            Ok(())
        };
        let (plan, solution) = learn(space, &self.problem, &mut draft, &announce)?;
        let image = match solution {
            Some(solution) => shape::image(space, &plan, solution)?,
            None if self.problem.needs_basis() => Self::replay(&plan, 0, space)?,
            None => Image::default(),
        };
        Ok(Learned {
            longest: image.shape.last_column(),
            plan,
            draft,
            image: Some(image),
        })
    }

    fn replay(plan: &Plan, _: usize, space: &mut Workspace<Lanes>) -> Fallible<Image<Shape>> {
        let solution = plan.replay(space)?;
        shape::image(space, plan, solution)
    }

    fn assemble(
        &self,
        plan: &Plan,
        shape: &Shape,
        rationals: Vec<String>,
        draft: &mut Answer,
        _: &Monitor,
    ) -> Fallible<()> {
        shape.fill(draft, &self.given.forms, plan, rationals);
        if draft.basis.is_some() || !draft.forms.is_empty() {
            draft.precision = plan.precision.map(|precision| precision as usize);
        }
        Ok(())
    }

    fn verify(
        &self,
        plan: &Plan,
        answer: &mut Answer,
        space: &mut Workspace<Lanes>,
    ) -> Fallible<()> {
        let (field, monitor) = (space.field, space.monitor);
        monitor.silently(|quiet| self.check(&mut Workspace::new(field, quiet), plan, answer))?;
        answer.verification = Verification::Modular;
        if self.problem.wanted.proof {
            monitor.enter(Stage::Proof)?;
            let rationals = Rationals::seeded(field.random_integer());
            let space = &mut Workspace::new(&rationals, monitor);
            let claim = Claim::read(space, answer)?;
            let certificate = plan.certificate_of_whole(space)?;
            self.verifier(plan)
                .check(space, answer, claim, &certificate)?;
            answer.verification = Verification::Exact;
        }
        if self.is_invariants_only {
            (answer.basis, answer.a0) = (None, None);
            answer.precision.take_if(|_| answer.forms.is_empty());
            for form in &mut answer.forms {
                form.coordinates = None;
            }
        }
        Ok(())
    }
}
