//! What the sections have in common, and the bar that leads to them.

use crate::{answer::Answer, host, typeset::Prose};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub answer: Rc<Answer>,
    /// What is subtracted from spectral numbers: 0 or 1.
    #[prop_or_default]
    pub shift: i64,
}

pub struct Section {
    id: &'static str,
    title: &'static str,
    content: Html,
    /// For one that folds away, whether it starts open.
    open: Option<bool>,
    is_partial: bool,
}

pub fn section(id: &'static str, title: &'static str, content: Html) -> Section {
    Section {
        id,
        title,
        content,
        open: None,
        is_partial: false,
    }
}

impl Section {
    /// It opens and closes whenever `open` changes, and is the reader's in between.
    pub fn folding(self, open: bool) -> Self {
        Self {
            open: Some(open),
            ..self
        }
    }

    /// Marks what a run that ended early has left.
    pub fn partial(self, is_partial: bool) -> Self {
        Self { is_partial, ..self }
    }

    pub fn link(&self) -> Html {
        jump(self.id, self.title)
    }

    pub fn view(self) -> Html {
        let Self {
            id,
            title,
            content,
            open,
            is_partial,
        } = self;
        let heading = html! { <h2 {id} tabindex="-1">{title}</h2> };
        html! {
            <section key={id} aria-labelledby={id} class={is_partial.then_some("partial")}>
                if let Some(open) = open {
                    <details {open}><summary>{heading}</summary>{content}</details>
                } else {
                    {heading}if is_partial { <span class="tag">{"not verified"}</span> }{content}
                }
            </section>
        }
    }
}

/// A button and not a link, since the address's fragment holds the polynomial.
pub fn jump(id: &'static str, label: &'static str) -> Html {
    html! { <button type="button" class="quiet" onclick={move |_| host::reveal(id)}>{label}</button> }
}

pub fn aside(text: &'static str) -> Html {
    html! { <Prose class="aside" {text} /> }
}

/// The words for a global result, or those for a germ.
pub fn worded(answer: &Answer, global: &'static str, local: &'static str) -> &'static str {
    if answer.is_germ() { local } else { global }
}
