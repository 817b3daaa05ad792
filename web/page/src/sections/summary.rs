//! The question that was answered, the key numbers, and how far they can be trusted.

use crate::{
    found::Found,
    query::Place,
    run::Run,
    typeset::{Facts, Number, Prose, commas, factor, formula, variable},
};
use brieskorn_core::{Answer, Method, Milnor, Periods, Verdict, Verification, printed};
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

/// Where f was taken, and for which `generic` letters.
struct Subject<'a> {
    variables: &'a [String],
    torus: &'a [String],
    point: Option<&'a [String]>,
    generic: &'a [String],
}

fn domain(
    &Subject {
        variables,
        torus,
        point,
        ..
    }: &Subject,
) -> Html {
    match point {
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

/// The values stand as they were typed, so they stay text.
fn values(run: &Run) -> Option<String> {
    let values = Vec::from_iter(
        run.query
            .values()
            .iter()
            .map(|(a, value)| format!("{a} = {value}")),
    );
    (!values.is_empty()).then(|| format!(", with {}", values.join(", ")))
}

fn question(run: &Run, subject: Option<Subject>) -> Html {
    let scope = if run.query.place == Place::Point {
        "Local"
    } else {
        "Global"
    };
    html! {
        <p id="answered">
            <strong>{scope}</strong>
            if let Some(subject) = subject {
                {": "}{domain(&subject)}{values(run)}
                if !subject.generic.is_empty() { {", for generic "}{letters(subject.generic)} }
            }
        </p>
    }
}

fn milnor_number(run: &Run, mu: u64) -> (&'static str, String) {
    let name = match run.query.place {
        Place::Point => "[Milnor number|local Milnor number]",
        _ => "[Milnor number]",
    };
    (name, format!("$μ={mu}$"))
}

fn of_numbers(run: &Run, numbers: &Milnor) -> Html {
    let Milnor {
        variables,
        torus,
        generic,
        ..
    } = numbers;
    let point = numbers.point.as_deref();
    let name = if point.is_some() {
        "[Tjurina number]"
    } else {
        "[Tjurina number|global Tjurina number]"
    };
    let facts = vec![
        milnor_number(run, numbers.milnor_number),
        (name, format!("$τ={}$", numbers.tjurina_number)),
    ];
    html! {
        <div id="summary">
            {question(run, Some(Subject { variables, torus, point, generic }))}
            <Facts {facts} />
            <Prose class="aside" text="Both were found again [modulo fresh primes|unproved]." />
        </div>
    }
}

fn of_periods(run: &Run, periods: &Periods) -> Html {
    let (order, letter) = (periods.operator.len() - 1, &periods.parameter);
    let degrees = periods
        .operator
        .iter()
        .filter_map(|entry| printed::terms(entry).next());
    let degree = degrees.map(|lead| lead.exponent(letter)).max().unwrap_or(0);
    let text = format!(
        "The [operator] has order ${order}$ and degree ${degree}$. It is [verified modulo fresh primes|unproved]; that its order is the least is not proved."
    );
    html! {
        <div id="summary">
            <p id="answered">
                <strong>{"Periods"}</strong>
                if let (Some(form), Some(pole)) = (&periods.form, periods.pole) {
                    {": those of "}{factor(form, 1, 4)}
                    {formula(&if pole > 1 { format!("/f^{pole}") } else { "/f".into() })}
                    {", as functions of "}{variable(letter)}
                } else {
                    {": the series of constant terms"}
                }
                {values(run)}
            </p>
            <Prose class="aside" {text} />
        </div>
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
    let report = match &run.found {
        Some(Found::Periods(periods)) => return of_periods(run, &periods.report),
        Some(Found::Milnor(numbers, _)) => return of_numbers(run, numbers),
        Some(Found::Basis(answer)) => Some(&answer.report),
        None => None,
    };
    let Some(mu) = run
        .milnor_number
        .filter(|_| run.refusal().is_none() || report.is_some())
    else {
        return Html::default();
    };
    let subject = report.map(|report| Subject {
        variables: &report.variables,
        torus: &report.torus,
        point: report.point.as_deref(),
        generic: &report.generic,
    });
    let facts: Vec<_> = [milnor_number(run, mu as u64)]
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
            {question(run, subject)}
            <Facts {facts} />
            if let Some(text) = caution { <Prose class="caution" {text} /> }
            <Prose class="aside" text={grounds.join(" ")} />
        </div>
    }
}
