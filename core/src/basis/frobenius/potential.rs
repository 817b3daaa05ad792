//! The perturbative formula of Li, Li and Saito, solved one monomial in t after the other:
//!
//! exp(−Σ sᵢ·φᵢ(x, 0)/θ)·ζ = φ₁ − θ⁻¹ Σ tᵢφᵢ + θ⁻² Σ (η⁻¹)ᵢⱼ·∂F/∂tⱼ·φᵢ + O(θ⁻³).
//!
//! The new terms of s cancel the part in θ⁻¹, and those of ζ all higher parts. Every coefficient
//! of degree d in t is kept times θᵈ, which makes it a polynomial.

use super::{
    FlatTerm, Series, Truncation,
    terms::{Sieve, Terms},
};
use crate::{
    algebra::{
        Matrix, Monomials, Polynomials, Vector, Workspace, hensel::System, matrix, sum_of_products,
    },
    api::{Fallible, Fault, require},
    arithmetic::{Field, Fraction},
    basis::reducer::Reducer,
};
use alloc::{vec, vec::Vec};

/// A basis, with the coordinates of all monomials that its products can have.
pub(crate) struct Products<E> {
    /// Those that have coordinates come first.
    pub monomials: Monomials,
    pub coordinates: Matrix<E>,
    pub basis: Matrix<E>,
    /// The basis at θ = 0.
    pub directions: Matrix<E>,
}

impl<E: Clone> Products<E> {
    /// Those that a potential of this `order` takes.
    pub fn new<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        basis: &Polynomials<E>,
        order: usize,
        reducer: &mut dyn Reducer<F>,
    ) -> Fallible<Self> {
        Self::up_to(space, basis, 1, order - 1, reducer)
    }

    /// The products of the `first` elements with so many `factors` φᵢ(x, 0), and of the others with
    /// one less.
    pub(super) fn up_to<F: Field<Element = E>>(
        space: &mut Workspace<F>,
        basis: &Polynomials<E>,
        first: usize,
        factors: usize,
        reducer: &mut dyn Reducer<F>,
    ) -> Fallible<Self> {
        let variables = basis.monomials.variables();
        let (mut monomials, mut steps) = (Monomials::new(variables), Monomials::new(variables));
        for j in 0..basis.vectors.len() {
            for (monomial, power, _) in basis.terms(j) {
                if power == 0 {
                    steps.number(monomial);
                }
                if j < first {
                    monomials.number(monomial);
                }
            }
        }
        let (mut done, mut renumbered) = (0, Vec::new());
        for count in 1..=factors {
            let end = monomials.len();
            for m in done..end {
                for step in steps.iter() {
                    monomials.product(space.monitor, m, step)?;
                }
            }
            done = end;
            if count == 1 {
                renumbered = basis.numbered_by(&mut monomials);
            }
        }
        Ok(Self {
            coordinates: reducer.coordinates(space, basis, &monomials)?,
            monomials,
            directions: renumbered
                .iter()
                .map(|element| element.coefficient(0))
                .collect(),
            basis: renumbered,
        })
    }

    /// The coordinates of a sum of products.
    pub fn reduce<'a, F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        products: impl IntoIterator<Item = (&'a Vector<E>, &'a Vector<E>)>,
    ) -> Fallible<Vector<E>>
    where
        E: 'a,
    {
        let sum = sum_of_products(space, &mut self.monomials, products)?;
        let is_known = sum
            .lead()
            .is_none_or(|lead| (lead.position as usize) < self.coordinates.len());
        require(is_known, "a product has no coordinates")?;
        matrix::image(space, &self.coordinates, &sum)
    }

    /// Column i is φᵢ(x, 0) times the form with these coordinates.
    pub(super) fn multiplication<F: Field<Element = E>>(
        &mut self,
        space: &mut Workspace<F>,
        coordinates: &Vector<E>,
    ) -> Fallible<Matrix<E>> {
        let (form, directions) = (
            matrix::image(space, &self.basis, coordinates)?,
            self.directions.clone(),
        );
        matrix::build(space, directions.len(), |space, i| {
            self.reduce(space, [(&form, &directions[i])])
        })
    }

    /// 1, as a polynomial.
    pub fn one<F: Field<Element = E>>(&mut self, field: &F) -> Vector<E> {
        Vector::unit(
            field,
            self.monomials.number(&vec![0; self.monomials.variables()]),
        )
    }
}

/// The coefficients of one monomial in t, of degree d, as polynomials in x and θ.
struct Coefficient<E> {
    /// Of the exponent, times d: its share in the derivative along the radial field.
    slope: Vector<E>,
    exponential: Vector<E>,
    primitive_form: Vector<E>,
}

/// Appends each entry of `vector`, times the monomial with these `factors`, to its series.
fn append<E: Clone>(series: &mut [Vec<FlatTerm<E>>], factors: &[u32], vector: &Vector<E>) {
    for term in vector.terms().iter().rev() {
        series[term.position as usize].push(FlatTerm {
            factors: factors.to_vec(),
            power: term.power,
            value: term.value.clone(),
        });
    }
}

/// Appends the terms of F that are the monomial times its last coordinate or a later one. The
/// `gradient` holds the monomial's coefficient in each ∂F/∂tⱼ.
fn integrate<F: Field>(
    field: &F,
    potential: &mut Vec<FlatTerm<F::Element>>,
    factors: &[u32],
    gradient: &Vector<F::Element>,
) -> Fallible<()> {
    for term in gradient
        .terms()
        .iter()
        .rev()
        .filter(|term| factors.last() <= Some(&term.position))
    {
        let factors = [factors, &[term.position]].concat();
        let exponent = factors.iter().filter(|&&i| i == term.position).count();
        let value = field.div(&term.value, &field.integer(exponent as i64))?;
        potential.push(FlatTerm {
            factors,
            power: 0,
            value,
        });
    }
    Ok(())
}

/// The basis of the `products` is self-dual, and its first element is a unit.
pub(crate) fn solve<F: Field>(
    space: &mut Workspace<F>,
    mut products: Products<F::Element>,
    spectrum: &[Fraction],
    eta: &[Vector<F::Element>],
    truncation: &Truncation,
) -> Fallible<Series<F::Element>> {
    const NO_UNIT: Fault = Fault::Inconsistent("the first basis element is no unit");
    let (field, first, one) = (
        space.field,
        Vector::unit(space.field, 0),
        products.one(space.field),
    );
    let sieve = Sieve {
        first_is_one: products.directions[0] == one,
        is_weighted: truncation.weights.is_some(),
    };
    let terms =
        Terms::new(space.monitor, spectrum, truncation.order, sieve, usize::MAX)?.ok_or(NO_UNIT)?;
    let by_first = products.multiplication(space, &first)?;
    let at_zero = Vec::from_iter(by_first.iter().map(|column| column.coefficient(0)));
    let mut division_by_first = System::new(space, &at_zero)?;

    let mut series = Series {
        unfolding: vec![Vec::new(); spectrum.len()],
        primitive_form: vec![Vec::new(); spectrum.len()],
        potential: Vec::new(),
    };
    append(&mut series.primitive_form, &[], &first);
    let mut known = vec![Coefficient {
        slope: Vector::default(),
        exponential: one,
        primitive_form: products.basis[0].clone(),
    }];
    let mut bytes = 0;
    for factors in terms.iter().skip(1) {
        let (d, pairs) = (factors.len() as u32, terms.factorisations(factors));
        let (degree, proper) = (field.integer(d.into()), &pairs[1..pairs.len() - 1]);

        // The left side, without this monomial's own terms of s and ζ.
        let slopes = proper
            .iter()
            .map(|&(a, b)| (&known[a].slope, &known[b].exponential));
        let derivative = sum_of_products(space, &mut products.monomials, slopes)?;
        space.add(&derivative, &field.inverse(&degree)?, 0)?;
        let exponential = space.take();
        let forms = proper
            .iter()
            .map(|&(a, b)| (&known[a].primitive_form, &known[b].exponential));
        let left = products.reduce(
            space,
            forms.chain([(&known[0].primitive_form, &exponential)]),
        )?;

        space.add(&left.coefficient(d - 1), &field.one(), 0)?;
        if let [i] = factors {
            space.add_term(*i as usize, 0, field.one())?;
        }
        let excess = space.take();
        let unfolding = division_by_first.solve(space, &excess)?.ok_or(NO_UNIT)?;
        let correction = matrix::image(space, &by_first, &unfolding)?;
        space.add(&correction, &field.one(), d - 1)?;
        space.add(&left, &field.integer(-1), 0)?;
        let primitive_form = space
            .take()
            .rearranged(|i, power| Some((i, power.checked_sub(d)?)));
        append(&mut series.unfolding, factors, &unfolding);
        append(&mut series.primitive_form, factors, &primitive_form);
        if d >= 2 {
            let gradient = matrix::image(space, eta, &left.coefficient(d - 2))?;
            integrate(field, &mut series.potential, factors, &gradient)?;
        }

        if factors.len() + 1 < truncation.order {
            let exponent = matrix::image(space, &products.directions, &unfolding)?;
            let form = matrix::image(space, &products.basis, &primitive_form)?;
            let mut sum = |parts: &[(&Vector<_>, &F::Element, u32)]| {
                parts
                    .iter()
                    .try_for_each(|(vector, factor, shift)| space.add(vector, factor, *shift))?;
                let sum = space.take();
                bytes += sum.size(field);
                space.monitor.make_room(bytes, 1)?;
                Fallible::Ok(sum)
            };
            known.push(Coefficient {
                slope: sum(&[(&exponent, &field.neg(&degree), d - 1)])?,
                exponential: sum(&[
                    (&exponential, &field.one(), 0),
                    (&exponent, &field.integer(-1), d - 1),
                ])?,
                primitive_form: sum(&[(&form, &field.one(), d)])?,
            });
        }
    }
    Ok(series)
}
