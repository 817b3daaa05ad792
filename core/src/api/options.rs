//! What to compute, and within which limits.

use alloc::{collections::BTreeMap, string::String, vec::Vec};
use serde::{Deserialize, Serialize};

/// No monomial that a run keeps has a higher total degree, and no power of θ is higher. So a few
/// exponents add up within 32 bits, and their products with weights below 2²⁸ within 64.
pub(crate) const HIGHEST_DEGREE: usize = 1 << 26;

/// The options of a run. Start from [`Options::default`] and set fields.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Options {
    /// All the variables, in order. By default those that occur, in natural order.
    pub variables: Option<Vec<String>>,
    /// Leave out the basis and A₀, which take most of the time.
    pub invariants_only: bool,
    /// Verify the result over Q, as well as modulo fresh primes.
    pub prove: bool,
    /// Add the characteristic polynomial of A₀, split by multiplicity.
    pub critical_values: bool,
    /// Ask about the germ at the origin.
    pub local: bool,
    /// Ask about the germ at this point: a rational for each variable, in their order.
    pub at: Option<Vec<String>>,
    /// For a germ, the least power of θ modulo which the matrix of t is to hold.
    pub precision: Option<usize>,
    /// Allow negative exponents. A variable that has one ranges over the torus.
    pub laurent: bool,
    /// Forms whose coordinates in the good basis are wanted, each as its factor of the volume form.
    pub forms: Vec<String>,
    /// Add the differential operators of the forms, or of 1 if there are none.
    pub operators: bool,
    /// Make the basis self-dual, and add K. Saito's pairing of it and of the forms.
    pub pairing: bool,
    /// Add the Frobenius potential, with its unfolding and primitive form. Implies `pairing`.
    pub potential: bool,
    /// The order of the potential, at least 3. By default the complete one if there is one and it
    /// fits the limit `terms`, and otherwise 4.
    pub order: Option<usize>,
    /// Rational values for letters, which are then no variables.
    pub set: BTreeMap<String, String>,
    /// Letters that are no variables, and take generic values. Implies `invariants_only`.
    pub generic: Vec<String>,
    /// Ask [`periods`](crate::periods) for the series of constant terms. Implies `laurent`.
    pub periods: bool,
    /// The number of terms of that series; by default 20.
    pub series: Option<usize>,
    /// Ask [`periods`](crate::periods) for the family in this letter, which is then no variable.
    /// The one entry of `forms` is the numerator, by default 1. Implies `laurent`.
    pub family: Option<String>,
    /// The order of a family's pole. By default 1, or the one that fits homogeneous polynomials.
    pub pole: Option<usize>,
    /// Ask [`milnor`](crate::milnor) for the Milnor and Tjurina numbers alone.
    pub milnor: bool,
    /// Where to refuse.
    pub limits: Limits,
}

impl Options {
    pub(crate) fn asks_periods(&self) -> bool {
        self.periods || self.family.is_some()
    }

    pub(crate) fn asks_pairing(&self) -> bool {
        self.pairing || self.potential
    }

    pub(crate) fn is_local(&self) -> bool {
        self.local || self.at.is_some()
    }
}

/// The sizes past which a run is refused with [`ErrorKind::Limit`](crate::ErrorKind::Limit).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes of input text.
    pub text: usize,
    /// Depth of brackets.
    pub nesting: usize,
    /// Number of variables.
    pub variables: usize,
    /// Total degree.
    pub degree: usize,
    /// Terms of the expanded polynomial, and of the series of a potential.
    pub terms: usize,
    /// Decimal digits of a numerator or denominator of the polynomial.
    pub digits: usize,
    /// The Milnor number μ.
    pub milnor: usize,
    /// MiB of working memory.
    pub memory: usize,
    /// Rounds of the k/l loop that use all relations up to l, where tameness is undecided.
    pub rounds: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            text: 4 << 20,
            nesting: 200,
            variables: 32,
            degree: 10_000,
            terms: 100_000,
            digits: 20_000,
            milnor: 5_000,
            memory: 2_048,
            rounds: 24,
        }
    }
}

impl Limits {
    /// The same, each lowered to its ceiling.
    pub(crate) fn capped(mut self) -> Self {
        for (limit, value) in self.fields() {
            *value = limit
                .ceiling()
                .map_or(*value, |ceiling| ceiling.min(*value));
        }
        self
    }

    /// The limit whose field is called `name`.
    pub fn by_name(&mut self, name: &str) -> Option<&mut usize> {
        let mut fields = self.fields().into_iter();
        fields.find_map(|(limit, value)| (limit.name() == name).then_some(value))
    }

    fn fields(&mut self) -> [(Limit, &mut usize); 9] {
        [
            (Limit::Text, &mut self.text),
            (Limit::Nesting, &mut self.nesting),
            (Limit::Variables, &mut self.variables),
            (Limit::Degree, &mut self.degree),
            (Limit::Terms, &mut self.terms),
            (Limit::Digits, &mut self.digits),
            (Limit::Milnor, &mut self.milnor),
            (Limit::Memory, &mut self.memory),
            (Limit::Rounds, &mut self.rounds),
        ]
    }
}

/// The name of a limit: a field of [`Limits`], or the host's time limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Limit {
    Text,
    Nesting,
    Variables,
    Degree,
    Terms,
    Digits,
    Milnor,
    Memory,
    Rounds,
    Time,
}

impl Limit {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Nesting => "nesting",
            Self::Variables => "variables",
            Self::Degree => "degree",
            Self::Terms => "terms",
            Self::Digits => "digits",
            Self::Milnor => "milnor",
            Self::Memory => "memory",
            Self::Rounds => "rounds",
            Self::Time => "time",
        }
    }

    /// The highest value that a run honours. Beyond it, exponents or positions would overflow.
    pub(crate) fn ceiling(self) -> Option<usize> {
        match self {
            Self::Degree | Self::Milnor | Self::Rounds => Some(HIGHEST_DEGREE),
            // No structure then has 2³² items, and on a 32-bit platform none has 2³⁰ bytes.
            Self::Memory => Some(if usize::BITS > 32 { 1 << 17 } else { 1 << 12 }),
            _ => None,
        }
    }

    pub(crate) fn unit(self) -> &'static str {
        match self {
            Self::Text => " bytes",
            Self::Memory => " MiB",
            _ => "",
        }
    }
}
