//! The trait of coefficients, and the terms and sums that it works on.

use super::fraction::Fraction;
use crate::api::Fallible;
use num_bigint::BigInt;
use num_rational::BigRational;

/// `value`·θ^`power` at one `position` of a vector.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Term<E> {
    pub position: u32,
    pub power: u32,
    pub value: E,
}

/// Slots that share one coarse mark of a [`Slots`], as a power of two.
pub(crate) const GROUP_BITS: usize = 6;

/// A dense array of running sums, in which a term's slot is `position·stride + power + shift`.
/// Whoever writes to a slot sets its mark and the mark of its group.
pub(crate) struct Slots<'a, S> {
    pub sums: &'a mut [S],
    pub marks: &'a mut [u8],
    pub group_marks: &'a mut [u8],
    pub stride: usize,
    pub shift: usize,
}

impl<S> Slots<'_, S> {
    #[inline(always)]
    pub fn of<E>(&mut self, term: &Term<E>) -> &mut S {
        // The workspace has made room for the term, so nothing wraps round.
        let start = (term.position as usize).wrapping_mul(self.stride);
        let slot = start
            .wrapping_add(term.power as usize)
            .wrapping_add(self.shift);
        self.marks[slot] = 1;
        self.group_marks[slot >> GROUP_BITS] = 1;
        &mut self.sums[slot]
    }
}

/// The coefficients of the algorithms: Q, or an image of it.
///
/// An element counts as zero only when nothing shows that it is not, and inverting one that is
/// not a unit is [`Fault::Unlucky`](crate::api::monitor::Fault). So a run that ends has taken the
/// branches of the run over Q, unless all of its primes divide one and the same non-zero number.
pub(crate) trait Field {
    type Element: Clone + PartialEq;
    /// A sum of products whose reduction is put off. The default is zero.
    type Sum: Clone + Default;

    /// Whether this is Q itself. A check over Q is a proof, and so may not rest on random values.
    const IS_EXACT: bool;

    /// The next of a stream that depends on the input and on the attempt.
    fn random_integer(&self) -> i64;

    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn integer(&self, n: i64) -> Self::Element;
    fn big_integer(&self, n: &BigInt) -> Self::Element;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn neg(&self, a: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn inverse(&self, a: &Self::Element) -> Fallible<Self::Element>;

    /// The fraction of two numbers below 2³⁰ whose image `a` is, if there is one.
    fn small_fraction(&self, a: &Self::Element) -> Option<Fraction>;

    /// Adds the terms times the factor.
    fn accumulate(
        &self,
        slots: Slots<'_, Self::Sum>,
        terms: &[Term<Self::Element>],
        factor: &Self::Element,
    );

    /// The value of a sum, which is left zero.
    fn take(&self, sum: &mut Self::Sum) -> Self::Element;

    /// Does `work`, with the field's operations inlined into it. It is for loops of many single
    /// operations. The closure, and what it calls, must be `#[inline(always)]`.
    #[inline(always)]
    fn vectorised<T>(&self, work: impl FnOnce() -> T) -> T {
        work()
    }

    /// The work of a product with `a`, in the units of [`Monitor::spend`](crate::api::monitor::Monitor).
    fn cost(&self, _a: &Self::Element) -> usize {
        2
    }

    /// The bytes that `a` holds outside itself.
    fn heap_size(&self, _a: &Self::Element) -> usize {
        0
    }

    /// A non-negative integer, from its ASCII decimal digits.
    fn decimal(&self, digits: &[u8]) -> Self::Element {
        const CHUNK: usize = 18;
        let value = |chunk: &[u8]| chunk.iter().fold(0, |n, d| n * 10 + i64::from(d - b'0'));
        let (head, rest) = digits.split_at(digits.len() % CHUNK);
        let base = self.integer(10_i64.pow(CHUNK as u32));
        rest.chunks_exact(CHUNK)
            .fold(self.integer(value(head)), |n, chunk| {
                self.add(&self.mul(&n, &base), &self.integer(value(chunk)))
            })
    }

    /// A generic value.
    fn random(&self) -> Self::Element {
        self.integer(self.random_integer())
    }

    fn power(&self, base: &Self::Element, exponent: i64) -> Fallible<Self::Element> {
        let (mut result, size) = (self.one(), exponent.unsigned_abs());
        for bit in (0..u64::BITS - size.leading_zeros()).rev() {
            result = self.mul(&result, &result);
            if size >> bit & 1 == 1 {
                result = self.mul(&result, base);
            }
        }
        if exponent < 0 {
            return self.inverse(&result);
        }
        Ok(result)
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.neg(b))
    }

    fn div(&self, a: &Self::Element, b: &Self::Element) -> Fallible<Self::Element> {
        Ok(self.mul(a, &self.inverse(b)?))
    }

    fn sum_of_products<'a>(
        &self,
        pairs: impl Iterator<Item = (&'a Self::Element, &'a Self::Element)>,
    ) -> Self::Element
    where
        Self::Element: 'a,
    {
        pairs.fold(self.zero(), |sum, (a, b)| self.add(&sum, &self.mul(a, b)))
    }

    /// Divides each term by its divisor.
    fn divide_each(
        &self,
        terms: &mut [Term<Self::Element>],
        divisors: &[Self::Element],
    ) -> Fallible<()> {
        for (term, divisor) in terms.iter_mut().zip(divisors) {
            term.value = self.div(&term.value, divisor)?;
        }
        Ok(())
    }

    fn fraction(&self, q: Fraction) -> Fallible<Self::Element> {
        self.div(&self.integer(q.numerator()), &self.integer(q.denominator()))
    }

    fn rational(&self, q: &BigRational) -> Fallible<Self::Element> {
        self.div(&self.big_integer(q.numer()), &self.big_integer(q.denom()))
    }
}
