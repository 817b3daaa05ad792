//! Montgomery arithmetic on eight residues at once, each modulo a prime of its own.
//!
//! Every prime p lies between 2³⁰ and 2³¹, and R = 2³². A running sum stays below p·R: adding a
//! product leaves it below 2p·R < 2⁶⁴, and its high word is then reduced modulo p. The order of
//! the lanes inside a [`Sum`] is the kernel's own.

#[cfg(any(
    target_arch = "x86_64",
    all(
        target_arch = "aarch64",
        target_feature = "neon",
        target_endian = "little"
    ),
    all(target_arch = "wasm32", target_feature = "simd128")
))]
mod vector;
#[cfg(not(any(
    target_arch = "x86_64",
    all(
        target_arch = "aarch64",
        target_feature = "neon",
        target_endian = "little"
    ),
    all(target_arch = "wasm32", target_feature = "simd128")
)))]
use portable as vector;

#[cfg(target_arch = "x86_64")]
#[path = "avx2.rs"]
mod registers;
#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little"
))]
#[path = "neon.rs"]
mod registers;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[path = "simd128.rs"]
mod registers;

mod dispatch;
pub(super) mod moduli;
pub(super) mod portable;
