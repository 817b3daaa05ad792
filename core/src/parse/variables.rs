//! Decides whether `x2` is a power or a name, and numbers the variables and the parameters.

use super::{
    declared::{self, Declared, Origin},
    names::{self, stem},
    notes::{Choice, Notes},
    parameters,
    source::{Source, Span, saturating_value},
    token::{Kind, Token, Tokens},
};
use crate::api::{Error, ErrorKind, Limits};
use alloc::{
    collections::{BTreeMap, BTreeSet},
    format,
    string::String,
    vec,
    vec::Vec,
};

/// Turns every name among the tokens into a [`Kind::Variable`], and returns the variables. These
/// are numbered from 0, and the declared parameters after them.
pub(super) fn settle(
    source: &Source,
    tokens: &mut Tokens,
    declared: &Declared,
    limits: &Limits,
    notes: &mut Notes,
) -> Result<Vec<String>, Error> {
    let mut found = Found {
        source,
        declared,
        limits,
        letters: BTreeMap::new(),
        undeclared: 0,
    };
    found.read(tokens, notes)?;
    let variables = found.variables()?;
    let mut places = vec![0; found.letters.len()];
    for (place, name) in (0..).zip(variables.iter().chain(declared.parameters())) {
        match found.letters.get(name) {
            Some(&(number, _)) => places[number as usize] = place,
            None if declared.is_parameter(name) && declared.origin != Origin::Form => {
                return Err(parameters::absent(name, declared));
            }
            None => {}
        }
    }
    for token in &mut tokens.list {
        if let Kind::Variable(number, _) = &mut token.kind {
            *number = places[*number as usize];
        }
    }
    Ok(variables)
}

fn with_digits(letters: &str, digits: &[char]) -> String {
    letters.chars().chain(digits.iter().copied()).collect()
}

/// Whether some letter with digits is a declared variable, or is not what Singular would print for
/// a power.
fn digits_are_indices(
    source: &Source,
    tokens: &[Token],
    spellings: &[&str],
    declared: &Declared,
) -> bool {
    // The letters met in the current term of each open bracket, as (depth, letter).
    let mut met = BTreeSet::new();
    let mut depth = 0usize;
    let mut after_operand = false;
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) | Kind::Plus | Kind::Minus if after_operand => {
                while met.last().is_some_and(|&(level, _)| level >= depth) {
                    met.pop_last();
                }
                depth = depth.saturating_sub(usize::from(matches!(token.kind, Kind::Close(_))));
            }
            Kind::NameDigits(letter) => {
                let digits = source.final_digits(token.span);
                let name = with_digits(spellings[letter as usize], digits);
                let next = tokens.get(at + 1).map(|next| next.kind);
                if !declared.is_parameter(&name)
                    && (matches!(digits, ['0', ..] | ['1'])
                        || next == Some(Kind::Caret)
                        || !met.insert((depth, letter))
                        || declared.has(&name))
                {
                    return true;
                }
            }
            _ => {}
        }
        after_operand = matches!(
            token.kind,
            Kind::Number | Kind::Name(_) | Kind::NameDigits(_) | Kind::Close(_)
        );
    }
    false
}

/// The letters so far.
struct Found<'a> {
    source: &'a Source,
    declared: &'a Declared,
    limits: &'a Limits,
    /// Each with its number in order of appearance, and its first place.
    letters: BTreeMap<String, (u32, Span)>,
    undeclared: usize,
}

impl Found<'_> {
    fn read(&mut self, tokens: &mut Tokens, notes: &mut Notes) -> Result<(), Error> {
        let (source, declared) = (self.source, self.declared);
        let mut spellings = vec![""; tokens.names.len()];
        for (name, &number) in &tokens.names {
            spellings[number as usize] = name;
        }
        let indexed = digits_are_indices(source, &tokens.list, &spellings, declared);
        if let Some((span, letter)) = tokens.scientific {
            // Among Singular's short powers, 3e2 is one more.
            let is_short = declared.names.is_empty()
                && source.chars(span).iter().all(char::is_ascii_alphanumeric)
                && tokens
                    .list
                    .iter()
                    .any(|token| matches!(token.kind, Kind::NameDigits(_)));
            if (is_short && !indexed)
                || spellings.iter().any(|name| stem(name).chars().eq([letter]))
            {
                return Err(number_or_letter(source, span, letter));
            }
        }
        let with_index: BTreeSet<&str> = (spellings.iter().copied())
            .chain(declared.parameters().map(String::as_str))
            .filter_map(|name| Some(stem(name)).filter(|&stem| stem != name))
            .collect();
        for Token { kind, span } in &mut tokens.list {
            let (Kind::Name(number) | Kind::NameDigits(number)) = *kind else {
                continue;
            };
            let name = spellings[number as usize];
            if *kind == Kind::Name(number) {
                *kind = Kind::Variable(self.number(name, *span, notes)?, 1);
                continue;
            }
            let digits = source.final_digits(*span);
            let whole = with_digits(name, digits);
            if indexed || declared.has(&whole) {
                *kind = Kind::Variable(self.number(&whole, *span, notes)?, 1);
                if declared.names.is_empty() && !declared.has(&whole) {
                    let reading = "a variable, like every letter with digits here";
                    notes.add(Choice::LetterDigits, source, *span, reading);
                }
            } else if with_index.contains(name) {
                return Err(span.syntax(
                    format!(
                        "{} could be a power of {name}, or {name} with an index.",
                        source.quote(*span)
                    ),
                    "Write ^ before an exponent and _ before an index.",
                ));
            } else {
                let exponent = u32::try_from(saturating_value(digits)).unwrap_or(u32::MAX);
                *kind = Kind::Variable(self.number(name, *span, notes)?, exponent);
                if !notes.has(Choice::LetterDigits) {
                    let reading = format!("{name}^{exponent}, as in Singular");
                    notes.add(Choice::LetterDigits, source, *span, &reading);
                }
            }
        }
        Ok(())
    }

    fn number(&mut self, name: &str, span: Span, notes: &mut Notes) -> Result<u32, Error> {
        if let Some(&(number, _)) = self.letters.get(name) {
            return Ok(number);
        }
        if !self.declared.has(name) {
            self.admit(name, span, notes)?;
        }
        let number = self.letters.len() as u32;
        self.letters.insert(name.into(), (number, span));
        Ok(number)
    }

    /// Looks at the first occurrence of a letter that is not declared.
    fn admit(&mut self, name: &str, span: Span, notes: &mut Notes) -> Result<(), Error> {
        if self.declared.integer(name).is_some() {
            let message = format!("{name} is defined as a number, but stands here as a letter.");
            return Err(span.syntax(message, "Write * or ^ on both sides of it."));
        }
        if let "i" | "I" | "pi" | "Pi" = name {
            return Err(span.error(
                ErrorKind::NotPolynomial,
                format!("{name} is taken for a number that is not rational."),
                "Use rational coefficients. If it is a variable, declare the variables.",
            ));
        }
        if name.len() > names::LONGEST {
            let suggestion = "Number the variables as x1, x2, ….";
            return Err(span.syntax("This name is too long.", suggestion));
        }
        if self.undeclared >= self.limits.variables {
            self.variables()?;
            return Err(declared::too_many(self.limits).with_span(span.range()));
        }
        self.undeclared += 1;
        if let "e" | "E" = name {
            let reading = "a variable, not as Euler's number";
            notes.add(Choice::LetterE, self.source, span, reading);
        }
        Ok(())
    }

    /// The declared variables, or else the letters found in natural order.
    fn variables(&self) -> Result<Vec<String>, Error> {
        let declared = self.declared;
        let mut others: Vec<&str> = self.letters.keys().map(String::as_str).collect();
        others.retain(|name| !declared.has(name));
        others.sort_by_key(|name| natural_key(name));
        if declared.names.is_empty() && declared.origin != Origin::Form {
            return Ok(others.into_iter().map(String::from).collect());
        }
        let mut variables = Vec::new();
        for name in &declared.names {
            let before = variables.len();
            let entries = others.iter().filter(|entry| stem(entry) == name).count();
            if declared.origin == Origin::Head
                && !self.letters.contains_key(name)
                && (entries > 1 || declared.names.len() == 1)
            {
                let entries = others.extract_if(.., |entry| stem(entry) == name);
                variables.extend(entries.map(String::from));
            }
            if variables.len() == before {
                variables.push(name.clone());
            }
        }
        let first = others.iter().map(|&name| self.letters[name]);
        match first.min_by_key(|&(number, _)| number) {
            Some((_, span)) => Err(self.missing(span, &others, &variables)),
            None if variables.len() > self.limits.variables => Err(declared::too_many(self.limits)),
            None => Ok(variables),
        }
    }

    /// The refusal for the letters `others`, of which the first stands at `span`.
    fn missing(&self, span: Span, others: &[&str], variables: &[String]) -> Error {
        let remedy = match self.declared.origin {
            Origin::Options => "Declare it as well, or correct the name.",
            Origin::Head | Origin::Ring => {
                "Add it to the variables that the text declares, or delete that list."
            }
            Origin::Form if self.declared.is_for_periods => {
                "Use the variables of f, and its letter."
            }
            Origin::Form => "Use the variables of f, and θ.",
        };
        let mut suggestion = String::from(remedy);
        if self.declared.origin != Origin::Form {
            let advice = parameters::advice(others, self.declared);
            suggestion += &format!(" If it is a parameter, {advice}.");
        }
        let (name, list) = (self.source.quote(span), variables.join(", "));
        let message = format!("{name} is not among the variables {list}.");
        span.syntax(message, &suggestion)
    }
}

fn number_or_letter(source: &Source, span: Span, letter: char) -> Error {
    span.syntax(
        format!(
            "{} could be a number, or hold the variable {letter}.",
            source.quote(span)
        ),
        "Write * after the coefficient, or write the power of ten as 10^n.",
    )
}

/// Alphabetical, with x2 before x10.
fn natural_key(name: &str) -> (String, &str, usize, &str) {
    let (letters, digits) = name.split_at(stem(name).len());
    let value = digits.trim_start_matches('0');
    (letters.to_ascii_lowercase(), letters, value.len(), value)
}
