//! The pairing and the potential in a script.

use super::extent;
use crate::export::script::Script;
use alloc::{format, string::String};
use core::fmt;

impl Script<'_> {
    pub(in crate::export) fn frobenius(&mut self) -> fmt::Result {
        let answer = self.view.answer;
        if let Some(eta) = &answer.pairing {
            self.comment("K. Saito's pairing of the elements of phi, which is constant.")?;
            self.matrix(
                "pairingMatrix",
                eta.iter().map(|(i, j, value)| (*i, *j, value)),
            )?;
        }
        for (a, row) in (1..).zip(answer.form_pairing.iter().flatten()) {
            self.comment(format_args!("The pairing of form{a} with each form."))?;
            self.row(&format!("formPairing{a}"), row.iter().map(String::as_str))?;
        }
        let Some(potential) = &answer.potential else {
            return Ok(());
        };
        self.comment(format_args!(
            "The Frobenius potential of phi, {}.",
            extent(potential)
        ))?;
        self.polynomial("potential", &potential.polynomial)?;
        self.comment("Each of these has one entry for each element of phi.")?;
        let rows = [
            ("flatCoordinates", &potential.coordinates),
            ("flatWeights", &potential.weights),
            ("eulerField", &potential.euler_field),
            ("unfolding", &potential.unfolding),
            ("primitiveForm", &potential.primitive_form),
        ];
        (rows.into_iter())
            .try_for_each(|(name, row)| self.row(name, row.iter().map(String::as_str)))
    }
}
