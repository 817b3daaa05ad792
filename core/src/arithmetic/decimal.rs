//! Prints many long integers. Each is a sum of multiples of the powers of 2³², which are kept in
//! decimal. So nothing long is divided.

use alloc::{string::ToString, vec, vec::Vec};
use core::iter::zip;
use num_bigint::BigUint;

const BASE: u64 = 100_000_000;

/// So many products of a word and a decimal place fit into 64 bits, with a carry.
const TERMS: usize = 40;

/// Past this many words the table outgrows the cache, and `num-bigint` divides and conquers.
const LONGEST: usize = 320;

/// The ASCII digits of a number below 10⁸: fours, then pairs, then ones, each all at once.
fn eight_digits(n: u64) -> [u8; 8] {
    let fours = (n / 10_000) | ((n % 10_000) << 32);
    let hundreds = ((fours * 5243) >> 19) & 0x0000_007f_0000_007f;
    let pairs = hundreds | ((fours - 100 * hundreds) << 16);
    let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    (tens | ((pairs - 10 * tens) << 8) | 0x3030_3030_3030_3030).to_le_bytes()
}

/// Brings every place below the base.
fn carry(places: &mut Vec<u64>) {
    let mut carry = 0;
    for place in places.iter_mut() {
        let total = *place + carry;
        (*place, carry) = (total % BASE, total / BASE);
    }
    while carry > 0 {
        places.push(carry % BASE);
        carry /= BASE;
    }
}

pub(super) struct Printer {
    /// The powers of 2³² in base 10⁸, as far as they were needed.
    powers: Vec<Vec<u32>>,
    places: Vec<u64>,
}

impl Printer {
    pub fn new() -> Self {
        Self {
            powers: vec![vec![1]],
            places: Vec::new(),
        }
    }

    /// Appends the ASCII digits of `n`.
    #[inline(always)]
    pub fn print(&mut self, n: &BigUint, text: &mut Vec<u8>) {
        let (words, places) = (n.iter_u32_digits(), &mut self.places);
        if words.len() == 0 || words.len() > LONGEST {
            return text.extend(n.to_string().bytes());
        }
        while self.powers.len() < words.len() {
            let last = &self.powers[self.powers.len() - 1];
            places.clear();
            places.extend(last.iter().map(|&place| u64::from(place) << 32));
            carry(places);
            self.powers
                .push(places.iter().map(|&place| place as u32).collect());
        }
        places.clear();
        places.resize(self.powers[words.len() - 1].len(), 0);
        // The short powers come first, and the last run is a full one.
        let mut left = words.len();
        for (word, power) in zip(words, &self.powers) {
            for (sum, &place) in zip(places.iter_mut(), power) {
                *sum += u64::from(word) * u64::from(place);
            }
            left -= 1;
            if left.is_multiple_of(TERMS) {
                carry(places);
            }
        }
        let highest = places.pop().unwrap_or(1);
        text.extend_from_slice(&eight_digits(highest)[7 - highest.ilog10() as usize..]);
        text.extend(places.iter().rev().flat_map(|&place| eight_digits(place)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prints_as_num_bigint_does() {
        let mut printer = Printer::new();
        // Powers of 2 and 10, less one, make the largest sums and the longest carries.
        for (base, step) in [(2u8, 32), (10, 8), (3, 19), (7, 1)] {
            for exponent in (0..LONGEST as u32 + 90).map(|i| i * step) {
                let power = BigUint::from(base).pow(exponent);
                for n in [&power - 1u8, power] {
                    let mut text = Vec::new();
                    printer.print(&n, &mut text);
                    assert_eq!(text, n.to_string().into_bytes());
                }
            }
        }
    }
}
