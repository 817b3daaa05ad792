//! The engine: it answers a question over Q by way of primes, and knows no mathematics.
//!
//! 1. **Learn.** The first batch of eight primes does all the searching, and leaves a plan.
//! 2. **Replay.** Further batches follow the plan. Each gives an [`Image`], by one job or by several.
//! 3. **Lift.** Jobs reconstruct the rationals from their residues.
//! 4. **Verify.** The answer is assembled, and checked modulo a fresh batch.
//!
//! A batch that turns out to be unlucky is dropped. If it was the first, the run begins again.

pub(crate) mod job;
mod lifting;
mod parts;
pub(crate) mod retry;
pub(crate) mod run;
#[cfg(test)]
mod tests;

use crate::{
    algebra::Workspace,
    api::{Fallible, Monitor},
    arithmetic::{Lanes, Residues},
};
use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

/// A question whose answer is made of rationals that can be found modulo primes.
///
/// Each step works modulo the primes of its workspace, and may end in a
/// [`Fault`](crate::api::Fault), which says whether other primes are worth a try.
pub(crate) trait Question: Sized {
    /// All that a replay needs to know, and so need not search for. It holds no residues.
    /// For a determinant: the matrix, and the rows in which the pivots were found.
    type Plan: Serialize + DeserializeOwned;
    /// The places of the rationals in the answer, such as the non-zero entries of a matrix.
    /// Images that differ in it are not those of one answer.
    type Shape: PartialEq + Serialize + DeserializeOwned;
    type Answer;

    fn learn(&self, space: &mut Workspace<Lanes>) -> Fallible<Learned<Self>>;

    /// One `part` of the work for a batch. Most questions have only part 0, which gives the image.
    fn replay(
        plan: &Self::Plan,
        part: usize,
        space: &mut Workspace<Lanes>,
    ) -> Fallible<Image<Self::Shape>>;

    /// The image from what the first parts gave, or `None` if it takes more of them.
    fn join(
        &self,
        _plan: &Self::Plan,
        parts: &mut Vec<Image<Self::Shape>>,
        _space: &mut Workspace<Lanes>,
    ) -> Fallible<Option<Image<Self::Shape>>> {
        Ok(parts.pop())
    }

    /// Completes the draft with the rationals, which are printed in lowest terms.
    fn assemble(
        &self,
        plan: &Self::Plan,
        shape: &Self::Shape,
        rationals: Vec<String>,
        draft: &mut Self::Answer,
        monitor: &Monitor,
    ) -> Fallible<()>;

    /// Checks the answer, and if it passes, says so in it. The plan may guide the check, but must
    /// not be able to make it pass.
    fn verify(
        &self,
        plan: &Self::Plan,
        answer: &mut Self::Answer,
        space: &mut Workspace<Lanes>,
    ) -> Fallible<()>;
}

/// What the first batch finds.
pub(crate) struct Learned<Q: Question> {
    pub plan: Q::Plan,
    /// The answer, but for the rationals that are to be lifted.
    pub draft: Q::Answer,
    /// `None` if it comes in parts, as many as [`Question::join`] turns out to need.
    pub image: Option<Image<Q::Shape>>,
    /// So many rationals at the end of the list are expected to grow along it, up to the longest
    /// of all. They show when there are enough primes.
    pub longest: usize,
}

/// The rationals of an answer modulo one batch.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Image<Shape> {
    pub shape: Shape,
    /// The least non-negative ones. A part may hold any.
    #[serde(with = "job::words")]
    pub residues: Vec<Residues>,
}
