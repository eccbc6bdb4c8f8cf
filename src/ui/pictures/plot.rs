//! A grid of characters on which wires join where they meet.

use crate::ui::canvas::{Span, span};
use ratatui::style::Style;

/// By the sum of up 1, down 2, left 4 and right 8.
const WIRES: [char; 16] = [' ', '│', '│', '│', '─', '╯', '╮', '┤', '─', '╰', '╭', '├', '─', '┴', '┬', '┼'];

#[derive(Clone, Copy, Default)]
struct Spot {
    wires: usize,
    /// It hides the wires.
    glyph: Option<char>,
    style: Style,
}

/// It grows to hold what is drawn. Places are (column, row).
#[derive(Default)]
pub struct Plot(Vec<Vec<Spot>>);

impl Plot {
    fn at(&mut self, (x, y): (usize, usize)) -> &mut Spot {
        self.0.resize(self.0.len().max(y + 1), Vec::new());
        let row = &mut self.0[y];
        row.resize(row.len().max(x + 1), Spot::default());
        &mut row[x]
    }

    /// The text is as it will be shown, so that each character takes one place.
    pub fn text(&mut self, (x, y): (usize, usize), text: &str, style: Style) {
        for (i, c) in text.chars().enumerate() {
            let spot = self.at((x + i, y));
            (spot.glyph, spot.style) = (Some(c), style);
        }
    }

    /// Through these corners, each in the row or the column of the one before.
    pub fn wire(&mut self, corners: &[(usize, usize)], style: Style) {
        for pair in corners.windows(2) {
            let (from, to) = (pair[0].min(pair[1]), pair[0].max(pair[1]));
            let (back, on) = if from.0 == to.0 { (1, 2) } else { (4, 8) };
            for place in (from.0..=to.0).flat_map(|x| (from.1..=to.1).map(move |y| (x, y))) {
                let spot = self.at(place);
                spot.wires |= if place == from { 0 } else { back } | if place == to { 0 } else { on };
                spot.style = if spot.glyph.is_none() { style } else { spot.style };
            }
        }
    }

    /// Three rows high, with the text in its middle row.
    pub fn cell(&mut self, (x, y): (usize, usize), width: usize, (text, style): &Span, border: Style) {
        self.wire(&[(x, y), (x + width - 1, y), (x + width - 1, y + 2), (x, y + 2), (x, y)], border);
        self.text((x + width.saturating_sub(text.chars().count()) / 2, y + 1), text, *style);
    }

    pub fn lines(&self) -> Vec<Vec<Span>> {
        let line = |row: &Vec<Spot>| {
            let run = |spots: &[Spot]| {
                span(
                    String::from_iter(spots.iter().map(|spot| spot.glyph.unwrap_or(WIRES[spot.wires]))),
                    spots[0].style,
                )
            };
            row.chunk_by(|one, next| one.style == next.style).map(run).collect()
        };
        self.0.iter().map(line).collect()
    }
}
