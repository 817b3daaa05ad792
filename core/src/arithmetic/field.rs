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

/// Some terms, and their factor.
pub(crate) type Multiple<'a, E> = (&'a [Term<E>], &'a E);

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
        let slot = term.position as usize * self.stride + term.power as usize + self.shift;
        self.marks[slot] = 1;
        self.group_marks[slot >> GROUP_BITS] = 1;
        &mut self.sums[slot]
    }
}

/// The coefficients of the pipeline: Q, or an image of it.
///
/// An element counts as zero only when nothing shows that it is not, and inverting one that is
/// not a unit is [`Fault::Unlucky`](crate::api::monitor::Fault). So a run that ends has taken the
/// branches of the run over Q, unless all of its primes divide one and the same non-zero number.
pub(crate) trait Field {
    type Element: Clone + PartialEq;
    /// A sum of products whose reduction is put off. The default is zero.
    type Sum: Clone + Default;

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

    /// Adds each list of terms times its factor. The lists have their terms in the same places.
    fn accumulate<const N: usize>(
        &self,
        slots: Slots<'_, Self::Sum>,
        parts: [Multiple<'_, Self::Element>; N],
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

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.neg(b))
    }

    fn div(&self, a: &Self::Element, b: &Self::Element) -> Fallible<Self::Element> {
        Ok(self.mul(a, &self.inverse(b)?))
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
