//! The form, and the reading of its draft as it is typed.

use super::{
    edit::{Edit, Switch},
    field::Field,
    options::Options,
    reading,
};
use crate::{
    library::{self, Lease, Reading},
    query::{Place, Query},
    reply::Refusal,
};
use std::{rc::Rc, time::Duration};
use yew::{platform::time::sleep, prelude::*};

/// A pause in typing after which the text is read.
const PAUSE: Duration = Duration::from_millis(60);
/// A further pause before an error shows: most texts are wrong halfway through a term.
const PATIENCE: Duration = Duration::from_millis(500);

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Query,
    pub compact: bool,
    /// Whether the last run was of this very input. `reading` and `refusal` are then that run's.
    pub submitted: bool,
    pub reading: Option<Rc<Reading>>,
    pub refusal: Option<Rc<Refusal>>,
    pub on_edit: Callback<Edit>,
    pub on_switch: Callback<Switch>,
    /// A note's or a refusal's suggestion was taken up.
    pub on_take: Callback<Switch>,
    pub on_submit: Callback<()>,
    pub on_cancel: Callback<()>,
}

type Outcome = Result<Rc<Reading>, Rc<Refusal>>;

/// Reads the draft as it is typed. Gives the latest outcome, with the draft that it is for.
#[hook]
fn use_preview(draft: Option<Query>) -> Option<(Query, Outcome)> {
    let preview = use_state(|| None);
    let setter = preview.setter();
    use_effect_with(draft, move |draft| {
        let lease = Lease::new();
        let signal = lease.signal();
        match draft.clone() {
            None => setter.set(None),
            Some(draft) => wasm_bindgen_futures::spawn_local(async move {
                sleep(PAUSE).await;
                let outcome = library::parse(&draft, &signal).await;
                if outcome.is_err() {
                    sleep(PATIENCE).await;
                }
                if !signal.aborted() {
                    setter.set(Some((draft, outcome.map(Rc::new).map_err(Rc::new))));
                }
            }),
        }
        move || drop(lease)
    });
    (*preview).clone()
}

#[component]
pub fn Editor(props: &Props) -> Html {
    let draft = &props.draft;
    let is_new = !props.submitted && !draft.is_blank();
    let preview = use_preview(is_new.then(|| draft.clone()));
    let (reading, refusal) = match preview {
        _ if !is_new => (props.reading.clone(), props.refusal.clone()),
        Some((_, Ok(reading))) => (Some(reading), None),
        Some((read, Err(refusal))) if read.same_input(draft) => (None, Some(refusal)),
        _ => (None, None),
    };

    let on_escape = (props.on_cancel)
        .filter_reform(|event: KeyboardEvent| (event.key() == "Escape").then_some(()));
    let onsubmit = (props.on_submit).reform(|event: SubmitEvent| event.prevent_default());
    let refusal = refusal.as_deref();
    let (in_f, in_forms) = match refusal.map(|refusal| (refusal.form, refusal.span.clone())) {
        Some((Some(index), Some(span))) => (None, draft.span_in_forms(index as usize, &span)),
        // The empty span at the start stands for a fault in the options.
        Some((None, span)) => (span.filter(|span| span.end > 0), None),
        _ => (None, None),
    };
    let placeholder = match draft.place {
        Place::Space => "x^2 + y^2 + x^2*y^2",
        Place::Point => "x^5 + x^2*y^2 + y^5",
        Place::Periods if draft.is_family() => "y^2 - x*(x-1)*(x-a)",
        Place::Torus | Place::Periods => "x + y + 1/(x*y)",
    };

    html! {
        <form class="editor" {onsubmit} onkeydown={move |event| _ = on_escape.emit(event)}>
            <label for="polynomial" class={props.compact.then_some("unseen")}>{"Polynomial"}</label>
            <div class="entry">
                <Field id="polynomial" text={draft.text.clone()} {placeholder} fault={in_f}
                    described_by="refusal" on_input={props.on_edit.reform(Edit::Text)}
                    on_enter={props.on_submit.clone()} />
                <button type="submit" class="primary">{"Compute"}</button>
            </div>
            <Options draft={draft.clone()} fault={in_forms} on_edit={props.on_edit.clone()}
                on_switch={props.on_switch.clone()} on_submit={props.on_submit.clone()} />
            <div id="reading">{reading.map(|read| reading::reading(&read, refusal, &props.on_take))}</div>
            <div id="refusal" role="alert">{refusal.map(|refusal| reading::refusal(refusal, draft, &props.on_take))}</div>
        </form>
    }
}
