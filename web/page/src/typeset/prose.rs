//! The page's own sentences, with `$formulas$` and `[terms]` that explain themselves.
//!
//! `[label|term]` shows another form of a term. What a user typed never goes through here.

use super::{formula::formula, glossary};
use yew::prelude::*;

fn pieces(mut text: &str, term: &dyn Fn(&str, &str) -> Html) -> Html {
    let mut nodes: Vec<Html> = Vec::new();
    while let Some(start) = text.find(['$', '[']) {
        let is_formula = text[start..].starts_with('$');
        let closing = if is_formula { '$' } else { ']' };
        let Some((inside, after)) = text[start + 1..].split_once(closing) else {
            break;
        };
        let piece = if is_formula {
            formula(inside)
        } else {
            let (label, name) = inside.split_once('|').unwrap_or((inside, inside));
            term(label, name)
        };
        // A line must not break between the piece and the punctuation after it.
        let (suffix, rest) = after.split_at(after.find([' ', '$', '[']).unwrap_or(after.len()));
        nodes.push(text[..start].into());
        nodes.push(html! { <span class="unbroken">{piece}{suffix}</span> });
        text = rest;
    }
    nodes.push(text.into());
    nodes.into_iter().collect()
}

/// A phrase with formulas.
pub fn inline(text: &str) -> Html {
    pieces(text, &|label, _| label.into())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: AttrValue,
    #[prop_or_default]
    pub class: Classes,
}

/// Sets a text, with its terms as buttons.
type Setter = Box<dyn Fn(&str) -> Html>;

/// Gives a setter, and the explanation of whichever of its terms is open.
#[hook]
fn use_terms() -> (Setter, Html) {
    let open = use_state(|| None);
    let note = html! {
        <div aria-live="polite">
            if let Some(explanation) = *open {
                <p class="note" role="note">{inline(explanation)}</p>
            }
        </div>
    };
    let term = move |label: &str, name: &str| {
        let explanation = glossary::explain(name);
        let is_open = *open == Some(explanation);
        let open = open.setter();
        let onclick = move |_| open.set((!is_open).then_some(explanation));
        html! {
            <button type="button" class="defined" aria-expanded={is_open.to_string()} {onclick}>
                {label}
            </button>
        }
    };
    (Box::new(move |text| pieces(text, &term)), note)
}

/// A paragraph. The explanation of a term opens below it.
#[component]
pub fn Prose(props: &Props) -> Html {
    let (set, note) = use_terms();
    html! { <div class={classes!("prose", props.class.clone())}><p>{set(&props.text)}</p>{note}</div> }
}

#[derive(PartialEq, Properties)]
pub struct FactsProps {
    /// Each name with its value.
    pub facts: Vec<(&'static str, String)>,
}

/// A row of named values. The explanation of a name opens below the row.
#[component]
pub fn Facts(FactsProps { facts }: &FactsProps) -> Html {
    let (set, note) = use_terms();
    html! {
        <div class="prose">
            <dl class="facts">
                for (name, value) in facts { <div><dt>{set(name)}</dt><dd>{inline(value)}</dd></div> }
            </dl>
            {note}
        </div>
    }
}
