//! The input box with its options, the polynomial as it is read, and any refusal.

use crate::{
    controls::checkbox,
    library::{self, Lease, Reading},
    link::Query,
    reply::Refusal,
    typeset::{Polynomial, Prose, formula, variable_list},
};
use std::{ops::Range, rc::Rc, time::Duration};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::{platform::time::sleep, prelude::*};

/// A pause in typing after which the text is read.
const PAUSE: Duration = Duration::from_millis(60);
/// A further pause before an error shows: most texts are wrong halfway through a term.
const PATIENCE: Duration = Duration::from_millis(500);

/// A change to one field of the draft. Yew may draw later than events arrive, so a handler's own
/// copy of the draft can be out of date, and must never be sent back.
pub enum Edit {
    Text(String),
    Variables(String),
    InvariantsOnly(bool),
    Prove(bool),
}

impl Edit {
    pub fn apply(self, draft: &mut Query) {
        match self {
            Self::Text(text) => (draft.text, draft.critical_values) = (text, false),
            Self::Variables(names) => draft.variables = names,
            Self::InvariantsOnly(set) => draft.invariants_only = set,
            Self::Prove(set) => draft.prove = set,
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Query,
    pub compact: bool,
    /// Whether the last run was of this very input. `reading` and `refusal` are then that run's.
    pub submitted: bool,
    pub reading: Option<Rc<Reading>>,
    pub refusal: Option<Rc<Refusal>>,
    pub on_edit: Callback<Edit>,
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

/// A copy of the text that lies under the box: it gives the box its height, and bears the underline.
fn underlay(text: &str, span: Option<Range<usize>>) -> Html {
    let byte = |index| text.char_indices().nth(index).map_or(text.len(), |c| c.0);
    let marked = match span {
        None => html! { {text} },
        Some(span) => {
            let (start, end) = (byte(span.start), byte(span.end.max(span.start)));
            html! { <>{&text[..start]}<mark>{&text[start..end]}</mark>{&text[end..]}</> }
        }
    };
    html! { <div class="underlay" aria-hidden="true">{marked}{" "}</div> }
}

fn reading_view(reading: &Reading) -> Html {
    html! {
        <>
            <div class="read">
                {formula("f=")}<Polynomial text={reading.polynomial.clone()} terms=20 />
                if !reading.variables.is_empty() {
                    {" "}<span class="ring">{"in "}{variable_list(&reading.variables)}</span>
                }
            </div>
            for note in &reading.notes {
                <p class="aside">{note.clone()}</p>
            }
        </>
    }
}

/// A message of the core's, with f in italics. It may quote the input, so it stays text.
fn sentence(message: &str) -> Html {
    let words = message.split_inclusive(' ').map(|word| match word {
        "f " => html! { <i>{word}</i> },
        _ => word.into(),
    });
    words.collect()
}

fn refusal_view(refusal: &Refusal) -> Html {
    let title = match refusal.kind.as_str() {
        "syntax" => "Not understood.",
        "not-polynomial" => "Not a polynomial.",
        "not-isolated" => "Not isolated.",
        "not-tame" => "Not tame.",
        "limit" => "Past a limit.",
        _ => "The computation failed.",
    };
    let cycles = refusal.milnor_number.zip(refusal.cycles_at_infinity);
    html! {
        <div class="refusal">
            <p><strong>{title}</strong>{" "}{sentence(&refusal.message)}</p>
            if let Some(suggestion) = &refusal.suggestion {
                <p>{sentence(suggestion)}</p>
            }
            if let Some((mu, lambda)) = cycles {
                <Prose class="aside" text={format!(
                    "[Milnor number] $μ={mu}$; [cycles at infinity] $λ={lambda}$. \
                     A [tame] polynomial has $λ=0$."
                )} />
            }
        </div>
    }
}

fn options(Props { draft, on_edit, .. }: &Props) -> Html {
    let oninput = on_edit.reform(|event: InputEvent| {
        Edit::Variables(event.target_unchecked_into::<HtmlInputElement>().value())
    });
    html! {
        <div class="options">
            <label>
                {"Variables"}
                <input type="text" value={draft.variables.clone()} {oninput}
                    placeholder="as they occur" size="13"
                    autocomplete="off" autocapitalize="off" spellcheck="false" />
            </label>
            {checkbox(html! {"Invariants only"}, draft.invariants_only, on_edit.reform(Edit::InvariantsOnly))}
            {checkbox(html! {"Prove over ℚ"}, draft.prove, on_edit.reform(Edit::Prove))}
        </div>
    }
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

    let oninput = props.on_edit.reform(|event: InputEvent| {
        Edit::Text(event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    let on_enter = props.on_submit.filter_reform(|event: KeyboardEvent| {
        let is_enter = event.key() == "Enter" && !event.shift_key() && !event.is_composing();
        is_enter.then(|| event.prevent_default())
    });
    let on_escape = (props.on_cancel)
        .filter_reform(|event: KeyboardEvent| (event.key() == "Escape").then_some(()));
    let onsubmit = (props.on_submit).reform(|event: SubmitEvent| event.prevent_default());
    let span = refusal.as_ref().and_then(|refusal| refusal.span.clone());

    html! {
        <form class="editor" {onsubmit} onkeydown={move |event| _ = on_escape.emit(event)}>
            <label for="polynomial" class={props.compact.then_some("unseen")}>{"Polynomial"}</label>
            <div class="entry">
                <div class="box"><div class="layers">
                    {underlay(&draft.text, span.clone())}
                    <textarea id="polynomial" rows="1" value={draft.text.clone()} {oninput}
                        onkeydown={move |event| _ = on_enter.emit(event)}
                        placeholder="x^2 + y^2 + x^2*y^2" enterkeyhint="go"
                        aria-invalid={span.is_some().then_some("true")} aria-describedby="refusal"
                        autocomplete="off" autocapitalize="off" spellcheck="false" />
                </div></div>
                <button type="submit" class="primary">{"Compute"}</button>
            </div>
            if !props.compact {
                {options(props)}
            }
            <div id="reading">{reading.as_deref().map(reading_view)}</div>
            <div id="refusal" role="alert">{refusal.as_deref().map(refusal_view)}</div>
        </form>
    }
}
