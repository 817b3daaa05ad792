//! The Bernstein–Sato polynomial of a germ.

use super::frame::Props;
use crate::{
    answer::{Answer, small_rational},
    controls::use_more,
    copy,
    plots::{Figure, bernstein},
    typeset::{Prose, breakable, element, formula},
};
use num_rational::Rational64;
use yew::prelude::*;

/// The β and multiplicity of each factor s + β of b(s), which has s + 1 once more than the roots say.
pub fn factors(answer: &Answer) -> Vec<(Rational64, usize)> {
    let one = Rational64::from(1);
    let roots = answer.report.bernstein_roots.iter().flatten();
    let mut factors: Vec<_> = roots
        .map(|r| (-small_rational(&r.root), r.multiplicity))
        .collect();
    let own = factors.iter().position(|factor| factor.0 == one);
    let multiplicity = own.map_or(0, |index| factors.remove(index).1);
    factors.insert(0, (one, multiplicity + 1));
    factors
}

fn written(&(beta, multiplicity): &(Rational64, usize)) -> String {
    match multiplicity {
        1 => format!("(s+{beta})"),
        _ => format!("(s+{beta})^{multiplicity}"),
    }
}

#[component]
pub fn Factored(Props { answer, .. }: &Props) -> Html {
    let factors = factors(answer);
    let (shown, more) = use_more(factors.len(), 24, "factors");
    let factor = |(index, factor): (usize, &(Rational64, usize))| {
        let is_shifted = index > 0 && !answer.is_spectral(factor.0);
        let class = if is_shifted { "shifted" } else { "" };
        element("span", &[("class", class)], vec![formula(&written(factor))])
    };
    let whole = factors.clone();
    let copy = copy::formula("b(s)", move |notation| {
        notation.product(
            whole
                .iter()
                .map(|(beta, exponent)| (format!("s+{beta}"), *exponent)),
        )
    });
    html! {
        <>
            <Prose text="The [Bernstein–Sato polynomial|Bernstein–Sato] of the germ is" />
            <div class="displayed">
                <span id="b-function" class="product">
                    {formula("b(s)=")}{breakable(factors[..shown].iter().enumerate().map(factor))}
                </span>
                if let Some(more) = more { {formula("⋯")}{" "}{more} }
                {copy}
            </div>
        </>
    }
}

#[component]
pub fn Roots(Props { answer, shift }: &Props) -> Html {
    if answer.alphas.is_empty() {
        return Html::default();
    }
    let is_plain = factors(answer)[1..].iter().all(|f| answer.is_spectral(f.0));
    let marking = if is_plain {
        "None is [shifted]."
    } else {
        "Diamonds, underlined in $b(s)$, are [shifted]."
    };
    let caption = format!("The spectrum, and under it the roots of $b(s)/(s+1)$. {marking}");
    html! { <Figure name="bernstein-roots" drawing={bernstein::draw(answer, *shift)} {caption} /> }
}
