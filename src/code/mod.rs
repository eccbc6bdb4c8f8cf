//! Linear codes: their matrices, distances, weights and decoders. No terminal, files or clock.

mod bounds;
mod cache;
mod decode;
mod distance;
mod enumerate;
mod linear;
mod polynomial;
#[cfg(test)]
mod testing;
mod trace;
mod weights;

pub use bounds::Bounds;
pub use decode::{Decoder, Outcome};
pub use distance::Bracket;
pub use enumerate::{Kernel, Tuning};
pub use linear::{Code, Duality, Encoding, MAX_LENGTH, Product, check_length};
pub use trace::{Item, Step, Trace};
