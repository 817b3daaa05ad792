//! The sections of a result, in their order.

use super::{
    basis::Basis,
    bernstein, computation, critical,
    forms::{Coordinates, Operators},
    frame::{Section, aside, jump, section},
    keep::Keep,
    matrix::Matrix,
    monodromy,
    newton::NewtonPolygon,
    spectrum, summary,
};
use crate::{answer::Answer, link::Link, run::Run};
use std::rc::Rc;
use yew::prelude::*;

fn basis(run: &Run, answer: &Rc<Answer>) -> Html {
    if answer.alphas.is_empty() {
        aside("The [good basis] is empty.")
    } else if answer.has_basis() {
        html! { <><Basis answer={answer.clone()} /><Matrix answer={answer.clone()} /></> }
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

/// The sections that the view for an `<iframe>` has too. There they have no `on_shift`, and no
/// detail.
fn invariants(
    answer: &Rc<Answer>,
    shifted: bool,
    on_shift: Option<Callback<bool>>,
) -> Vec<Section> {
    let (shift, is_whole) = (i64::from(shifted), on_shift.is_some());
    let (spectrum, monodromy) = if answer.alphas.is_empty() {
        (
            aside("The [spectrum] is empty."),
            aside("The monodromy acts on the zero space."),
        )
    } else {
        let spectrum = html! {
            <>
                {on_shift.map(|on_shift| spectrum::convention(shifted, on_shift))}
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
    if answer
        .report
        .forms
        .iter()
        .any(|form| form.picard_fuchs.is_some())
    {
        let content = html! { <Operators answer={answer.clone()} /> };
        sections.push(section("operators", "Picard–Fuchs", content));
    }
    sections.push(section("monodromy", "Monodromy", monodromy));
    sections
}

/// Everything that is known of a run.
pub fn results(
    run: &Run,
    link: &Link,
    on_shift: Callback<bool>,
    on_critical: Callback<()>,
) -> Html {
    let mut sections = Vec::new();
    if let Some(answer) = &run.answer {
        sections = invariants(answer, link.shifted, Some(on_shift));
        sections.push(section("basis", "Good basis", basis(run, answer)));
        if !answer.report.forms.is_empty() {
            let content = html! { <Coordinates answer={answer.clone()} /> };
            sections.push(section("forms", "Forms", content));
        }
        if run.query.is_one_global_function() {
            let content = critical::view(run, answer, on_critical);
            sections.push(section("critical", "Critical values", content));
        }
        if answer.report.variables.len() == 2 {
            let content = html! { <NewtonPolygon answer={answer.clone()} /> };
            sections.push(section("newton", "Newton polygon", content));
        }
    }
    if let Some(answer) = run.verified() {
        sections.push(section(
            "keep",
            "Export",
            html! { <Keep {answer} link={link.clone()} /> },
        ));
    }
    sections.extend(computation::view(run));
    let bar = run.answer.is_some().then(|| {
        html! {
            <nav class="bar" aria-label="Sections">
                {jump("polynomial", "Input")}{for sections.iter().map(Section::link)}
            </nav>
        }
    });
    html! {
        <>{summary::view(run)}{bar}<div class="sections">{for sections.into_iter().map(Section::view)}</div></>
    }
}

/// The view for an `<iframe>`.
pub fn compact(run: &Run, link: &Link) -> Html {
    let sections = run
        .answer
        .iter()
        .flat_map(|answer| invariants(answer, link.shifted, None));
    html! { <>{summary::view(run)}<div class="sections">{for sections.map(Section::view)}</div></> }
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
            {" for the good basis and the rest."}
        </p>
    }
}
