//! The right divisors of a skew polynomial f, through the structure of the module R/Rf (Ore, Jacobson, Giesbrecht).
//!
//! With θ of order m and fixed field K, the centre is K[Y], Y = X^m. The module splits into one part for each
//! irreducible factor π(Y) of the bound of f, and one for the power of X. The submodules of a part match those of a
//! module ⊕ K[Y]/(π^λ_i) over a chain ring, so the partition λ, the part's type, decides every count.
//!
//! Everything under this folder works in the variable Z, with no derivation. The public types convert.

mod chains;
mod counts;
mod divisors;
mod duality;
mod factorizations;
mod join;
mod lagrangian;
mod part;
mod split;
mod structure;
#[cfg(test)]
mod tests;

pub use divisors::{Divisors, Share};
pub use duality::Only;
pub use factorizations::Factorizations;
pub use structure::Structure;
