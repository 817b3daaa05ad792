//! The rounds of the loop.

use super::{blocks::Blocks, candidates, closure::Closure, plan::LoopPlan, spanning, table::Table};
use crate::{
    algebra::Workspace,
    api::{
        Error, Event, Fallible, Limit, Monitor, Polynomial, Reason, Round, TamenessReport, Verdict,
        require,
    },
    arithmetic::{Field, Fraction},
    basis::global::newton::Filtration,
    basis::stages::connection::Lattice,
};
use alloc::{format, string::ToString, vec::Vec};

/// With so many terms in f, a normal form is much longer than a relation.
const DENSE_TERMS: usize = 24;

pub(crate) struct Found<E> {
    pub lattice: Lattice<E>,
    /// What a replay needs to find it again.
    pub plan: LoopPlan,
    /// Where tameness is undecided, the total degree up to which it holds the monomials.
    pub spanned: Option<i64>,
}

/// The state of the loop.
///
/// It starts with only the relations that the monomials at hand call for. That is enough where f
/// is non-degenerate for its filtration. Too high a rank shows that it is not; from then on the
/// table holds every relation up to degree l, and those whose top terms cancel do the rest.
pub(crate) struct Search<'a, F: Field> {
    f: &'a Polynomial,
    report: TamenessReport,
    blocks: Blocks<'a>,
    pub(super) table: Table<F::Element>,
    closure: Closure<F::Element>,
    /// l, in quarters.
    quarters: i64,
    /// The rounds since the table became complete up to l, if it has.
    complete_rounds: Option<usize>,
    /// The rank in the round before.
    last_rank: usize,
    /// Whether the basis will be printed.
    pub is_for_basis: bool,
    candidates: Vec<(Fraction, usize)>,
}

impl<'a, F: Field> Search<'a, F> {
    pub fn new(
        space: &mut Workspace<F>,
        f: &'a Polynomial,
        report: &TamenessReport,
        filtration: &'a Filtration,
    ) -> Fallible<Self> {
        let is_dense = f.terms().len() >= DENSE_TERMS;
        let mut table = Table::new(space.field, f)?.recording().lazy(is_dense);
        let mut blocks = Blocks::new(space.monitor, f, filtration)?;
        blocks.try_cones(space, &mut table, report.milnor_number)?;
        let lowest = filtration.newton_degree(&filtration.volume_form());
        Ok(Self {
            f,
            report: report.clone(),
            blocks,
            table,
            closure: Closure::default(),
            quarters: 4 - 2 * lowest.times(-2),
            complete_rounds: None,
            last_rank: 0,
            is_for_basis: false,
            candidates: Vec::new(),
        })
    }

    /// Puts the `columns` into the table, and gives their highest degree.
    pub(super) fn reach(
        &mut self,
        space: &mut Workspace<F>,
        columns: &[Vec<i32>],
    ) -> Fallible<Fraction> {
        let degrees = columns
            .iter()
            .map(|c| self.blocks.filtration.newton_degree(c));
        let degree = degrees.fold(Fraction::integer(0), Fraction::max);
        // A complete table must not get columns beyond its degree.
        if self.complete_rounds.is_none() {
            (columns.iter()).try_for_each(|c| self.blocks.demand(space, &mut self.table, c))?;
        } else if degree > self.bound() {
            self.add_relations(space, degree)?;
        }
        Ok(degree)
    }

    pub(super) fn bound(&self) -> Fraction {
        Fraction::new(self.quarters, 4)
    }

    /// Runs rounds until the closure is free of rank μ.
    pub fn run(&mut self, space: &mut Workspace<F>) -> Fallible<Found<F::Element>> {
        let lattice = self.find_lattice(space)?;
        let spanned = match (self.report.tameness.verdict, self.report.milnor_number) {
            (Verdict::Undecided, 0) => Some(spanning::require_zero(space, self.f)?),
            (Verdict::Undecided, _) => Some(self.require_low_monomials(space)?),
            _ => None,
        };
        self.tell(space.monitor, Reason::Found);
        let columns = [&self.closure.sorted().0[..], &self.candidates];
        Ok(Found {
            plan: self.table.plan(columns, &[]),
            lattice,
            spanned,
        })
    }

    /// The table at hand shows for most monomials that the lattice holds them.
    fn require_low_monomials(&mut self, space: &mut Workspace<F>) -> Fallible<i64> {
        let test = spanning::Test::new(space.monitor, self.f, self.report.milnor_number)?;
        let (mut doubtful, columns) = (Vec::new(), self.table.columns.len());
        for monomial in test.monomials(space.monitor, 0..=spanning::LOW_DEGREE)? {
            self.blocks.demand(space, &mut self.table, &monomial)?;
            let form = self.table.normal_form(space, &monomial, false)?;
            if !self.closure.spans(&form) {
                doubtful.push(monomial);
            }
        }
        // With columns beyond its degree, the table can no longer be completed further.
        self.complete_rounds
            .take_if(|_| self.table.columns.len() > columns);
        test.run(
            space,
            doubtful,
            spanning::LOW_DEGREE,
            &self.closure.monomials(),
        )?;
        Ok(spanning::LOW_DEGREE)
    }

    fn find_lattice(&mut self, space: &mut Workspace<F>) -> Fallible<Lattice<F::Element>> {
        let mu = self.report.milnor_number;
        loop {
            let bound = self.bound();
            // The empty set spans a Jacobian ring that is zero.
            let closed = mu == 0
                || self
                    .closure
                    .grow(space, &mut self.table, &mut self.blocks, bound, mu)?;
            let rank = self.closure.rank();
            let reason = if rank > mu {
                Reason::RankTooHigh
            } else if closed {
                require(
                    rank == mu,
                    "a module that spans the Jacobian ring has a rank below μ",
                )?;
                if self.is_for_basis && self.complete_rounds.is_some() {
                    let (table, filtration) = (&mut self.table, self.blocks.filtration);
                    self.candidates =
                        candidates::find(space, table, filtration, &self.closure, bound)?;
                }
                let (generators, images) = self.closure.sorted();
                let columns = [&generators[..], &self.candidates];
                match Lattice::present(space, &mut self.table, columns, &images)? {
                    Some(lattice) => return Ok(lattice),
                    None => Reason::Torsion,
                }
            } else if rank < mu {
                Reason::RankTooLow
            } else {
                Reason::NotClosed
            };
            self.go_on(space, reason)?;
        }
    }

    fn tell(&self, monitor: &Monitor, reason: Reason) {
        let k0 = self.closure.highest_degree();
        monitor.emit(Event::Round(Round {
            k: (k0 + 1).min(self.bound()).to_string(),
            l: self.bound().to_string(),
            k0: k0.to_string(),
            rank: self.closure.rank(),
            milnor_number: self.report.milnor_number,
            generators: self.closure.len(),
            reason,
        }));
    }

    fn go_on(&mut self, space: &mut Workspace<F>, reason: Reason) -> Fallible<()> {
        self.tell(space.monitor, reason);
        if self.complete_rounds.is_none()
            && matches!(reason, Reason::RankTooLow | Reason::NotClosed)
        {
            self.quarters += 2;
            return Ok(());
        }
        if self.is_out_of_rounds(space.monitor) {
            return Err(self.no_lattice(space.monitor.limits.rounds).into());
        }
        self.add_relations(space, Fraction::integer(0))?;
        self.last_rank = core::mem::take(&mut self.closure).rank();
        Ok(())
    }

    /// For tame f there is no limit, since enough relations will come.
    pub(super) fn is_out_of_rounds(&self, monitor: &Monitor) -> bool {
        self.complete_rounds.unwrap_or(0) >= monitor.limits.rounds
            && self.report.tameness.verdict == Verdict::Undecided
    }

    /// Raises l, at `least` to this degree, and makes the table complete up to it.
    pub(super) fn add_relations(
        &mut self,
        space: &mut Workspace<F>,
        least: Fraction,
    ) -> Fallible<()> {
        let covered = match self.complete_rounds {
            None => self.start_complete_table(space)?,
            Some(_) => self.bound(),
        };
        *self.complete_rounds.get_or_insert(0) += 1;
        self.quarters = (self.quarters + 1 + self.quarters / 24).max(-least.times(-4));
        let bound = self.bound();
        self.blocks.complete(space, &mut self.table, covered, bound)
    }

    /// Replaces the table by one that is complete up to the degree that it gives. That is the
    /// closure's, so that the generators come from the columns with balanced heights. A generator
    /// above them would gather the degree in θ of all relations, as in a Hermite form.
    fn start_complete_table(&mut self, space: &mut Workspace<F>) -> Fallible<Fraction> {
        // Most columns of a complete table will never be asked for.
        self.table = Table::new(space.field, self.f)?
            .recording()
            .lazy(true)
            .balanced();
        let degree = self.closure.highest_degree().min(self.bound());
        (self.blocks).complete(space, &mut self.table, Fraction::integer(-1), degree)?;
        self.table.end_balance();
        Ok(degree)
    }

    fn no_lattice(&self, limit: usize) -> Error {
        let rank = self.closure.rank();
        let state = if rank == self.last_rank {
            "had settled at"
        } else {
            "was still moving, at"
        };
        let cause = format!(
            "Tameness is undecided, and the k/l loop found no Brieskorn lattice: at l = {} its \
             rank {state} {rank}, against μ = {}. If f is not tame, there is none to find",
            self.bound(),
            self.report.milnor_number
        );
        Error::past_limit(Limit::Rounds, limit, &cause)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        api::{Observer, Options},
        arithmetic::Rationals,
        basis::global::tameness::decide,
        parse::parse,
    };
    use alloc::vec::Vec;
    use core::cell::RefCell;

    impl Observer for RefCell<Vec<Reason>> {
        fn event(&self, event: &Event) {
            if let Event::Round(round) = event {
                self.borrow_mut().push(round.reason);
            }
        }
    }

    /// The table knows that θ·x²dx is zero, and not yet that x²dx is.
    #[test]
    fn a_module_of_rank_mu_with_torsion_is_not_taken_for_the_lattice() {
        let (f, reasons) = (
            parse("x^3+y^2", &Options::default()).unwrap(),
            RefCell::default(),
        );
        let monitor = Monitor::new(&reasons, Default::default());
        let field = Rationals::default();
        let space = &mut Workspace::new(&field, &monitor);
        let decision = decide(space, &f).unwrap();
        let filtration = decision.filtration(&monitor, &f).unwrap();
        let mut search = Search::new(space, &f, &decision.report, &filtration).unwrap();
        search
            .blocks
            .demand(space, &mut search.table, &[3, 1])
            .unwrap();
        search.table.multiply_rule_by_theta(space, &[3, 1]);
        let lattice = search.run(space).unwrap().lattice;
        assert_eq!(lattice.degrees, [Fraction::new(5, 6), Fraction::new(7, 6)]);
        assert!(reasons.take().ends_with(&[Reason::Torsion, Reason::Found]));
    }
}
