//! The Milnor and Tjurina numbers alone, in each format.

use super::{code::System, common::standing, format::Format, latex, script, text};
use crate::api::{Milnor, Setting};
use alloc::string::String;
use core::fmt::{self, Write};

impl Milnor {
    /// The result in `format`, ending in a line feed.
    ///
    /// The scripts define the ring `ownRing`, the polynomial `ownF`, `milnorNumber` and `tjurinaNumber`.
    #[must_use]
    pub fn export(&self, format: Format) -> String {
        let mut out = String::new();
        // Neither writing to a string nor serialising a result can fail.
        let _ = match format {
            Format::Text => self.text(&mut out),
            Format::Json => writeln!(out, "{}", serde_json::to_string(self).unwrap_or_default()),
            Format::Latex => self.latex(&mut out),
            Format::Singular => self.script(&mut out, System::Singular),
            Format::Sage => self.script(&mut out, System::Sage),
            Format::Macaulay2 => self.script(&mut out, System::Macaulay2),
        };
        out
    }

    /// What the numbers mean, and why they can be trusted.
    fn sentences(&self) -> impl Iterator<Item = String> {
        let meaning = "The Tjurina number is the sum over the singular points at which f vanishes.";
        let meaning = (self.setting != Setting::Germ).then(|| meaning.into());
        meaning.into_iter().chain(standing(&self.heading()))
    }

    fn text(&self, out: &mut String) -> fmt::Result {
        text::heading(out, &self.heading())?;
        writeln!(out, "\nMilnor number: {}", self.milnor_number)?;
        writeln!(out, "Tjurina number: {}", self.tjurina_number)?;
        (self.sentences()).try_for_each(|sentence| writeln!(out, "{sentence}"))?;
        text::remove_controls(out);
        Ok(())
    }

    fn latex(&self, out: &mut String) -> fmt::Result {
        latex::heading(out, &self.heading())?;
        let (mu, tau) = (self.milnor_number, self.tjurina_number);
        writeln!(
            out,
            "The Milnor number is $\\mu = {mu}$, and the Tjurina number is $\\tau = {tau}$."
        )?;
        latex::prose(out, self.sentences())?;
        writeln!(out, "\\end{{flushleft}}")
    }

    fn script(&self, out: &mut String, system: System) -> fmt::Result {
        let heading = self.heading();
        writeln!(out, "{} Computed by brieskorn.", system.comment())?;
        script::heading(
            out,
            &heading,
            system,
            heading.variables.iter().chain(&heading.generic),
        )?;
        for (name, number) in [
            ("milnorNumber", self.milnor_number),
            ("tjurinaNumber", self.tjurina_number),
        ] {
            match system {
                System::Singular => writeln!(out, "bigint {name} = {number};"),
                System::Sage => writeln!(out, "{name} = {number}"),
                System::Macaulay2 => writeln!(out, "{name} = {number};"),
            }?;
        }
        Ok(())
    }
}
