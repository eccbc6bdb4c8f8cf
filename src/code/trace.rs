//! The one format in which decoders report their steps.

use crate::algebra::{Elem, Matrix, Poly};
use std::sync::Arc;

pub struct Step {
    pub title: String,
    pub text: String,
    pub items: Vec<(&'static str, Item)>,
}

pub enum Item {
    /// With the positions to look at.
    Word(Vec<Elem>, Vec<usize>),
    Poly(Poly),
    /// With the columns to look at.
    Matrix(Arc<Matrix>, Vec<usize>),
}

impl Step {
    pub fn new(title: impl Into<String>, text: impl Into<String>) -> Self {
        Self { title: title.into(), text: text.into(), items: Vec::new() }
    }

    pub fn word(self, name: &'static str, word: &[Elem], marked: &[usize]) -> Self {
        self.with(name, Item::Word(word.to_vec(), marked.to_vec()))
    }

    pub fn with(mut self, name: &'static str, item: Item) -> Self {
        self.items.push((name, item));
        self
    }
}

/// Where steps go. When no one listens, they are never built.
pub struct Trace(Option<Vec<Step>>);

impl Trace {
    pub fn silent() -> Self {
        Self(None)
    }

    pub fn listening() -> Self {
        Self(Some(Vec::new()))
    }

    pub fn step(&mut self, build: impl FnOnce() -> Step) {
        if let Some(steps) = &mut self.0 {
            steps.push(build());
        }
    }

    pub fn into_steps(self) -> Vec<Step> {
        self.0.unwrap_or_default()
    }
}
