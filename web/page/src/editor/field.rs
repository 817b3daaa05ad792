//! A box for mathematics, which grows with its text and underlines a fault.

use std::ops::Range;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: &'static str,
    pub text: AttrValue,
    pub placeholder: &'static str,
    /// In characters.
    pub fault: Option<Range<usize>>,
    /// The ids of what describes it.
    pub described_by: &'static str,
    pub on_input: Callback<String>,
    pub on_enter: Callback<()>,
}

/// A copy of the text that lies under the box: it gives the box its height, and bears the underline.
fn underlay(text: &str, span: Option<&Range<usize>>) -> Html {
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

#[component]
pub fn Field(props: &Props) -> Html {
    let oninput = (props.on_input)
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let on_enter = props.on_enter.filter_reform(|event: KeyboardEvent| {
        let is_enter = event.key() == "Enter" && !event.shift_key() && !event.is_composing();
        is_enter.then(|| event.prevent_default())
    });
    html! {
        <div class="box"><div class="layers">
            {underlay(&props.text, props.fault.as_ref())}
            <textarea id={props.id} rows="1" value={props.text.clone()} {oninput}
                onkeydown={move |event| _ = on_enter.emit(event)}
                placeholder={props.placeholder} enterkeyhint="go"
                aria-invalid={props.fault.is_some().then_some("true")}
                aria-describedby={props.described_by}
                autocomplete="off" autocapitalize="off" spellcheck="false" />
        </div></div>
    }
}
