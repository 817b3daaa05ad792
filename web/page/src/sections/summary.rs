//! μ, the tameness verdict, and how the result was verified.

use crate::{run::Run, typeset::Prose};
use brieskorn_core::{Verdict, Verification};
use yew::prelude::*;

pub fn view(run: &Run) -> Html {
    let reported = run.answer.as_ref().map(|answer| &answer.report);
    let early = run.tameness.as_ref().map(|t| (t.milnor_number, t.tameness));
    let Some((mu, tameness)) = reported.map(|r| (r.milnor_number, r.tameness)).or(early) else {
        return Html::default();
    };
    if run.refusal().is_some() && reported.is_none() {
        return Html::default();
    }
    let verdict = tameness.explanation().replace("f is tame", "$f$ is [tame]");
    let check = reported.map(|report| match report.verification {
        Verification::Pending if run.is_running() => "The final check is still to come.",
        Verification::Pending => "Not verified: the computation ended before its final check.",
        Verification::Exact if report.critical_values.is_some() => {
            "The result is [proved over ℚ|exact], and its critical values are \
             [verified modulo fresh primes|modular]."
        }
        Verification::Exact => "The result is [proved over ℚ|exact].",
        _ => "The result is [verified modulo fresh primes|modular].",
    });
    let is_undecided = tameness.verdict != Verdict::Tame;
    html! {
        <div id="summary">
            <Prose class="milnor" text={format!("[Milnor number] $μ={mu}$")} />
            <Prose class={classes!(is_undecided.then_some("caution"))} text={verdict} />
            if let Some(text) = check {
                <Prose {text} />
            }
        </div>
    }
}
