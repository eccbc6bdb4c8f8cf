//! The call that builds a member of a family.

use crate::algebra::notation::{Style, listed};
use crate::algebra::{Elem, Field};

#[derive(Clone)]
pub struct Recipe {
    pub function: &'static str,
    /// In the order of the call, each with its name and a line on what it is.
    pub arguments: Vec<(&'static str, &'static str, Argument)>,
}

#[derive(Clone)]
pub enum Argument {
    Number(usize),
    Support(Support),
}

#[derive(Clone)]
pub enum Support {
    /// So many of the family's standard points.
    Standard(usize),
    Given(Vec<Elem>),
}

impl Support {
    pub fn len(&self) -> usize {
        match self {
            Self::Standard(n) => *n,
            Self::Given(points) => points.len(),
        }
    }
}

impl Argument {
    pub fn print(&self, field: &Field, style: Style) -> String {
        match self {
            Self::Number(number) | Self::Support(Support::Standard(number)) => number.to_string(),
            Self::Support(Support::Given(points)) => style.word(field, points),
        }
    }

    /// The number that the arrows change.
    pub fn size(&self) -> usize {
        match self {
            Self::Number(number) => *number,
            Self::Support(support) => support.len(),
        }
    }
}

impl Recipe {
    pub fn expression(&self, field: &Field) -> String {
        format!(
            "{}({})",
            self.function,
            listed(self.arguments.iter().map(|(.., value)| value.print(field, Style::PLAIN)))
        )
    }

    /// With another value for one argument. A shorter length takes k and delta down with it.
    pub fn with(&self, i: usize, value: Argument) -> Self {
        let mut recipe = self.clone();
        if matches!(recipe.arguments[i].0, "n" | "points") {
            for (_, _, other) in recipe.arguments.iter_mut().filter(|(name, ..)| matches!(*name, "k" | "delta")) {
                *other = Argument::Number(other.size().min(value.size()));
            }
        }
        recipe.arguments[i].2 = value;
        recipe
    }

    /// With only the sizes of whatever belongs to one ring.
    pub fn in_any_ring(mut self) -> Self {
        for (.., value) in &mut self.arguments {
            if let Argument::Support(support) = value {
                *support = Support::Standard(support.len());
            }
        }
        self
    }
}
