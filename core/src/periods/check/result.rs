//! The check of a result, which is read back from its printed fields.

use crate::{
    algebra::{
        Workspace,
        differential::{self, Operator, by_powers},
        integral,
        roots::PrimeField,
        terms_over, univariate,
    },
    api::{Fallible, Fault, Periods, Polynomial, printed, require},
    arithmetic::{Field, Fraction, Lanes, Residues},
    periods::{
        Poly,
        family::Given,
        series::{self, ConstantTerms},
        singularities::Analysis,
    },
};
use alloc::{collections::BTreeMap, string::String, vec, vec::Vec};
use core::iter::zip;
use num_bigint::BigInt;

const UNREADABLE: Fault = Fault::Inconsistent("the result cannot be read");

/// Constant terms beyond those that are needed are compared while a power takes so few products.
const CHEAP: usize = 1 << 12;

fn polynomial(field: &Lanes, text: &str, letter: &str) -> Fallible<Poly> {
    let mut p = Poly::new();
    for term in printed::split(text).map(printed::Term::read) {
        let term = term
            .filter(|term| term.powers.iter().all(|power| power.0 == letter))
            .ok_or(UNREADABLE)?;
        let power = usize::try_from(term.exponent(letter)).map_err(|_| UNREADABLE)?;
        let size = term.coefficient.unwrap_or("1");
        let (above, below) = size.split_once('/').unwrap_or((size, "1"));
        let value = field.div(
            &field.decimal(above.as_bytes()),
            &field.decimal(below.as_bytes()),
        )?;
        p.resize(p.len().max(power + 1), field.zero());
        p[power] = field.sub(
            &p[power],
            &if term.negative {
                value
            } else {
                field.neg(&value)
            },
        );
    }
    univariate::trim(field, &mut p);
    Ok(p)
}

/// `plain` and `euler` are the two forms of L.
pub(in crate::periods) fn result(
    space: &Workspace<Lanes>,
    given: &Given,
    plain: &[Vec<BigInt>],
    euler: &[Vec<BigInt>],
    result: &Periods,
) -> Fallible<()> {
    let (field, monitor, letter) = (space.field, space.monitor, &given.heading.parameter);
    let read = |texts: &[String]| {
        texts
            .iter()
            .map(|text| polynomial(field, text, letter))
            .collect::<Fallible<Vec<Poly>>>()
    };
    let (stated, stated_euler, operator) = (
        read(&result.picard_fuchs)?,
        read(&result.operator)?,
        integral::images(field, plain)?,
    );
    require(
        stated.last().is_some_and(|lead| !lead.is_empty()),
        "the operator is zero",
    )?;
    require(
        univariate::common_factor(field, monitor, &stated)?.len() == 1,
        "the operator has a common factor",
    )?;
    require(
        differential::plain_form(field, &stated_euler) == stated,
        "the two forms of the operator differ",
    )?;
    match (&given.series, &result.series) {
        (None, None) => require(stated == operator, "the operator is not that of the form")?,
        (Some((f, count)), Some(terms)) if terms.len() == *count => {
            require(
                differential::divides(field, monitor, &stated, &operator)?,
                "the operator is no right factor",
            )?;
            let terms = Poly::from_iter(
                read(terms)?
                    .iter()
                    .map(|c| c.first().copied().unwrap_or(field.zero())),
            );
            let initial = series::initial_length(&PrimeField::new(field, monitor), euler)?;
            check_series(space, f, &stated_euler, initial, &terms)?;
        }
        _ => return Err(Fault::Inconsistent("the series has the wrong length")),
    }
    if stated.len() == 1 {
        return require(
            result.singularities.is_empty() && result.ramification_defect.is_none(),
            "an exact form has singularities",
        );
    }
    check_singularities(space, &stated, letter, result)
}

/// A right factor of L that kills the `initial` terms has a solution that begins with them, and L
/// has only one such. So it kills the whole series.
fn check_series(
    space: &Workspace<Lanes>,
    f: &Polynomial,
    euler: &Operator<Residues>,
    initial: usize,
    stated: &[Residues],
) -> Fallible<()> {
    let (field, monitor, image) = (space.field, space.monitor, terms_over(space.field, f)?);
    let mut constants = ConstantTerms::new(field, &image, f.variables().len());
    constants.extend(field, monitor, initial + 2)?;
    while constants.terms.len() < stated.len().min(initial + 32) && constants.next_cost() < CHEAP {
        constants.extend(field, monitor, constants.terms.len() + 1)?;
    }
    require(
        zip(&constants.terms, stated).all(|(a, b)| a == b),
        "a term is no constant term",
    )?;
    let parts = by_powers(euler, &field.zero());
    for terms in [&constants.terms[..], stated] {
        for n in 0..terms.len() {
            monitor.spend(16 * parts.len() * euler.len())?;
            require(
                field.is_zero(&series::image_term(field, &parts, terms, n)),
                "the operator does not kill the series",
            )?;
        }
    }
    Ok(())
}

fn check_singularities(
    space: &Workspace<Lanes>,
    operator: &Operator<Residues>,
    letter: &str,
    result: &Periods,
) -> Fallible<()> {
    let (field, monitor, order) = (space.field, space.monitor, operator.len() as i64 - 1);
    let mut stated = Vec::new();
    for point in &result.singularities {
        let exponents: Option<Vec<Fraction>> = point
            .exponents
            .iter()
            .map(|text| Fraction::parse(text))
            .collect();
        let q = if stated.len() + 1 == result.singularities.len() {
            vec![field.zero(), field.one()]
        } else {
            polynomial(field, &point.at, letter)?
        };
        stated.push((q, (exponents.ok_or(UNREADABLE)?, point.single_valued)));
    }
    let mut candidates = Vec::from_iter(
        stated
            .iter()
            .flat_map(|(_, (exponents, _))| exponents)
            .copied(),
    );
    candidates.sort_unstable();
    candidates.dedup();
    let found = Analysis {
        field,
        monitor,
        candidates,
    }
    .of(operator)?;
    let [(zero, origin), others @ .., (_, infinity)] = &stated[..] else {
        return Err(UNREADABLE);
    };
    let ends = [found.origin, found.infinity].map(|kind| (kind.exponents, kind.single_valued));
    let is_placed = *zero == [field.zero(), field.one()]
        && result.singularities[stated.len() - 1].at == "infinity";
    require(
        is_placed && [origin, infinity] == ends.each_ref(),
        "the exponents at 0 or at infinity are wrong",
    )?;

    // Each stated factor is divided out of the one of its kind, and nothing may remain.
    let mut rest: BTreeMap<_, Poly> = found.others;
    for (q, (exponents, single_valued)) in others {
        require(q.len() > 1, "a singular point is constant")?;
        let mut is_found = false;
        for (_, factor) in rest.iter_mut().filter(|(kind, _)| {
            kind.exponents == *exponents && kind.single_valued == *single_valued
        }) {
            let mut remainder = factor.clone();
            let quotient = univariate::divide(field, &mut remainder, q)?;
            if remainder.is_empty() && !core::mem::replace(&mut is_found, true) {
                *factor = quotient;
            }
        }
        require(is_found, "a singular point or its exponents are wrong")?;
    }
    require(
        rest.values().all(|factor| factor.len() == 1),
        "a singular point is missing",
    )?;

    let (mut defect, mut fuchs) = (-2 * order, field.integer(order * (order - 1)));
    for (q, (exponents, single_valued)) in &stated {
        let roots = q.len() as i64 - 1;
        defect += roots * (order - *single_valued as i64);
        for (&exponent, regular) in zip(exponents, 0..) {
            fuchs = field.add(
                &fuchs,
                &field.mul(&field.integer(roots), &field.fraction(exponent + -regular)?),
            );
        }
    }
    require(
        field.is_zero(&fuchs),
        "the exponents break Fuchs's relation",
    )?;
    require(
        result.ramification_defect == Some(defect),
        "the ramification defect is wrong",
    )
}
