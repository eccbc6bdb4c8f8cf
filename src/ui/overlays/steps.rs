//! The steps of any decoder, forwards and back.

use crate::code::{Item, Step};
use crate::ui::canvas::{Canvas, Click, Cut, plain, span};
use crate::ui::commands::Command;
use crate::ui::panes::Model;
use crate::ui::widgets::{self, Grid, finished, scrolled_to};
use ratatui::layout::Rect;

const MARGIN: usize = 10;

#[derive(Default)]
pub struct Steps {
    pub index: usize,
    count: usize,
    /// The first row of a matrix and the first position in view.
    corner: (usize, usize),
    columns: usize,
}

impl Steps {
    /// Whether it stays open: Enter on the last step closes it.
    pub fn command(&mut self, command: Command) -> bool {
        match command {
            Command::Accept if self.index + 1 == self.count => return false,
            Command::Right | Command::Accept => self.index += 1,
            Command::Left => self.index = self.index.saturating_sub(1),
            Command::First => self.index = 0,
            Command::Last => self.index = self.count,
            Command::Up => self.corner.0 = self.corner.0.saturating_sub(1),
            Command::Down => self.corner.0 += 1,
            Command::PageUp => self.corner.1 = self.corner.1.saturating_sub(self.columns),
            Command::PageDown => self.corner.1 += self.columns,
            _ => {}
        }
        self.index = self.index.min(self.count.saturating_sub(1));
        true
    }

    pub fn draw(&mut self, canvas: &mut Canvas, area: Rect, model: &mut Model) {
        let (theme, state) = (&canvas.look.theme, model.history.state());
        let (mut inside, top) = canvas.frame(
            area,
            &[span(format!("Steps of the decoder {}", state.channel.decoder.name()), theme.focus)],
            true,
        );
        let Some(decoding) = finished(canvas, inside, model.derived.decoding(), "decoding") else { return };
        let steps = &decoding.steps;
        (self.count, self.index) = (steps.len(), self.index.min(steps.len() - 1));
        canvas.right_label(top, &[vec![plain(format!("step {} of {}", self.index + 1, steps.len()))]]);
        if inside.width >= 110 {
            let (list, height) = (inside.columns_from(0, 44), inside.size().1);
            for (row, (i, step)) in
                steps.iter().enumerate().skip(scrolled_to(0, self.index, height)).take(height).enumerate()
            {
                canvas.text(
                    list.row(row),
                    format!("{:>2}  {}", i + 1, step.title),
                    if i > self.index { theme.faint } else { Default::default() },
                );
                canvas.on_click(list.row(row), Click::Item(i));
                if i == self.index {
                    canvas.select(list.row(row));
                }
            }
            inside = inside.after(47);
        }
        self.draw_step(canvas, inside, &steps[self.index], &state.code);
    }

    fn draw_step(&mut self, canvas: &mut Canvas, area: Rect, step: &Step, code: &crate::code::Code) {
        let (look, field, n) = (canvas.look, code.field(), code.length());
        canvas.text(area, &step.title, look.theme.heading);
        let mut area = area.below(canvas.paragraph(area.below(1), &[plain(&step.text)]) + 2);
        let grid = Grid::new(canvas, field, area.size().0, MARGIN, n);
        (self.corner.1, self.columns) = (grid.window(self.corner.1, n).start, grid.columns);
        if let Some((_, Item::Word(..))) = step.items.first() {
            grid.header(canvas, area.row(0), self.corner.1, n, &[]);
            area = area.below(1);
        }
        for (name, item) in &step.items {
            let used = match item {
                Item::Word(word, marked) => {
                    grid.word(canvas, area.row(0), name, word, self.corner.1, marked);
                    1
                }
                Item::Poly(f) => {
                    canvas.text(area, *name, look.theme.faint);
                    canvas.paragraph(area.rows_from(0, 4).after(MARGIN), &[plain(look.poly(field, f))])
                }
                Item::Matrix(matrix, marked) => {
                    widgets::matrix(canvas, area.below(1), &grid, matrix, &mut self.corner, marked);
                    canvas.text(area.row(1), *name, look.theme.heading);
                    matrix.height() + 2
                }
            };
            area = area.below(used);
        }
    }
}
