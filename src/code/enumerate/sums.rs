//! Tables of all the combinations of a few rows, as bit planes, and their buckets.

use super::Packing;
use crate::algebra::work::checkpoint;
use crate::algebra::{Elem, Field};

/// The combinations of exactly `terms` rows, with nonzero coefficients. Those of the first j rows come first.
pub struct Sums {
    packing: Packing,
    words: Vec<u32>,
    /// `starts[t][j]` is the number of combinations of t among the first j rows.
    starts: Vec<Vec<usize>>,
}

impl Sums {
    pub fn new(field: &Field, packing: Packing, rows: &[Vec<Elem>], terms: usize) -> Self {
        let (slots, units) = (packing.slots(), field.units() as usize);
        let mut multiples = Vec::new();
        for row in rows.iter().filter(|_| terms > 0) {
            checkpoint();
            field.nonzero_elements().for_each(|c| multiples.extend(packing.pack(row.iter().map(|&x| field.mul(c, x)))));
        }
        let (mut words, mut starts) = (vec![0; slots], vec![vec![1; rows.len() + 1]]);
        for t in 1..=terms {
            let (mut longer, mut counts) = (Vec::new(), vec![0]);
            // The last rows are left for the terms that are still to come.
            for j in 0..rows.len() - (terms - t) {
                checkpoint();
                for multiple in multiples[j * units * slots..][..units * slots].chunks_exact(slots) {
                    let start = longer.len();
                    longer.extend_from_slice(&words[..starts[t - 1][j] * slots]);
                    packing.add_to_all(&mut longer[start..], multiple);
                }
                counts.push(longer.len() / slots);
            }
            words = longer;
            starts.push(counts);
        }
        Self { packing, words, starts }
    }

    /// The number of combinations of the first rows alone.
    pub fn within(&self, rows: usize) -> usize {
        self.starts[self.starts.len() - 1][rows]
    }

    pub fn word(&self, entry: u32) -> &[u32] {
        &self.words[entry as usize * self.packing.slots()..][..self.packing.slots()]
    }

    /// The (row, coefficient) of each term of an entry.
    pub fn terms(&self, entry: u32) -> impl Iterator<Item = (usize, Elem)> {
        self.starts.windows(2).rev().scan(entry as usize, |entry, pair| {
            let row = pair[1].partition_point(|&start| start <= *entry) - 1;
            let (offset, shorter) = (*entry - pair[1][row], pair[0][row]);
            *entry = offset % shorter;
            Some((row, Elem(1 + (offset / shorter) as u64)))
        })
    }

    /// The entries, ascending, for each value of the first `symbols` symbols.
    pub fn buckets(&self, symbols: usize) -> Vec<Vec<u32>> {
        let mut buckets = vec![Vec::new(); 1 << (symbols * self.packing.planes)];
        for (entry, word) in (0..).zip(self.words.chunks_exact(self.packing.slots())) {
            buckets[self.packing.key(word, symbols)].push(entry);
        }
        buckets
    }
}
