//! New codes from old: extended, punctured and shortened ones.

use super::decode::kept;
use super::{Code, check_length};
use crate::algebra::{Elem, Matrix, Result, refuse};
use std::sync::Arc;

impl Code {
    /// With one more symbol, which makes the sum of each word 0.
    pub fn extend(&self) -> Result<Arc<Self>> {
        check_length(self.length() + 1)?;
        let check = |row: &[Elem]| row.iter().fold(Elem::ZERO, |sum, &x| self.field().sub(sum, x));
        let matrix = self.generator_matrix();
        let rows = matrix.rows().map(|row| [row, &[check(row)]].concat());
        Ok(Self::from_basis(self.field(), Matrix::from_rows(self.length() + 1, rows)))
    }

    /// The words with these positions deleted.
    pub fn puncture(&self, positions: &[usize]) -> Result<Arc<Self>> {
        Self::linear(self.field(), &self.generator_matrix().columns(&self.without(positions, "punctured")?))
    }

    /// The words that are 0 at these positions, with those deleted.
    pub fn shorten(&self, positions: &[usize]) -> Result<Arc<Self>> {
        Self::from_check(self.field(), &self.check_matrix().columns(&self.without(positions, "shortened")?))
    }

    fn without(&self, positions: &[usize], done: &str) -> Result<Vec<usize>> {
        match kept(self.length(), &self.positions(positions, done)?) {
            left if left.is_empty() => refuse!("a code cannot be {done} at all its positions"),
            left => Ok(left),
        }
    }
}
