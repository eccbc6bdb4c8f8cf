//! Decoding to the nearest codeword, with errors and erasures.

mod sets;
mod syndrome;
#[cfg(test)]
mod tests;

use super::{Code, Encoding, Item, Step, Trace, Tuning};
use crate::algebra::notation::{counted, listed};
use crate::algebra::{Elem, Poly, Result, refuse, support, weight};

pub(super) use syndrome::SyndromeTable;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Decoder {
    #[default]
    Nearest,
    Bounded,
    Syndrome,
    InformationSets,
}

impl Decoder {
    pub const ALL: [Self; 4] = [Self::Nearest, Self::Bounded, Self::Syndrome, Self::InformationSets];
    pub const NAMES: &[&str] = &["nearest", "bounded", "syndrome", "information_sets"];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub fn named(name: &str) -> Result<Self> {
        match Self::ALL.into_iter().find(|decoder| decoder.name() == name) {
            Some(decoder) => Ok(decoder),
            None => refuse!("there is no decoder named {name}: choose from {}", listed(Self::NAMES)),
        }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::Nearest => "the nearest codeword, however far",
            Self::Bounded => "fails unless 2·errors + erasures < d",
            Self::Syndrome => "the nearest, by a table of coset leaders",
            Self::InformationSets => "the nearest, by re-encoding",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    Decoded {
        codeword: Vec<Elem>,
        message: Vec<Elem>,
    },
    /// Several codewords are equally near. The sentence says how.
    Ambiguous(String),
    Failed(String),
}

/// The lightest words of a coset, within a radius: none, the only one, or two of several.
type Leaders = Vec<Vec<Elem>>;

impl Code {
    /// Whatever stands at an erased position is ignored.
    pub fn decode(
        &self,
        word: &[Elem],
        erasures: &[usize],
        decoder: Decoder,
        encoding: Encoding,
        trace: &mut Trace,
    ) -> Result<Outcome> {
        self.check_word(word)?;
        let (field, n) = (self.field(), self.length());
        if let Some(position) = erasures.iter().find(|&&position| position >= n) {
            refuse!("position {position} cannot be erased: positions run from 0 to {}", n - 1);
        }
        let mut is_erased = vec![false; n];
        erasures.iter().for_each(|&j| is_erased[j] = true);
        let (erased, kept): (Vec<_>, Vec<_>) = (0..n).partition(|&j| is_erased[j]);
        let by_table = match decoder {
            Decoder::Syndrome => SyndromeTable::check_size(self).map(|()| true)?,
            Decoder::InformationSets => false,
            Decoder::Nearest | Decoder::Bounded => SyndromeTable::is_quick(self),
        };
        trace.step(|| {
            let text =
                format!("The decoder looks for a codeword of the [{n}, {}] code near this word.", self.dimension());
            let text = if erased.is_empty() { text } else { format!("{text} It is erased at {}.", listed(&erased)) };
            Step::new("The received word", text).word("received", word, &erased)
        });
        let radius = match decoder {
            Decoder::Bounded if self.dimension() > 0 => match self.radius(erased.len(), trace)? {
                Some(radius) => radius,
                None => return Ok(Outcome::Failed(format!("{} reach the distance", counted(erased.len(), "erasure")))),
            },
            _ => n,
        };

        // Zeroing the erased positions in the code and in the word punctures both, and keeps the positions' numbers.
        let mut known = word.to_vec();
        let surviving = (!erased.is_empty()).then(|| self.systematic().matrix.clone().echelon_on(field, kept));
        let punctured = surviving.as_ref().map(|echelon| {
            let mut rows = echelon.matrix.clone();
            (0..rows.height()).for_each(|i| erased.iter().for_each(|&j| rows.row_mut(i)[j] = Elem::ZERO));
            erased.iter().for_each(|&j| known[j] = Elem::ZERO);
            Self::from_basis(field, rows)
        });
        let code = punctured.as_deref().unwrap_or(self);
        if code.dimension() < self.dimension() {
            let text = "A nonzero codeword lies wholly in the erased positions. Adding it to any answer gives another.";
            trace.step(|| Step::new("Too many erasures", text).word("received", word, &erased));
            return Ok(Outcome::Ambiguous("erasures hide a codeword".into()));
        }
        if !erased.is_empty() {
            let text = "Erased positions say nothing, so they are set to 0 in the word and in every codeword. From here on, H and the syndrome are those of that smaller problem.";
            trace.step(|| Step::new("Leave out the erasures", text).word("known", &known, &erased));
        }

        let leaders = if by_table {
            syndrome::leaders(code, &known, radius, trace)
        } else {
            sets::leaders(code, &known, radius, Tuning::default(), trace)
        };
        let error = match &leaders[..] {
            [] => {
                let reason = format!("no codeword within distance {radius}");
                trace.step(|| Step::new("Give up", format!("Decoding fails: there is {reason}.")));
                return Ok(Outcome::Failed(reason));
            }
            [error] => error,
            [one, another, ..] => {
                let reason = format!("a tie at distance {}", weight(one));
                trace.step(|| {
                    let step =
                        Step::new("A tie", format!("Both errors have weight {}, and none is lighter.", weight(one)));
                    step.word("one", one, &support(one)).word("another", another, &support(another))
                });
                return Ok(Outcome::Ambiguous(reason));
            }
        };
        let mut codeword = field.difference(&known, error);
        if let Some(echelon) = surviving {
            codeword = echelon.matrix.combine(field, &echelon.information(&codeword));
        }
        trace.step(|| {
            let filled = if erased.is_empty() { "" } else { " The other positions then fix the erased ones." };
            let text = format!("The error has weight {}, and no other is as light.{filled}", weight(error));
            let (error, changed) = (field.difference(word, &codeword), [support(error), erased].concat());
            let step = Step::new("Subtract the error", text).word("received", word, &changed);
            step.word("error", &error, &changed).word("codeword", &codeword, &changed)
        });
        let message = self.message(&codeword, encoding);
        trace.step(|| self.message_step(&codeword, &message, encoding));
        Ok(Outcome::Decoded { codeword, message })
    }

    /// The greatest t with 2t + erasures < d.
    fn radius(&self, erasures: usize, trace: &mut Trace) -> Result<Option<usize>> {
        let d = self.distance()?;
        let radius = (d - 1).checked_sub(erasures).map(|spare| spare / 2);
        trace.step(|| {
            let promise = radius.map_or("nothing is guaranteed, and decoding fails".into(), |t| {
                format!("it corrects {}", counted(t, "error"))
            });
            Step::new(
                "The radius",
                format!("The code has distance {d}. With {}, {promise}.", counted(erasures, "erasure")),
            )
        });
        Ok(radius)
    }

    fn message_step(&self, codeword: &[Elem], message: &[Elem], encoding: Encoding) -> Step {
        let step = |text: &str, marked: &[usize]| {
            Step::new("Read the message", text).word("codeword", codeword, marked).word("message", message, &[])
        };
        match (encoding, self.polynomial()) {
            (Encoding::Systematic, _) => step("The message stands in the marked positions.", &self.systematic().pivots),
            (Encoding::Plain, None) => step("The message m solves m·G = codeword.", &[]),
            (Encoding::Plain, Some(family)) => {
                step("The codeword is m·g, so dividing it by g on the right gives m.", &[])
                    .with("g", Item::Poly(family.generator().clone()))
                    .with("m", Item::Poly(Poly::new(message.to_vec())))
            }
        }
    }
}
