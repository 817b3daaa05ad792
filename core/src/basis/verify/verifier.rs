//! The conditions, one after the other.

use super::{
    annihilation, bernstein,
    certificate::{require_monomial, require_weights},
    claim::Claim,
    conditions::{self, Certificate},
    critical_values,
    pairing::{self, Checked},
    potential,
    reader::{Reader, UNREADABLE},
};
use crate::{
    algebra::{
        Echelon, Facet, Matrix, Monomials, Polynomials, Shear, Vector, Workspace, count_zeros,
        gradient, matrix, substitute, total_degree,
    },
    api::{Answer, Fallible, Setting, require},
    arithmetic::{Field, Fraction},
    basis::forms::degree::v_degree,
    basis::germ::numbers::{self, precision_for_basis, precision_for_invariants, tjurina_number},
    basis::stages::{invariants, opposite_filtration::Chains},
    basis::{given::Given, plan::Plan},
};
use alloc::{collections::BTreeMap, string::ToString, vec, vec::Vec};
use core::iter::zip;

pub(crate) struct Verifier<'a> {
    pub(in crate::basis) given: &'a Given,
    /// Part of the certificate. Its shears lead to the coordinates of the rest, but a germ's first
    /// step is taken from its point.
    pub plan: &'a Plan,
}

impl Verifier<'_> {
    fn shears(&self, answer: &Answer) -> Fallible<Vec<Shear>> {
        let (torus, point) = (self.given.f.torus(), point(answer)?);
        let mut shears = Shear::to_origin(&point);
        // After those, only substitutions that keep the origin.
        for shear in
            (self.plan.problem.shears.iter()).filter(|shear| shear.monomial.iter().any(|&e| e != 0))
        {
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
    /// that form's: Σ z^(dα)·Π (1 − z^wᵢ) = Π (z^wᵢ − z^d), at a random z.
    pub fn check_weights<F: Field>(
        &self,
        space: &mut Workspace<F>,
        answer: &Answer,
        top: &Facet,
    ) -> Fallible<()> {
        let (field, torus) = (space.field, self.given.f.torus());
        require_weights(&top.weights, torus.len())?;
        let given = Polynomials::over(space, torus.len(), [&self.given.f])?;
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

        let z = field.random();
        let power = |exponent| field.power(&z, exponent);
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
        let mut read_off = Answer::about(&self.given.f, Setting::Polynomial);
        invariants::fill(&mut read_off, &chains)?;
        require(
            left == right && read_off.has_invariants_of(answer),
            "the invariants are not those of the weights",
        )
    }

    /// Checks the four conditions, and that all else in the answer follows from the claim.
    ///
    /// Modulo primes, condition 2 is checked on one random
    /// combination of the columns, and the critical values at one random point. Over Q every
    /// column is checked, and the critical values are left out.
    pub fn check<F: Field>(
        &self,
        space: &mut Workspace<F>,
        answer: &Answer,
        mut claim: Claim<F::Element>,
        certificate: &Certificate<F::Element>,
    ) -> Fallible<()> {
        let (field, torus) = (space.field, self.given.f.torus());
        space.precision = u32::MAX;
        claim.require_shape(&torus)?;
        check_degrees(answer, &claim)?;
        self.check_invariants(space, answer, &claim)?;

        let shears = self.shears(answer)?;
        let [f, forms] =
            [core::slice::from_ref(&self.given.f), &self.given.forms[..]].map(|given| {
                let given = Polynomials::over(space, torus.len(), given)?;
                substitute(space, &shears, given)
            });
        let (mut f, forms) = (f?.constant_part(0), forms?);
        if answer.setting == Setting::Germ {
            let constant = f
                .extract_if(.., |(monomial, _)| total_degree(monomial) == 0)
                .next();
            let value = constant.map_or(field.zero(), |(_, value)| value);
            require(
                self.value(space, answer)? == value,
                "f has another value at the point",
            )?;
        }
        if claim.is_printed {
            claim.basis = substitute(space, &shears, claim.basis)?;
        }
        let f = (&f, &torus[..]);
        conditions::check(space, f, &claim, certificate)?;
        if !claim.forms.is_empty() {
            conditions::require_coordinates(space, f, (&forms, &claim.forms), &claim, certificate)?;
        }
        if self.plan.problem.wanted.pairing {
            let space = &mut Workspace::new(field, space.monitor);
            space.precision = claim.precision.unwrap_or(u32::MAX);
            let reducer = &mut *self.plan.source.reducer(space, &self.plan.problem.f)?;
            let checked = &mut Checked {
                f,
                claim: &claim,
                certificate,
                reducer,
            };
            let eta = pairing::check(space, answer, checked)?;
            if let Some(truncation) = &self.plan.truncation {
                potential::check(space, answer, &eta, truncation, checked)?;
            }
        }
        if let (Some(factors), false) = (&answer.critical_values, F::IS_EXACT) {
            critical_values::check(space, factors, &claim.a0, &field.random())?;
        }
        let mut forms = answer.forms.iter().enumerate();
        forms.try_for_each(|(index, form)| annihilation::check(space, form, &claim, index))
    }

    /// The printed value of a germ, with the values of the generic letters put in.
    fn value<F: Field>(&self, space: &mut Workspace<F>, answer: &Answer) -> Fallible<F::Element> {
        let (field, text) = (space.field, answer.value.as_ref().ok_or(UNREADABLE)?);
        let letters: Vec<_> = answer.generic.iter().map(|name| &name[..]).collect();
        let mut monomials = Monomials::new(letters.len());
        let place = &mut |exponents: &[i32]| Some((monomials.number(exponents), 0));
        let mut sum = field.zero();
        for term in Reader::new()
            .polynomial(space, text, &letters, place)?
            .into_terms()
        {
            let mut product = term.value;
            for (value, &e) in zip(&self.given.generic, monomials.get(term.position as usize)) {
                product = field.mul(&product, &field.power(&field.rational(value)?, e.into())?);
            }
            sum = field.add(&sum, &product);
        }
        Ok(sum)
    }

    /// All that is read off A₀, the spectrum and the coordinates.
    fn check_invariants<F: Field>(
        &self,
        space: &mut Workspace<F>,
        answer: &Answer,
        claim: &Claim<F::Element>,
    ) -> Fallible<()> {
        let setting = Setting::of(&self.given.f, claim.precision.is_some());
        let mut read_off = Answer::about(&self.given.f, setting);
        invariants::fill(&mut read_off, &chains(space, claim)?)?;
        if setting == Setting::Germ {
            read_off.tjurina_number = Some(tjurina_number(space, &claim.a0)?);
            let exponents = bernstein::exponents(space, &claim.alphas, &claim.a0)?;
            numbers::fill(&mut read_off, &claim.alphas, &exponents);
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
        let found = zip(&self.given.forms, &claim.forms).map(|(form, coordinates)| {
            (
                form.to_string(),
                v_degree(coordinates, &claim.alphas, claim.precision)
                    .map(|degree| degree.to_string()),
            )
        });
        require(
            self.given.forms.len() == claim.forms.len() && stated.eq(found),
            "the forms and their degrees are not those of the coordinates",
        )
    }
}

/// Conditions 3 and 4.
fn check_degrees<E: Clone>(answer: &Answer, claim: &Claim<E>) -> Fallible<()> {
    let alphas = &claim.alphas;
    let mirrored = |alpha: &Fraction| -*alpha + answer.variables.len() as i64;
    // Symmetry is more than condition 4 asks, and holds for every germ and every tame f.
    require(
        alphas.iter().rev().map(mirrored).eq(alphas.iter().copied()),
        "the spectrum is not symmetric about (n+1)/2",
    )?;
    let mut rises = zip(&claim.a0, alphas).flat_map(|(column, &alpha)| {
        column.terms().iter().map(move |term| {
            let degree = alphas[term.position as usize] + i64::from(term.power);
            (degree.cmp(&(alpha + 1)), term.power)
        })
    });
    require(
        rises
            .clone()
            .all(|(rise, power)| power == 0 || rise.is_ne()),
        "a term in θ shows on the graded pieces",
    )?;
    let Some(precision) = claim.precision else {
        return require(
            rises.all(|(rise, _)| rise.is_le()),
            "A₀ raises the V-degree by more than 1",
        );
    };
    require(
        rises.all(|(rise, _)| rise.is_ge()),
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
        column.rearranged(|i, power| (power == 0 && alphas[i] == alpha + 1).then_some((i, 0)))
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
