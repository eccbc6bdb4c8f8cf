//! Linear recurrences.

use super::work::checkpoint;
use super::{Elem, Field, Poly};

/// The monic h of least degree with Σ h_j·s_(i+j) = 0 all along s (Berlekamp, Massey). Factors X are kept.
pub fn berlekamp_massey(field: &Field, s: &[Elem]) -> Poly {
    let reversed: Vec<_> = s.iter().rev().copied().collect();
    // `backup` is the connection polynomial before the last change of length, over the discrepancy it had then.
    let (mut connection, mut backup) = (Poly::one(), Poly::one());
    let (mut length, mut gap) = (0, 1);
    for i in 0..s.len() {
        checkpoint();
        let discrepancy = field.dot(connection.coefficients(), &reversed[s.len() - 1 - i..]);
        if !discrepancy.is_zero() {
            let next = connection.plus_multiple(field, field.neg(discrepancy), &backup.shifted(gap));
            if 2 * length <= i {
                (backup, length, gap) = (connection.scaled(field, field.inv(discrepancy)), i + 1 - length, 0);
            }
            connection = next;
        }
        gap += 1;
    }
    Poly::new(connection.to_word(length + 1).into_iter().rev().collect())
}
