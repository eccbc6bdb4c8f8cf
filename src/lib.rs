//! x
#![allow(dead_code, unused_imports)]
mod algebra;
mod code;
mod lang;
