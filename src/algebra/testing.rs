//! Short constructors and exhaustive lists for tests.

use super::{Elem, Field, Matrix, Poly, Ring, Rng};

pub fn field(q: u128) -> Field {
    let (p, m) = Field::prime_power(&q.into()).unwrap();
    Field::conway(p, m)
}

pub fn ring(q: u128, theta: usize, beta: u64) -> Ring {
    Ring::new(field(q), theta, Elem(beta))
}

pub fn word(symbols: &[u64]) -> Vec<Elem> {
    symbols.iter().map(|&c| Elem(c)).collect()
}

pub fn poly(coefficients: &[u64]) -> Poly {
    Poly::new(word(coefficients))
}

pub fn all_words(field: &Field, length: usize) -> impl Iterator<Item = Vec<Elem>> + use<> {
    let q = field.size() as u64;
    (0..q.pow(length as u32)).map(move |number| (0..length as u32).map(|i| Elem(number / q.pow(i) % q)).collect())
}

pub fn all_monic(field: &Field, degree: usize) -> impl Iterator<Item = Poly> + use<> {
    all_words(field, degree).map(|low| Poly::new([low, vec![Elem::ONE]].concat()))
}

pub fn random_monic(rng: &mut Rng, field: &Field, degree: usize) -> Poly {
    Poly::new([rng.word(field, degree), vec![Elem::ONE]].concat())
}

pub fn random_matrix(rng: &mut Rng, field: &Field, rows: usize, columns: usize) -> Matrix {
    Matrix::from_rows(columns, (0..rows).map(|_| rng.word(field, columns)))
}
