//! The core's notes and messages. They name other settings by the command line's flags, and here a
//! button stands in each one's place. They may also quote the input, so all else stays text.

use super::edit::Switch;
use crate::query::Place;
use yew::prelude::*;

/// What stands for a flag: a label, with what a click on it does.
fn translate(flag: &str) -> Option<(String, Option<Switch>)> {
    Some(match flag.split_once('=').unwrap_or((flag, "")) {
        ("--local", _) => (Place::Point.title().into(), Some(Switch::Origin)),
        ("--at", _) => ("“Point”".into(), None),
        ("--laurent", _) => (
            Place::Torus.title().into(),
            Some(Switch::Place(Place::Torus)),
        ),
        ("--invariants", _) => ("Invariants only".into(), Some(Switch::InvariantsOnly(true))),
        ("--generic", "") => ("a generic one".into(), None),
        ("--generic", letters) => {
            let letters: Vec<_> = letters.split(',').map(String::from).collect();
            let label = format!("Generic {}", letters.join(", "));
            (label, Some(Switch::Generic(letters)))
        }
        ("--set", assignment) => match assignment.split_once('=') {
            Some((letter, value)) => {
                let switch = Switch::Value(letter.into(), value.into());
                (format!("{letter} = {value}"), Some(switch))
            }
            None => ("“Parameters”".into(), None),
        },
        ("--vars", _) => ("“Variables”".into(), None),
        ("--periods", _) => ("Periods".into(), Some(Switch::Periods(String::new()))),
        ("--family", "") => ("“Family in”".into(), None),
        ("--family", letter) => (
            format!("Family in {letter}"),
            Some(Switch::Periods(letter.into())),
        ),
        ("--milnor", _) => ("μ and τ only".into(), Some(Switch::Milnor(true))),
        ("--pairing", _) => ("Pairing alone".into(), Some(Switch::PairingAlone)),
        ("--potential", _) => ("“Potential”".into(), None),
        ("--order", "") => ("“Order”".into(), None),
        ("--order", order) => (
            format!("Order {order}"),
            Some(Switch::Order(order.parse().ok()?)),
        ),
        ("--pole", _) => ("“Pole”".into(), None),
        ("--form", _) => ("“Numerator”".into(), None),
        ("--limit", setting) => {
            let (name, value) = setting.split_once('=')?;
            (
                format!("Raise it to {value}"),
                Some(Switch::Limit(name.into(), value.parse().ok()?)),
            )
        }
        _ => return None,
    })
}

/// A letter that could be generic could be that of a family too, and what the torus takes, periods do.
fn further_offers(text: &str) -> String {
    let words = text
        .split(' ')
        .map(|word| word.trim_end_matches(['.', ',']));
    match words
        .clone()
        .find_map(|word| word.strip_prefix("--generic="))
    {
        Some(letters) => {
            let offers = Vec::from_iter(
                letters
                    .split(',')
                    .take(3)
                    .map(|letter| format!("--family={letter}")),
            );
            format!(" For its periods: {}.", offers.join(" or "))
        }
        None if text.ends_with("use --laurent.") => " Or ask for its --periods.".into(),
        None => String::new(),
    }
}

pub fn remark(text: &str, on_take: &Callback<Switch>) -> Html {
    // One field holds both kinds of parameter.
    let text =
        (text.replace("--set and --generic", "--set")).replace("in --generic", "there as generic");
    let text = format!("{text}{}", further_offers(&text));
    let mut is_quoted = false;
    let word = |word: &str| {
        let core = word.trim_end_matches([' ', '.', ',', ';', ':', ')']);
        let translation = translate(core).filter(|_| !is_quoted);
        is_quoted ^= word.matches('"').count() % 2 == 1;
        let rest = &word[core.len()..];
        match translation {
            Some((label, Some(switch))) => {
                let onclick = on_take.reform(move |_| switch.clone());
                html! { <><button type="button" class="take" {onclick}>{label}</button>{rest}</> }
            }
            Some((label, None)) => html! { <>{label}{rest}</> },
            None if core == "f" && !is_quoted => html! { <><i>{"f"}</i>{rest}</> },
            None => word.into(),
        }
    };
    text.split_inclusive(' ').map(word).collect()
}
