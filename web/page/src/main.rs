//! The page. It is a client of the npm package, and takes only types and wording from the core.

mod answer;
mod app;
mod controls;
mod copy;
mod editor;
mod found;
mod history;
mod host;
mod library;
mod link;
mod plots;
mod query;
mod reply;
mod run;
mod sections;
mod terms;
mod typeset;

fn main() {
    if let Some(root) = host::element("app") {
        root.set_text_content(None);
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
