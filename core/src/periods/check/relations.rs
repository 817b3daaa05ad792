//! The check of the connection. The certificate says which relations to use and how to order their
//! monomials, and a wrong one can only make the check fail.

use crate::{
    algebra::{Echelon, Monomials, Workspace},
    api::{Fallible, Fault, require},
    arithmetic::{Field, Lanes, Residues},
    periods::{closure::Certificate, connection::Connection, family::Family, region::lattice_of},
};
use alloc::{collections::BTreeSet, vec::Vec};
use core::iter::zip;
use num_bigint::BigInt;

/// Positions for monomials. Two share one only if checked symmetries lead from one to the other.
struct Positions<'a> {
    certificate: &'a Certificate,
    seen: Monomials,
    positions: Vec<usize>,
    taken: BTreeSet<usize>,
}

impl Positions<'_> {
    fn add(&mut self, space: &mut Workspace<Lanes>, u: &[i32], value: Residues) -> Fallible<()> {
        let (number, columns) = (self.seen.number(u), &self.certificate.columns);
        if number == self.positions.len() {
            let (position, mut image) = (columns.find(u)? as usize, Vec::new());
            require(self.taken.insert(position), "two monomials share a column")?;
            while self.positions.len() < self.seen.len() {
                space
                    .monitor
                    .make_room(self.seen.len(), self.seen.bytes_each())?;
                for symmetry in &columns.symmetries {
                    require(
                        symmetry.apply(self.seen.get(self.positions.len()), &mut image),
                        "a symmetry leaves the lattice",
                    )?;
                    self.seen.number(&image);
                }
                self.positions.push(position);
            }
        }
        space.add_term(self.positions[number], 0, value)
    }
}

pub(in crate::periods) fn connection(
    space: &mut Workspace<Lanes>,
    family: &Family,
    certificate: &Certificate,
    claim: &Connection<BigInt>,
) -> Fallible<()> {
    let (field, point, length) = (space.field, space.field.random(), family.is_bounded.len());
    let Certificate {
        columns,
        relations,
        closure,
    } = certificate;
    require(
        closure.len() == claim.rank,
        "the connection has another rank",
    )?;
    require(
        columns
            .symmetries
            .iter()
            .all(|map| map.permutation(family).is_some()),
        "a map is no symmetry",
    )?;
    let lattice = lattice_of(family)?;
    // A monomial stands for a form. That of a relation may be 0 in the relation's own coordinate.
    let require_valid = |u: &[i32], own: Option<usize>| {
        let is_positive = (0..length)
            .all(|i| !family.is_bounded[i] || u[i] >= i32::from(i == 0 || Some(i) != own));
        require(
            is_positive && (columns.symmetries.is_empty() || lattice.spans(u)?),
            "a monomial is no form",
        )
    };
    let f = family
        .f
        .iter()
        .map(|(_, c)| c.image(field)?.at(field, &point))
        .collect::<Fallible<Vec<_>>>()?;
    let sum = |u: &[i32], m: &[i32]| Vec::from_iter(zip(u, m).map(|(a, b)| a + b));
    let mut positions = Positions {
        certificate,
        seen: Monomials::new(length),
        positions: Vec::new(),
        taken: BTreeSet::new(),
    };

    let mut exact = Echelon::new();
    for (u, i) in relations {
        require_valid(u, Some(*i))?;
        for ((m, _), [value, _]) in zip(&family.f, &f).filter(|((m, _), _)| m[*i] != 0) {
            positions.add(
                space,
                &sum(u, m),
                field.mul(value, &field.integer(m[*i].into())),
            )?;
        }
        if u[*i] != 0 {
            positions.add(space, u, field.integer(-i64::from(u[*i])))?;
        }
        let row = exact.reduce_lead(space)?;
        exact.insert(space, row, |_| ())?;
    }

    // A random combination of the claims, each times q: the form, and the derivatives of the basis.
    let claim = claim.near(space, &point, 1)?;
    let q = *claim.denominator().first().ok_or(Fault::Unlucky)?;
    let subtract = |space: &mut Workspace<Lanes>,
                    positions: &mut Positions,
                    row: &[Vec<Residues>],
                    weight: &Residues| {
        let mut entries = zip(closure, row).filter_map(|(u, entry)| Some((u, entry.first()?)));
        entries.try_for_each(|(u, entry)| {
            positions.add(space, u, field.neg(&field.mul(entry, weight)))
        })
    };
    for (u, coefficient) in &family.form {
        positions.add(
            space,
            u,
            field.mul(&q, &coefficient.image(field)?.at(field, &point)?[0]),
        )?;
    }
    subtract(space, &mut positions, claim.form(), &field.one())?;
    for (j, u) in closure.iter().enumerate() {
        require_valid(u, None)?;
        let weight = field.random();
        for ((m, _), [_, slope]) in zip(&family.f, &f) {
            positions.add(
                space,
                &sum(u, m),
                field.neg(&field.mul(&field.mul(&q, &weight), slope)),
            )?;
        }
        subtract(space, &mut positions, claim.derivative(j), &weight)?;
    }
    require(
        exact.reduce(space)?.is_zero(),
        "the connection does not hold modulo the relations",
    )
}
