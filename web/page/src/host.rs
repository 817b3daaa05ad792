//! The browser: the window, and the helpers of `www/host.js`.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use web_sys::{AbortSignal, Element, Window};

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    /// Puts a string, or a promise of one, on the clipboard.
    pub fn copy(text: &JsValue) -> Promise;
    /// Saves a string, or a promise of one, as a file.
    pub fn download(name: &str, text: &JsValue) -> Promise;
    /// An SVG element as a document of its own.
    pub fn serialize(svg: &Element) -> JsValue;
    /// Focuses the element with this id, unfolds what hides it, and scrolls to it.
    pub fn reveal(id: &str);
}

#[wasm_bindgen(raw_module = "./roots.js")]
extern "C" {
    /// The complex roots of a square-free polynomial in `t`, as pairs of numbers; or `undefined`.
    pub fn roots(polynomial: &str, signal: &AbortSignal) -> Promise;
}

pub fn window() -> Window {
    web_sys::window().expect_throw("the page runs in a window")
}

pub fn element(id: &str) -> Option<Element> {
    window().document()?.get_element_by_id(id)
}

/// In seconds, from an arbitrary origin.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |p| p.now() / 1000.0)
}

/// The width in which to lay out a plot, so that its labels keep their size on a phone.
pub fn text_width() -> f64 {
    let window = window().inner_width().ok().and_then(|w| w.as_f64());
    (window.unwrap_or(f64::MAX) - 32.0).clamp(300.0, 860.0)
}
