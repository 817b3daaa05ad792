//! Permanent links. `docs/page.md` fixes their format.

use crate::{
    host,
    query::{Place, Query},
};
use js_sys::{decode_uri_component, encode_uri_component};
use wasm_bindgen::JsValue;

/// What to compute, and how to show it.
#[derive(Clone, Default, PartialEq)]
pub struct Link {
    pub query: Query,
    /// What its result is compared with.
    pub pinned: Option<Query>,
    /// Spectral numbers are shown as α − 1.
    pub shifted: bool,
    /// The view for an `<iframe>`.
    pub compact: bool,
}

impl From<Query> for Link {
    fn from(query: Query) -> Self {
        Self {
            query,
            ..Self::default()
        }
    }
}

/// Brackets are escaped too, since mail and chat programs end a link at them.
fn encode(text: &str) -> String {
    let encoded = String::from(encode_uri_component(text));
    encoded.replace('(', "%28").replace(')', "%29")
}

fn encode_list(items: &[String]) -> String {
    let items: Vec<_> = items.iter().map(|item| encode(item)).collect();
    items.join(",")
}

fn append(list: &mut String, item: &str) {
    if !list.is_empty() {
        list.push_str(", ");
    }
    list.push_str(item);
}

impl Link {
    /// `+` stays a plus sign. A broken escape stays as it is, for the parser to point at.
    pub fn from_fragment(fragment: &str) -> Self {
        let (mut link, pinned) = Self::read(fragment);
        // It may be a whole address. Its own comparison does not count.
        let pinned = pinned.map(|link| {
            Self::read(link.rsplit('#').next().unwrap_or_default())
                .0
                .query
        });
        link.pinned = pinned.filter(|query| !query.is_blank());
        link
    }

    /// All but the comparison, and the link of that.
    fn read(fragment: &str) -> (Self, Option<String>) {
        let (mut link, mut pinned) = (Self::default(), None);
        for (name, value) in fragment.split('&').filter_map(|p| p.split_once('=')) {
            let value = decode_uri_component(value).map_or_else(|_| value.into(), String::from);
            let (query, is_on) = (&mut link.query, value == "1");
            match name {
                "f" => query.text = value,
                "vars" => query.variables = value,
                "local" if is_on => query.place = Place::Point,
                "at" => (query.place, query.point) = (Place::Point, value),
                "laurent" if is_on => query.place = Place::Torus,
                "periods" if is_on => query.place = Place::Periods,
                "family" => (query.place, query.family) = (Place::Periods, value),
                "series" => query.series = value,
                "pole" => query.pole = value,
                "order" => query.order = value,
                "pairing" => query.pairing = is_on,
                "potential" => query.potential = is_on,
                "milnor" => query.milnor = is_on,
                "limit" => append(&mut query.limits, &value),
                "compare" => pinned = Some(value),
                "precision" => query.precision = value,
                // Without its sign, a letter that lacks a value would pass for a generic one.
                "set" if !value.contains('=') => append(&mut query.parameters, &(value + "=")),
                "set" | "generic" => append(&mut query.parameters, &value),
                "form" => append(&mut query.forms, &value),
                "operators" => query.operators = is_on,
                "invariants" => query.invariants_only = is_on,
                "prove" => query.prove = is_on,
                "critical" => query.critical_values = is_on,
                "shift" => link.shifted = is_on,
                "embed" => link.compact = is_on,
                _ => {}
            }
        }
        (link, pinned)
    }

    pub fn fragment(&self) -> String {
        let query = self.query.effective();
        let mut fragment = format!("f={}", encode(&query.text));
        let mut add = |name: &str, value: &str| fragment += &format!("&{name}={value}");
        if let Some(names) = query.declared() {
            add("vars", &encode_list(&names));
        }
        match (query.place, query.coordinates()) {
            (Place::Space, _) => {}
            (Place::Point, None) => add("local", "1"),
            (Place::Point, Some(point)) => add("at", &encode_list(&point)),
            (Place::Torus, _) => add("laurent", "1"),
            (Place::Periods, _) if query.is_family() => add("family", &encode(query.family.trim())),
            (Place::Periods, _) => add("periods", "1"),
        }
        for (name, text) in [
            ("precision", &query.precision),
            ("series", &query.series),
            ("pole", &query.pole),
        ] {
            if !text.trim().is_empty() {
                add(name, &encode(text.trim()));
            }
        }
        for (letter, value) in query.values() {
            add("set", &format!("{}={}", encode(&letter), encode(&value)));
        }
        if query.is_generic() {
            add("generic", &encode_list(&query.generic()));
        }
        for form in query.form_list() {
            add("form", &encode(&form));
        }
        for (name, is_on) in [
            ("operators", query.operators),
            ("invariants", query.invariants_only),
            ("prove", query.prove),
            ("critical", query.critical_values),
            ("pairing", query.pairing),
            ("potential", query.potential),
            ("milnor", query.milnor),
            ("shift", self.shifted),
            ("embed", self.compact),
        ] {
            if is_on {
                add(name, "1");
            }
        }
        if !query.order.trim().is_empty() {
            add("order", &encode(query.order.trim()));
        }
        for limit in query.limit_list() {
            add("limit", &encode(&limit).replace("%3D", "="));
        }
        if let Some(pinned) = &self.pinned {
            add("compare", &encode(&Self::from(pinned.clone()).fragment()));
        }
        fragment
    }

    /// The link in the address bar.
    pub fn current() -> Self {
        let hash = host::window().location().hash().unwrap_or_default();
        Self::from_fragment(hash.trim_start_matches('#'))
    }

    /// The absolute address.
    pub fn url(&self) -> String {
        let address = host::window().location().href().unwrap_or_default();
        let page = address.split(['?', '#']).next().unwrap_or_default();
        format!("{page}#{}", self.fragment())
    }

    /// Puts the link in the address bar, as a step for the back button if `is_step`.
    pub fn show(&self, is_step: bool) {
        let Ok(history) = host::window().history() else {
            return;
        };
        let fragment = self.fragment();
        let url = format!("#{fragment}");
        // A browser may refuse a very long address. The computation does not depend on it.
        let _ = if is_step && Self::current().fragment() != fragment {
            history.push_state_with_url(&JsValue::NULL, "", Some(&url))
        } else {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&url))
        };
    }
}
