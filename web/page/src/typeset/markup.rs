//! The elements that formulas and plots are made of.

use yew::{Html, html, virtual_dom::VTag};

/// An element of MathML or SVG. It takes its namespace from its parent.
pub fn element(
    tag: &'static str,
    attributes: &[(&'static str, &str)],
    children: Vec<Html>,
) -> Html {
    let mut element = VTag::new(tag);
    for &(name, value) in attributes {
        element.add_attribute(name, value.to_owned());
    }
    if !children.is_empty() {
        element.add_children(children);
    }
    element.into()
}

pub fn node(tag: &'static str, children: Vec<Html>) -> Html {
    element(tag, &[], children)
}

pub fn token(tag: &'static str, text: &str) -> Html {
    node(tag, vec![text.into()])
}

/// A plus or minus sign; one that is not `binary` stands close to what follows.
pub fn sign(symbol: &str, binary: bool) -> Html {
    let form = if binary { "infix" } else { "prefix" };
    element("mo", &[("form", form)], vec![symbol.into()])
}

/// Such a sign between two formulas. Firefox gives one that stands alone no room, so a style does.
pub fn joint(symbol: &str, binary: bool) -> Html {
    let class = if binary { "joint" } else { "" };
    element("math", &[("class", class)], vec![sign(symbol, false)])
}

/// Formulas between which a line may break. Firefox breaks it there only when told.
pub fn breakable(formulas: impl Iterator<Item = Html>) -> Html {
    let item = |(index, formula)| html! { <>if index > 0 { <wbr /> }{formula}</> };
    formulas.enumerate().map(item).collect()
}

/// A formula as the content of a link or button, which takes no name from MathML.
pub fn named(name: &str, formula: Html) -> Html {
    html! { <><span class="unseen">{name}</span><span aria-hidden="true">{formula}</span></> }
}

/// A formula with fractions at full size.
pub fn display(children: Vec<Html>) -> Html {
    element("math", &[("displaystyle", "true")], children)
}
