//! The monodromy at infinity.

use super::frame::Props;
use crate::{
    controls::{table, use_pages},
    plots::{Figure, circle},
    typeset::{Prose, formula},
};
use yew::prelude::*;

/// exp(−2πi·exponent).
fn eigenvalue(exponent: &str) -> Html {
    formula(&match exponent {
        "0" => "1".into(),
        "1/4" => "-i".into(),
        "1/2" => "-1".into(),
        "3/4" => "i".into(),
        _ => format!("\\exp(-2πi⋅{exponent})"),
    })
}

#[component]
pub fn Formulas(Props { answer, .. }: &Props) -> Html {
    let report = &answer.report;
    let shape = match report.jordan_blocks.iter().map(|block| block.size).max() {
        Some(size @ 2..) => format!("The largest of its [Jordan blocks] has size {size}."),
        _ => "Here $N=0$, so $T$ is semisimple.".into(),
    };
    let factors = report.characteristic_polynomial.iter().map(|factor| {
        formula(&match (factor.order, factor.multiplicity) {
            (order, 1) => format!("Φ_{order}"),
            (order, power) => format!("Φ_{order}^{power}"),
        })
    });
    html! {
        <>
            <Prose text={format!(
                "The [monodromy at infinity] is $T=\\exp(-2πiA_1)⋅\\exp(-2πiN)$. {shape} Its \
                 characteristic polynomial is a product of [cyclotomic] polynomials:"
            )} />
            <div id="characteristic" class="displayed">{formula("\\det(X-T)=")}{for factors}</div>
        </>
    }
}

#[component]
pub fn Blocks(Props { answer, .. }: &Props) -> Html {
    let blocks = &answer.report.jordan_blocks;
    let (shown, pages) = use_pages("the Jordan blocks", blocks.len(), 8);
    let heads = ["eigenvalue", "size", "blocks"].map(Html::from).into();
    let rows = blocks[shown].iter();
    let rows = rows.map(|b| vec![eigenvalue(&b.exponent), b.size.into(), b.count.into()]);
    let caption = if answer.has_n() {
        "The eigenvalues of $T$, sized by multiplicity. Red ones have a block of size 2 or more."
    } else {
        "The eigenvalues of $T$, sized by multiplicity."
    };
    html! {
        <div class="columns">
            <div>
                <Prose class="title" text="[Jordan blocks]" />
                {table("Jordan blocks", heads, rows.collect())}{pages}
            </div>
            <Figure name="eigenvalues" drawing={circle::draw(blocks)} {caption} />
        </div>
    }
}
