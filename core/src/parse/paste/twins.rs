//! A formula that is copied from a web page often comes two or three times: as TeX, and as it was
//! displayed, without its heights. Only the TeX is kept.

use super::basics::ends_operand;
use crate::parse::{
    names,
    notes::{Choice, Notes},
    source::{Draft, Source, Span, balanced_length, starts_with},
};
use alloc::vec::Vec;

/// The characters that TeX and its display share, with their places. Greek letters count alike.
fn skeleton(source: &Source, span: Span) -> Vec<(char, Span)> {
    let (mut cursor, mut signs) = (source.cursor(span), Vec::new());
    while let Some(c) = cursor.peek() {
        let start = cursor.at;
        let is_command = names::greek_command(&mut cursor).is_some();
        cursor.at += usize::from(!is_command);
        if is_command || crate::api::greek::name(c).is_some() {
            signs.push(('α', cursor.since(start)));
        } else if c == '\\' {
            cursor.take_while(|c| c.is_ascii_alphabetic());
        } else if c.is_ascii_alphanumeric() || "+-=()[],.".contains(c) {
            signs.push((c, cursor.since(start)));
        }
    }
    signs
}

/// The order is not compared, since a display may put a denominator or an index first.
fn are_twins(a: &[(char, Span)], b: &[(char, Span)]) -> bool {
    let sorted = |signs: &[(char, Span)]| {
        let mut chars: Vec<char> = signs.iter().map(|&(c, _)| c).collect();
        chars.sort_unstable();
        chars
    };
    !a.is_empty() && sorted(a) == sorted(b)
}

/// Whether there is a sign outside brackets, so that two copies side by side are no product.
fn is_sum(chars: &[char]) -> bool {
    balanced_length(chars, "+-=") < chars.len()
}

const READING: &str = "a second copy of the formula";

/// Wikipedia gives the display, and then `{\displaystyle …}`.
pub(super) fn before_tex<'a>(source: &'a Source, notes: &mut Notes) -> Draft<'a> {
    const OPENINGS: [&str; 2] = ["{\\displaystyle", "{\\textstyle"];
    let chars = source.chars(source.whole());
    let (mut draft, mut done, mut at) = (Draft::new(source), 0, 0);
    while at < chars.len() {
        if !OPENINGS
            .iter()
            .any(|opening| starts_with(&chars[at..], opening))
        {
            at += 1;
            continue;
        }
        let tex = Span::new(at + 1, at + 1 + balanced_length(&chars[at + 1..], ""));
        if tex.end() == chars.len() {
            break;
        }
        let (before, group) = (Span::new(done, at), Span::new(at, tex.end() + 1));
        let (shown, signs) = (skeleton(source, before), skeleton(source, tex));
        let shown = &shown[shown.len().saturating_sub(signs.len())..];
        if are_twins(shown, &signs) {
            let twin = Span::new(shown[0].1.start(), at);
            notes.add(Choice::Twin, source, twin, READING);
            draft.copy(Span::new(done, twin.start()));
            draft.put("\n", twin);
            draft.copy(tex);
            draft.put("\n", Span::new(tex.end(), group.end()));
        } else {
            // A display that was not recognised must not become a factor.
            let is_apart =
                |c: Option<&char>| is_sum(source.chars(tex)) && c.is_some_and(|&c| ends_operand(c));
            let is_ink = |c: &&char| !c.is_whitespace();
            draft.copy(before);
            if is_apart(source.chars(before).iter().rfind(is_ink)) {
                draft.put(";", group);
            }
            draft.copy(group);
            if is_apart(chars[group.end()..].iter().find(is_ink)) {
                draft.put(";", group);
            }
        }
        (done, at) = (group.end(), group.end());
    }
    draft.copy(Span::new(done, chars.len()));
    draft
}

/// KaTeX gives display, TeX and display, and MathJax the first two. Returns the TeX.
pub(super) fn around_tex(source: &Source, notes: &mut Notes) -> Option<Span> {
    let chars = source.chars(source.whole());
    let is_tex = |chars: &[char]| chars.iter().any(|c| matches!(c, '^' | '_' | '\\'));
    let signs = skeleton(source, source.whole());
    [3, 2].into_iter().find_map(|copies| {
        let length = Some(signs.len() / copies).filter(|&n| n > 0 && n * copies == signs.len())?;
        let (first, second) = (&signs[..length], &signs[length..2 * length]);
        let end = signs
            .get(2 * length)
            .map_or(chars.len(), |(_, span)| span.start());
        let (shown, tex) = (
            Span::new(0, first[length - 1].1.end()),
            Span::new(first[length - 1].1.end(), end),
        );
        // In `+x2+x^2` the two halves are terms.
        let is_copy = !is_tex(source.chars(shown))
            && !is_tex(&chars[end..])
            && is_tex(source.chars(tex))
            && second[1..].iter().any(|(c, _)| "+-=".contains(*c))
            && is_sum(source.chars(shown))
            && (copies == 3 || !"+-".contains(second[0].0))
            && signs.chunks(length).all(|copy| are_twins(copy, first));
        is_copy.then(|| {
            notes.add(Choice::Twin, source, shown, READING);
            tex
        })
    })
}
