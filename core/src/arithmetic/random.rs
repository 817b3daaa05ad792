//! Random words, drawn from a hash of the input so that no fixed choice can be unlucky for good.

/// A seeded stream of words (SplitMix64).
#[derive(Default)]
pub(crate) struct Random(u64);

impl Random {
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let mut random = Self(bytes.len() as u64);
        for chunk in bytes.chunks(8) {
            random.0 = random.word() ^ chunk.iter().fold(0, |word, &b| word << 8 | u64::from(b));
        }
        random
    }

    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }
}
