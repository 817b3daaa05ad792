//! The end of a script: the operators of the forms, as elements of each system's Weyl algebra.

use super::{
    code::{Code, Names, System},
    common::operator_terms,
};
use crate::api::Form;
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::fmt::{self, Write};

/// `names` knows `t`.
pub(super) fn write(out: &mut String, forms: &[Form], mut names: Names) -> fmt::Result {
    if forms.iter().all(|form| form.picard_fuchs.is_none()) {
        return Ok(());
    }
    let (system, tau, t) = (
        names.system,
        names.adjoin("tau"),
        Code("t", &names).to_string(),
    );
    let comment = system.comment();
    writeln!(
        out,
        "{comment} The operators of the forms. {tau} is the inverse of theta, and D differentiates."
    )?;
    algebra(out, system, &[&t, &tau])?;
    for (number, form) in (1..).zip(forms) {
        let operators = [
            ("oscillatory", &form.oscillatory, format!("({tau}*D{tau})")),
            ("picardFuchs", &form.picard_fuchs, format!("D{t}")),
        ];
        for (name, operator, derivation) in operators {
            define(
                out,
                &names,
                &format!("{name}{number}"),
                operator.as_deref().unwrap_or_default(),
                &derivation,
            )?;
        }
    }
    if system == System::Singular {
        writeln!(
            out,
            "{comment} To use them: setring operatorRing;\nsetring R;"
        )?;
    }
    Ok(())
}

/// Makes the Weyl algebra in these `letters` current. The derivation of t is called Dt.
pub(super) fn algebra(out: &mut String, system: System, letters: &[&str]) -> fmt::Result {
    let count = letters.len();
    let all = |prefix: &str| {
        let names = ["", "D"]
            .iter()
            .flat_map(|d| letters.iter().map(move |t| format!("{prefix}{d}{t}")));
        Vec::from_iter(names).join(", ")
    };
    match system {
        System::Singular => {
            writeln!(
                out,
                "ring commutativeRing = 0, ({}), dp;\nmatrix commutators[{1}][{1}];",
                all(""),
                2 * count
            )?;
            (1..=count).try_for_each(|i| writeln!(out, "commutators[{i},{}] = 1;", i + count))?;
            writeln!(
                out,
                "def operatorRing = nc_algebra(1, commutators);\nsetring operatorRing;"
            )
        }
        System::Sage => {
            writeln!(
                out,
                "def derivationOf(name):\n    base = PolynomialRing(QQ, name)\n    try:\n        \
                 from ore_algebra import OreAlgebra\n        return base.gen(), OreAlgebra(base, 'D' + name).gen()\n    \
                 except ImportError:\n        return base.gen(), OrePolynomialRing(base, base.derivation(), 'D' + name).gen()\n"
            )?;
            letters
                .iter()
                .try_for_each(|t| writeln!(out, "{t}, D{t} = derivationOf('{t}')"))
        }
        System::Macaulay2 => {
            let pairs =
                Vec::from_iter((0..count).map(|i| format!("{i} => {}", i + count))).join(", ");
            writeln!(
                out,
                "operatorRing = QQ[{}, WeylAlgebra => {{{pairs}}}];",
                all("symbol ")
            )
        }
    }
}

/// Entry r of the `operator` multiplies the r-th power of the `derivation` from the left.
pub(super) fn define(
    out: &mut String,
    names: &Names,
    name: &str,
    operator: &[String],
    derivation: &str,
) -> fmt::Result {
    let terms = operator_terms(operator)
        .map(|(order, coefficient)| format!("({})*{derivation}^{order}", Code(coefficient, names)));
    let sum = Vec::from_iter(terms).join(" +\n  ");
    match names.system {
        System::Singular => writeln!(out, "poly {name} = {sum};"),
        System::Sage => writeln!(out, "{name} = ({sum})"),
        System::Macaulay2 => writeln!(out, "{name} = {sum};"),
    }
}
