//! Permanent links. `docs/page.md` fixes their format.

use crate::host;
use js_sys::{decode_uri_component, encode_uri_component};
use wasm_bindgen::JsValue;

/// What to compute.
#[derive(Clone, Default, PartialEq)]
pub struct Query {
    pub text: String,
    /// As typed: names between commas or spaces.
    pub variables: String,
    pub invariants_only: bool,
    pub prove: bool,
    pub critical_values: bool,
}

impl Query {
    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    /// The declared variables, if there are any.
    pub fn declared(&self) -> Option<Vec<String>> {
        let names = self
            .variables
            .split(|c: char| c == ',' || c.is_whitespace());
        let names: Vec<_> = names.filter(|n| !n.is_empty()).map(String::from).collect();
        (!names.is_empty()).then_some(names)
    }

    pub fn with_critical_values(&self) -> Self {
        Self {
            critical_values: true,
            ..self.clone()
        }
    }

    /// Whether the two are read as the same polynomial, whatever their options.
    pub fn same_input(&self, other: &Self) -> bool {
        self.text == other.text && self.declared() == other.declared()
    }
}

/// What to compute, and how to show it.
#[derive(Clone, Default, PartialEq)]
pub struct Link {
    pub query: Query,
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

impl Link {
    /// `+` stays a plus sign. A broken escape stays as it is, for the parser to point at.
    pub fn from_fragment(fragment: &str) -> Self {
        let mut link = Self::default();
        for (name, value) in fragment.split('&').filter_map(|p| p.split_once('=')) {
            let value = decode_uri_component(value).map_or_else(|_| value.into(), String::from);
            match name {
                "f" => link.query.text = value,
                "vars" => link.query.variables = value,
                "invariants" => link.query.invariants_only = value == "1",
                "prove" => link.query.prove = value == "1",
                "critical" => link.query.critical_values = value == "1",
                "shift" => link.shifted = value == "1",
                "embed" => link.compact = value == "1",
                _ => {}
            }
        }
        link
    }

    pub fn fragment(&self) -> String {
        let mut fragment = format!("f={}", encode(&self.query.text));
        if let Some(names) = self.query.declared() {
            let names: Vec<_> = names.iter().map(|name| encode(name)).collect();
            fragment += &format!("&vars={}", names.join(","));
        }
        for (name, set) in [
            ("invariants", self.query.invariants_only),
            ("prove", self.query.prove),
            ("critical", self.query.critical_values),
            ("shift", self.shifted),
            ("embed", self.compact),
        ] {
            if set {
                fragment += &format!("&{name}=1");
            }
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
