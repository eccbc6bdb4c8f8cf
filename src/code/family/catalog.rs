//! The one table of families. It feeds the picker.

use crate::algebra::{Evaluation, Ring};

/// What a family asks of θ.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Twist {
    Skew,
    /// And no derivation.
    PlainSkew,
}

pub struct Entry {
    /// Of its function.
    pub name: &'static str,
    pub about: &'static str,
    pub twist: Twist,
    /// Whether the field of p^m elements has members.
    pub exists: fn(u64, usize) -> bool,
    /// The order of a field where it is at its best. It is taken where the present one has nothing to show.
    pub home: u64,
    /// The arguments of a first member to look at.
    pub start: fn(&Ring) -> String,
}

/// n and k, with n − k even.
fn length_and_dimension(most: u128) -> String {
    let n = most.min(16) as usize;
    format!("{n}, {}", n - 2 * (n / 3))
}

pub const CATALOG: &[Entry] = &[
    Entry {
        name: "skew_rs",
        about: "skew Reed–Solomon: remainders at P-independent points",
        twist: Twist::Skew,
        exists: |_, m| m > 1,
        home: 25,
        start: |ring| length_and_dimension(Evaluation::Remainder.most_points(ring)),
    },
    Entry {
        name: "gabidulin",
        about: "Gabidulin: values of operators, for the rank metric",
        twist: Twist::Skew,
        exists: |_, m| m > 1,
        home: 256,
        start: |ring| length_and_dimension(Evaluation::Operator.most_points(ring)),
    },
    Entry {
        name: "skew_bch",
        about: "skew BCH: θ-cyclic, with a designed distance",
        twist: Twist::PlainSkew,
        exists: |_, m| m > 1,
        home: 256,
        start: |ring| format!("{}, {}", ring.order(), ring.order().min(5)),
    },
];
