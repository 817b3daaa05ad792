//! What to compute, with its fields as they were typed.

use std::ops::Range;

/// Which of the three questions is asked.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Place {
    #[default]
    Space,
    Point,
    Torus,
}

impl Place {
    pub const ALL: [Self; 3] = [Self::Space, Self::Point, Self::Torus];

    pub fn title(self) -> &'static str {
        match self {
            Self::Space => "Whole space",
            Self::Point => "At a point",
            Self::Torus => "On the torus",
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Query {
    pub text: String,
    pub place: Place,
    /// Coordinates between commas. Blank for the origin.
    pub point: String,
    /// Names between commas or spaces.
    pub variables: String,
    /// Between commas: `a=1/2` for a value, and a letter alone for a generic one.
    pub parameters: String,
    /// Between commas.
    pub forms: String,
    pub precision: String,
    pub operators: bool,
    pub invariants_only: bool,
    pub prove: bool,
    pub critical_values: bool,
}

/// The items of a list, trimmed, each with its place in characters. A comma in brackets, as in
/// `x_{1,2}`, parts nothing.
fn items(list: &str) -> Vec<(Range<usize>, String)> {
    let mut depth = 0_usize;
    let mut start = 0;
    let pieces = list.split(|symbol| {
        match symbol {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        symbol == ',' && depth == 0
    });
    let count = |text: &str| text.chars().count();
    let placed = pieces.map(|piece| {
        let first = start + count(piece) - count(piece.trim_start());
        start += count(piece) + 1;
        (first..first + count(piece.trim()), piece.trim().to_owned())
    });
    placed.collect()
}

fn filled(list: &str) -> impl Iterator<Item = (Range<usize>, String)> {
    items(list).into_iter().filter(|item| !item.1.is_empty())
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

    /// The point, if one is given. A missing coordinate stays in, to be refused.
    pub fn coordinates(&self) -> Option<Vec<String>> {
        let typed = self.point.trim();
        let bare = typed.strip_prefix('(').and_then(|p| p.strip_suffix(')'));
        let list = bare.filter(|bare| !bare.contains(')')).unwrap_or(typed);
        (!typed.is_empty()).then(|| items(list).into_iter().map(|item| item.1).collect())
    }

    pub fn form_list(&self) -> Vec<String> {
        filled(&self.forms).map(|item| item.1).collect()
    }

    /// Where a span in the form of this index lies in the field.
    pub fn span_in_forms(&self, index: usize, span: &Range<usize>) -> Option<Range<usize>> {
        let (place, _) = filled(&self.forms).nth(index)?;
        Some(place.start + span.start..place.start + span.end)
    }

    /// Each letter with its value, or with none if it is generic.
    fn parameter_list(&self) -> Vec<(String, Option<String>)> {
        let read = |(_, item): (_, String)| match item.split_once('=') {
            Some((letter, value)) => vec![(letter.trim().into(), Some(value.trim().into()))],
            None => item.split_whitespace().map(|l| (l.into(), None)).collect(),
        };
        filled(&self.parameters).flat_map(read).collect()
    }

    pub fn values(&self) -> Vec<(String, String)> {
        let all = self.parameter_list().into_iter();
        all.filter_map(|(letter, value)| Some((letter, value?)))
            .collect()
    }

    pub fn generic(&self) -> Vec<String> {
        let all = self.parameter_list().into_iter();
        all.filter_map(|(letter, value)| value.is_none().then_some(letter))
            .collect()
    }

    /// Makes a parameter of `letter`, whatever it was before.
    pub fn mark(&mut self, letter: &str, value: Option<&str>) {
        let mut list = self.parameter_list();
        list.retain(|(other, _)| other != letter);
        list.push((letter.into(), value.map(String::from)));
        let write = |(letter, value): (String, Option<String>)| match value {
            Some(value) => format!("{letter}={value}"),
            None => letter,
        };
        self.parameters = list.into_iter().map(write).collect::<Vec<_>>().join(", ");
        let mut variables = self.declared().unwrap_or_default();
        variables.retain(|name| name != letter);
        self.variables = variables.join(", ");
    }

    /// Generic values give the invariants alone: no basis, proof, forms or critical values.
    pub fn is_generic(&self) -> bool {
        !self.generic().is_empty()
    }

    pub fn allows_precision(&self) -> bool {
        let needs_basis = !self.invariants_only || !self.form_list().is_empty();
        self.place == Place::Point && !self.is_generic() && needs_basis
    }

    /// Whether there are operators and critical values to ask for.
    pub fn is_one_global_function(&self) -> bool {
        self.place != Place::Point && !self.is_generic()
    }

    /// The query without the options that have no meaning in it. The draft keeps those, so that
    /// they are there again when the setting is.
    pub fn effective(&self) -> Self {
        let keep =
            |text: &String, is_kept: bool| if is_kept { text.clone() } else { String::new() };
        let is_generic = self.is_generic();
        Self {
            point: keep(&self.point, self.place == Place::Point),
            precision: keep(&self.precision, self.allows_precision()),
            forms: keep(&self.forms, !is_generic),
            prove: self.prove && !is_generic,
            operators: self.operators && self.is_one_global_function(),
            critical_values: self.critical_values && self.is_one_global_function(),
            ..self.clone()
        }
    }

    pub fn with_critical_values(&self) -> Self {
        Self {
            critical_values: true,
            ..self.clone()
        }
    }

    /// Whether the two ask about the same function at the same place, whatever they ask.
    pub fn same_function(&self, other: &Self) -> bool {
        let point = |query: &Self| query.coordinates().filter(|_| query.place == Place::Point);
        (&self.text, self.place) == (&other.text, other.place)
            && self.declared() == other.declared()
            && self.parameter_list() == other.parameter_list()
            && point(self) == point(other)
    }

    /// Whether the two agree in all that is typed, whatever their switches.
    pub fn same_input(&self, other: &Self) -> bool {
        let (this, other) = (self.effective(), other.effective());
        this.same_function(&other)
            && this.form_list() == other.form_list()
            && this.precision.trim() == other.precision.trim()
    }
}
