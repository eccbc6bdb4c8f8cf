//! Decoding by a table of the least weight in each coset.

use super::Leaders;
use crate::algebra::notation::counted;
use crate::algebra::work::checkpoint;
use crate::algebra::{Elem, Field, Item, Result, Step, Trace, refuse, support, weight};
use crate::code::Code;

/// Building the table takes up to (cosets × single errors) steps. So many are not noticed.
const QUICK_STEPS: f64 = 1e6;
const MAX_STEPS: f64 = 1e9;
const MAX_COSETS: f64 = 1048576.0;

/// A syndrome is numbered by its symbols, as digits in base q.
pub struct SyndromeTable {
    /// The weight of the leaders of each coset. The leaders themselves follow from it.
    depths: Vec<u8>,
    /// Each error of weight 1, as (position, symbol, syndrome).
    singles: Vec<(usize, Elem, u32)>,
}

fn number(field: &Field, syndrome: &[Elem]) -> u32 {
    syndrome.iter().fold(0, |number, symbol| number * field.size() as u32 + symbol.0 as u32)
}

/// Digit by digit in base p.
fn add(p: u32, mut x: u32, mut y: u32) -> u32 {
    if p == 2 {
        return x ^ y;
    }
    let (mut sum, mut place) = (0, 1);
    while x > 0 && y > 0 {
        sum += (x % p + y % p) % p * place;
        (x, y, place) = (x / p, y / p, place * p);
    }
    sum + (x + y) * place
}

impl SyndromeTable {
    fn fits(code: &Code, steps: f64) -> bool {
        let q = code.field().size() as f64;
        let (cosets, singles) = (q.powi(code.redundancy() as i32), code.length() as f64 * (q - 1.0));
        cosets.max(singles) <= MAX_COSETS && cosets * singles <= steps
    }

    pub(super) fn is_quick(code: &Code) -> bool {
        Self::fits(code, QUICK_STEPS)
    }

    pub(super) fn check_size(code: &Code) -> Result<()> {
        if !Self::fits(code, MAX_STEPS) {
            let (q, checks) = (code.field().size(), code.redundancy());
            refuse!("a syndrome table for {q}^{checks} cosets is too large: use the decoder nearest");
        }
        Ok(())
    }

    /// Breadth first from the zero syndrome.
    fn new(code: &Code) -> Self {
        let (field, columns) = (code.field(), code.check_matrix().transpose());
        let mut singles = Vec::new();
        for (j, column) in columns.rows().enumerate() {
            let multiple = |c| column.iter().map(|&x| field.mul(c, x)).collect::<Vec<_>>();
            singles.extend(field.nonzero_elements().map(|c| (j, c, number(field, &multiple(c)))));
        }
        let mut depths = vec![u8::MAX; field.size().pow(code.redundancy() as u32) as usize];
        depths[0] = 0;
        let (mut reached, mut next) = (vec![0], 0);
        while reached.len() < depths.len() {
            checkpoint();
            let from = reached[next];
            next += 1;
            for &(_, _, single) in &singles {
                let to = add(field.characteristic() as u32, from, single);
                if depths[to as usize] == u8::MAX {
                    depths[to as usize] = depths[from as usize] + 1;
                    reached.push(to);
                }
            }
        }
        Self { depths, singles }
    }

    /// Each (position, symbol) that occurs in some leader of the coset, with the syndrome that is left without it.
    fn first_steps(&self, field: &Field, coset: u32) -> impl Iterator<Item = (usize, Elem, u32)> {
        let (p, depth) = (field.characteristic() as u32, self.depths[coset as usize]);
        let steps = self.singles.iter().map(move |&(j, c, single)| (j, field.neg(c), add(p, coset, single)));
        steps.filter(move |&(_, _, rest)| self.depths[rest as usize] < depth)
    }

    /// A leader that begins with this step.
    fn leader(&self, code: &Code, first: Option<(usize, Elem, u32)>) -> Vec<Elem> {
        let mut leader = vec![Elem::ZERO; code.length()];
        let steps = std::iter::successors(first, |&(_, _, rest)| self.first_steps(code.field(), rest).next());
        steps.for_each(|(j, c, _)| leader[j] = c);
        leader
    }
}

pub fn leaders(code: &Code, word: &[Elem], radius: usize, trace: &mut Trace) -> Leaders {
    let (field, checks) = (code.field(), code.check_matrix());
    let syndrome = checks.apply(field, word);
    trace.step(|| {
        let step = Step::new("The syndrome", "H sends every codeword to 0, so H·received depends on the error alone.");
        step.word("syndrome", &syndrome, &[]).with("H", Item::Matrix(checks.clone(), Vec::new()))
    });
    let (table, coset) = (code.syndrome_table.get_or(|| SyndromeTable::new(code)), number(field, &syndrome));
    let leader = table.leader(code, table.first_steps(field, coset).next());
    trace.step(|| {
        let text = format!(
            "The table has the least weight of an error for each of {}: here {}. The marked columns of H, times the \
             leader's symbols, add up to the syndrome.",
            counted(table.depths.len(), "syndrome"),
            weight(&leader)
        );
        let step = Step::new("Look up the coset leader", text).word("syndrome", &syndrome, &[]);
        step.word("leader", &leader, &support(&leader)).with("H", Item::Matrix(checks.clone(), support(&leader)))
    });
    if weight(&leader) > radius {
        return Vec::new();
    }
    let rival = table.first_steps(field, coset).find(|&(j, c, _)| leader[j] != c);
    [leader].into_iter().chain(rival.map(|step| table.leader(code, Some(step)))).collect()
}
