//! The expression language, for other programs.

use crate::algebra::work::{Work, all_threads};
use crate::algebra::{Error, Rng};
use crate::lang::{RingSpec, Scope, abridged};
use crate::workbench::files;

/// Evaluates expressions as `tordu eval` does, and keeps their variables.
///
/// ```
/// let mut calculator = tordu::Calculator::new("4", 1)?;
/// calculator.eval("L = divisors(X^10 - 1, degree=5)")?;
/// assert_eq!(calculator.eval("count(L)")?, "51");
/// # Ok::<(), tordu::Error>(())
/// ```
pub struct Calculator {
    scope: Scope,
    threads: usize,
}

impl Calculator {
    /// In the field of this order, with its default modulus, where θ is x ↦ x^(p^theta).
    pub fn new(field: &str, theta: u64) -> Result<Self, Error> {
        let ring = RingSpec { field: field.into(), theta, ..RingSpec::default() }.build()?;
        Ok(Self { scope: Scope::new(&ring, Rng::new(0, 0)).reading(files::read_typed), threads: all_threads() })
    }

    /// Limits the threads for long work. No result depends on their number.
    pub fn with_threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// The last value, as text. A lazy list shows its first 20 members, and the text stops at 100 kB.
    pub fn eval(&mut self, source: &str) -> Result<String, Error> {
        let evaluate = || self.scope.run(source).map(|value| abridged(self.scope.ring.field(), &value));
        Work::new(self.threads).run(evaluate).expect("nothing can cancel this work")
    }
}
