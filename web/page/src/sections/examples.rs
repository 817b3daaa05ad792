//! Polynomials to choose from: a gallery, and the recent ones.

use super::frame::section;
use crate::{
    link::{Link, Query},
    typeset::{formula, inline, named},
};
use std::rc::Rc;
use yew::prelude::*;

/// Each polynomial, with what makes it worth a look.
const EXAMPLES: [(&str, &str); 10] = [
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
        "x^3+y^5",
        "$E_8$, weighted homogeneous: $α=i/3+j/5$ and $A_0=0$.",
    ),
    (
        "x^2+y^3+z^7+x*y*z",
        "$T_{2,3,7}$ at the origin, and one more critical point.",
    ),
    (
        "x+y+z+u+v+x^2*y^2*z^2*u^2*v^2",
        "A Jordan block of size 5, the largest that five variables allow.",
    ),
    (
        "(x^5+y^7)^3+x^2*y^3+x+y",
        "Newton degenerate: the polygon’s formula does not apply.",
    ),
    (
        "x^3*y^2+x^2+x*y",
        "It fails Broughton’s test, yet is cohomologically tame.",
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
    pub on_choose: Callback<Query>,
}

#[component]
pub fn Gallery(GalleryProps { on_choose }: &GalleryProps) -> Html {
    let items = EXAMPLES.map(|(text, remark)| {
        let query = Query {
            text: text.into(),
            ..Query::default()
        };
        let label = named(text, formula(&text.replace('*', "")));
        html! { <li>{choice(query, label, on_choose)}<span>{inline(remark)}</span></li> }
    });
    section(
        "examples",
        "Examples",
        html! { <ul class="gallery">{for items}</ul> },
    )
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
        let label = match query.text.char_indices().nth(LONGEST_LABEL) {
            Some((end, _)) => format!("{}…", &query.text[..end]),
            None => query.text.clone(),
        };
        html! { <li>{choice(query.clone(), label.into(), &props.on_choose)}</li> }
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
    section("history", "History", content)
}
