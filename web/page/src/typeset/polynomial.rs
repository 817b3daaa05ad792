//! Polynomials as the core prints them: expanded, with explicit `*` and `^`, and ASCII names.

use super::{
    formula::formula,
    markup::{element, node, sign, token},
    number::{Number, fraction, is_long},
};
use yew::prelude::*;

const GREEK: &str = "alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ \
    lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω \
    Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω";
/// The terms that one press of "more" adds.
const MORE_TERMS: usize = 100;

struct Term<'a> {
    negative: bool,
    /// Without its sign. Absent where it is 1 and a variable follows.
    coefficient: Option<&'a str>,
    /// Each variable with its exponent, if that is not 1.
    powers: Vec<(&'a str, Option<&'a str>)>,
}

/// The terms, each with its sign.
fn split(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let end = text
            .get(1..)?
            .find(['+', '-'])
            .map_or(text.len(), |i| i + 1);
        let term;
        (term, text) = text.split_at(end);
        Some(term)
    })
}

impl<'a> Term<'a> {
    fn read(text: &'a str) -> Self {
        let mut factors = text.trim_start_matches(['+', '-']).split('*').peekable();
        let power = |factor: &'a str| match factor.split_once('^') {
            Some((name, exponent)) => (name, Some(exponent)),
            None => (factor, None),
        };
        Self {
            negative: text.starts_with('-'),
            coefficient: factors.next_if(|f| f.starts_with(|c: char| c.is_ascii_digit())),
            powers: factors.map(power).collect(),
        }
    }

    /// Browsers break no line inside a formula, so each term is a formula of its own.
    fn view(&self, is_first: bool) -> Html {
        let mut before = Vec::new();
        if self.negative || !is_first {
            before.push(sign(if self.negative { "−" } else { "+" }, !is_first));
        }
        let monomial = self.powers.iter().map(|&(name, e)| power(name, e));
        match self.coefficient {
            Some(value) if is_long(value) => html! {
                <span class="term">
                    {node("math", before)}<Number value={value.to_owned()} />
                    {node("math", monomial.collect())}
                </span>
            },
            coefficient => {
                before.extend(coefficient.map(fraction).into_iter().chain(monomial));
                node("math", before)
            }
        }
    }
}

/// The Greek letter of this name.
pub fn greek(name: &str) -> Option<&'static str> {
    GREEK
        .split_whitespace()
        .skip_while(|&word| word != name)
        .nth(1)
}

/// `x1` is x₁, and `theta` is θ. Other long names stand upright, a little apart.
fn power(name: &str, exponent: Option<&str>) -> Html {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let base = match greek(stem) {
        Some(letter) => token("mi", letter),
        None if stem.len() > 1 => element("mi", &[("class", "word")], vec![stem.into()]),
        None => token("mi", stem),
    };
    let index = (stem != name).then(|| token("mn", &name[stem.len()..]));
    match (index, exponent.map(|exponent| token("mn", exponent))) {
        (None, None) => base,
        (Some(index), None) => node("msub", vec![base, index]),
        (None, Some(power)) => node("msup", vec![base, power]),
        (Some(index), Some(power)) => node("msubsup", vec![base, index, power]),
    }
}

pub fn variable(name: &str) -> Html {
    node("math", vec![power(name, None)])
}

/// The ring `ℚ[x, y, …]`, free to break after each comma.
pub fn variable_list(names: &[String]) -> Html {
    let item = |(index, name): (usize, &String)| {
        let end = if index + 1 < names.len() { ", " } else { "" };
        html! { <>{variable(name)}{end}</> }
    };
    html! { <>{formula("ℚ[")}{for names.iter().enumerate().map(item)}{formula("]")}</> }
}

/// The exponents of the variable `name`, one for each term.
pub fn exponents<'a>(polynomial: &'a str, name: &'a str) -> impl Iterator<Item = u32> + 'a {
    split(polynomial).map(move |term| {
        let powers = Term::read(term).powers;
        let power = powers.iter().find(|power| power.0 == name);
        power.map_or(0, |(_, e)| e.and_then(|e| e.parse().ok()).unwrap_or(1))
    })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: AttrValue,
    /// How many terms to show at first.
    pub terms: usize,
}

#[component]
pub fn Polynomial(Props { text, terms }: &Props) -> Html {
    let added = use_state(|| 0);
    let count = split(text).count();
    // The button takes the room of two terms.
    let shown = Some(terms + *added).filter(|shown| shown + 2 < count);
    let more = shown.map(|shown| {
        let onclick = move |_| added.set(*added + MORE_TERMS);
        html! {
            <>
                {node("math", vec![sign("+", true), token("mi", "⋯")])}{" "}
                <button type="button" class="quiet" {onclick}>
                    {format!("{} more terms", count - shown)}
                </button>
            </>
        }
    });
    let terms = split(text).take(shown.unwrap_or(count)).enumerate();
    let terms = terms.map(|(index, term)| Term::read(term).view(index == 0));
    html! { <span class="polynomial">{for terms}{more}</span> }
}
