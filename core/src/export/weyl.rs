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
    match system {
        System::Singular => writeln!(
            out,
            "ring commutativeRing = 0, ({t}, {tau}, D{t}, D{tau}), dp;\n\
             matrix commutators[4][4];\ncommutators[1,3] = 1;\ncommutators[2,4] = 1;\n\
             def operatorRing = nc_algebra(1, commutators);\nsetring operatorRing;"
        ),
        System::Sage => writeln!(
            out,
            "def derivationOf(name):\n    base = PolynomialRing(QQ, name)\n    try:\n        \
             from ore_algebra import OreAlgebra\n        return base.gen(), OreAlgebra(base, 'D' + name).gen()\n    \
             except ImportError:\n        return base.gen(), OrePolynomialRing(base, base.derivation(), 'D' + name).gen()\n\n\
             {t}, D{t} = derivationOf('{t}')\n{tau}, D{tau} = derivationOf('{tau}')"
        ),
        System::Macaulay2 => writeln!(
            out,
            "operatorRing = QQ[symbol {t}, symbol {tau}, symbol D{t}, symbol D{tau}, \
             WeylAlgebra => {{0 => 2, 1 => 3}}];"
        ),
    }?;
    for (number, form) in (1..).zip(forms) {
        let operators = [
            ("oscillatory", &form.oscillatory, format!("({tau}*D{tau})")),
            ("picardFuchs", &form.picard_fuchs, format!("D{t}")),
        ];
        for (name, operator, derivation) in operators {
            let terms = operator_terms(operator.as_deref().unwrap_or_default());
            let terms = terms.map(|(order, coefficient)| {
                format!("({})*{derivation}^{order}", Code(coefficient, &names))
            });
            let sum = Vec::from_iter(terms).join(" +\n  ");
            match system {
                System::Singular => writeln!(out, "poly {name}{number} = {sum};"),
                System::Sage => writeln!(out, "{name}{number} = ({sum})"),
                System::Macaulay2 => writeln!(out, "{name}{number} = {sum};"),
            }?;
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
