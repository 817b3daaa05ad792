//! The sections of a result, in their order.

use super::{
    basis::Basis,
    bernstein, comparison, computation, critical,
    forms::{Coordinates, Operators},
    frame::{Section, aside, jump, section},
    keep::Keep,
    matrix::Matrix,
    monodromy,
    newton::NewtonPolygon,
    pairing::Pairing,
    periods,
    potential::Potential,
    spectrum, summary,
};
use crate::{
    answer::Answer, editor::Switch, found::Found, host, link::Link, run::Run, typeset::Prose,
};
use std::rc::Rc;
use yew::prelude::*;

/// All that the results are drawn from.
pub struct Results<'a> {
    pub run: Option<&'a Run>,
    pub pinned: Option<&'a Run>,
    pub link: &'a Link,
    pub on_shift: Callback<bool>,
    pub on_pin: Callback<bool>,
    /// Asks the run's question again, with a change.
    pub on_amend: Callback<Switch>,
    pub on_repeat: Callback<()>,
}

impl Results<'_> {
    /// A button that is about to go, so the focus moves to the heading with this `id`.
    fn amending(&self, label: &'static str, id: &'static str, switch: Switch) -> Html {
        let onclick = self.on_amend.reform(move |_| {
            host::reveal(id);
            switch.clone()
        });
        html! { <button type="button" class="take" {onclick}>{label}</button> }
    }

    fn basis(&self, run: &Run, answer: &Rc<Answer>) -> Html {
        if answer.alphas.is_empty() {
            aside("The [good basis] is empty.")
        } else if answer.has_basis() {
            html! {
                <>
                    <Basis answer={answer.clone()} /><Matrix answer={answer.clone()} />
                    if !run.query.potential {
                        <p class="aside">
                            {"For a Frobenius manifold: "}
                            if !run.query.pairing { {self.amending("Add the pairing", "basis", Switch::Pairing(true))}{" "} }
                            {self.amending("Add the potential", "basis", Switch::Potential(true))}
                        </p>
                    }
                </>
            }
        } else if run.query.is_generic() {
            aside("The [good basis] is left out: give the parameters values to get one.")
        } else if run.query.invariants_only {
            aside("The [good basis] is left out: only the invariants were asked for.")
        } else if run.is_running() {
            aside("The [good basis] is being lifted from its residues to $ℚ$.")
        } else {
            aside("The computation ended before the [good basis] was known.")
        }
    }

    /// The view for an `<iframe>` has these too, without their detail.
    fn invariants(&self, run: &Run, answer: &Rc<Answer>) -> Vec<Section> {
        let (shift, is_whole) = (i64::from(self.link.shifted), !self.link.compact);
        let is_pinned = self
            .pinned
            .is_some_and(|pinned| pinned.query.same_function(&run.query));
        let (spectrum, monodromy) = if answer.alphas.is_empty() {
            (
                aside("The [spectrum] is empty."),
                aside("The monodromy acts on the zero space."),
            )
        } else {
            let spectrum = html! {
                <>
                    <div class="options convention">
                        if run.verified().is_some() && !is_pinned {
                            <button type="button" class="quiet" onclick={self.on_pin.reform(|_| true)}>{"Pin to compare"}</button>
                        }
                        if is_whole { {spectrum::convention(self.link.shifted, self.on_shift.clone())} }
                    </div>
                    <spectrum::Values answer={answer.clone()} {shift} />
                    if is_whole { <spectrum::Tables answer={answer.clone()} {shift} /> }
                </>
            };
            let monodromy = html! {
                if is_whole {
                    <monodromy::Monodromy answer={answer.clone()} />
                } else {
                    <monodromy::Formulas answer={answer.clone()} />
                }
            };
            (spectrum, monodromy)
        };
        let mut sections = vec![section("spectrum", "Spectrum", spectrum)];
        if answer.is_germ() {
            let content = html! {
                <>
                    <bernstein::Factored answer={answer.clone()} />
                    if is_whole { <bernstein::Roots answer={answer.clone()} {shift} /> }
                </>
            };
            sections.push(section("bernstein", "Bernstein–Sato", content));
        }
        if (answer.report.forms.iter()).any(|form| form.picard_fuchs.is_some()) {
            let content = html! { <Operators answer={answer.clone()} /> };
            sections.push(section("operators", "Picard–Fuchs", content));
        }
        sections.push(section("monodromy", "Monodromy", monodromy));
        let is_partial = !run.is_running() && run.verified().is_none();
        sections
            .into_iter()
            .map(|section| section.partial(is_partial))
            .collect()
    }

    /// The potential and the pairing, where they are asked for.
    fn frobenius(&self, run: &Run, answer: &Rc<Answer>) -> Vec<Section> {
        let missing = || match run.refusal() {
            _ if run.is_running() => aside("It is being computed."),
            Some(refusal) => {
                html! { <p class="caution">{&*refusal.message}{" "}{jump("polynomial", "See the refusal")}</p> }
            }
            None => aside("The computation ended before it was known."),
        };
        let mut sections = Vec::new();
        if run.query.potential {
            let on_order = self.on_amend.reform(Switch::Order);
            let content = html! {
                <>
                    if run.refusal().is_some() || answer.report.potential.is_none() { {missing()} }
                    if answer.report.potential.is_some() { <Potential answer={answer.clone()} {on_order} /> }
                </>
            };
            sections.push(section("potential", "Potential", content));
        }
        match answer.report.pairing.as_deref() {
            Some([]) => sections.insert(
                0,
                section("pairing", "Pairing", aside("The basis is empty.")),
            ),
            Some(_) => sections.insert(
                0,
                section(
                    "pairing",
                    "Pairing",
                    html! { <Pairing answer={answer.clone()} /> },
                ),
            ),
            None if run.query.pairing && !run.query.potential => {
                sections.push(section("pairing", "Pairing", missing()))
            }
            None => {}
        }
        sections
    }

    fn of_basis(&self, run: &Run, answer: &Rc<Answer>) -> Vec<Section> {
        let mut sections = self.invariants(run, answer);
        if self.link.compact {
            sections.extend(self.frobenius(run, answer));
            return sections;
        }
        sections.push(section("basis", "Good basis", self.basis(run, answer)));
        if !answer.report.forms.is_empty() {
            let content = html! { <Coordinates answer={answer.clone()} /> };
            sections.push(section("forms", "Forms", content));
        }
        sections.extend(self.frobenius(run, answer));
        if run.query.is_one_global_function() {
            let content = critical::view(
                run,
                answer,
                self.on_amend.reform(|()| Switch::CriticalValues),
            );
            sections.push(section("critical", "Critical values", content));
        }
        if answer.report.variables.len() == 2 {
            let content = html! { <NewtonPolygon answer={answer.clone()} /> };
            sections.push(section("newton", "Newton polygon", content));
        }
        sections
    }

    fn of_run(&self, run: &Run) -> Vec<Section> {
        let mut sections = match &run.found {
            Some(Found::Basis(answer)) => self.of_basis(run, answer),
            Some(Found::Periods(found)) => periods::sections(found, !self.link.compact),
            _ => Vec::new(),
        };
        if !self.link.compact {
            if let Some(found) = run.found.as_ref().filter(|found| found.is_verified()) {
                let content =
                    html! { <Keep source={found.source().clone()} link={self.link.clone()} /> };
                sections.push(section("keep", "Export", content));
            }
            sections.extend(computation::view(run));
        }
        sections
    }

    /// Says where the result stands that a run did not come to its end.
    fn ending(&self, run: &Run) -> Option<Html> {
        let is_known = run.found.is_some() || run.milnor_number.is_some();
        let title = match run.refusal() {
            _ if run.is_cancelled() => "This run was cancelled.",
            Some(_) if run.found.is_some() => "This run failed.",
            _ => return None,
        };
        let text = match &run.found {
            Some(found) if found.is_verified() => {
                "What follows is the verified result from before it."
            }
            _ if is_known => "What follows is partial, and has not been verified.",
            _ => "It has no result.",
        };
        let onclick = self.on_repeat.reform(|_| host::reveal("polynomial"));
        Some(html! {
            <p id="ending">
                <strong>{title}</strong>{" "}{text}{" "}
                if run.is_cancelled() { <button type="button" class="take" {onclick}>{"Run it again"}</button> }
            </p>
        })
    }

    pub fn view(&self) -> Html {
        let shift = i64::from(self.link.shifted);
        let comparison = self
            .pinned
            .map(|pinned| comparison::view(pinned, self.run, shift, &self.on_pin));
        let sections = Vec::from_iter(
            comparison
                .into_iter()
                .chain(self.run.into_iter().flat_map(|run| self.of_run(run))),
        );
        let found = self.run.and_then(|run| run.found.as_ref());
        let is_brief = matches!(found, Some(Found::Milnor(..)));
        html! {
            <>
                {self.run.and_then(|run| self.ending(run))}
                {self.run.map(summary::view)}
                if is_brief {
                    <div class="titled">
                        <Prose class="aside" text="Only these two were asked for." />
                        {self.amending("Compute the spectrum too", "polynomial", Switch::Milnor(false))}
                    </div>
                } else if found.is_some() && !self.link.compact {
                    <nav class="bar" aria-label="Sections">
                        {jump("polynomial", "Input")}{for sections.iter().map(Section::link)}
                    </nav>
                }
                <div class="sections">{for sections.into_iter().map(Section::view)}</div>
            </>
        }
    }
}

/// The link from the compact view to the whole page.
pub fn way_out(link: &Link) -> Html {
    let whole = Link {
        compact: false,
        ..link.clone()
    };
    html! {
        <p class="aside">
            <a href={whole.url()} target="_blank">{"Open in brieskorn"}</a>
            {" for the detail and the exports."}
        </p>
    }
}
