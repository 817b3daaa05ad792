//! The recent polynomials, in `localStorage`. `docs/page.md` fixes the format.
//!
//! Storage may be absent, full or corrupt; each of these only leaves the list shorter.

use crate::{host, link::Link, query::Query};
use js_sys::{Array, JSON};
use wasm_bindgen::prelude::*;
use web_sys::Storage;

const KEY: &str = "brieskorn.history.v1";
const MOST_ENTRIES: usize = 12;
/// In bytes. Longer links would crowd out the rest of the origin's storage.
const LONGEST_LINK: usize = 20_000;

fn storage() -> Option<Storage> {
    host::window().local_storage().ok()?
}

/// Newest first.
pub fn load() -> Vec<Query> {
    let stored = || JSON::parse(&storage()?.get_item(KEY).ok()??).ok();
    let entries: Array = stored().and_then(|s| s.dyn_into().ok()).unwrap_or_default();
    entries
        .iter()
        .filter_map(|entry| entry.as_string())
        .filter(|fragment| fragment.len() <= LONGEST_LINK)
        .map(|fragment| Link::from_fragment(&fragment).query)
        .filter(|query| !query.is_blank())
        .take(MOST_ENTRIES)
        .collect()
}

pub fn add(query: &Query) {
    let older = load().into_iter().filter(|old| !old.same_function(query));
    let entries: Array = std::iter::once(query.clone())
        .chain(older)
        .map(|query| Link::from(query).fragment())
        .filter(|fragment| fragment.len() <= LONGEST_LINK)
        .take(MOST_ENTRIES)
        .map(JsValue::from)
        .collect();
    if let (Some(storage), Ok(json)) = (storage(), JSON::stringify(&entries)) {
        let _ = storage.set_item(KEY, &String::from(json));
    }
}

pub fn clear() {
    if let Some(storage) = storage() {
        let _ = storage.remove_item(KEY);
    }
}
