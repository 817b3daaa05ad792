//! The progress of a run: its stages, the rounds of the loop and the primes.

use super::frame::{Section, section};
use crate::{
    controls::{scroller, table},
    copy, host,
    plots::{Figure, path},
    run::{Run, Status},
    typeset::{Polynomial, Prose, formula, inline},
};
use brieskorn_core::{Round, Stage};
use std::{collections::BTreeSet, rc::Rc};
use yew::prelude::*;

fn duration(seconds: f64) -> String {
    match (seconds * 1000.0).ceil() as u64 {
        milliseconds @ ..1000 => format!("{milliseconds} ms"),
        milliseconds => format!("{}.{} s", milliseconds / 1000, milliseconds / 100 % 10),
    }
}

/// The line under the input. With `is_edited`, the input no longer holds the run's polynomial.
pub fn status(run: Option<&Run>, is_edited: bool, on_cancel: &Callback<()>) -> Html {
    let text = run.map(|run| match run.status {
        Status::Running(_) => format!("{}…", run.stages.last().map_or("Starting", |s| s.title())),
        Status::Done { seconds } => format!("Computed in {}.", duration(seconds)),
        Status::Cancelled => "Cancelled.".into(),
        // While the input is the same, the refusal itself stands beside it.
        Status::Refused(_) if is_edited && run.milnor_number.is_some() => "Not completed.".into(),
        Status::Refused(_) => String::new(),
    });
    let running = run.filter(|run| run.is_running());
    let detail = running.and_then(|run| match (run.primes, run.points, run.pole_order) {
        (0, 0, pole) => {
            pole.map(|(order, columns)| format!(" pole order {order}, {columns} monomials"))
        }
        (0, points, _) => Some(format!(" {points} points so far")),
        (primes, ..) => Some(format!(" {primes} primes so far")),
    });
    // The button is about to go, and the focus must not go with it.
    let cancel = running.map(|_| on_cancel.reform(|_| host::reveal("polynomial")));
    let shown = run.filter(|run| is_edited && (run.milnor_number.is_some() || run.found.is_some()));
    html! {
        <>
            <p class={classes!("status", running.map(|_| "running"))}>
                if let Some(onclick) = cancel {
                    <button type="button" {onclick}>{"Cancel"}</button>
                }
                <span role="status">{text}</span>{detail}
            </p>
            if let Some(reading) = shown.and_then(|run| run.reading.as_ref()) {
                <div id="earlier" class="note">
                    {"Enter computes the new input. What follows is for "}
                    <Polynomial text={reading.polynomial.clone()} terms=8 />{"."}
                </div>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    rounds: Rc<Vec<Round>>,
}

/// The core's words for a reason, with their symbols typeset.
fn reason(round: &Round) -> Html {
    let words = round.reason.explanation().split(' ');
    let words = words.map(|word| match word.trim_end_matches(':') {
        symbol @ ("k" | "l" | "t" | "μ") => word.replace(symbol, &format!("${symbol}$")),
        _ => word.into(),
    });
    inline(&words.collect::<Vec<_>>().join(" "))
}

#[component]
fn Rounds(Props { rounds }: &Props) -> Html {
    let heads = vec![
        "round".into(),
        formula("k"),
        formula("l"),
        formula("k_0"),
        inline("rank / $μ$"),
        "generators".into(),
        "outcome".into(),
    ];
    let rows = rounds.iter().enumerate().map(|(index, round)| {
        vec![
            (index + 1).into(),
            formula(&round.k),
            formula(&round.l),
            formula(&round.k0),
            format!("{} / {}", round.rank, round.milnor_number).into(),
            round.generators.into(),
            reason(round),
        ]
    });
    let whole = rounds.clone();
    let copy = copy::table(
        "the rounds",
        &["k", "l", "k0", "rank", "generators"],
        rounds.len(),
        move |notation, index| {
            let Round {
                k,
                l,
                k0,
                rank,
                generators,
                ..
            } = &whole[index];
            [k, l, k0, &rank.to_string(), &generators.to_string()]
                .map(|text| notation.of(text))
                .into()
        },
    );
    html! {
        <div class="rounds">
            <div class="titled"><Prose text="The [loop] looks for the [Brieskorn lattice] in rounds, raising two [degrees] $k$ and $l$." />{copy}</div>
            {scroller("Table of rounds", table("Rounds", heads, rows.collect()))}
        </div>
    }
}

#[component]
fn RoundsPath(Props { rounds }: &Props) -> Html {
    let caption = "The rounds in the $(k,l)$ plane.";
    html! { <Figure name="loop" drawing={path::draw(rounds)} {caption} /> }
}

/// Open for as long as there is nothing else to look at.
pub fn view(run: &Run) -> Option<Section> {
    let &reached = run.stages.last()?;
    if run.refusal().is_some() && run.rounds.is_empty() {
        return None;
    }
    let is_done = matches!(run.status, Status::Done { .. });
    // A stage may begin more than once.
    let stages: BTreeSet<_> = run.stages.iter().copied().collect();
    let stages = stages.into_iter().map(|stage| {
        let is_current = stage == reached && !is_done;
        let detail = match (stage, run.pole_order) {
            (Stage::Primes, _) if run.primes > 0 => Some(format!(": {} in all", run.primes)),
            (Stage::Relations, Some((order, columns))) => Some(format!(
                ": up to pole order {order}, on {columns} monomials"
            )),
            (Stage::Connection, _) if run.points > 0 => Some(format!(": at {} points", run.points)),
            _ => None,
        };
        html! { <li aria-current={is_current.then_some("step")}>{stage.title()}{detail}</li> }
    });
    let rounds = (!run.rounds.is_empty()).then(|| run.rounds.clone());
    let content = html! {
        <>
            <div class="columns">
                <ol class="stages" aria-label="Stages">{for stages}</ol>
                if let Some(rounds) = rounds.clone() { <RoundsPath {rounds} /> }
            </div>
            if let Some(rounds) = rounds { <Rounds {rounds} /> }
        </>
    };
    Some(section("computation", "Computation", content).folding(run.found.is_none()))
}
