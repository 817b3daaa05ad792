//! Rationals. Long ones fold.

use super::markup::{display, named, node, sign, token};
use crate::controls::copy_button;
use yew::prelude::*;

/// The most digits that a numerator or denominator shows unfolded.
const MOST_DIGITS: usize = 16;
/// The digits kept at each end of a folded one.
const END_DIGITS: usize = 4;

pub fn is_long(rational: &str) -> bool {
    let mut parts = rational.trim_start_matches('-').split('/');
    parts.any(|digits| digits.len() > MOST_DIGITS)
}

fn integer(digits: &str) -> Html {
    if digits.len() <= MOST_DIGITS {
        return token("mn", digits);
    }
    let (head, tail) = (&digits[..END_DIGITS], &digits[digits.len() - END_DIGITS..]);
    token("mn", &format!("{head}…{tail}"))
}

/// A rational such as `-7/15`, as part of a formula.
pub fn fraction(text: &str) -> Html {
    let size = text.trim_start_matches('-');
    let magnitude = match size.split_once('/') {
        Some((above, below)) => node("mfrac", vec![integer(above), integer(below)]),
        None => integer(size),
    };
    if size.len() == text.len() {
        magnitude
    } else {
        node("mrow", vec![sign("−", false), magnitude])
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub value: AttrValue,
    /// Set small, as in a line of text.
    #[prop_or_default]
    pub inline: bool,
}

/// A rational of any length. A folded one is a button that shows it in full.
#[component]
pub fn Number(Props { value, inline }: &Props) -> Html {
    let open = use_state(|| false);
    if !is_long(value) {
        let parts = vec![fraction(value)];
        return if *inline {
            node("math", parts)
        } else {
            display(parts)
        };
    }
    let lengths = value.trim_start_matches('-').split('/');
    let lengths: Vec<_> = lengths.map(|digits| digits.len().to_string()).collect();
    let name = format!("Number of {} digits", lengths.join(" over "));
    let (is_open, whole) = (*open, value.clone());
    html! {
        <>
            <button type="button" class="folded" title={name.clone()}
                aria-expanded={is_open.to_string()} onclick={move |_| open.set(!is_open)}>
                {named(&name, node("math", vec![fraction(value)]))}
            </button>
            if is_open {
                <span class="note unfolded">
                    <span class="digits" tabindex="0">{value.clone()}</span>
                    {name}{". "}
                    {copy_button("Copy", "Copy the number".into(), move || whole.to_string())}
                </span>
            }
        </>
    }
}
