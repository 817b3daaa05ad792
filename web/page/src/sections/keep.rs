//! The exports, the permanent link and the snippet for an `<iframe>`.

use crate::{
    controls::{Action, copy_button},
    host, library,
    link::Link,
    query::Place,
};
use wasm_bindgen::JsValue;
use yew::prelude::*;

/// The title, the library's name, and the file's ending.
const FORMATS: [(&str, &str, &str); 5] = [
    ("JSON", "json", "json"),
    ("LaTeX", "latex", "tex"),
    ("Singular", "singular", "sing"),
    ("Sage", "sage", "sage"),
    ("Macaulay2", "macaulay2", "m2"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The library's result.
    pub source: JsValue,
    pub link: Link,
}

/// A link has no quotes or angle brackets, so `&` is all that needs escaping.
fn snippet(link: &Link) -> String {
    let compact = Link {
        compact: true,
        ..link.clone()
    };
    let source = compact.url().replace('&', "&amp;");
    let query = link.query.effective();
    let (title, height) = match query.place {
        Place::Periods => ("Periods", 1200),
        _ if query.milnor => ("Milnor number", 380),
        _ if query.pairing || query.potential || link.pinned.is_some() => ("Invariants", 1500),
        _ if query.place == Place::Point || query.operators => ("Spectrum and monodromy", 1060),
        _ => ("Spectrum and monodromy", 800),
    };
    format!(
        "<iframe src=\"{source}\" title=\"{title} of a polynomial\" width=\"100%\" \
         height=\"{height}\" loading=\"lazy\"></iframe>"
    )
}

fn shareable(label: &'static str, name: &str, text: String) -> Html {
    let value = text.clone();
    html! {
        <div class="shareable">
            <label><span>{label}</span><input type="text" readonly=true {value} /></label>
            {copy_button("Copy", name.into(), move || text.clone())}
        </div>
    }
}

#[component]
pub fn Keep(Props { source, link }: &Props) -> Html {
    let format = |(title, format, ending): (&'static str, &'static str, &'static str)| {
        let source = source.clone();
        let export = Callback::from(move |()| library::export(&source, format));
        let copy = {
            let export = export.clone();
            move |()| host::copy(&export.emit(()))
        };
        let download = move |()| host::download(&format!("brieskorn.{ending}"), &export.emit(()));
        html! {
            <li>
                <span>{title}</span>
                <Action label="Copy" name={format!("Copy {title}")} done="Copied" class="quiet" action={copy} />
                <Action label="Download" name={format!("Download {title}")} done="Saved" class="quiet" action={download} />
            </li>
        }
    };
    html! {
        <>
            <ul class="formats">{for FORMATS.map(format)}</ul>
            {shareable("Permanent link", "Copy the link", link.url())}
            {shareable("For a web page", "Copy the snippet", snippet(link))}
        </>
    }
}
