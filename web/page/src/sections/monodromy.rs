//! The monodromy: at infinity, or that of a germ.

use super::frame::{Props, worded};
use crate::{
    controls::{fold, table, use_more, use_pages},
    copy,
    plots::{Figure, circle},
    typeset::{Prose, breakable, formula},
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
    let shape = if answer.has_n() {
        ""
    } else {
        " Here $N=0$, so $T$ is semisimple."
    };
    let name = worded(
        answer,
        "[monodromy at infinity]",
        "[monodromy|local monodromy] of the germ",
    );
    let (shown, more) = use_more(report.characteristic_polynomial.len(), 40, "factors");
    let factors = report.characteristic_polynomial[..shown]
        .iter()
        .map(|factor| {
            formula(&match (factor.order, factor.multiplicity) {
                (order, 1) => format!("Φ_{order}"),
                (order, power) => format!("Φ_{order}^{power}"),
            })
        });
    let whole = answer.clone();
    let copy =
        copy::formula("the characteristic polynomial", move |notation| {
            let factors = whole.report.characteristic_polynomial.iter();
            notation.times(factors.map(|f| {
                notation.power(&notation.indexed(["Phi", "\\Phi"], f.order), f.multiplicity)
            }))
        });
    html! {
        <>
            <Prose text={format!(
                "The {name} is $T=\\exp(-2πiA_1)⋅\\exp(-2πiN)$.{shape} Its \
                 characteristic polynomial is a product of [cyclotomic] polynomials:"
            )} />
            <div class="displayed">
                <span id="characteristic" class="product">{formula("\\det(X-T)=")}{breakable(factors)}{more}</span>{copy}
            </div>
        </>
    }
}

#[component]
pub fn Monodromy(Props { answer, .. }: &Props) -> Html {
    let blocks = &answer.report.jordan_blocks;
    let (shown, pages) = use_pages("the Jordan blocks", blocks.len(), 8);
    let heads = ["eigenvalue", "size", "blocks"].map(Html::from).into();
    let rows = blocks[shown].iter();
    let rows = rows.map(|b| vec![eigenvalue(&b.exponent), b.size.into(), b.count.into()]);
    let defective = if answer.has_n() {
        " Red ones have [Jordan blocks] of size 2 or more."
    } else {
        ""
    };
    let caption = format!("Eigenvalues, sized by multiplicity.{defective}");
    let whole = answer.clone();
    let copy = copy::table(
        "the Jordan blocks",
        &["eigenvalue", "size", "blocks"],
        blocks.len(),
        move |notation, index| {
            let block = &whole.report.jordan_blocks[index];
            let start = notation.pick("exp(-2*pi*i*", "\\exp(-2\\pi i\\cdot ");
            vec![
                format!("{start}{})", notation.of(&block.exponent)),
                block.size.to_string(),
                block.count.to_string(),
            ]
        },
    );
    let list = html! { <>{table("Jordan blocks", heads, rows.collect())}<div class="under">{pages}{copy}</div></> };
    html! {
        <div class="columns beside">
            <div><Formulas answer={answer.clone()} />{fold("Jordan blocks".into(), list)}</div>
            <Figure name="eigenvalues" drawing={circle::draw(blocks)} {caption} />
        </div>
    }
}
