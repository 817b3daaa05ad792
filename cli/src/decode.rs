//! Text as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
//!
//! Bytes that do not decode become U+FFFD, which the parser refuses: a code page is never guessed.

use std::io::{self, BufReader, Bytes, Chain, Cursor, Read};

#[derive(Clone, Copy)]
struct Encoding {
    /// Bytes in a code unit.
    width: usize,
    big_endian: bool,
}

pub struct Decoder<R> {
    bytes: Bytes<BufReader<Chain<Cursor<Vec<u8>>, R>>>,
    encoding: Encoding,
    /// A code unit that was read too early.
    unread: Option<u32>,
    lines: usize,
    after_return: bool,
}

/// A line with a polynomial on it.
pub struct Line {
    /// From 1.
    pub number: usize,
    pub text: String,
}

impl<R: Read> Decoder<R> {
    pub fn new(mut reader: R) -> io::Result<Self> {
        let mut start = Vec::new();
        reader.by_ref().take(2).read_to_end(&mut start)?;
        // Only wide encodings read further, so that a short line in a pipe is answered at once.
        if matches!(start[..], [0xff, 0xfe] | [_, 0]) {
            reader.by_ref().take(2).read_to_end(&mut start)?;
        }
        // Without a mark, the zero bytes of a first character in ASCII tell.
        let (width, big_endian) = match start[..] {
            [0, 0, ..] => (4, true),
            [_, _, 0, 0] => (4, false),
            [0xfe, 0xff, ..] | [0, _, ..] => (2, true),
            [0xff, 0xfe, ..] | [_, 0, ..] => (2, false),
            _ => (1, false),
        };
        Ok(Self {
            bytes: BufReader::new(Cursor::new(start).chain(reader)).bytes(),
            encoding: Encoding { width, big_endian },
            unread: None,
            lines: 0,
            after_return: false,
        })
    }

    fn unit(&mut self) -> io::Result<Option<u32>> {
        if self.unread.is_some() {
            return Ok(self.unread.take());
        }
        let mut unit = 0;
        for place in 0..self.encoding.width {
            let Some(byte) = self.bytes.next().transpose()? else {
                return Ok((place > 0).then_some(char::REPLACEMENT_CHARACTER.into()));
            };
            unit = match self.encoding.big_endian {
                true => unit << 8 | u32::from(byte),
                false => unit | u32::from(byte) << (8 * place),
            };
        }
        Ok(Some(unit))
    }

    fn character(&mut self) -> io::Result<Option<char>> {
        let Some(first) = self.unit()? else {
            return Ok(None);
        };
        // How many units follow, where they lie, and the bits that each of them holds.
        let (more, range, bits, mut code) = match (self.encoding.width, first) {
            (1, 0xc2..=0xdf) => (1, 0x80..=0xbf, 6, first & 0x1f),
            (1, 0xe0..=0xef) => (2, 0x80..=0xbf, 6, first & 0x0f),
            (1, 0xf0..=0xf4) => (3, 0x80..=0xbf, 6, first & 0x07),
            (1, 0x80..) => return Ok(Some(char::REPLACEMENT_CHARACTER)),
            (2, 0xd800..=0xdbff) => (1, 0xdc00..=0xdfff, 10, (first & 0x3ff) + 0x40),
            _ => (0, 0..=0, 0, first),
        };
        for _ in 0..more {
            self.unread = self.unit()?;
            match self.unread.take_if(|unit| range.contains(unit)) {
                Some(unit) => code = code << bits | (unit - range.start()),
                None => return Ok(Some(char::REPLACEMENT_CHARACTER)),
            }
        }
        let shortest = |c: &char| self.encoding.width > 1 || c.len_utf8() == more + 1;
        let character = char::from_u32(code).filter(shortest);
        Ok(Some(character.unwrap_or(char::REPLACEMENT_CHARACTER)))
    }

    /// All the text, or as much as shows that it is longer than `limit` bytes.
    pub fn all(mut self, limit: usize) -> io::Result<String> {
        let mut text = String::new();
        while text.len() <= limit
            && let Some(c) = self.character()?
        {
            text.push(c);
        }
        Ok(text)
    }

    /// The next line that is more than a comment, cut short once it is longer than `limit` bytes.
    pub fn line(&mut self, limit: usize) -> io::Result<Option<Line>> {
        let mut text = String::new();
        let (mut blank, mut comment) = (true, false);
        loop {
            let next = self.character()?;
            let after_return = std::mem::replace(&mut self.after_return, next == Some('\r'));
            match next {
                None if blank => return Ok(None),
                Some('\n') if after_return => {}
                None | Some('\n' | '\r') => {
                    self.lines += 1;
                    if !blank {
                        let number = self.lines;
                        return Ok(Some(Line { number, text }));
                    }
                    text.clear();
                    comment = false;
                }
                Some('#') => comment = true,
                // Joined files have marks in the middle, and DOS ends a file with U+001A.
                Some('\u{feff}' | '\u{1a}') if blank => {}
                Some(_) if comment => {}
                Some(c) => {
                    blank &= c.is_whitespace();
                    if text.len() <= limit {
                        text.push(c);
                    }
                }
            }
        }
    }
}
