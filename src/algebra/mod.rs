//! Fields, polynomials, matrices, the skew ring and its lattice of divisors. No terminal, files or clock.

mod error;
mod factor;
mod field;
mod lattice;
mod matrix;
pub mod notation;
mod poly;
mod random;
mod recurrence;
mod skew;
#[cfg(test)]
pub mod testing;
pub mod trace;
pub mod work;

pub(crate) use error::refuse;
pub use error::{Error, Result};
pub use factor::roots;
pub use field::{Elem, Embedding, Field};
pub use lattice::{Divisors, Factorizations, Only, Share, Structure};
pub use matrix::{Echelon, Matrix, support, weight};
pub use poly::{MAX_DEGREE, Poly};
pub use random::Rng;
pub use skew::{Evaluation, Points, Ring, RootSearch};
pub use trace::{Item, Step, Trace};
