//! Cuts a run of letters into names, and reads the index or the digits after the last one.

use super::{
    declared::{Declared, Origin},
    names::{self, stem},
    notes::Choice,
    parameters, prose,
    source::{Span, is_blank, saturating_value, starts_with},
    token::{Kind, Lexer},
};
use crate::api::Error;
use alloc::{format, string::String, vec, vec::Vec};

/// Reads from a letter on.
pub(super) fn read(lexer: &mut Lexer) -> Result<(), Error> {
    let start = lexer.cursor.at;
    if let Some(name) = lexer.cursor.peek().and_then(crate::api::greek::name) {
        lexer.cursor.at += 1;
        return single(lexer, start, &name);
    }
    if read_defined(lexer)? || read_compound(lexer) {
        return Ok(());
    }
    let letters = lexer.cursor.take_while(|c| c.is_ascii_alphabetic());
    let span = lexer.cursor.since(start);
    let word: String = letters.iter().collect();
    let declared = lexer.declared;
    if letters.len() == 1 || declared.letters().any(|name| stem(name) == word) {
        return single(lexer, start, &word);
    }
    if names::is_operation(letters) {
        return Err(names::function(lexer.source, span));
    }
    let ends = match cut_declared(lexer, letters, span)? {
        Some(ends) => ends,
        None => {
            let ends = cut_freely(declared, letters);
            check_product(lexer, &word, ends.len() == 1, span)?;
            ends
        }
    };
    if ends.len() == 1 && letters.len() <= 3 {
        let reading = "one variable, the Greek letter";
        lexer.notes.add(Choice::Greek, lexer.source, span, reading);
    }
    let mut factors = Vec::new();
    let mut from = 0;
    for end in ends {
        let name = &word[from..end];
        if end == word.len() {
            single(lexer, start + from, name)?;
        } else {
            let kind = Kind::Name(lexer.tokens.number_of(name));
            lexer
                .tokens
                .push(kind, Span::new(start + from, start + end));
        }
        match factors.len() {
            ..12 => factors.push(name),
            12 => factors.push("…"),
            _ => {}
        }
        from = end;
    }
    if factors.len() > 1 && !lexer.notes.has(Choice::Letters) {
        let reading = format!("the product {}", factors.join("*"));
        lexer
            .notes
            .add(Choice::Letters, lexer.source, span, &reading);
    }
    Ok(())
}

/// Refuses letters that are no product of declared names, if they are a function or a word.
fn check_product(lexer: &Lexer, word: &str, is_one_name: bool, span: Span) -> Result<(), Error> {
    let (source, letters, mut ahead) = (lexer.source, lexer.source.chars(span), lexer.cursor);
    let tail = ahead.rest().iter().take(names::LONGEST);
    ahead.at += tail.take_while(|&&c| names::is_word_character(c)).count();
    let whole = ahead.since(span.start());
    ahead.take_while(is_blank);
    let is_called = matches!(ahead.peek(), Some('(' | '['));
    // "singular" is not the sine of anything.
    let has_function = names::has_function(word);
    if has_function && word.len() < 7 {
        return Err(names::function(source, span));
    }
    let has_parameter = lexer
        .declared
        .parameters()
        .any(|name| name.len() > 1 && word.contains(stem(name)));
    let is_word = !has_parameter && prose::is_word(letters, lexer.used, is_called);
    if is_called && (is_word || names::is_command(word)) {
        return Err(names::unknown_function(source, whole));
    }
    if is_word && !(is_one_name && matches!(ahead.peek(), Some('*' | '^' | '+' | '-' | '/' | ')')))
    {
        let mut suggestion =
            String::from("Delete it, declare it as a variable, or write * between its letters.");
        if word.len() <= names::LONGEST && lexer.declared.origin != Origin::Form {
            suggestion += &format!(
                " If it is a parameter, {}.",
                parameters::advice(&[word], lexer.declared)
            );
        }
        let message = format!(
            "{} is a word, and not the name of a declared variable.",
            source.quote(span)
        );
        return Err(span.syntax(message, &suggestion));
    }
    if has_function {
        return Err(names::function(source, span));
    }
    Ok(())
}

/// Reads what the text has defined: an integer, or a generator such as `P.1`.
fn read_defined(lexer: &mut Lexer) -> Result<bool, Error> {
    let (declared, start, mut ahead) = (lexer.declared, lexer.cursor.at, lexer.cursor);
    if declared.integers.is_empty() && declared.generators.is_empty() {
        return Ok(false);
    }
    let word = ahead.rest().iter().take(names::LONGEST + 1);
    let word: String = word.take_while(|&&c| names::is_word_character(c)).collect();
    ahead.at += word.len();
    if let Some(digits) = declared.integer(&word) {
        lexer.tokens.push(Kind::Open('}'), ahead.since(start));
        lexer.tokens.push(Kind::Number, digits);
        lexer.tokens.push(Kind::Close('}'), ahead.since(start));
    } else if let Some(generators) = declared.generators.iter().rfind(|own| own.ring == word)
        && ahead.eat(".")
        && let index @ [_, ..] = ahead.digits()
    {
        let span = ahead.since(start);
        let place = generators.place(saturating_value(index)).ok_or_else(|| {
            let message = format!("{} is no generator of {word}.", lexer.source.quote(span));
            span.syntax(
                message,
                "Correct its number, or use the name of the variable.",
            )
        })?;
        let kind = Kind::Name(lexer.tokens.number_of(&generators.names[place]));
        lexer.tokens.push(kind, span);
    } else {
        return Ok(false);
    }
    lexer.cursor = ahead;
    Ok(true)
}

/// Reads a declared name with more than letters and final digits, such as `x_bar` or `a1b`.
fn read_compound(lexer: &mut Lexer) -> bool {
    let rest = lexer.cursor.rest();
    let found = lexer.declared.letters().find(|name| {
        starts_with(rest, name)
            && !rest
                .get(name.len())
                .is_some_and(|&c| names::is_word_character(c))
            && !stem(name).bytes().all(|b| b.is_ascii_alphabetic())
    });
    if let Some(name) = found {
        let start = lexer.cursor.at;
        lexer.cursor.at += name.len();
        let kind = Kind::Name(lexer.tokens.number_of(name));
        lexer.tokens.push(kind, lexer.cursor.since(start));
    }
    found.is_some()
}

/// Adds the name whose letters, from `start` on, have just been read, with what follows them.
pub(super) fn single(lexer: &mut Lexer, start: usize, letters: &str) -> Result<(), Error> {
    let bracket = lexer.cursor.peek() == Some('(');
    let kind = if let Some(index) = names::index(&mut lexer.cursor) {
        let name = String::from(letters) + &index;
        let span = lexer.cursor.since(start);
        if name.len() > names::LONGEST || names::index(&mut lexer.cursor).is_some() {
            return Err(lexer.cursor.since(start).syntax(
                "A variable takes one short index.",
                "Number the variables as x_1, x_2, …, and write * for a product.",
            ));
        }
        if bracket {
            let reading = format!("the variable {name}");
            lexer
                .notes
                .add(Choice::BracketIndex, lexer.source, span, &reading);
        }
        Kind::Name(lexer.tokens.number_of(&name))
    } else if lexer.cursor.digits().is_empty() {
        Kind::Name(lexer.tokens.number_of(letters))
    } else {
        Kind::NameDigits(lexer.tokens.number_of(letters))
    };
    lexer.tokens.push(kind, lexer.cursor.since(start));
    Ok(())
}

/// Where the names end: each is the longest declared or Greek name that begins there, or else one
/// letter. Beside declared variables, a word with many other letters is one unknown name.
fn cut_freely(declared: &Declared, letters: &[char]) -> Vec<usize> {
    let mut ends = Vec::new();
    let (mut at, mut unknown) = (0, 0);
    while let rest @ [_, ..] = &letters[at..] {
        let begins = |name: &&str| starts_with(rest, name);
        let stems = declared.letters().map(|name| stem(name));
        let known = stems.filter(begins).map(str::len).max();
        unknown += usize::from(known.is_none());
        at += known.max(names::greek_prefix(rest)).unwrap_or(1);
        ends.push(at);
    }
    if unknown > 2 && !declared.names.is_empty() {
        return vec![letters.len()];
    }
    ends
}

/// Where the names end, if the letters are a product of declared names in exactly one way.
/// The last may be the stem of a name, whose digits follow.
fn cut_declared(lexer: &Lexer, letters: &[char], span: Span) -> Result<Option<Vec<usize>>, Error> {
    let length = letters.len();
    // For each suffix: in how many ways it can be cut, up to 2, and its first name's length.
    let mut cuts = vec![(0u8, 0u8); length + 1];
    cuts[length].0 = 1;
    for at in (0..length).rev() {
        for name in lexer.declared.letters() {
            let last = stem(name).len() == length - at;
            let name = if last { stem(name) } else { name };
            let (ways, first) = cuts[at];
            if starts_with(&letters[at..], name) && name.len() != usize::from(first) {
                let further = cuts[at + name.len()].0;
                if further > 0 {
                    cuts[at] = ((ways + further).min(2), name.len() as u8);
                }
            }
        }
    }
    match cuts[0].0 {
        0 => Ok(None),
        1 => {
            let next = |&at: &usize| (at < length).then(|| at + usize::from(cuts[at].1));
            Ok(Some(core::iter::successors(next(&0), next).collect()))
        }
        _ => Err(span.syntax(
            format!(
                "{} is a product of the variables in several ways.",
                lexer.source.quote(span)
            ),
            "Write * between the variables.",
        )),
    }
}
