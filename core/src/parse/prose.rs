//! Tells words from products of letters: `cusp` from `axyz`.

use super::{names, source::is_blank};
use alloc::string::String;

/// Words whatever their letters. Those of two letters could still be products, as in `ax+by`.
const VOCABULARY: &str = "an and are as assume at be by consider define defined denotes example for \
    given has have having here if in is it its let lemma now of on proposition put set such suppose \
    take that the then theorem to we when where which with";

/// So far the eye goes for the end of a remark.
const REACH: usize = 500;

/// A set of ASCII letters.
#[derive(Clone, Copy, Default)]
pub(super) struct Letters(u128);

impl Letters {
    /// The letters that stand in `text` alone or in pairs, and so are variables.
    pub fn used_in(text: &[char]) -> Self {
        let runs = text
            .split(|c| !c.is_ascii_alphabetic())
            .filter(|run| run.len() <= 2);
        Self(runs.flatten().fold(0, |set, &c| set | 1 << u32::from(c)))
    }
}

fn is_in_vocabulary(letters: &[char]) -> bool {
    let word: String = letters
        .iter()
        .take(16)
        .map(char::to_ascii_lowercase)
        .collect();
    VOCABULARY.split(' ').any(|known| known == word)
}

/// Whether ASCII `letters` are rather a word than a product. A letter speaks for a product if it
/// is usual for a variable, is `used` as one, or stands beside its neighbour in the alphabet.
pub(super) fn is_word(letters: &[char], used: Letters, is_called: bool) -> bool {
    let (mut at, mut factors, mut foreign) = (0, 0, 0);
    while let Some(&c) = letters.get(at) {
        let greek = names::greek_prefix(&letters[at..]);
        let is_next = |pair: &[char]| u32::from(pair[0]) + 1 == u32::from(pair[1]);
        let near = &letters[at.saturating_sub(1)..letters.len().min(at + 2)];
        let is_usual =
            matches!(c.to_ascii_lowercase(), 'u'..='z') || used.0 >> u32::from(c) & 1 == 1;
        foreign += usize::from(greek.is_none() && !is_usual && !near.windows(2).any(is_next));
        (at, factors) = (at + greek.unwrap_or(1), factors + 1);
    }
    let can_be_said = is_called || letters.iter().any(|c| "aeiouAEIOU".contains(*c));
    letters.len() >= 3
        && (is_in_vocabulary(letters) || (can_be_said && foreign >= 2 && 2 * foreign > factors))
}

fn letters(text: &[char]) -> &[char] {
    &text[..text
        .iter()
        .take(REACH)
        .take_while(|c| c.is_ascii_alphabetic())
        .count()]
}

fn skip_blanks(text: &[char]) -> &[char] {
    &text[text
        .iter()
        .take(REACH)
        .take_while(|&&c| is_blank(c))
        .count()..]
}

/// Whether `text` begins with a word that takes no part in a formula.
fn begins_with_word(text: &[char]) -> bool {
    let word = letters(text);
    let after = &text[word.len()..];
    let is_apart = after
        .first()
        .is_none_or(|&c| c.is_whitespace() || ",.:;)!?'".contains(c));
    let is_free = !matches!(
        skip_blanks(after),
        ['+' | '-' | '*' | '/' | '^' | '=', ..] | [':', '=', ..]
    );
    let is_compound = matches!(after, ['-', rest @ ..] if letters(rest).len() > 3);
    if is_in_vocabulary(word) {
        return is_apart && (word.len() > 2 || is_free);
    }
    ((is_apart && is_free) || is_compound) && is_word(word, Letters::default(), false)
}

/// Whether `text` begins with words, perhaps after blanks or an article.
pub(super) fn begins(text: &[char]) -> bool {
    let text = skip_blanks(text);
    match letters(text) {
        word @ ([_] | [_, _]) if matches!(word, ['a' | 'A']) || is_in_vocabulary(word) => {
            let rest = &text[word.len()..];
            let next = skip_blanks(rest);
            let is_plain = matches!(word, ['i' | 'I', _] | ['W', 'e']);
            rest.len() > next.len()
                && (is_plain
                    || (letters(next).len() > 2 && begins_with_word(next))
                    || matches!(next, ['a', ' ', ..]) && begins_with_word(&next[2..]))
        }
        _ => begins_with_word(text),
    }
}

/// The length of the remark with which `text` begins, up to its last word. It may mention names and
/// numbers, as in "Let f be the E6 singularity", but ends before any operation. One word that is
/// not in the vocabulary is no remark: it may be a variable or a function.
pub(super) fn length(text: &[char], follows_remark: bool) -> usize {
    if !(begins(text) || (follows_remark && is_in_vocabulary(letters(text)))) {
        return 0;
    }
    let (mut at, mut end, mut words) = (0, 0, 0);
    while at < REACH
        && let rest @ [c, ..] = &text[at..]
    {
        let word = letters(rest);
        let is_listed = is_in_vocabulary(word);
        if !is_listed && names::is_operation(word) {
            break;
        }
        if begins_with_word(rest)
            || (is_listed && rest.get(word.len()).is_some_and(|c| c.is_whitespace()))
        {
            words += if is_listed { 2 } else { 1 };
            at += word.len() + usize::from(matches!(rest[word.len()..], ['-', ..]));
            end = at;
        } else if c.is_alphanumeric() || c.is_whitespace() || "_\\'.,:".contains(*c) {
            at += word.len().max(1);
            if matches!(rest, ['.' | ':' | ',', ' ' | '\n', ..]) {
                end = at;
            }
        } else {
            break;
        }
    }
    if words >= 2 { end } else { 0 }
}
