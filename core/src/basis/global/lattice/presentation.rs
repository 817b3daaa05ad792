//! From generators and relations to a basis over K[θ], and the matrix of t in it.

use super::table::Table;
use crate::{
    algebra::{Echelon, Matrix, Vector, Workspace, matrix, univariate},
    api::{Fallible, require},
    arithmetic::{Field, Fraction, Term},
    basis::stages::connection::{Connection, Direction, Lattice},
};
use alloc::{vec, vec::Vec};

/// One step of Euclid's algorithm on a relation: an entry, and the quotients of the others by it.
///
/// The divisor is the entry of the highest degree, θ included, that divides another. To take the one
/// of lowest degree would give all coordinates the high powers of θ that few of them need.
fn quotients<F: Field>(
    field: &F,
    relation: &Vector<F::Element>,
    degrees: &[Fraction],
) -> Fallible<(usize, Vector<F::Element>)> {
    let entries: Vec<_> = relation
        .terms()
        .chunk_by(|a, b| a.position == b.position)
        .collect();
    let top = relation.degree();
    let is_shared = entries.iter().filter(|entry| entry[0].power == top).count() > 1;
    let chosen = (entries.iter().copied().rev())
        .max_by_key(|entry| {
            let Term {
                position, power, ..
            } = entry[0];
            (
                is_shared || power < top,
                degrees[position as usize] + i64::from(power),
            )
        })
        .unwrap_or_default();
    require(
        !chosen.is_empty(),
        "the relations among the generators are dependent",
    )?;
    let (pivot, divisor) = (chosen[0].position, univariate::from_terms(field, chosen));
    let mut terms = Vec::new();
    for entry in entries
        .into_iter()
        .filter(|entry| entry[0].position != pivot)
    {
        let quotient =
            univariate::divide(field, &mut univariate::from_terms(field, entry), &divisor)?;
        let non_zero = quotient
            .into_iter()
            .enumerate()
            .rev()
            .filter(|(_, value)| !field.is_zero(value));
        terms.extend(non_zero.map(|(power, value)| Term {
            position: entry[0].position,
            power: power as u32,
            value,
        }));
    }
    Ok((pivot as usize, Vector::from_sorted(terms)))
}

/// Changes the generators by a unimodular matrix until each relation says that one of them is
/// zero. Gives the remaining generators' indices, the new generators in the old ones, and the
/// old ones in the remaining new ones; or `None` if the module has torsion.
#[allow(clippy::type_complexity)]
fn eliminate<F: Field>(
    space: &mut Workspace<F>,
    mut degrees: Vec<Fraction>,
    relations: Matrix<F::Element>,
) -> Fallible<Option<(Vec<usize>, Matrix<F::Element>, Matrix<F::Element>)>> {
    let (field, generators) = (space.field, degrees.len());
    let mut new = matrix::identity(field, generators);
    let mut alive = vec![true; generators];
    // The old generators, then the pending relations, in the current generators.
    let mut old = new.clone();
    old.extend(relations.into_iter().rev());
    while let Some(relation) = old.get(generators..).and_then(<[_]>::last) {
        let (pivot, quotients) = quotients(field, relation, &degrees)?;
        for term in quotients.terms() {
            let i = term.position as usize;
            degrees[i] = degrees[i].min(degrees[pivot] - i64::from(term.power));
        }
        let finished = relation.entry(pivot as u32)[0].power == 0;
        if !finished && quotients.is_zero() {
            return Ok(None);
        }
        // The generator at the pivot gains the quotients, which leaves the remainders.
        space.add(&new[pivot], &field.one(), 0)?;
        space.add_image(&new, &quotients)?;
        new[pivot] = space.take();
        for vector in old
            .iter_mut()
            .filter(|vector| !vector.entry(pivot as u32).is_empty())
        {
            space.add(vector, &field.one(), 0)?;
            let entry = vector.entry(pivot as u32);
            for term in entry {
                space.add(&quotients, &field.neg(&term.value), term.power)?;
            }
            if finished {
                space.add_terms(entry, entry[0].power, &field.integer(-1), 0)?;
            }
            *vector = space.take();
        }
        if finished {
            alive[pivot] = false;
            old.pop();
        }
    }
    let remaining: Vec<usize> = (0..generators).filter(|&i| alive[i]).collect();
    let place = |i, power| Some((remaining.binary_search(&i).ok()?, power));
    let old = old.iter().map(|vector| vector.rearranged(place)).collect();
    let new = remaining
        .iter()
        .map(|&i| core::mem::take(&mut new[i]))
        .collect();
    Ok(Some((remaining, new, old)))
}

impl<E: Clone> Lattice<E> {
    /// `generators` are degrees and columns, ascending, and `images` their images under t.
    /// Those are normal forms. The generators span the `candidates`.
    /// `None` if the module that they span has torsion.
    pub(super) fn present<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        table: &mut Table<E>,
        [generators, candidates]: [&[(Fraction, usize)]; 2],
        images: &[&Vector<E>],
    ) -> Fallible<Option<Self>> {
        let mut indices = vec![None; table.columns.len()];
        for (index, &(_, position)) in generators.iter().enumerate() {
            indices[position] = Some(index);
        }
        let in_generators = |vector: &Vector<E>| -> Fallible<Vector<E>> {
            let moved = vector.rearranged(|position, power| Some((indices[position]?, power)));
            require(
                moved.terms().len() == vector.terms().len(),
                "the lattice is not t-invariant",
            )?;
            Ok(moved)
        };
        let action = matrix::build(space, images.len(), |_, j| in_generators(images[j]))?;
        let mut connection = Connection::new(space.field, Direction::Global, action);
        let mut monomials: Vec<_> = (generators.iter())
            .map(|&(_, position)| table.monomial_of(position))
            .collect();
        let mut numbered = Vec::new();
        for &(degree, position) in candidates {
            space.add_term(position, 0, space.field.one())?;
            connection
                .candidates
                .push(in_generators(&table.reduce(space, true)?)?);
            numbered.push((degree, indices[position].unwrap_or(monomials.len())));
            if indices[position].is_none() {
                monomials.push(table.monomial_of(position));
            }
        }
        let mut degrees: Vec<_> = generators.iter().map(|&(degree, _)| degree).collect();
        let (mut rows, mut relations) = (Vec::new(), Echelon::new());
        relations.heights = table.heights_of(generators.iter().map(|&(_, position)| position));
        for &(_, position) in generators {
            if let Some(relation) = table.relation_at(space, position)? {
                rows.push(in_generators(&relation)?);
                relations.insert(space, rows[rows.len() - 1].clone(), |_| ())?;
            }
        }
        if !rows.is_empty() {
            let Some((remaining, new, old)) = eliminate(space, degrees.clone(), rows)? else {
                return Ok(None);
            };
            let new = matrix::build(space, new.len(), |space, j| {
                relations.normal_form(space, &new[j])
            })?;
            connection.change_basis(space, &new, &old)?;
            degrees = remaining.into_iter().map(|i| degrees[i]).collect();
        }
        Ok(Some(Self {
            variables: table.columns.variables(),
            connection,
            degrees,
            generators: monomials,
            candidates: numbered,
            relations,
            is_good: false,
        }))
    }
}
