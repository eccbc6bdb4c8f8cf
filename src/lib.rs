//! An explorer for error-correcting codes built from skew polynomials.
//!
//! The library offers the program itself, as [`main`], and its expression language, as [`Calculator`].

mod algebra;
mod calculator;
mod cli;
mod code;
mod lang;
mod ui;
mod workbench;

pub use algebra::Error;
pub use calculator::Calculator;
pub use cli::main;
