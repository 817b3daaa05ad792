//! A pinned result beside the current one: the two spectra on one axis, and what else differs.

use super::{
    bernstein, examples,
    frame::{Section, aside, section},
};
use crate::{
    answer::Answer,
    controls::scroller,
    copy::{self, Notation},
    plots::{Figure, comparison},
    run::{Run, Status},
    typeset::{Polynomial, Prose, commas, formula, inline},
};
use std::{collections::BTreeMap, rc::Rc};
use yew::prelude::*;

/// An item of an invariant, for the page and for copying as plain text and as LaTeX.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Item([String; 3]);

/// An invariant as a multiset, in its own order. `None` where the result does not have it.
type Invariant = Option<Vec<(Item, usize)>>;

/// The most items that a cell shows.
const MOST_ITEMS: usize = 12;

const TITLES: [&str; 5] = [
    "Milnor number",
    "Tjurina number",
    "spectral numbers",
    "Jordan blocks of the monodromy",
    "factors of b(s)",
];

fn invariants(answer: &Answer, shift: i64) -> [Invariant; 5] {
    let report = &answer.report;
    let rational = |text: String| Item([text.clone(), text.clone(), Notation::Latex.of(&text)]);
    let number = |value: usize| vec![(rational(value.to_string()), 1)];
    let spectrum = answer
        .multiplicities()
        .into_iter()
        .map(|(alpha, count)| (rational((alpha - shift).to_string()), count));
    let blocks = report.jordan_blocks.iter().map(|block| {
        let (a, size) = (&block.exponent, block.size);
        let texts = [
            format!("J_{size}({a})"),
            format!("J{size}({a})"),
            format!("J_{{{size}}}({})", Notation::Latex.of(a)),
        ];
        (Item(texts), block.count)
    });
    let factors = bernstein::factors(answer)
        .into_iter()
        .map(|(beta, count)| (rational(format!("s+{beta}")), count));
    [
        Some(number(report.milnor_number)),
        report.tjurina_number.map(number),
        Some(spectrum.collect()),
        Some(blocks.collect()),
        answer.is_germ().then(|| factors.collect()),
    ]
}

/// What `own` has and `other` has not.
fn surplus(own: &Invariant, other: &Invariant) -> Invariant {
    let known: BTreeMap<_, _> = other
        .iter()
        .flatten()
        .map(|(item, count)| (item, *count))
        .collect();
    let more = own.as_ref()?.iter().map(|(item, count)| {
        (
            item.clone(),
            count.saturating_sub(known.get(item).copied().unwrap_or(0)),
        )
    });
    Some(more.filter(|(_, count)| *count > 0).collect())
}

/// A title, and the two sides. They are `None` if they agree.
type Row = (&'static str, Option<[Invariant; 2]>);

fn rows([pinned, current]: [&Answer; 2], shift: i64) -> Vec<Row> {
    let sides = invariants(pinned, shift)
        .into_iter()
        .zip(invariants(current, shift));
    let rows = TITLES
        .into_iter()
        .zip(sides)
        .filter(|(_, (a, b))| a.is_some() || b.is_some());
    rows.map(|(title, (a, b))| (title, (a != b).then(|| [surplus(&a, &b), surplus(&b, &a)])))
        .collect()
}

fn cell(side: &Invariant) -> Html {
    let Some(items) = side else {
        return "germs only".into();
    };
    let item = |(item, count): &(Item, usize)| html! { <span class="term">{formula(&item.0[0])}if *count > 1 { {format!(" (×{count})")} }</span> };
    html! {
        <>
            if items.is_empty() { {"none"} }
            {commas(items.iter().take(MOST_ITEMS).map(item))}
            if items.len() > MOST_ITEMS { {format!(", and {} more", items.len() - MOST_ITEMS)} }
        </>
    }
}

fn copied(notation: Notation, (title, sides): &Row) -> Vec<String> {
    let words = |text: &str| notation.pick(text.into(), format!("\\text{{{text}}}"));
    let side = |index: usize| match sides.as_ref().map(|sides| sides[index].as_deref()) {
        None => words("the same"),
        Some(None) => words("germs only"),
        Some(Some([])) => words("none"),
        Some(Some(items)) => {
            let all = items
                .iter()
                .flat_map(|(item, count)| vec![&item.0[notation.pick(1, 2)][..]; *count]);
            Vec::from_iter(all).join(", ")
        }
    };
    vec![words(title), side(0), side(1)]
}

#[derive(PartialEq, Properties)]
struct Props {
    pinned: Rc<Answer>,
    current: Rc<Answer>,
    shift: i64,
}

#[component]
fn Comparison(
    Props {
        pinned,
        current,
        shift,
    }: &Props,
) -> Html {
    let rows = Rc::new(rows([pinned, current], *shift));
    let whole = rows.clone();
    let copy = copy::table(
        "the comparison",
        &["invariant", "pinned", "current"],
        rows.len(),
        move |notation, index| copied(notation, &whole[index]),
    );
    let table = html! {
        <table class="differences" aria-label="Differences">
            <thead><tr><td></td><th scope="col">{"pinned"}</th><th scope="col">{"current"}</th></tr></thead>
            <tbody>
                for (title, sides) in rows.iter() {
                    <tr>
                        <th scope="row">{inline(&title.replace("b(s)", "$b(s)$"))}</th>
                        if let Some(sides) = sides {
                            for side in sides { <td class="differs">{cell(side)}</td> }
                        } else {
                            <td colspan="2" class="zero">{"the same"}</td>
                        }
                    </tr>
                }
            </tbody>
        </table>
    };
    let caption = "The current spectrum stands above the axis, and the pinned one hangs below it. Red is what the other lacks.";
    let text = "Each side has what the other lacks. $J_s(α)$ is a [Jordan block|Jordan blocks] of size $s$ for $\\exp(-2πiα)$.";
    html! {
        <>
            <Figure name="comparison" drawing={comparison::draw([current, pinned], *shift)} {caption} />
            {scroller("Table of differences", table)}
            <div class="titled"><Prose class="aside" {text} />{copy}</div>
        </>
    }
}

/// It stands for as long as a result is pinned.
pub fn view(pinned: &Run, current: Option<&Run>, shift: i64, on_pin: &Callback<bool>) -> Section {
    let other = current.filter(|run| !run.query.same_function(&pinned.query));
    let content = match (
        pinned.verified(),
        other.and_then(Run::verified),
        &pinned.status,
    ) {
        (Some(pinned), Some(current), _) => html! { <Comparison {pinned} {current} {shift} /> },
        (Some(_), None, _) => {
            aside("Compute the spectrum of another polynomial, and it is compared with this one.")
        }
        (None, _, Status::Running(_)) => aside("It is being computed."),
        (None, _, Status::Refused(refusal)) => {
            html! { <p class="caution">{"It was refused. "}{&refusal.message}</p> }
        }
        (None, ..) => aside("It has no verified spectrum to compare."),
    };
    let content = html! {
        <>
            <div id="pinned" class="read">
                {"Pinned: "}
                if let Some(reading) = &pinned.reading { <Polynomial text={reading.polynomial.clone()} terms=8 /> }
                if let Some(text) = examples::circumstances(&pinned.query) { {" "}<span class="aside">{text}</span> }
                <span class="copy"><button type="button" class="quiet" onclick={on_pin.reform(|_| false)}>{"Unpin"}</button></span>
            </div>
            {content}
        </>
    };
    section("comparison", "Comparison", content)
}
