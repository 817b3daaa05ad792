//! The page's own formulas, in a small part of TeX: `^`, `_`, braces, `\frac` and `\name`.

use super::markup::{element, node, sign, token};
use std::{iter::Peekable, str::Chars};
use yew::Html;

type Source<'a> = Peekable<Chars<'a>>;

pub fn formula(source: &str) -> Html {
    node("math", row(&mut source.chars().peekable()))
}

fn take_while(source: &mut Source, test: fn(&char) -> bool) -> String {
    std::iter::from_fn(|| source.next_if(test)).collect()
}

/// Reads up to the closing brace, or the end.
fn row(source: &mut Source) -> Vec<Html> {
    let mut items = Vec::new();
    let mut after_operand = false;
    while let Some(&next) = source.peek() {
        if next == '}' {
            source.next();
            break;
        }
        if source.next_if_eq(&' ').is_some() {
            continue;
        }
        let base = atom(source, after_operand);
        let mut script = |mark| source.next_if_eq(&mark).map(|_| atom(source, false));
        items.push(match (script('_'), script('^')) {
            (None, None) => base,
            (Some(below), None) => node("msub", vec![base, below]),
            (None, Some(above)) => node("msup", vec![base, above]),
            (Some(below), Some(above)) => node("msubsup", vec![base, below, above]),
        });
        after_operand = !"([⌊=≡,<>≤≥≠".contains(next);
    }
    items
}

fn atom(source: &mut Source, after_operand: bool) -> Html {
    if source.peek().is_some_and(char::is_ascii_digit) {
        return token("mn", &take_while(source, char::is_ascii_digit));
    }
    let symbol = source.next().unwrap_or(' ');
    let text = symbol.to_string();
    match symbol {
        '{' => node("mrow", row(source)),
        '\\' => match take_while(source, char::is_ascii_alphabetic).as_str() {
            "frac" => node("mfrac", vec![atom(source, false), atom(source, false)]),
            name => token("mi", name),
        },
        '-' => sign("−", after_operand),
        '+' => sign("+", after_operand),
        '(' | ')' | '[' | ']' | '⌊' | '⌋' | '/' => {
            let tight = [("stretchy", "false"), ("lspace", "0"), ("rspace", "0")];
            element("mo", &tight, vec![text.into()])
        }
        'Φ' | 'ℚ' | 'ℂ' | '∂' | '…' | '∞' => {
            element("mi", &[("mathvariant", "normal")], vec![text.into()])
        }
        _ if symbol.is_alphabetic() => token("mi", &text),
        _ => token("mo", &text),
    }
}
