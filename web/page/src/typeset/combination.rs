//! Sums of symbols with polynomial coefficients: operators, and coordinates in a basis.

use super::{
    formula::formula,
    markup::{breakable, joint, node, sign, token},
    polynomial::Polynomial,
};
use crate::controls::use_more;
use brieskorn_core::printed;
use yew::prelude::*;

/// In bytes. With a longer coefficient, each summand gets a line of its own.
const LONGEST_INLINE: usize = 60;
/// With a longer one still, only the first terms of the first summands show.
const LONGEST_WHOLE: usize = 240;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the sum equals, with the sign of that relation.
    pub left: Html,
    /// Each non-zero coefficient, with its symbol as a formula. That of 1 is empty.
    pub summands: Vec<(AttrValue, String)>,
    /// What follows the sum.
    #[prop_or_default]
    pub right: Html,
}

fn summand(coefficient: &AttrValue, symbol: &str, is_first: bool, terms: usize) -> Html {
    let operator = |symbol| joint(symbol, !is_first);
    let plus = (!is_first).then(|| operator("+"));
    let factor = if printed::is_sum(coefficient) {
        let text = coefficient.clone();
        html! { <>{plus}{formula("(")}<Polynomial {text} {terms} />{formula(")")}</> }
    } else {
        let size = coefficient.strip_prefix('-');
        let text = size.unwrap_or(coefficient).to_owned();
        html! {
            <>
                {size.map(|_| operator("−")).or(plus)}
                if text != "1" || symbol.is_empty() { <Polynomial {text} {terms} /> }
            </>
        }
    };
    html! { <span class="summand">{factor}{formula(symbol)}</span> }
}

#[component]
pub fn Combination(
    Props {
        left,
        summands,
        right,
    }: &Props,
) -> Html {
    let longest = summands.iter().map(|s| s.0.len()).max().unwrap_or(0);
    let is_stacked = longest > LONGEST_INLINE;
    let (at_first, terms) = if longest > LONGEST_WHOLE {
        (4, 3)
    } else {
        (12, LONGEST_WHOLE)
    };
    let (shown, more) = use_more(summands.len(), at_first, "summands");
    let summands = summands[..shown].iter().enumerate();
    let summands =
        summands.map(|(index, (factor, symbol))| summand(factor, symbol, index == 0, terms));
    html! {
        <div class={classes!("combination", is_stacked.then_some("stacked"))}>
            <span>{left.clone()}</span>
            <div>
                if shown == 0 { {formula("0")} }
                {breakable(summands)}
                if let Some(more) = more { {node("math", vec![sign("+", true), token("mi", "⋯")])}{" "}{more} }
                {right.clone()}
            </div>
        </div>
    }
}
