//! Small rationals: degrees, eigenvalues and spectral numbers.

use core::{
    cmp::Ordering,
    fmt,
    ops::{Add, Neg, Sub},
};
use num_integer::Integer;
use serde::{Deserialize, Serialize};

/// In lowest terms, with a positive denominator. Unlike `Ratio<i64>` it compares without
/// dividing, which the loop does for every monomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Fraction {
    numerator: i64,
    denominator: i64,
}

impl Fraction {
    /// `denominator` must be positive.
    pub fn new(numerator: i64, denominator: i64) -> Self {
        let common = numerator.gcd(&denominator);
        Self {
            numerator: numerator / common,
            denominator: denominator / common,
        }
    }

    pub fn integer(n: i64) -> Self {
        Self {
            numerator: n,
            denominator: 1,
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
        let denominator = denominator.parse().ok().filter(|&d| d > 0)?;
        Some(Self::new(numerator.parse().ok()?, denominator))
    }

    /// A fraction of numbers below `bound` with this residue, by Euclid's algorithm.
    pub fn with_residue(residue: i64, modulus: i64, bound: i64) -> Option<Self> {
        let (mut remainders, mut cofactors) = ([modulus, residue], [0i64, 1]);
        while remainders[1] >= bound {
            let quotient = remainders[0] / remainders[1];
            remainders = [remainders[1], remainders[0] - quotient * remainders[1]];
            cofactors = [cofactors[1], cofactors[0] - quotient * cofactors[1]];
        }
        (cofactors[1].abs() < bound)
            .then(|| Self::new(remainders[1] * cofactors[1].signum(), cofactors[1].abs()))
    }

    pub fn numerator(self) -> i64 {
        self.numerator
    }

    pub fn denominator(self) -> i64 {
        self.denominator
    }

    pub fn floor(self) -> i64 {
        self.numerator.div_euclid(self.denominator)
    }

    pub fn ceil(self) -> i64 {
        -(-self.numerator).div_euclid(self.denominator)
    }

    /// The floor of the product with `n`. It saturates at ±2⁶², far above any weighted degree.
    pub fn times(self, n: i64) -> i64 {
        let product = i128::from(self.numerator) * i128::from(n);
        product
            .div_euclid(self.denominator.into())
            .clamp(-1 << 62, 1 << 62) as i64
    }

    /// The class modulo Z, in [0, 1).
    pub fn fractional_part(self) -> Self {
        self - self.floor()
    }

    /// Compares with `numerator / denominator`, where the denominator is positive.
    #[inline]
    pub fn compare(self, numerator: i64, denominator: i64) -> Ordering {
        if self.denominator == denominator {
            return self.numerator.cmp(&numerator);
        }
        let cross = |a: i64, b: i64| i128::from(a) * i128::from(b);
        cross(self.numerator, denominator).cmp(&cross(numerator, self.denominator))
    }
}

impl Ord for Fraction {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(other.numerator, other.denominator)
    }
}

impl PartialOrd for Fraction {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Add<i64> for Fraction {
    type Output = Self;

    #[inline]
    fn add(self, n: i64) -> Self {
        Self {
            numerator: self.numerator + n * self.denominator,
            ..self
        }
    }
}

impl Sub<i64> for Fraction {
    type Output = Self;

    #[inline]
    fn sub(self, n: i64) -> Self {
        self + -n
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => write!(out, "{}", self.numerator),
            denominator => write!(out, "{}/{denominator}", self.numerator),
        }
    }
}

impl Neg for Fraction {
    type Output = Self;

    fn neg(self) -> Self {
        Self {
            numerator: -self.numerator,
            ..self
        }
    }
}

/// It is for eigenvalues and spectral numbers, whose denominators are at most a few times μ.
impl Add for Fraction {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(
            self.numerator * other.denominator + other.numerator * self.denominator,
            self.denominator * other.denominator,
        )
    }
}

impl Sub for Fraction {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}
