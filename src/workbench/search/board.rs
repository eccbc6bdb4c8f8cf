//! A search in the explorer: its leaderboard, its histogram and its table, which fill in as it runs.

use super::{Plan, Query};
use crate::algebra::notation::listed;
use crate::algebra::work::{lock, report};
use crate::algebra::{Poly, Result, Ring};
use crate::code::{Bookmark, Class, Keep};
use num_bigint::BigUint;
use std::collections::BTreeMap;
use std::sync::Mutex;

const LEADERS: usize = 100;

/// A search as a session holds it. It keeps its ring, whatever the user explores next.
pub struct Quest {
    pub query: Query,
    pub plan: Plan,
}

#[derive(Clone)]
pub struct Leader {
    pub n: usize,
    pub k: usize,
    pub d: usize,
    pub g: Poly,
}

#[derive(Clone, Default)]
pub struct Board {
    /// By distance, then dimension, then order of discovery.
    pub leaders: Vec<Leader>,
    /// The number of codes kept, by distance.
    pub histogram: BTreeMap<usize, BigUint>,
    pub rows: Vec<TableRow>,
    /// The candidates done, and all of them, at the present length.
    pub progress: (u64, u64),
    pub sampled: bool,
}

/// (count, best distance kept or 0). The ordinary codes are searched over a range of lengths only.
#[derive(Clone)]
pub struct TableRow {
    pub n: usize,
    pub skew: (BigUint, usize),
    pub ordinary: Option<(BigUint, usize)>,
    pub best: Option<Leader>,
    kept: usize,
}

impl Board {
    fn take(&mut self, n: usize, class: Class, keep: Keep) {
        let (k, d, row) =
            (n - class.generators[0].degree(), class.distance, self.rows.last_mut().expect("a length is under way"));
        if d > row.skew.1 {
            // What was best at this length no longer is.
            if keep == Keep::Best {
                self.leaders.retain(|leader| leader.n != n);
                self.histogram.entry(row.skew.1).and_modify(|count| *count -= std::mem::take(&mut row.kept));
                self.histogram.retain(|_, count| count.bits() > 0);
            }
            (row.skew.1, row.best) = (d, Some(Leader { n, k, d, g: class.generators[0].clone() }));
        }
        row.kept += class.generators.len();
        *self.histogram.entry(d).or_default() += class.generators.len();
        let place = self.leaders.partition_point(|leader| (leader.d, leader.k) >= (d, k));
        self.leaders.splice(place..place, class.generators.into_iter().take(LEADERS).map(|g| Leader { n, k, d, g }));
        self.leaders.truncate(LEADERS);
    }

    /// A session records this, so its form stays as it is.
    fn summary(&self) -> String {
        listed(
            self.rows
                .iter()
                .map(|TableRow { n, skew: (count, best), .. }| format!("length {n}: {count} codes, best kept {best}")),
        )
    }
}

impl Quest {
    pub fn new(ring: &Ring, query: &Query) -> Result<Self> {
        Ok(Self { plan: query.plan(ring)?, query: query.clone() })
    }

    /// Fills the board, and returns its summary.
    pub fn run(&self, board: &Mutex<Board>) -> Result<String> {
        let plan = &self.plan;
        for &n in &plan.lengths {
            let search = plan.search(n)?;
            let ordinary =
                (plan.lengths.len() > 1 && plan.ring.order() > 1).then(|| plan.best(n, true, |_, _| {})).transpose()?;
            let ordinary = ordinary.map(|(count, best)| (count, best.map_or(0, |(d, _)| d)));
            lock(board).rows.push(TableRow { n, skew: (search.count.clone(), 0), ordinary, best: None, kept: 0 });
            lock(board).sampled |= !plan.covers(&search.count);
            let Ok(end) = search.run(plan.keep, (0, 1), Bookmark::default(), |bookmark, class| {
                report(|progress| (progress.done, progress.total) = (bookmark.next as f64, search.candidates() as f64));
                let mut board = lock(board);
                board.progress = (bookmark.next, search.candidates());
                class.into_iter().for_each(|class| board.take(n, class, plan.keep));
                Ok::<(), std::convert::Infallible>(())
            });
            if matches!(plan.keep, Keep::First(_)) && end.best > 0 {
                break;
            }
        }
        Ok(lock(board).summary())
    }
}
