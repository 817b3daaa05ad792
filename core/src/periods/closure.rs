//! The search for the *closure*: columns that span the form and their own derivatives, modulo the
//! relations. The pole order rises until there is one. The plan keeps just the relations that it took.

use super::{
    columns::Columns,
    family::Family,
    order::Order,
    reduction::{Evaluator, Plan, Reducer, Row},
    region::Region,
};
use crate::{
    algebra::Workspace,
    api::{Error, Event, Fallible, Limit},
    arithmetic::{Field, Lanes, Term},
};
use alloc::{
    collections::{BTreeMap, btree_map::Entry},
    vec,
    vec::Vec,
};
use core::mem::take;

/// What the check needs to know of a plan: monomials, and no coefficients.
pub(super) struct Certificate {
    pub columns: Columns,
    /// Each as its monomial and its coordinate.
    pub relations: Vec<(Vec<i32>, usize)>,
    pub closure: Vec<Vec<i32>>,
}

/// A row that the first value has taken in.
struct Taken {
    row: Row,
    monomial: Vec<i32>,
    /// The pivots of the rows that reduced it.
    read: Vec<u32>,
}

struct Learner<'a> {
    family: &'a Family,
    region: Region,
    order: Order,
    columns: Columns,
    reducer: Reducer,
    taken: Vec<Taken>,
    /// The bytes that those hold.
    size: usize,
    /// For each lead at the top order that came from the order below, the rank of its coordinate.
    ranks: BTreeMap<u32, usize>,
}

/// The form has terms, and all in the span of f's.
pub(super) fn learn(
    space: &mut Workspace<Lanes>,
    family: &Family,
    columns: Columns,
) -> Fallible<(Plan, Certificate)> {
    let (field, monitor) = (space.field, space.monitor);
    let region = Region::new(monitor, family)?;
    let mut learner = Learner {
        family,
        order: Order::new(family, &[&[0], &region.pivots[..]].concat()),
        region,
        columns,
        reducer: Evaluator::new(field, family)?.at(field, &field.random())?,
        taken: Vec::new(),
        size: 0,
        ranks: BTreeMap::new(),
    };
    for order in 1..=family.pole as usize + monitor.limits.rounds {
        learner.raise(space)?;
        monitor.emit(Event::PoleOrder {
            order,
            columns: learner.columns.len(),
        });
        if order >= family.pole as usize
            && let Some(plan) = learner.close(space)?
        {
            return Ok(learner.prune(plan));
        }
    }
    Err(Error::past_limit(
        Limit::Rounds,
        monitor.limits.rounds,
        "The order of the pole keeps rising",
    )
    .into())
}

impl Learner<'_> {
    /// Adds the next pole order, and the relations that reach it.
    fn raise(&mut self, space: &mut Workspace<Lanes>) -> Fallible<()> {
        let (sources, boundary, ranks) = (
            self.columns.top(),
            take(&mut self.columns.boundary),
            take(&mut self.ranks),
        );
        self.columns
            .raise(space.monitor, &self.region, &self.order)?;
        // The relations of these coordinates span the others, except on the boundary.
        let mut coordinates = [&self.region.pivots[..], &[0]].concat();
        let spanning = coordinates.len();
        coordinates
            .extend((1..self.family.is_bounded.len()).filter(|i| !self.region.pivots.contains(i)));
        for (rank, i) in coordinates.into_iter().enumerate() {
            // Koszul's criterion: relations commute, so on a lead of earlier ones this one follows
            // from those of lower columns. Symmetries mix the coordinates.
            let is_implied = |column: usize| {
                self.columns.symmetries.is_empty()
                    && ranks
                        .get(&(column as u32))
                        .is_some_and(|&earlier| earlier < rank)
            };
            let inner = sources
                .clone()
                .filter(|&column| rank < spanning && !is_implied(column));
            let outer = boundary
                .iter()
                .filter(|(coordinate, _)| *coordinate == i)
                .map(|(_, u)| &u[..]);
            let monomials = outer.chain(inner.map(|column| self.columns.monomial(column)));
            let rows = monomials
                .map(|u| self.row(space, u, i))
                .collect::<Fallible<Vec<_>>>()?;
            self.take_in(space, rows, rank)?;
        }
        Ok(())
    }

    fn row(
        &self,
        space: &Workspace<Lanes>,
        monomial: &[i32],
        coordinate: usize,
    ) -> Fallible<Taken> {
        space.monitor.spend(32 * self.family.f.len())?;
        space
            .monitor
            .make_room(self.columns.len(), 2 * self.family.f.len())?;
        let terms = (0..)
            .zip(self.family.f.iter().map(|(m, _)| m))
            .filter(|(_, m)| m[coordinate] != 0);
        let row = Row {
            coordinate,
            neighbours: self.columns.neighbours(monomial, terms)?,
            own: match monomial[coordinate] {
                0 => None,
                exponent => Some((self.columns.find(monomial)?, exponent)),
            },
            pivot: 0,
        };
        Ok(Taken {
            row,
            monomial: monomial.to_vec(),
            read: Vec::new(),
        })
    }

    /// Rows that reduce to zero cost the most, and come in runs. So after one, a random combination
    /// of the next few is tried, and of twice as many if that is zero too.
    fn take_in(
        &mut self,
        space: &mut Workspace<Lanes>,
        rows: Vec<Taken>,
        rank: usize,
    ) -> Fallible<()> {
        let (mut rows, mut run) = (rows.into_iter(), 1);
        while !rows.as_slice().is_empty() {
            if run > 1 {
                for next in rows.as_slice().iter().take(run) {
                    self.reducer
                        .add_row(space, &next.row, &space.field.random())?;
                }
                if self.reducer.echelon.reduce_lead(space)?.is_zero() {
                    rows.nth(run - 1);
                    run *= 2;
                } else {
                    run /= 4;
                }
            } else if let Some(mut next) = rows.next() {
                self.reducer.take_read();
                let Some(pivot) = self.reducer.include(space, &next.row)? else {
                    run = 3;
                    continue;
                };
                if self.columns.top().contains(&(pivot as usize)) {
                    self.ranks.insert(pivot, rank);
                }
                (next.row.pivot, next.read) = (pivot, self.reducer.take_read());
                self.size += size_of_val(&next.read[..]) + size_of_val(&next.row.neighbours[..]);
                space.monitor.make_room(self.size, 1)?;
                self.taken.push(next);
            }
        }
        Ok(())
    }

    /// A plan with no rows yet, or `None` if the closure reaches the top order.
    fn close(&mut self, space: &mut Workspace<Lanes>) -> Fallible<Option<Plan>> {
        let form = self
            .family
            .form
            .iter()
            .map(|(u, _)| self.columns.find(u))
            .collect::<Fallible<Vec<_>>>()?;
        self.reducer.take_read();
        let (mut closure, mut pending) = (
            BTreeMap::new(),
            self.reducer.reduce_form(space, &form)?.into_terms(),
        );
        while let Some(Term { position, .. }) = pending.pop() {
            if self.columns.top().contains(&(position as usize)) {
                return Ok(None);
            } else if closure.len() > space.monitor.limits.milnor {
                let (most, cause) = (
                    space.monitor.limits.milnor,
                    "The connection has too high a rank",
                );
                return Err(Error::past_limit(Limit::Milnor, most, cause).into());
            } else if let Entry::Vacant(entry) = closure.entry(position) {
                let terms = (0..).zip(self.family.f.iter().map(|(m, _)| m));
                let neighbours = self
                    .columns
                    .neighbours(self.columns.monomial(position as usize), terms)?;
                let derivative = self
                    .reducer
                    .reduce_derivative(space, entry.insert(neighbours))?;
                // The highest column comes next.
                pending.extend(
                    derivative
                        .into_terms()
                        .into_iter()
                        .rev()
                        .filter(|term| !closure.contains_key(&term.position)),
                );
            }
        }
        Ok(Some(Plan {
            family: self.family.clone(),
            rows: Vec::new(),
            form,
            closure: closure.into_iter().collect(),
        }))
    }

    /// Gives the plan the rows that the closure has read, and those that they have read.
    fn prune(mut self, mut plan: Plan) -> (Plan, Certificate) {
        let (mut is_used, mut relations) = (vec![false; self.columns.len()], Vec::new());
        self.reducer
            .take_read()
            .into_iter()
            .for_each(|pivot| is_used[pivot as usize] = true);
        for Taken {
            row,
            monomial,
            read,
        } in self.taken.into_iter().rev()
        {
            if is_used[row.pivot as usize] {
                read.into_iter()
                    .for_each(|pivot| is_used[pivot as usize] = true);
                relations.push((monomial, row.coordinate));
                plan.rows.push(row);
            }
        }
        plan.rows.reverse();
        relations.reverse();
        let closure = plan
            .closure
            .iter()
            .map(|&(column, _)| self.columns.monomial(column as usize).to_vec())
            .collect();
        (
            plan,
            Certificate {
                columns: self.columns,
                relations,
                closure,
            },
        )
    }
}
