//! Diagrams in box characters.

mod plot;
mod register;

pub use register::register;
