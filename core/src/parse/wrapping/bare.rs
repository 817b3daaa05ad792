//! Text that plainly has no wrapping. To compile the tables for it would take as long as a small
//! polynomial's whole result.

/// Whether `text` is numbers and single letters, perhaps with an index, joined by single operators
/// and balanced brackets. A number in brackets at its start could be that of an equation.
pub(super) fn is_bare(text: &str) -> bool {
    let (mut last, mut depth) = (b'(', 0_usize);
    let ends_operand = |c: u8| c.is_ascii_alphanumeric() || c == b')';
    for c in text.bytes() {
        let fits = match c {
            b'0'..=b'9' => last != b')',
            b'a'..=b'z' | b'(' => !ends_operand(last),
            b'+' | b'*' | b'/' | b'^' => ends_operand(last),
            b'-' => ends_operand(last) || last == b'(',
            b')' => ends_operand(last) && depth > 0,
            _ => false,
        };
        if !fits {
            return false;
        }
        depth = depth + usize::from(c == b'(') - usize::from(c == b')');
        last = c;
    }
    depth == 0 && ends_operand(last) && !matches!(text.as_bytes(), [b'(', b'0'..=b'9', ..])
}

#[cfg(test)]
mod tests {
    use super::{super::*, is_bare};
    use alloc::string::String;

    #[test]
    fn the_tables_leave_bare_text_as_it_is() {
        const ALPHABET: &[u8] = b"xoi01+-*/^()";
        let spell = |length, code: usize| -> String {
            let letter = |place| ALPHABET[code / ALPHABET.len().pow(place) % ALPHABET.len()];
            (0..length).map(letter).map(char::from).collect()
        };
        let texts =
            (1..=6).flat_map(|n| (0..ALPHABET.len().pow(n)).map(move |code| spell(n, code)));
        let mut count = 0;
        for text in texts.filter(|text| is_bare(text)) {
            let (mut source, mut notes) = (Source::new(&text), Notes::default());
            let (declared, options) = (Declared::default(), Options::default());
            let (bodies, declared) = by_tables(&text, &mut source, &declared, &options, &mut notes)
                .unwrap_or_else(|error| panic!("{text}: {error}"));
            let read = |&body| String::from_iter(source.chars(body));
            assert_eq!(Vec::from_iter(bodies.iter().map(read)), [text.as_str()]);
            assert!(
                declared.letters().next().is_none() && notes.into_sentences().is_empty(),
                "{text}"
            );
            count += 1;
        }
        assert!(count > 10_000);
    }
}
