//! Decides whether `x2` is a power or a name, and numbers the variables.

use super::{
    names::{self, Declared, stem},
    source::{Choice, Notes, Source, Span, saturating_value},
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

/// Turns every name among the tokens into a [`Kind::Variable`], and returns the variables.
pub(super) fn settle(
    source: &Source,
    tokens: &mut Tokens,
    declared: &Declared,
    limits: &Limits,
    notes: &mut Notes,
) -> Result<Vec<String>, Error> {
    let mut spellings = vec![""; tokens.names.len()];
    for (name, &number) in &tokens.names {
        spellings[number as usize] = name;
    }
    if let Some((span, letter)) = tokens.scientific
        && spellings.iter().any(|name| stem(name).chars().eq([letter]))
    {
        return Err(span.syntax(
            format!(
                "{} could be a number, or hold the variable {letter}.",
                source.quote(span)
            ),
            "Write * after the coefficient, or write the power of ten as 10^n.",
        ));
    }
    let indexed = digits_are_indices(source, &tokens.list, &spellings, declared);
    let with_index: BTreeSet<&str> = (spellings.iter())
        .filter_map(|name| Some(stem(name)).filter(|stem| stem != name))
        .collect();
    let mut found = Found {
        source,
        declared,
        limits,
        numbers: declared.names.iter().cloned().zip(0..).collect(),
    };
    for Token { kind, span } in &mut tokens.list {
        let (Kind::Name(number) | Kind::NameDigits(number)) = *kind else {
            continue;
        };
        let name = spellings[number as usize];
        if *kind == Kind::Name(number) {
            *kind = Kind::Variable(found.number(name, *span, notes)?, 1);
            continue;
        }
        let digits = final_digits(source, *span);
        if indexed {
            let name: String = name.chars().chain(digits.iter().copied()).collect();
            *kind = Kind::Variable(found.number(&name, *span, notes)?, 1);
            if declared.names.is_empty() {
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
            *kind = Kind::Variable(found.number(name, *span, notes)?, exponent);
            if !notes.has(Choice::LetterDigits) {
                let reading = format!("{name}^{exponent}, as in Singular");
                notes.add(Choice::LetterDigits, source, *span, &reading);
            }
        }
    }
    if !declared.names.is_empty() {
        return Ok(declared.names.clone());
    }
    Ok(sort_naturally(found.numbers, &mut tokens.list))
}

fn final_digits(source: &Source, span: Span) -> &[char] {
    let chars = source.chars(span);
    let digits = chars.iter().rev().take_while(|c| c.is_ascii_digit());
    &chars[chars.len() - digits.count()..]
}

/// Whether some letter with digits is declared, or is not what Singular would print for a power.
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
                let digits = final_digits(source, token.span);
                let spelt = || {
                    spellings[letter as usize]
                        .chars()
                        .chain(digits.iter().copied())
                };
                if matches!(digits, ['0', ..] | ['1'])
                    || tokens
                        .get(at + 1)
                        .is_some_and(|next| next.kind == Kind::Caret)
                    || !met.insert((depth, letter))
                    || declared.names.iter().any(|name| name.chars().eq(spelt()))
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

/// The variables so far, numbered as declared or else in order of appearance.
struct Found<'a> {
    source: &'a Source,
    declared: &'a Declared,
    limits: &'a Limits,
    numbers: BTreeMap<String, u32>,
}

impl Found<'_> {
    fn number(&mut self, name: &str, span: Span, notes: &mut Notes) -> Result<u32, Error> {
        if let Some(&number) = self.numbers.get(name) {
            return Ok(number);
        }
        if let "i" | "I" | "pi" | "Pi" = name {
            return Err(span.error(
                ErrorKind::NotPolynomial,
                format!("{name} is taken for a number that is not rational."),
                "Use rational coefficients. If it is a variable, declare the variables.",
            ));
        }
        if !self.declared.names.is_empty() {
            return Err(self.declared.missing(self.source, span));
        }
        if name.len() > names::LONGEST {
            let suggestion = "Number the variables as x1, x2, ….";
            return Err(span.syntax("This name is too long.", suggestion));
        }
        if self.numbers.len() >= self.limits.variables {
            return Err(names::too_many(self.limits).with_span(span.range()));
        }
        if let "e" | "E" = name {
            notes.add(
                Choice::LetterE,
                self.source,
                span,
                "a variable, not as Euler's number",
            );
        }
        let number = self.numbers.len() as u32;
        self.numbers.insert(name.into(), number);
        Ok(number)
    }
}

/// Renumbers the variables alphabetically, with x2 before x10.
fn sort_naturally(numbers: BTreeMap<String, u32>, tokens: &mut [Token]) -> Vec<String> {
    let mut variables: Vec<(String, u32)> = numbers.into_iter().collect();
    variables.sort_by_key(|(name, _)| {
        let (letters, digits) = name.split_at(stem(name).len());
        let value = String::from(digits.trim_start_matches('0'));
        (
            letters.to_ascii_lowercase(),
            String::from(letters),
            value.len(),
            value,
        )
    });
    let mut places = vec![0; variables.len()];
    for (place, (_, number)) in (0..).zip(&variables) {
        places[*number as usize] = place;
    }
    for token in tokens {
        if let Kind::Variable(number, _) = &mut token.kind {
            *number = places[*number as usize];
        }
    }
    variables.into_iter().map(|(name, _)| name).collect()
}
