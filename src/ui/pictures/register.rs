//! A shift register with its feedback. The terms move to the left.

use super::plot::Plot;
use crate::algebra::{Elem, Field};
use crate::ui::canvas::{Canvas, Span};

/// The screen has no room for more cells.
const MOST_CELLS: usize = 64;

/// `terms` are those in the cells, then the next one.
pub fn register(canvas: &Canvas, field: &Field, terms: &[Elem], taps: &[Elem]) -> Vec<Vec<Span>> {
    let (look, wire, mut plot) = (canvas.look, canvas.look.theme.faint, Plot::default());
    let symbol = |x: Elem| (canvas.shown(&look.style().element(field, x)), look.symbol(field, x).1);
    let taps = &taps[..taps.len().min(MOST_CELLS)];
    let width = 4 + terms.iter().chain(taps).map(|&x| symbol(x).0.chars().count()).max().unwrap_or(1);
    let (left, end) = (|i: usize| 2 + i * (width + 2), 2 + taps.len() * (width + 2) + 1);
    let first = taps.iter().position(|tap| !tap.is_zero());
    for (i, &tap) in taps.iter().enumerate() {
        plot.cell((left(i), 0), width, &symbol(terms[i]), wire);
        plot.wire(&[(left(i) + width - 1, 1), (left(i + 1), 1)], wire);
        plot.text((left(i) - 1, 1), "←", wire);
        plot.text((left(i), 1), "│", wire);
        let x = left(i) + width / 2;
        if !tap.is_zero() {
            plot.wire(&[(x, 2), (x, 4), (end, 4), (end, 1), (end - 1, 1)], wire);
            if tap != Elem::ONE {
                plot.text((x - 1, 3), &format!("×{}", symbol(tap).0), symbol(tap).1);
            }
            if Some(i) != first {
                plot.text((x, 4), "⊕", look.theme.heading);
            }
        }
    }
    plot.text((end - 2, 1), "←", wire);
    if let Some(&next) = terms.get(taps.len()).filter(|_| terms.len() == taps.len() + 1) {
        plot.text((end + 2, 1), &format!("next {}", symbol(next).0), look.theme.heading);
    }
    plot.lines()
}
