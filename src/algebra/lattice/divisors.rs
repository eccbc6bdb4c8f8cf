//! The monic right divisors of f as a lazy list: a divisor is the lclm of one divisor from each part.

use super::part::Part;
use super::{Structure, counts};
use crate::algebra::{Poly, Result, Ring};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

/// Lists this short, for an f of at most this degree, are sorted: that takes a few milliseconds, and reads better.
const SORTED_COUNT: usize = 200;
const SORTED_DEGREE: usize = 64;

pub struct Divisors {
    structure: Arc<Structure>,
    tree: Node,
    sorted: Vec<OnceLock<Vec<Poly>>>,
}

/// A run of parts, halved until one is left. A balanced tree keeps O(degree · log parts) counts.
struct Node {
    parts: Range<usize>,
    /// By degree.
    counts: Vec<BigUint>,
    halves: Option<Box<[Node; 2]>>,
}

impl Node {
    fn new(all: &[Part], parts: Range<usize>) -> Self {
        let (counts, halves) = match &all[parts.clone()] {
            [] => (vec![BigUint::one()], None),
            [part] => {
                let mut counts = vec![BigUint::zero(); part.polynomial().degree() + 1];
                counts
                    .iter_mut()
                    .step_by(part.unit_degree())
                    .zip(part.counts())
                    .for_each(|(slot, count)| *slot = count);
                (counts, None)
            }
            _ => {
                let middle = parts.start.midpoint(parts.end);
                let halves = [Self::new(all, parts.start..middle), Self::new(all, middle..parts.end)];
                (counts::convolve(&halves[0].counts, &halves[1].counts), Some(Box::new(halves)))
            }
        };
        Self { parts, counts, halves }
    }

    /// The ways to share a degree between two halves: the first half's share, and the number of divisors.
    fn shares([first, second]: &[Node; 2], degree: usize) -> impl Iterator<Item = (usize, BigUint)> {
        let possible = degree.saturating_sub(second.counts.len() - 1)..first.counts.len().min(degree + 1);
        possible.map(move |share| (share, &first.counts[share] * &second.counts[degree - share]))
    }

    fn divisor(&self, all: &[Part], degree: usize, mut number: BigUint) -> Poly {
        if degree == 0 {
            return Poly::one();
        }
        let part = &all[self.parts.start];
        let Some(halves) = &self.halves else { return part.divisor(degree / part.unit_degree(), number) };
        for (share, count) in Self::shares(halves, degree) {
            if number < count {
                let (high, low) = number.div_rem(&halves[1].counts[degree - share]);
                return part
                    .ring()
                    .lclm(&halves[0].divisor(all, share, high), &halves[1].divisor(all, degree - share, low));
            }
            number -= count;
        }
        unreachable!("the number is below the count")
    }

    /// The degree and the number of the divisor that g has in these parts.
    fn locate(&self, all: &[Part], g: &Poly) -> (usize, BigUint) {
        let Some(halves) = &self.halves else {
            let Some(part) = all.get(self.parts.start) else { return (0, BigUint::zero()) };
            let local = part.ring().gcrd(g, part.polynomial());
            return (local.degree(), part.number(&local));
        };
        let ((share, high), (rest, low)) = (halves[0].locate(all, g), halves[1].locate(all, g));
        let before = Self::shares(halves, share + rest).take_while(|(earlier, _)| *earlier < share);
        (share + rest, before.map(|(_, count)| count).sum::<BigUint>() + high * &halves[1].counts[rest] + low)
    }
}

impl Divisors {
    pub fn new(ring: &Ring, f: &Poly) -> Result<Self> {
        let structure = Arc::new(Structure::new(ring, f)?);
        let tree = Node::new(&structure.parts, 0..structure.parts.len());
        let sorted = vec![OnceLock::new(); if f.degree() <= SORTED_DEGREE { f.degree() + 1 } else { 0 }];
        Ok(Self { structure, tree, sorted })
    }

    pub fn structure(&self) -> &Arc<Structure> {
        &self.structure
    }

    /// The number of divisors of each degree, from 0 to that of f.
    pub fn counts(&self) -> &[BigUint] {
        &self.tree.counts
    }

    pub fn total(&self) -> BigUint {
        self.counts().iter().sum()
    }

    fn unsorted(&self, degree: usize, number: BigUint) -> Poly {
        self.structure.ring().to_x(self.tree.divisor(&self.structure.parts, degree, number))
    }

    fn sorted(&self, degree: usize) -> Option<&[Poly]> {
        let count = self.counts()[degree].to_usize().filter(|&count| count <= SORTED_COUNT)?;
        Some(self.sorted.get(degree)?.get_or_init(|| {
            let mut all: Vec<_> = (0..count).map(|number| self.unsorted(degree, number.into())).collect();
            all.sort();
            all
        }))
    }

    /// The divisor of this degree with this number, which is below the degree's count.
    pub fn get(&self, degree: usize, number: &BigUint) -> Poly {
        match self.sorted(degree).zip(number.to_usize()) {
            Some((all, number)) => all[number].clone(),
            None => self.unsorted(degree, number.clone()),
        }
    }

    /// The number of a monic g among the divisors of its degree, if it is one.
    pub fn position(&self, g: &Poly) -> Option<BigUint> {
        let ring = self.structure.ring();
        if g.is_zero() || !ring.right_divides(g, self.structure.polynomial()) {
            return None;
        }
        match self.sorted(g.degree()) {
            Some(all) => all.binary_search(g).ok().map(BigUint::from),
            None => Some(self.tree.locate(&self.structure.parts, &ring.to_z(g)).1),
        }
    }
}

impl Structure {
    /// The number of irreducible right divisors of f, and also of its maximal proper ones.
    pub fn neighbours(&self) -> BigUint {
        self.parts.iter().map(Part::hyperplanes).sum()
    }

    fn neighbour(&self, mut number: BigUint) -> (&Part, BigUint) {
        for part in &self.parts {
            if number < part.hyperplanes() {
                return (part, number);
            }
            number -= part.hyperplanes();
        }
        unreachable!("the number is below the count")
    }

    /// An irreducible right divisor, by its number below [`Structure::neighbours`].
    pub fn minimal_divisor(&self, number: &BigUint) -> Poly {
        let (part, number) = self.neighbour(number.clone());
        self.ring().to_x(part.divisor(1, number))
    }

    /// A g with f = (an irreducible)·g, by its number below [`Structure::neighbours`].
    pub fn maximal_divisor(&self, number: &BigUint) -> Poly {
        let (part, number) = self.neighbour(number.clone());
        let others = self.parts.iter().filter(|other| !std::ptr::eq(*other, part));
        let local = part.divisor(part.length() - 1, number);
        self.ring().to_x(others.fold(local, |g, other| part.ring().lclm(&g, other.polynomial())))
    }
}
