//! Tokens whose likely meaning is not their literal one. Each is mended with a note, or refused.

use super::{
    declared::Declared,
    names::stem,
    notes::{Choice, Notes},
    source::{Source, Span},
    token::{Kind, Token, Tokens},
};
use crate::api::Error;
use alloc::{collections::BTreeMap, format, string::String, vec::Vec};

pub(super) fn mend(
    source: &Source,
    tokens: &mut Tokens,
    declared: &Declared,
    laurent: bool,
    notes: &mut Notes,
) -> Result<(), Error> {
    let list = core::mem::take(&mut tokens.list);
    let has = |kind| list.iter().any(|token| token.kind == kind);
    // Text that was copied from print has lost the height of all its exponents, or of none.
    let is_flat = !has(Kind::Caret);
    if is_flat && !has(Kind::Times) {
        check_stacked(source, &list)?;
    }
    if declared.is_singular {
        (0..list.len()).try_for_each(|at| check_short_power(source, &list, at, declared))?;
    }
    // In `x3-1y5` the letter has its exponent already, unless the digits are indices.
    let is_short = |token: &Token| matches!(token.kind, Kind::NameDigits(_));
    let has_indices = list
        .iter()
        .any(|token| is_short(token) && matches!(source.final_digits(token.span), ['0' | '1']));
    let is_spaced = list
        .iter()
        .any(|token| token.kind == Kind::Plus && source.is_spaced(token.span));
    for (at, &token) in list.iter().enumerate() {
        let (Some(&last), next) = (tokens.list.last(), list.get(at + 1)) else {
            tokens.list.push(token);
            continue;
        };
        let (both, gap) = (
            last.span.with(token.span),
            source.between(last.span, token.span),
        );
        let is_one = source.chars(token.span) == ['1'];
        let is_name = |token: &Token| matches!(token.kind, Kind::Name(_) | Kind::NameDigits(_));
        match (last.kind, token.kind) {
            (Kind::Minus, Kind::Minus) | (Kind::Times, Kind::Times) if gap.contains(&'\n') => {
                let reading = "one sign, repeated at the line break";
                notes.add(Choice::Repeated, source, both, reading);
                continue;
            }
            (Kind::Minus, Kind::Minus) if source.is_spaced(token.span) => {
                notes.add(
                    Choice::Repeated,
                    source,
                    both,
                    "a plus, not as one minus that is repeated",
                );
            }
            (Kind::Minus, Kind::Number) if is_flat && at >= 2 && is_name(&list[at - 2]) => {
                let power = list[at - 2].span.with(token.span);
                let is_tight = !source.chars(power).contains(&' ');
                let is_coefficient = match declared.is_singular {
                    true => is_short(&list[at - 2]) || next.is_some_and(is_short),
                    false => is_short(&list[at - 2]) && !laurent && !has_indices,
                };
                let is_inverse = is_one && next.is_some_and(is_name) && !is_coefficient;
                if is_tight && ((laurent && is_spaced) || is_inverse) {
                    let [base, exponent] =
                        [list[at - 2].span, both].map(|span| source.excerpt(span));
                    return Err(source.two_readings(
                        power,
                        &format!("{base}^{exponent}"),
                        &format!("{base} - {}", &exponent[1..]),
                    ));
                }
            }
            (Kind::Plus | Kind::Minus, Kind::Number) if is_flat && is_one => {
                if let Some(next) = next
                    .filter(|next| is_name(next) && source.between(token.span, next.span) == [' '])
                {
                    let (place, name) = (token.span.with(next.span), source.excerpt(next.span));
                    if laurent {
                        return Err(source.two_readings(
                            place,
                            &format!("1/{name}"),
                            &format!("1*{name}"),
                        ));
                    }
                    notes.add(
                        Choice::NumberAfter,
                        source,
                        place,
                        "a product, not as a fraction without its bar",
                    );
                }
            }
            (Kind::Name(_) | Kind::NameDigits(_) | Kind::Close(')' | ']'), Kind::Number)
                if gap.iter().all(|&c| c == ' ')
                    && !(at >= 2 && list[at - 2].kind == Kind::Fraction) =>
            {
                let digits = source.chars(token.span);
                let is_exponent = is_flat
                    && !matches!(last.kind, Kind::NameDigits(_))
                    && !is_one
                    && digits[0] != '0'
                    && digits.iter().all(char::is_ascii_digit)
                    && !next.is_some_and(|next| matches!(next.kind, Kind::Slash | Kind::Number));
                if !is_exponent {
                    let [base, number] = [last.span, token.span].map(|span| source.excerpt(span));
                    let base = if is_name(&last) {
                        base
                    } else {
                        format!("(…{base}")
                    };
                    return Err(both.syntax(
                        format!("{} could hold an exponent or an index that lost its height, or a factor: {base}^{number} or {base}*{number}.", source.quote(both)),
                        "Write ^ before an exponent, _ before an index, and * before a factor.",
                    ));
                }
                let reading = "a power whose exponent lost its height, not as a product";
                notes.add(Choice::LostHeight, source, both, reading);
                tokens.push(
                    Kind::Caret,
                    Span::new(token.span.start(), token.span.start()),
                );
            }
            _ => {}
        }
        tokens.list.push(token);
    }
    Ok(())
}

/// Refuses the token `at` if it is a `^` that Singular applies to a whole short monomial, as in
/// `2xy^3`, where everyone else applies it to the last letter.
fn check_short_power(
    source: &Source,
    tokens: &[Token],
    at: usize,
    declared: &Declared,
) -> Result<(), Error> {
    let (before, [caret, exponent, ..]) = tokens.split_at(at) else {
        return Ok(());
    };
    let text = |token: &Token| String::from_iter(source.chars(token.span));
    if caret.kind != Kind::Caret || !matches!(&text(caret)[..], "^" | "**") || text(exponent) == "1"
    {
        return Ok(());
    }
    let touches =
        |at: usize| at + 1 == before.len() || before[at].span.end() == before[at + 1].span.start();
    let is_letter = |&at: &usize| {
        let is_short = match before[at].kind {
            Kind::Name(_) => before[at].span.range().len() == 1,
            Kind::NameDigits(_) => {
                stem(&text(&before[at])).len() == 1 && !declared.has(&text(&before[at]))
            }
            _ => false,
        };
        is_short && touches(at)
    };
    let Some(first) = (0..at).rev().take_while(is_letter).last() else {
        return Ok(());
    };
    let kinds = |from: usize| before[from..first].iter().map(|token| token.kind);
    let is_coefficient = |shape: &&[Kind]| {
        first.checked_sub(shape.len()).is_some_and(|from| {
            kinds(from).eq(shape.iter().copied())
                && (from..first).all(touches)
                && before[..from]
                    .last()
                    .is_none_or(|token| token.kind != Kind::Caret)
        })
    };
    let shapes: [&[Kind]; 2] = [&[Kind::Number, Kind::Slash, Kind::Number], &[Kind::Number]];
    let start = first
        - shapes
            .into_iter()
            .find(is_coefficient)
            .map_or(0, <[Kind]>::len);
    let coefficient: String = before[start..first].iter().map(text).collect();
    let mut factors = Vec::from_iter(Some(coefficient).filter(|c| !matches!(&c[..], "" | "1")));
    factors.extend(before[first..].iter().take(12).map(
        |token| match text(token).split_at_checked(1) {
            Some((letter, digits)) if !digits.is_empty() => format!("{letter}^{digits}"),
            _ => text(token),
        },
    ));
    if factors.len() == 1 {
        return Ok(());
    }
    let power = match exponent.kind {
        Kind::Open(_) | Kind::Minus => String::from("(…)"),
        _ => source.excerpt(exponent.span),
    };
    let singular = format!("({})^{power}", factors.join("*"));
    factors.pop();
    factors.push(format!("{}^{power}", text(&before[at - 1])));
    let span = before[start].span.with(exponent.span);
    Err(span.syntax(
        format!(
            "{} has two readings: {singular} in Singular, and {} elsewhere.",
            source.quote(span),
            factors.join("*")
        ),
        "Write the one that you mean.",
    ))
}

/// A PDF gives x₁² + x₂³ as `x21 + x32`. It shows in that the last digits count the variables.
fn check_stacked(source: &Source, tokens: &[Token]) -> Result<(), Error> {
    /// What is seen of one letter.
    #[derive(Default)]
    struct Seen {
        last_digits: u16,
        first_pair: Option<Span>,
        has_one: bool,
        has_single: bool,
        has_teens: bool,
    }
    let mut letters: BTreeMap<u32, Seen> = BTreeMap::new();
    for token in tokens {
        if let Kind::NameDigits(letter) = token.kind {
            let (seen, digits) = (
                letters.entry(letter).or_default(),
                source.final_digits(token.span),
            );
            seen.last_digits |= 1 << digits[digits.len() - 1].to_digit(10).unwrap_or(0);
            match digits {
                ['0' | '1'] => seen.has_one = true,
                [_] => seen.has_single = true,
                ['0' | '1', _] => seen.has_teens = true,
                _ => _ = seen.first_pair.get_or_insert(token.span),
            }
        }
    }
    for seen in letters.values() {
        let from_first = seen.last_digits >> seen.last_digits.trailing_zeros().min(1);
        let counts = from_first >= 3 && (from_first + 1).is_power_of_two();
        if let Some(span) = seen.first_pair
            && counts
            && !seen.has_teens
            && (seen.has_one || !seen.has_single)
        {
            let (text, digits) = (source.chars(span), source.final_digits(span));
            let letter: String = text[..text.len() - digits.len()].iter().collect();
            let (index, exponent) = (
                digits[digits.len() - 1],
                source.excerpt(Span::new(span.end() - digits.len(), span.end() - 1)),
            );
            let literal = if seen.has_one { '_' } else { '^' };
            return Err(source.two_readings(
                span,
                &format!("{letter}_{index}^{exponent}"),
                &format!("{letter}{literal}{exponent}{index}"),
            ));
        }
    }
    Ok(())
}

/// Refuses a line of bare numbers among several `bodies`, when no drawing has a place for it.
pub(super) fn check_lines(source: &Source, bodies: &[Span]) -> Result<(), Error> {
    let is_numbers = |&&body: &&Span| {
        let (chars, before) = (source.chars(body), source.chars(Span::new(0, body.start())));
        let is_alone = before
            .iter()
            .rfind(|&&c| c != ' ')
            .is_none_or(|&c| c == '\n');
        is_alone && !chars.is_empty() && chars.iter().all(|&c| c.is_ascii_digit() || c == ' ')
    };
    bodies.iter().find(is_numbers).map_or(Ok(()), |&body| {
        Err(body.syntax(
            format!("{} stands on a line of its own. It could hold exponents, indices or a denominator of the line beside it, but is not lined up with that.", source.quote(body)),
            "Copy all the lines with the spaces at their start, or write the polynomial on one line with ^ and /.",
        ))
    })
}

pub(super) fn not_understood(source: &Source, statement: Span) -> Error {
    statement.syntax(
        format!("This line was not understood: {}.", source.quote(statement)),
        "Delete it, and give the polynomial alone.",
    )
}

pub(super) fn two_polynomials(source: &Source, first: Span, second: Span) -> Error {
    let is_constant = |body| !source.chars(body).iter().any(|c| c.is_alphabetic());
    second.syntax(
        format!(
            "There are two polynomials here: {} and {}.",
            source.quote(first),
            source.quote(second)
        ),
        if is_constant(first) || is_constant(second) {
            "Give one of them. Give the value of a parameter with --set, or name it in --generic."
        } else {
            "Give one of them, written out in full. If they are one, join them by an operator."
        },
    )
}

/// The refusal of `1/xy` where both factors may divide. The second factor begins at `factor`.
pub(super) fn two_denominators(source: &Source, slash: Span, factor: Span) -> Error {
    let chars = source.chars(source.whole());
    let start = slash.start() - run_length(chars[..slash.start()].iter().rev(), ")]}", "([{");
    let end = factor.start() + run_length(chars[factor.start()..].iter(), "([{", ")]}");
    let [above, first, rest] = [
        (start, slash.start()),
        (slash.end(), factor.start()),
        (factor.start(), end),
    ]
    .map(|(start, end)| String::from(source.excerpt(Span::new(start, end)).trim()));
    let readings = [
        format!("{above}/({first}*{rest})"),
        format!("({above}/{first})*{rest}"),
    ];
    source.two_readings(Span::new(start, end), &readings[0], &readings[1])
}

/// How many characters come before the next operator that is outside brackets, and is not the sign
/// of an exponent. `chars` run away from the slash.
fn run_length<'a>(chars: impl Iterator<Item = &'a char>, opening: &str, closing: &str) -> usize {
    let chars: Vec<char> = chars.copied().collect();
    let mut depth = 0;
    let is_inside = |&(at, &c): &(usize, &char)| {
        depth += i32::from(opening.contains(c)) - i32::from(closing.contains(c));
        let near = &chars[at.saturating_sub(1)..chars.len().min(at + 2)];
        let ends = "+-*/=$;\n".contains(c) && !(c == '-' && near.contains(&'^'));
        depth > 0 || (depth == 0 && !ends)
    };
    chars.iter().enumerate().take_while(is_inside).count()
}
