//! Small controls that several sections share.

use crate::{host, reply::Refusal};
use js_sys::Promise;
use std::{ops::Range, time::Duration};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::{platform::time::sleep, prelude::*};

pub fn checkbox(label: &'static str, checked: bool, on_change: Callback<bool>) -> Html {
    let onchange =
        on_change.reform(|e: Event| e.target_unchecked_into::<HtmlInputElement>().checked());
    html! { <label><input type="checkbox" {checked} {onchange} /><span>{label}</span></label> }
}

/// A button that goes to `target`. With none it rests, and unlike a disabled one keeps the focus.
pub fn step_button<T: Copy + 'static>(
    label: &'static str,
    target: Option<T>,
    on_step: &Callback<T>,
) -> Html {
    let on_step = on_step.clone();
    let onclick = move |_| target.into_iter().for_each(|target| on_step.emit(target));
    let resting = target.is_none().then_some("true");
    html! { <button type="button" class="quiet" aria-disabled={resting} {onclick}>{label}</button> }
}

/// Cuts `count` rows into pages of `size`. Gives the rows to show, and the control that turns pages.
#[hook]
pub fn use_pages(name: &'static str, count: usize, size: usize) -> (Range<usize>, Html) {
    let state = use_state(|| 0);
    // Fewer than two full pages are easier to read as one.
    if count < 2 * size {
        return (0..count, Html::default());
    }
    let last = (count - 1) / size;
    let page = (*state).min(last);
    let rows = page * size..count.min((page + 1) * size);
    let turn = Callback::from(move |page| state.set(page));
    let control = html! {
        <div class="pages" role="group" aria-label={format!("Pages of {name}")}>
            {step_button("First", (page > 0).then_some(0), &turn)}
            {step_button("Previous", page.checked_sub(1), &turn)}
            <span aria-live="polite">{format!("{}–{} of {count}", rows.start + 1, rows.end)}</span>
            {step_button("Next", (page < last).then_some(page + 1), &turn)}
            {step_button("Last", (page < last).then_some(last), &turn)}
        </div>
    };
    (rows, control)
}

/// Shows the first few of `count` items, and a hundred more at each press of a button. Gives how
/// many to show, and the button while any are left.
#[hook]
pub fn use_more(count: usize, at_first: usize, noun: &'static str) -> (usize, Option<Html>) {
    let added = use_state(|| 0);
    let shown = at_first + *added;
    // The button takes the room of two items.
    if shown + 2 >= count {
        return (count, None);
    }
    let onclick = move |_| added.set(*added + 100);
    let label = format!("{} more {noun}", count - shown);
    (
        shown,
        Some(html! { <button type="button" class="quiet" {onclick}>{label}</button> }),
    )
}

/// Detail that is folded away until it is wanted.
pub fn fold(summary: Html, content: Html) -> Html {
    html! { <details><summary>{summary}</summary>{content}</details> }
}

/// A box that scrolls sideways where its content is too wide, by keyboard too.
pub fn scroller(name: &'static str, content: Html) -> Html {
    html! { <div class="scroller" role="group" aria-label={name} tabindex="0">{content}</div> }
}

/// A table of `rows` under a line of `heads`.
pub fn table(name: &'static str, heads: Vec<Html>, rows: Vec<Vec<Html>>) -> Html {
    html! {
        <table aria-label={name}>
            <thead><tr>for head in heads { <th scope="col">{head}</th> }</tr></thead>
            <tbody>for row in rows { <tr>for cell in row { <td>{cell}</td> }</tr> }</tbody>
        </table>
    }
}

#[derive(PartialEq, Properties)]
pub struct ActionProps {
    pub label: AttrValue,
    /// A fuller name, where the label depends on its place.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    /// What to say when the action has succeeded.
    pub done: AttrValue,
    pub action: Callback<(), Promise>,
    #[prop_or_default]
    pub class: Classes,
}

/// A button that copies or saves something, and says how that went.
#[component]
pub fn Action(props: &ActionProps) -> Html {
    let outcome = use_state(AttrValue::default);
    let (action, done, setter) = (props.action.clone(), props.done.clone(), outcome.setter());
    let onclick = move |_| {
        let (promise, done, setter) = (action.emit(()), done.clone(), setter.clone());
        spawn_local(async move {
            if let Err(exception) = JsFuture::from(promise).await {
                let cause = Refusal::from_exception(exception).message;
                return setter.set(format!("That failed. {cause}").into());
            }
            setter.set(done);
            sleep(Duration::from_secs(3)).await;
            setter.set(AttrValue::default());
        });
    };
    html! {
        <span class="action">
            <button type="button" class={props.class.clone()} aria-label={props.name.clone()} {onclick}>
                {props.label.clone()}
            </button>
            <span class="outcome" aria-live="polite">{(*outcome).clone()}</span>
        </span>
    }
}

/// A quiet button that copies a text, which is made only then.
pub fn copy_button(label: &'static str, name: String, text: impl Fn() -> String + 'static) -> Html {
    let action = move |()| host::copy(&text().into());
    html! { <Action {label} {name} done="Copied" class="quiet" {action} /> }
}
