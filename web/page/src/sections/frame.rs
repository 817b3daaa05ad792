//! What the sections have in common.

use crate::{answer::Answer, typeset::Prose};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub answer: Rc<Answer>,
    /// What is subtracted from spectral numbers: 0 or 1.
    #[prop_or_default]
    pub shift: i64,
}

pub fn section(id: &'static str, title: &'static str, content: Html) -> Html {
    html! { <section aria-labelledby={id}><h2 {id} tabindex="-1">{title}</h2>{content}</section> }
}

pub fn aside(text: &'static str) -> Html {
    html! { <Prose class="aside" {text} /> }
}
