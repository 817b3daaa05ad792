//! Polynomials to choose from: a gallery, and the recent ones.

use super::frame::section;
use crate::{
    link::Link,
    query::{Place, Query},
    typeset::{formula, inline, named},
};
use std::rc::Rc;
use yew::prelude::*;

/// The fragment of a link from its polynomial on, with what makes it worth a look.
type Example = (&'static str, &'static str);

const GLOBAL: &[Example] = &[
    (
        "x^2+y^2+x^2*y^2",
        "Schulze’s first example: a Jordan block of size 2.",
    ),
    (
        "x+y+z+x^2*y^2*z^2",
        "His second: blocks of sizes 3 and 2, in three variables.",
    ),
    (
        "x*(x^2+y^3)^2+x",
        "His third: not convenient, degenerate, and $T$ is semisimple.",
    ),
    (
        "y^2-x^3+3*x&operators=1&critical=1",
        "A family of elliptic curves, with its Picard–Fuchs operator.",
    ),
    (
        "x^3+y^3+z^3+a*x*y*z&generic=a",
        "The Hesse pencil, for a generic parameter $a$.",
    ),
    (
        "x^2*y+x",
        "Not tame: no critical point, but a cycle vanishes at infinity.",
    ),
    (
        "x^11+y^11+z^11+x^3*y^3*z^3+x*y*z",
        "A large one, with Milnor number 1000.",
    ),
];
const LOCAL: &[Example] = &[
    (
        "x^3+y^5&local=1",
        "$E_8$, weighted homogeneous: $α=i/3+j/5$ and $A_0=0$.",
    ),
    (
        "x^5+x^2*y^2+y^5&local=1",
        "The origin holds 11 of its 16 critical points.",
    ),
    (
        "x^4+y^5+x*y^4&local=1",
        "One root of the Bernstein–Sato polynomial is shifted.",
    ),
    (
        "x^3+y^4&local=1&potential=1",
        "$E_6$, with its whole Frobenius potential.",
    ),
    (
        "y^2-x*(x-1)^3&at=1,0",
        "A cusp away from the origin, at $(1,0)$.",
    ),
];
const LAURENT: &[Example] = &[
    (
        "x+y+1/(x*y)&laurent=1&operators=1",
        "The mirror of the plane, with its quantum differential equation.",
    ),
    (
        "x+y+1/(x*y)&laurent=1&potential=1&order=14",
        "Its potential counts rational curves, as Kontsevich did: 1, 12, 620, 87304.",
    ),
    (
        "x+1/x+y+1/y&laurent=1&form=x*y",
        "The mirror of two projective lines, with the form $xy$ in its basis.",
    ),
    (
        "x+1/x+y^3&laurent=1",
        "Mixed: $x$ ranges over the torus, and $y$ over the line.",
    ),
];

const PERIODS: &[Example] = &[
    (
        "(1+x+y+z)^4/(x*y*z)&periods=1",
        "A Fano mirror: that of the quartic threefold, after Givental.",
    ),
    (
        "(y+z)*(x+1)*(x+y+1)*(x+y+z)/(x*y*z)&periods=1",
        "Apéry’s numbers 1, 5, 73, 1445, after Gorodetsky, arXiv:2102.11839.",
    ),
    (
        "x^5+y^5+z^5+u^5+v^5-5*a*x*y*z*u*v&family=a",
        "The Dwork quintic, after Candelas, de la Ossa, Green and Parkes.",
    ),
    (
        "(x+y+z)*(x*y+y*z+x*z)-a*x*y*z&family=a",
        "The sunrise graph with equal masses, after Bloch and Vanhove.",
    ),
];

/// The characters of a recent polynomial that are shown.
const LONGEST_LABEL: usize = 70;

/// A real link, so that it can be opened in a new tab; a plain click stays on the page.
fn choice(query: Query, label: Html, on_choose: &Callback<Query>) -> Html {
    let href = format!("#{}", Link::from(query.clone()).fragment());
    let on_choose = on_choose.clone();
    let onclick = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            on_choose.emit(query.clone());
        }
    };
    html! { <a {href} {onclick}>{label}</a> }
}

#[derive(PartialEq, Properties)]
pub struct GalleryProps {
    pub open: bool,
    pub on_choose: Callback<Query>,
}

#[component]
pub fn Gallery(GalleryProps { open, on_choose }: &GalleryProps) -> Html {
    let item = |(fragment, remark): &Example| {
        let query = Link::from_fragment(&format!("f={fragment}")).query;
        let label = named(&query.text, formula(&query.text.replace('*', "")));
        html! { <li>{choice(query, label, on_choose)}<span>{inline(remark)}</span></li> }
    };
    let groups = Place::ALL
        .into_iter()
        .zip([GLOBAL, LOCAL, LAURENT, PERIODS]);
    let groups = groups.map(|(place, examples)| {
        html! { <><h3>{place.title()}</h3><ul class="gallery">{for examples.iter().map(item)}</ul></> }
    });
    section("examples", "Examples", groups.collect())
        .folding(*open)
        .view()
}

/// What tells a recent entry from another of the same text.
pub fn circumstances(query: &Query) -> Option<String> {
    let place = match (query.place, query.coordinates()) {
        (Place::Space, _) => None,
        (Place::Point, None) => Some("at the origin".into()),
        (Place::Point, Some(point)) => Some(format!("at ({})", point.join(", "))),
        (Place::Torus, _) => Some("on the torus".into()),
        (Place::Periods, _) if query.is_family() => {
            Some(format!("family in {}", query.family.trim()))
        }
        (Place::Periods, _) => Some("periods".into()),
    };
    let values = query
        .values()
        .into_iter()
        .map(|(letter, value)| format!("{letter} = {value}"));
    let generic = query
        .generic()
        .into_iter()
        .map(|letter| format!("generic {letter}"));
    let all: Vec<_> = place.into_iter().chain(values).chain(generic).collect();
    (!all.is_empty()).then(|| shortened(&all.join(", ")))
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_LABEL) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

#[derive(PartialEq, Properties)]
pub struct RecentProps {
    pub queries: Rc<Vec<Query>>,
    pub on_choose: Callback<Query>,
    pub on_clear: Callback<()>,
}

#[component]
pub fn Recent(props: &RecentProps) -> Html {
    if props.queries.is_empty() {
        return Html::default();
    }
    let items = props.queries.iter().map(|query| {
        html! {
            <li>
                {choice(query.clone(), shortened(&query.text).into(), &props.on_choose)}
                if let Some(text) = circumstances(query) { {" "}<span class="aside">{text}</span> }
            </li>
        }
    });
    let content = html! {
        <>
            <ul class="recent">{for items}</ul>
            <p class="aside">
                {"Kept in this browser only. "}
                <button type="button" class="quiet" onclick={props.on_clear.reform(|_| ())}>
                    {"Clear the history"}
                </button>
            </p>
        </>
    };
    section("history", "History", content).view()
}
