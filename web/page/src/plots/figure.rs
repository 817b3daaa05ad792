//! A plot on the page, with its caption.

use super::drawing::{Drawing, Point, decimal};
use crate::{controls::Action, host, typeset::Prose};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the plot shows, in the words of its file name.
    pub name: AttrValue,
    pub drawing: Drawing,
    pub caption: AttrValue,
    /// Called with the place of a click, in the drawing's coordinates.
    #[prop_or_default]
    pub on_pick: Option<Callback<Point>>,
}

#[component]
pub fn Figure(props: &Props) -> Html {
    let svg = use_node_ref();
    let Drawing { width, height, .. } = props.drawing;
    let action = {
        let (svg, file) = (svg.clone(), format!("brieskorn-{}.svg", props.name));
        move |()| {
            let text = svg.cast().map(|svg| host::serialize(&svg));
            host::download(&file, &text.unwrap_or_default())
        }
    };
    let onclick = props.on_pick.clone().map(|on_pick| {
        let svg = svg.clone();
        Callback::from(move |event: MouseEvent| {
            if let Some(svg) = svg.cast::<web_sys::Element>() {
                let frame = svg.get_bounding_client_rect();
                let x = (f64::from(event.client_x()) - frame.left()) / frame.width();
                let y = (f64::from(event.client_y()) - frame.top()) / frame.height();
                on_pick.emit((x * width, y * height));
            }
        })
    });
    let (width, height) = (decimal(width), decimal(height));
    html! {
        <figure class={props.name.clone()}>
            <svg ref={svg} role="img" aria-label={props.drawing.description.clone()} {onclick}
                viewBox={format!("0 0 {width} {height}")} {width} {height} fill="none"
                font-family="STIX Two Text, STIX Two Math, Times New Roman, serif" font-size="14">
                {for props.drawing.marks.iter().cloned()}
            </svg>
            <figcaption>
                <Prose text={props.caption.clone()} />{" "}
                <Action label="Save as SVG" name={format!("Save as SVG: {}", props.name)}
                    done="Saved" class="quiet" {action} />
            </figcaption>
        </figure>
    }
}
