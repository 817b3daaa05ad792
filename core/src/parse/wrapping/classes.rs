//! The names that patterns use: classes, which are matched by code, and phrases, which are patterns.

use crate::parse::{
    declared::Declared,
    names::{self, stem},
    prose,
    source::{SUPERSCRIPTS, Source, balanced_length, is_blank, nesting},
};

/// Systems in which some spelling means what it does not elsewhere, and texts that show each.
const DIALECTS: [(&str, &[&str]); 9] = [
    ("latex", &["\\"]),
    (
        "macaulay2",
        &["i1 :", "i2 :", "i3 :", "QQ[", "needsPackage"],
    ),
    (
        "magma",
        &["> :=", ">:=", ":= PolynomialRing", ":=PolynomialRing"],
    ),
    ("maxima", &["(%i", "(%o"]),
    ("pari", &["gp >", "\n? ", "%1 ="]),
    ("python", &["**", ">>>", "sympy", "symbols"]),
    ("quoted", &[" '", "('", "['", "='", "\n'", "‘"]),
    ("singular", &["poly f", "\nring ", "> ring "]),
    ("wiki", &[" ''", "\n''"]),
];

/// A bit for each dialect that `text` shows.
pub(super) fn dialects(text: &str) -> u16 {
    // The text begins a line.
    let has = |mark: &&str| text.contains(mark) || text.starts_with(mark.trim_start_matches('\n'));
    let bits = DIALECTS.iter().map(|(_, marks)| marks.iter().any(has));
    bits.rev().fold(0, |set, shown| set << 1 | u16::from(shown))
}

/// The text in which a pattern is tried.
#[derive(Clone, Copy)]
pub(super) struct Scene<'a> {
    pub chars: &'a [char],
    pub dialects: u16,
    pub declared: &'a Declared,
}

impl<'a> Scene<'a> {
    pub fn new(source: &'a Source, dialects: u16, declared: &'a Declared) -> Self {
        let chars = source.chars(source.whole());
        Self {
            chars,
            dialects,
            declared,
        }
    }

    pub fn up_to(self, end: usize) -> Self {
        let chars = &self.chars[..end];
        Self { chars, ..self }
    }

    /// Whether the word at `at` names a letter of the options, and so is no keyword. Rows that
    /// begin with a single letter take any, except where a bracket follows as in `O(1)`.
    pub fn is_declared(self, at: usize) -> bool {
        let rest = &self.chars[at..];
        let length = rest.iter().take_while(|c| c.is_ascii_alphabetic()).count();
        let is_word = |name: &str| name.chars().eq(rest[..length].iter().copied());
        (length > 1
            || matches!(
                rest,
                ['O' | 'o' | 'S' | 'V' | 'Z' | 'R' | 'P', '(' | '[', ..]
            ))
            && !names::is_greek_word(&rest[..length])
            && self.declared.letters().any(|name| is_word(stem(name)))
    }
}

#[derive(Clone, Copy)]
pub(super) enum Class {
    /// One or more such characters.
    Run(fn(char) -> bool),
    One(fn(char) -> bool),
    /// Text up to a bracket that it did not open, or to one of these outside brackets.
    Balanced(&'static str),
    /// A condition on the text before, and on the text after, this place.
    Place(fn(&[char], &[char]) -> bool),
    Dialect(usize),
}

impl Class {
    /// How much of `rest`, which begins at `at`, this matches.
    pub fn length(self, scene: Scene, at: usize, rest: &[char]) -> Option<usize> {
        match self {
            Self::Run(test) => {
                Some(rest.iter().take_while(|&&c| test(c)).count()).filter(|&n| n > 0)
            }
            Self::One(test) => rest.first().filter(|&&c| test(c)).map(|_| 1),
            Self::Balanced(stops) => Some(balanced_length(rest, stops)),
            Self::Place(test) => test(&scene.chars[..at], &scene.chars[at..]).then_some(0),
            Self::Dialect(bit) => (scene.dialects >> bit & 1 == 1).then_some(0),
        }
    }
}

pub(super) fn ends_operand(c: char) -> bool {
    c.is_alphanumeric() || nesting(c) < 0
}

fn last_in_line(before: &[char]) -> char {
    let last = before.iter().rev().find(|&&c| !is_blank(c));
    last.copied().unwrap_or('\n')
}

fn is_word_character(c: char) -> bool {
    c == '_' || (c.is_alphanumeric() && !SUPERSCRIPTS.contains(c))
}

/// The fractions that have a character of their own, each before its value.
pub(super) const VULGAR: &str = "½1/2 ⅓1/3 ⅔2/3 ¼1/4 ¾3/4 ⅕1/5 ⅖2/5 ⅗3/5 ⅘4/5 ⅙1/6 ⅚5/6 ⅐1/7 ⅛1/8 \
    ⅜3/8 ⅝5/8 ⅞7/8 ⅑1/9 ⅒1/10";

pub(super) fn class(name: &str) -> Class {
    use Class::{Balanced, Dialect, One, Place, Run};
    match name {
        "digits" => Run(|c| c.is_ascii_digit()),
        "raised" => Run(|c| c == '⁻' || SUPERSCRIPTS.contains(c)),
        "lowered" => Run(|c| ('₀'..='₉').contains(&c)),
        "letters" => Run(|c| c.is_ascii_alphabetic()),
        "word" => Run(is_word_character),
        "gap" => Run(is_blank),
        "white" => Run(char::is_whitespace),
        "letter" => One(names::is_letter),
        "capital" => One(|c| c.is_ascii_uppercase()),
        "accent" => One(|c| ('\u{300}'..='\u{36f}').contains(&c)),
        "vulgar" => One(|c| !c.is_ascii() && VULGAR.contains(c)),
        "inside" => Balanced(""),
        "item" => Balanced(","),
        "rest" => Balanced(";\n"),
        "string" => Balanced("\"\n"),
        "clause" => Balanced(",;\n"),
        "term" => Balanced(" \t,.;\n"),
        "tagged" => Balanced("<>\n"),
        "domain" => Balanced("→∋=+;\n"),
        "members" => Balanced(":|"),
        "claim" => Balanced("≠∈<>,;\n"),
        // At the start of a line, or of a statement.
        "start" => Place(|before, _| last_in_line(before) == '\n'),
        "fresh" => Place(|before, _| matches!(last_in_line(before), '\n' | ';')),
        // After an operand: at once, or somewhere earlier in the line.
        "glued" => Place(|before, _| before.last().is_some_and(|&c| ends_operand(c))),
        "complete" => Place(|before, _| {
            let last = last_in_line(before);
            ends_operand(last) || matches!(last, '.' | ',')
        }),
        // After white space, and after a column's worth of it.
        "spaced" => Place(|before, _| before.last().is_none_or(|&c| c.is_whitespace() || c == ';')),
        "apart" => {
            Place(|before, _| matches!(before, [.., '\t' | '&'] | [.., ' ' | '\t' | '&', ' ']))
        }
        // At the end of a line, and of the text.
        "end" => Place(|_, after| {
            after
                .iter()
                .find(|&&c| !is_blank(c))
                .is_none_or(|&c| c == '\n')
        }),
        "stop" => Place(|_, after| after.iter().all(|c| c.is_whitespace())),
        "prose" => Place(|_, after| prose::begins(after)),
        _ => {
            let dialect = DIALECTS.iter().position(|&(dialect, _)| dialect == name);
            debug_assert!(dialect.is_some(), "no class is called {name}");
            dialect.map_or(Place(|_, _| false), Dialect)
        }
    }
}

/// Each phrase's name and pattern.
pub(super) const PHRASES: &[(&str, &str)] = &[
    ("_", "«white»|"),
    ("is", ":=|=¬⟨=|>⟩"),
    ("over", "«end»| ⟨;|,|:¬⟨=⟩|.¬⟨.|«word»⟩⟩"),
    ("group", "(«inside»)|[«inside»]|{«inside»}"),
    ("between", "⟪«white»|&⟫"),
    (
        "keyword",
        "‹poly|ideal|def|list|int|number|intvec|matrix|const|local|global|let›«gap»",
    ),
    ("comment", "«prose»| ‹A|D|E›‹_|›«digits»⟨«end»|«prose»⟩"),
    (
        "symbol",
        "‹\\«letters»|«letter»›‹_‹«group»|«word»›|«digits»|«lowered»|›",
    ),
    ("symbols", "«symbol»⟪ , ‹«dots»|«symbol»›⟫"),
    (
        "member",
        "‹«symbols»|«name»›‹ «group»|›«_»‹∈|in›|«group» ∈|∈|in",
    ),
    (
        "space",
        "«field»‹^‹«group»|«digits»|«letter»|*›|«raised»|«digits»|›‹_‹«group»|«word»›|›",
    ),
    ("initial", "«letter»‹«letters»|›"),
    ("sign", "+|-|*|/|^|="),
    ("dots", "…|..."),
    (
        "variable",
        "\\[«letters»]|‹\\|›⟨«word»⟩¬⟨«digits»⟩«word»‹{«inside»}|( «digits» )|[ «digits» ]|›",
    ),
    (
        "variables",
        "(«inside»)|«variable»⟪ , ‹«dots»|«variable»|(«inside»)›⟫",
    ),
    (
        "font",
        "\\‹mathrm|mathit|mathbf|mathsf|mathtt|mathbb|mathds|mathcal|mathscr|mathfrak|boldsymbol|\
         bm|Bbb|Bold|operatorname|text|textrm|textit|textbf|emph|mbox|hbox›",
    ),
    (
        "accented",
        "\\‹tilde|widetilde|bar|overline|hat|widehat|check|underline|vec|breve|dot›",
    ),
    // The name of a polynomial. The capture is the name without its decorations.
    (
        "name",
        "‹«accented» ‹{ ⟦«variable»⟧ }|⟦«variable»⟧›|{ ⟦«variable»⟧ }|⟦«variable»⟧›\
         ⟪'|′|″|«accent»|_‹{«inside»}|«word»›|«lowered»|\\«letters»|^‹{ «mark» }|«mark»›⟫",
    ),
    ("mark", "*|+|-|T|t|\\«letters»|(«inside»)|«letter»«letters»"),
    // The number of an equation.
    (
        "label",
        "( ‹«digits»|«capital»›.«digits»⟪.«digits»⟫‹a|b|c|d|'|› )|( «digits»‹'|-«digits»|› )|\
         (‹«digits»‹a|b|c›|*⟪*⟫|†|\\ast|\\star|\\dagger|ii|iii|iv|II|III|IV|‹A|D|E›‹_|›«digits»›)|\
         «apart»(‹«digits»«letter»|a|b|c›)",
    ),
    (
        "field",
        "‹QQbar|QQ|ZZ|RR|CC|AA|kk|KK|frac|Frac|C|Q|R|Z|K|k|F|A|S›‹_«digits»|›‹ («inside»)| QQ|›",
    ),
    (
        "constructor",
        "PolynomialRing|LaurentPolynomialRing|PowerSeriesRing|LocalPolynomialRing|\
         polynomial_ring|laurent_polynomial_ring|graded_polynomial_ring|power_series_ring|\
         ring|xring",
    ),
];
