//! What every kernel works on.

pub(crate) const LANES: usize = 8;

/// One residue for each lane.
pub(crate) type Residues = [u32; LANES];

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(crate) struct Sum(pub(super) [u64; LANES]);

pub(crate) struct Moduli {
    pub primes: Residues,
    /// p⁻¹ modulo R.
    pub(super) inverses: Residues,
    /// Only ever true where `vector::available` is.
    pub(in crate::arithmetic) vector: bool,
}
