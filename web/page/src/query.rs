//! What to compute, with its fields as they were typed.

use std::ops::Range;

/// Which of the four questions is asked.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Place {
    #[default]
    Space,
    Point,
    Torus,
    Periods,
}

impl Place {
    pub const ALL: [Self; 4] = [Self::Space, Self::Point, Self::Torus, Self::Periods];

    pub fn title(self) -> &'static str {
        match self {
            Self::Space => "Whole space",
            Self::Point => "At a point",
            Self::Torus => "On the torus",
            Self::Periods => "Periods",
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
    /// The letter of a family of periods. Blank for the series.
    pub family: String,
    pub series: String,
    pub pole: String,
    /// Of the potential.
    pub order: String,
    /// Between commas, such as `milnor=10000`.
    pub limits: String,
    pub pairing: bool,
    pub potential: bool,
    /// μ and τ alone.
    pub milnor: bool,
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

    /// Each limit as it was typed, with its value.
    pub fn limit_list(&self) -> Vec<String> {
        filled(&self.limits).map(|item| item.1).collect()
    }

    pub fn raise(&mut self, limit: &str, value: u32) {
        let mut list = self.limit_list();
        list.retain(|item| item.split('=').next().map(str::trim) != Some(limit));
        list.push(format!("{limit}={value}"));
        self.limits = list.join(", ");
    }

    /// Makes a parameter of `letter`, whatever it was before.
    pub fn mark(&mut self, letter: &str, value: Option<&str>) {
        self.release(letter);
        let mut list = self.parameter_list();
        list.push((letter.into(), value.map(String::from)));
        self.set_parameters(list);
    }

    /// Makes `letter` neither a declared variable nor a parameter.
    pub fn release(&mut self, letter: &str) {
        let (mut list, mut variables) =
            (self.parameter_list(), self.declared().unwrap_or_default());
        list.retain(|(other, _)| other != letter);
        variables.retain(|name| name != letter);
        self.set_parameters(list);
        self.variables = variables.join(", ");
    }

    fn set_parameters(&mut self, list: Vec<(String, Option<String>)>) {
        let write = |(letter, value): (String, Option<String>)| match value {
            Some(value) => format!("{letter}={value}"),
            None => letter,
        };
        self.parameters = list.into_iter().map(write).collect::<Vec<_>>().join(", ");
    }

    /// Generic values give the invariants alone: no basis, proof, forms or critical values.
    pub fn is_generic(&self) -> bool {
        self.place != Place::Periods && !self.generic().is_empty()
    }

    pub fn is_family(&self) -> bool {
        self.place == Place::Periods && !self.family.trim().is_empty()
    }

    /// Whether it asks for the lattice of one function, and so may ask for more than its invariants.
    pub fn is_one_lattice(&self) -> bool {
        self.place != Place::Periods && !self.milnor && !self.is_generic()
    }

    pub fn has_basis(&self) -> bool {
        self.is_one_lattice() && !self.invariants_only
    }

    pub fn allows_precision(&self) -> bool {
        let needs_basis = !self.invariants_only || !self.form_list().is_empty();
        self.place == Place::Point && self.is_one_lattice() && needs_basis
    }

    /// Whether there are operators and critical values to ask for.
    pub fn is_one_global_function(&self) -> bool {
        self.place != Place::Point && self.is_one_lattice()
    }

    /// The query without the options that have no meaning in it. The draft keeps those, so that
    /// they are there again when the setting is.
    pub fn effective(&self) -> Self {
        let keep =
            |text: &String, is_kept: bool| if is_kept { text.clone() } else { String::new() };
        let (is_periods, potential) = (
            self.place == Place::Periods,
            self.potential && self.has_basis(),
        );
        let mut query = Self {
            point: keep(&self.point, self.place == Place::Point),
            precision: keep(&self.precision, self.allows_precision()),
            forms: keep(&self.forms, self.is_one_lattice() || self.is_family()),
            family: keep(&self.family, is_periods),
            series: keep(&self.series, is_periods && !self.is_family()),
            pole: keep(&self.pole, self.is_family()),
            order: keep(&self.order, potential),
            pairing: self.pairing && self.has_basis(),
            potential,
            milnor: self.milnor && !is_periods,
            invariants_only: self.invariants_only && !is_periods && !self.milnor,
            prove: self.prove && self.is_one_lattice(),
            operators: self.operators && self.is_one_global_function(),
            critical_values: self.critical_values && self.is_one_global_function(),
            ..self.clone()
        };
        if is_periods && !self.generic().is_empty() {
            query.set_parameters(
                self.values()
                    .into_iter()
                    .map(|(letter, value)| (letter, Some(value)))
                    .collect(),
            );
        }
        query
    }

    /// The question for the invariants of the same function.
    pub fn for_comparison(&self) -> Self {
        let (forms, invariants_only) = (String::new(), true);
        let [milnor, prove, operators, critical_values] = [false; 4];
        Self {
            forms,
            invariants_only,
            milnor,
            prove,
            operators,
            critical_values,
            ..self.clone()
        }
        .effective()
    }

    /// Whether the two ask about the same function at the same place, whatever they ask.
    pub fn same_function(&self, other: &Self) -> bool {
        let point = |query: &Self| query.coordinates().filter(|_| query.place == Place::Point);
        let family = |query: &Self| query.is_family().then(|| query.family.trim().to_owned());
        family(self) == family(other)
            && (&self.text, self.place) == (&other.text, other.place)
            && self.declared() == other.declared()
            && self.parameter_list() == other.parameter_list()
            && point(self) == point(other)
    }

    /// Whether the two agree in all that is typed, whatever their switches.
    pub fn same_input(&self, other: &Self) -> bool {
        let (this, other) = (self.effective(), other.effective());
        let numbers = |q: &Self| {
            [&q.precision, &q.series, &q.pole, &q.order].map(|text| text.trim().to_owned())
        };
        this.same_function(&other)
            && this.form_list() == other.form_list()
            && this.limit_list() == other.limit_list()
            && numbers(&this) == numbers(&other)
    }
}
