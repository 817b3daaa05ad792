//! The sections of a result, in their order.

use super::{
    basis, computation, critical,
    frame::{Props, aside, section},
    keep, matrices, monodromy, spectrum, summary,
};
use crate::{
    link::Link,
    plots::{Figure, newton},
    run::Run,
};
use yew::prelude::*;

#[component]
fn NewtonPolygon(Props { answer, .. }: &Props) -> Html {
    let Ok(variables) = answer.report.variables[..].try_into() else {
        return Html::default();
    };
    let drawing = newton::draw(&answer.report.polynomial, variables);
    let caption = "The exponents of $f$, and its [Newton polygon] at infinity.";
    let figure = html! { <Figure name="newton-polygon" {drawing} {caption} /> };
    section("newton", "Newton polygon", figure)
}

/// Everything that is known of a run.
pub fn results(
    run: &Run,
    link: &Link,
    on_shift: Callback<bool>,
    on_critical: Callback<()>,
) -> Html {
    let shift = i64::from(link.shifted);
    let findings = run.answer.clone().map(|answer| {
        let spectrum = html! {
            <>
                {spectrum::convention(link.shifted, on_shift)}
                <spectrum::Values answer={answer.clone()} {shift} />
                <spectrum::Tables answer={answer.clone()} {shift} />
            </>
        };
        let monodromy = html! {
            <>
                <monodromy::Formulas answer={answer.clone()} />
                <monodromy::Blocks answer={answer.clone()} />
            </>
        };
        let basis = if answer.has_basis() {
            html! {
                <>
                    <basis::Basis answer={answer.clone()} {shift} />
                    <matrices::Matrices answer={answer.clone()} />
                </>
            }
        } else if run.query.invariants_only {
            aside("The [good basis] is left out: only the invariants were asked for.")
        } else if run.is_running() {
            aside("The [good basis] is being lifted from its residues to $ℚ$.")
        } else {
            aside("The computation ended before the [good basis] was known.")
        };
        let critical = critical::view(run, &answer, on_critical);
        let is_empty = answer.alphas.is_empty();
        let unless_empty = |content, text| if is_empty { aside(text) } else { content };
        html! {
            <>
                {section("spectrum", "Spectrum", unless_empty(spectrum, "The [spectrum] is empty."))}
                {section("monodromy", "Monodromy", unless_empty(
                    monodromy,
                    "The [monodromy at infinity] acts on the zero space.",
                ))}
                {section("basis", "Good basis", unless_empty(basis, "The [good basis] is empty."))}
                {section("critical", "Critical values", unless_empty(
                    critical,
                    "There are no [critical values].",
                ))}
                <NewtonPolygon {answer} />
            </>
        }
    });
    let keep = run
        .verified()
        .map(|answer| html! { <keep::Keep {answer} link={link.clone()} /> });
    html! { <>{summary::view(run)}{findings}{computation::view(run)}{keep}</> }
}

/// The view for an `<iframe>`: the summary, the spectrum and the characteristic polynomial.
pub fn compact(run: &Run, link: &Link) -> Html {
    let answer = run.answer.clone().filter(|a| !a.alphas.is_empty());
    html! {
        <>
            {summary::view(run)}
            if let Some(answer) = answer {
                {section("spectrum", "Spectrum", html! {
                    <spectrum::Values answer={answer.clone()} shift={i64::from(link.shifted)} />
                })}
                {section("monodromy", "Monodromy", html! { <monodromy::Formulas {answer} /> })}
            }
        </>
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
            {" for the good basis and the rest."}
        </p>
    }
}
