//! The question that was answered, the key numbers, and how far they can be trusted.

use crate::{
    query::Place,
    run::Run,
    typeset::{Facts, Number, Prose, commas, formula, variable},
};
use brieskorn_core::{Answer, Method, Verdict, Verification};
use yew::prelude::*;

fn letters<'a>(names: impl IntoIterator<Item = &'a String>) -> Html {
    commas(names.into_iter().map(|name| variable(name)))
}

/// `base` to the power `count`, as a formula.
fn product(base: &str, count: usize) -> Html {
    formula(&match count {
        1 => base.trim_matches(['(', ')']).into(),
        _ => format!("{base}^{count}"),
    })
}

fn domain(report: &Answer) -> Html {
    let Answer {
        variables, torus, ..
    } = report;
    match &report.point {
        Some(point) if point.iter().all(|c| c == "0") => "the germ at the origin".into(),
        Some(point) => {
            let coordinates = point
                .iter()
                .map(|value| html! { <Number value={value.clone()} inline=true /> });
            html! { <>{"the germ at ("}{commas(coordinates)}{")"}</> }
        }
        None if torus.is_empty() => {
            html! { <>{"on the whole space "}{product("ℂ", variables.len())}</> }
        }
        None if torus.len() == variables.len() => {
            html! { <>{"on the torus "}{product("(ℂ^∗)", torus.len())}</> }
        }
        None => html! {
            <>
                {"with "}{letters(torus)}{" on the torus and "}
                {letters(variables.iter().filter(|name| !torus.contains(name)))}{" on the line"}
            </>
        },
    }
}

fn question(run: &Run, report: Option<&Answer>) -> Html {
    let scope = if run.query.place == Place::Point {
        "Local"
    } else {
        "Global"
    };
    // The values stand as they were typed, so they stay text.
    let values: Vec<_> = run
        .query
        .values()
        .iter()
        .map(|(a, value)| format!("{a} = {value}"))
        .collect();
    html! {
        <p id="answered">
            <strong>{scope}</strong>
            if let Some(report) = report {
                {": "}{domain(report)}
                if !values.is_empty() { {", with "}{values.join(", ")} }
                if !report.generic.is_empty() { {", for generic "}{letters(&report.generic)} }
            }
        </p>
    }
}

/// The key numbers after μ.
fn facts(report: &Answer) -> impl Iterator<Item = (&'static str, String)> {
    let number = |value: usize| format!("${value}$");
    let simple = |name: &String| {
        name.split_at_checked(1)
            .map(|(series, index)| format!("${series}_{index}$"))
    };
    let yes_or_no = |is_so| if is_so { "yes".into() } else { "no".into() };
    let is_global = report.point.is_none() && report.milnor_number > 0;
    let largest_block = report.jordan_blocks.iter().map(|block| block.size).max();
    [
        (
            "[Tjurina number]",
            report.tjurina_number.map(|tau| format!("$τ={tau}$")),
        ),
        (
            "[type|simple]",
            report.simple_type.as_ref().and_then(simple),
        ),
        (
            "[log can. threshold|threshold]",
            report
                .log_canonical_threshold
                .as_ref()
                .map(|t| format!("${t}$")),
        ),
        ("[branches]", report.branches.map(number)),
        ("[delta]", report.delta.map(|delta| format!("$δ={delta}$"))),
        ("[geometric genus]", report.geometric_genus.map(number)),
        (
            "[quasi-homogeneous]",
            report.quasi_homogeneous.map(yes_or_no),
        ),
        (
            "largest [Jordan block|Jordan blocks]",
            largest_block.filter(|_| is_global).map(number),
        ),
    ]
    .into_iter()
    .filter_map(|(name, value)| Some((name, value?)))
}

fn check(report: &Answer, is_running: bool) -> String {
    let how = match report.verification {
        Verification::Pending if is_running => return "The final check is still to come.".into(),
        Verification::Pending => {
            return "Not verified: the computation ended before its final check.".into();
        }
        Verification::Exact if report.point.is_some() => "[proved over ℚ|locally exact]",
        Verification::Exact => "[proved over ℚ|exact]",
        _ => "[verified modulo fresh primes|modular]",
    };
    let what = match report.method {
        None => "The result is",
        Some(Method::Weights) => {
            "The invariants follow from the weights, by a theorem whose hypotheses are"
        }
        Some(Method::ThomSebastiani) => {
            "The result follows from Thom–Sebastiani, whose hypotheses are"
        }
        Some(_) => "The result follows from a theorem whose hypotheses are",
    };
    let has_factors = report.forms.iter().any(|form| form.singularities.is_some());
    let is_exact = report.verification == Verification::Exact;
    // A proof leaves these parts modular.
    let parts = match (report.critical_values.is_some(), has_factors) {
        _ if !report.generic.is_empty() => return format!("{what} {how}, at [generic] values."),
        (true, true) if is_exact => "its critical values and the factors of its operators",
        (true, false) if is_exact => "its critical values",
        (false, true) if is_exact => "the factors of its operators",
        _ => return format!("{what} {how}."),
    };
    format!("{what} {how}, and {parts} are [verified modulo fresh primes|modular].")
}

pub fn view(run: &Run) -> Html {
    let report = run.answer.as_ref().map(|answer| &answer.report);
    let Some(mu) = run
        .milnor_number
        .filter(|_| run.refusal().is_none() || report.is_some())
    else {
        return Html::default();
    };
    let milnor = match run.query.place {
        Place::Point => "[Milnor number|local Milnor number]",
        _ => "[Milnor number]",
    };
    let facts: Vec<_> = [(milnor, format!("$μ={mu}$"))]
        .into_iter()
        .chain(report.into_iter().flat_map(facts))
        .collect();
    let verdict = run
        .tameness
        .map(|t| t.explanation().replace("f is tame", "$f$ is [tame]"));
    let is_undecided = run.tameness.is_some_and(|t| t.verdict != Verdict::Tame);
    let (caution, verdict) = if is_undecided {
        (verdict, None)
    } else {
        (None, verdict)
    };
    let smooth =
        (mu == 0 && run.query.place == Place::Point).then(|| "$f$ is smooth at this point.".into());
    let check = report.map(|report| check(report, run.is_running()));
    let grounds: Vec<String> = [verdict, smooth, check].into_iter().flatten().collect();
    html! {
        <div id="summary">
            {question(run, report)}
            <Facts {facts} />
            if let Some(text) = caution { <Prose class="caution" {text} /> }
            <Prose class="aside" text={grounds.join(" ")} />
        </div>
    }
}
