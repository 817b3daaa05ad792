//! The conditions, one after the other.

use super::{
    annihilation, bernstein,
    certificate::{require_monomial, require_weights},
    claim::Claim,
    conditions::{self, Hints},
    critical_values, product,
    reader::UNREADABLE,
};
use crate::{
    algebra::{
        Echelon, Facet, Matrix, Polynomials, Shear, Vector, Workspace, count_zeros, gradient,
        matrix, substitute,
    },
    api::{Answer, Fallible, Polynomial, Setting, require},
    arithmetic::{Field, Fraction},
    forms::degree::v_degree,
    germ::numbers::{self, precision_for_basis, precision_for_invariants, tjurina_number},
    stages::{invariants, opposite_filtration::Chains},
};
use alloc::{collections::BTreeMap, string::ToString, vec, vec::Vec};
use core::iter::zip;

pub(crate) struct Verifier<'a> {
    /// These two are in the user's coordinates.
    pub f: &'a Polynomial,
    pub forms: &'a [Polynomial],
    /// A hint: the way to the coordinates of the other hints. A germ's first step is taken from its point.
    pub shears: &'a [Shear],
}

impl Verifier<'_> {
    fn shears(&self, answer: &Answer) -> Fallible<Vec<Shear>> {
        let (torus, point) = (self.f.torus(), point(answer)?);
        let mut shears = Shear::to_origin(&point);
        // After those, only substitutions that keep the origin.
        for shear in (self.shears.iter()).filter(|shear| shear.monomial.iter().any(|&e| e != 0)) {
            let Shear {
                variable, monomial, ..
            } = shear;
            require_monomial(monomial, &torus)?;
            require(
                torus.get(*variable) == Some(&false) && monomial[*variable] == 0,
                "the certificate names a substitution that is no automorphism",
            )?;
            shears.push(shear.clone());
        }
        Ok(shears)
    }

    /// Checks that f has an isolated top form for the weights of `top`, and that the invariants are
    /// that form's: Σ z^(dα)·Π (1 − z^wᵢ) = Π (z^wᵢ − z^d), at the random integer `z`.
    pub fn check_weights<F: Field>(
        &self,
        space: &mut Workspace<F>,
        answer: &Answer,
        top: &Facet,
        z: i64,
    ) -> Fallible<()> {
        let (field, torus) = (space.field, self.f.torus());
        require_weights(&top.weights, torus.len())?;
        let given = Polynomials::over(space, torus.len(), [self.f])?;
        let mut form = substitute(space, &self.shears(answer)?, given)?.constant_part(0);
        require(
            !torus.contains(&true)
                && form
                    .iter()
                    .all(|(monomial, _)| top.weigh(monomial) <= top.degree),
            "f has a term above its top form",
        )?;
        form.retain(|(monomial, _)| top.weigh(monomial) == top.degree);
        let mu = count_zeros(space, &gradient(field, &form, &torus), &torus, &top.weights)?;
        require(
            mu == Some(answer.spectrum.len() as u64),
            "the top form does not have μ critical points",
        )?;

        let power = |exponent| product::power(field, &field.integer(z), exponent);
        let (mut chains, mut left, mut right) = (Chains::new(), field.zero(), field.one());
        for text in &answer.spectrum {
            let alpha = Fraction::parse(text)
                .filter(|alpha| top.degree % alpha.denominator() == 0)
                .ok_or(UNREADABLE)?;
            left = field.add(
                &left,
                &power(top.degree / alpha.denominator() * alpha.numerator())?,
            );
            *chains.entry((alpha, 1)).or_default() += 1;
        }
        for &weight in &top.weights {
            left = field.mul(&left, &field.sub(&field.one(), &power(weight)?));
            right = field.mul(&right, &field.sub(&power(weight)?, &power(top.degree)?));
        }
        let mut read_off = Answer::about(self.f, Setting::Polynomial);
        invariants::fill(&mut read_off, &chains)?;
        require(
            left == right && read_off.has_invariants_of(answer),
            "the invariants are not those of the weights",
        )
    }

    /// Checks the four conditions, and that all else in the answer follows from the claim.
    ///
    /// With `generic`, a source of random integers, condition 2 is checked on one random
    /// combination of the columns, and the critical values at one random point. Without it every
    /// column is checked, and the critical values are left out.
    pub fn check<F: Field>(
        &self,
        space: &mut Workspace<F>,
        answer: &Answer,
        mut claim: Claim<F::Element>,
        hints: &Hints<F::Element>,
        mut generic: Option<&mut dyn FnMut() -> i64>,
    ) -> Fallible<()> {
        let (field, torus) = (space.field, self.f.torus());
        space.precision = u32::MAX;
        claim.require_shape(&torus)?;
        check_degrees(answer, &claim)?;
        self.check_invariants(space, answer, &claim)?;

        let shears = self.shears(answer)?;
        let [f, forms] = [core::slice::from_ref(self.f), self.forms].map(|given| {
            let given = Polynomials::over(space, torus.len(), given)?;
            substitute(space, &shears, given)
        });
        let (mut f, forms) = (f?.constant_part(0), forms?);
        f.retain(|(monomial, _)| claim.precision.is_none() || monomial.iter().any(|&e| e != 0));
        if claim.is_printed {
            claim.basis = substitute(space, &shears, claim.basis)?;
        }
        conditions::check(space, (&f, &torus), &forms, &claim, hints, &mut generic)?;
        if let (Some(factors), Some(generic)) = (&answer.critical_values, &mut generic) {
            critical_values::check(space, factors, &claim.a0, &field.integer(generic()))?;
        }
        let mut forms = answer.forms.iter().enumerate();
        forms.try_for_each(|(index, form)| {
            annihilation::check(space, form, &claim, index, &mut generic)
        })
    }

    /// All that is read off A₀, the spectrum and the coordinates.
    fn check_invariants<F: Field>(
        &self,
        space: &mut Workspace<F>,
        answer: &Answer,
        claim: &Claim<F::Element>,
    ) -> Fallible<()> {
        let setting = Setting::of(self.f, claim.precision.is_some());
        let mut read_off = Answer::about(self.f, setting);
        invariants::fill(&mut read_off, &chains(space, claim)?)?;
        if setting == Setting::Germ {
            let (tau, exponents) = (
                tjurina_number(space, &claim.a0)?,
                bernstein::exponents(space, &claim.alphas, &claim.a0)?,
            );
            numbers::fill(&mut read_off, &claim.alphas, tau, &exponents);
        }
        let is_about_f = read_off.polynomial == answer.polynomial || !answer.generic.is_empty();
        require(
            is_about_f && read_off.has_invariants_of(answer),
            "the invariants are not those of the matrix",
        )?;
        let stated = answer
            .forms
            .iter()
            .map(|form| (form.form.clone(), form.degree.clone()));
        let found = zip(self.forms, &claim.forms).map(|(form, coordinates)| {
            (
                form.to_string(),
                v_degree(coordinates, &claim.alphas, claim.precision)
                    .map(|degree| degree.to_string()),
            )
        });
        require(
            self.forms.len() == claim.forms.len() && stated.eq(found),
            "the forms and their degrees are not those of the coordinates",
        )
    }
}

/// Conditions 3 and 4.
fn check_degrees<E: Clone>(answer: &Answer, claim: &Claim<E>) -> Fallible<()> {
    let alphas = &claim.alphas;
    let mirrored = |alpha: &Fraction| alpha.subtracted_from(answer.variables.len() as i64);
    // Symmetry is more than condition 4 asks, and holds for every germ and every tame f.
    require(
        alphas.iter().rev().map(mirrored).eq(alphas.iter().copied()),
        "the spectrum is not symmetric about (n+1)/2",
    )?;
    let mut rises = zip(&claim.a0, alphas).flat_map(|(column, &alpha)| {
        column
            .terms()
            .iter()
            .map(move |term| alphas[term.position as usize].cmp(&(alpha + 1)))
    });
    let Some(precision) = claim.precision else {
        return require(
            rises.all(|rise| rise.is_le()),
            "A₀ raises the V-degree by more than 1",
        );
    };
    require(
        rises.all(|rise| rise.is_ge()),
        "A₀ raises the V-degree by less than 1",
    )?;
    let needed = if answer.precision.is_some() {
        precision_for_basis(alphas)
    } else {
        precision_for_invariants(alphas)
    };
    require(
        precision >= needed
            && answer
                .precision
                .is_none_or(|stated| stated == precision as usize),
        "the precision is too low",
    )
}

/// The point of a germ, as it is printed. Other settings have none.
fn point(answer: &Answer) -> Fallible<Vec<num_rational::BigRational>> {
    let expected = (answer.setting == Setting::Germ).then_some(answer.variables.len());
    require(
        answer.point.as_ref().map(Vec::len) == expected,
        "the point does not fit the variables",
    )?;
    answer
        .point
        .iter()
        .flatten()
        .map(|text| text.parse().or(Err(UNREADABLE)))
        .collect()
}

impl Answer {
    fn has_invariants_of(&self, other: &Self) -> bool {
        macro_rules! same {
            ($($field:ident),*) => { $(self.$field == other.$field)&&* };
        }
        same!(
            setting,
            variables,
            torus,
            milnor_number,
            spectrum,
            spectral_pairs,
            jordan_blocks,
            chains,
            hodge_numbers,
            characteristic_polynomial
        ) && same!(
            tjurina_number,
            bernstein_roots,
            log_canonical_threshold,
            quasi_homogeneous,
            branches,
            delta,
            geometric_genus,
            simple_type
        )
    }
}

/// The Jordan chains of N, from the ranks of its powers on each spectral number.
fn chains<F: Field>(space: &mut Workspace<F>, claim: &Claim<F::Element>) -> Fallible<Chains> {
    let alphas = &claim.alphas;
    let step = |(column, &alpha): (&Vector<_>, &Fraction)| {
        column.rearranged(|i, _| (alphas[i] == alpha + 1).then_some((i, 0)))
    };
    let nilpotent: Matrix<_> = claim.a0.iter().zip(alphas).map(step).collect();
    let mut ranks: BTreeMap<_, usize> = BTreeMap::new();
    // The images of different spectral numbers have no position in common.
    let mut images: Vec<_> = alphas
        .iter()
        .copied()
        .zip(matrix::identity(space.field, alphas.len()))
        .collect();
    let mut exponent: usize = 0;
    while !images.is_empty() {
        let (mut echelon, mut next) = (Echelon::new(), vec![]);
        for (alpha, vector) in images {
            if echelon.include(space, &vector)?.is_some() {
                *ranks.entry((alpha, exponent)).or_default() += 1;
                next.push((alpha, matrix::image(space, &nilpotent, &vector)?));
            }
        }
        (images, exponent) = (next, exponent + 1);
    }
    // The chains through α that end exactly e steps above it, and those among them from below.
    let rank = |alpha, e| ranks.get(&(alpha, e)).copied().unwrap_or(0);
    let ending = |alpha, e| rank(alpha, e) - rank(alpha, e + 1);
    let count = |&(alpha, e)| ((alpha, e + 1), ending(alpha, e) - ending(alpha - 1, e + 1));
    Ok(ranks
        .keys()
        .map(count)
        .filter(|&(_, count)| count > 0)
        .collect())
}
