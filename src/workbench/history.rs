//! The list of steps, the place in it, and enough states to reach any step quickly.

use super::intent::{Resolved, opening};
use super::{Action, Session, State, Step};
use crate::algebra::{Elem, Result, Ring, Rng};
use std::collections::BTreeMap;
use std::sync::Arc;

/// States are kept this near the cursor, and at this spacing elsewhere. The others are computed again when needed.
const SPACING: usize = 32;

#[derive(Clone)]
pub struct History {
    /// With the steps that were undone, until a new one replaces them.
    session: Session,
    cursor: usize,
    states: BTreeMap<usize, State>,
    /// The steps that the last one replaced. Undoing it brings them back, so one stray key loses nothing.
    replaced: Vec<Arc<Step>>,
}

impl Resolved {
    /// As step `index`.
    pub(super) fn apply(&self, before: Option<&State>, seed: u64, index: usize) -> Result<(Step, State)> {
        let (state, result) = self.action.apply(before, Rng::new(seed, index as u64))?;
        if let Some(place) = &self.place {
            state.place.get_or_init(|| place.clone());
        }
        Ok((Step::new(self.action.clone(), result), state))
    }
}

impl History {
    pub fn new(ring: Ring, length: usize, constant: Elem, seed: u64) -> Result<Self> {
        let (step, state) = opening(ring, length, constant, None)?.apply(None, seed, 0)?;
        Ok(Self {
            session: Session::new(seed, vec![Arc::new(step)]),
            cursor: 0,
            states: [(0, state)].into(),
            replaced: Vec::new(),
        })
    }

    /// At its last step, with the first step whose result is not the saved one, if there is such a step.
    pub fn open(session: Session) -> Result<(Self, Option<usize>)> {
        let mut history = Self { session, cursor: 0, states: BTreeMap::new(), replaced: Vec::new() };
        let changed = history.travel(history.steps().len() - 1)?;
        history.session = Session::new(history.seed(), history.session.steps);
        Ok((history, changed))
    }

    pub fn seed(&self) -> u64 {
        self.session.seed
    }

    pub fn steps(&self) -> &[Arc<Step>] {
        &self.session.steps
    }

    pub fn cursor(&self) -> usize {
        self.cursor
    }

    pub fn step(&self) -> &Step {
        &self.steps()[self.cursor]
    }

    pub fn state(&self) -> &State {
        &self.states[&self.cursor]
    }

    /// Up to the cursor.
    pub fn session(&self) -> Session {
        Session::new(self.seed(), self.steps()[..=self.cursor].to_vec())
    }

    pub(super) fn step_mut(&mut self, index: usize) -> &mut Step {
        Arc::make_mut(&mut self.session.steps[index])
    }

    /// The number of steps that undo would bring back in place of the last one.
    pub(super) fn replaced(&self) -> usize {
        self.replaced.len()
    }

    /// Makes this step `index`: either the next one, or the present one over again.
    pub(super) fn put(&mut self, index: usize, step: Step, state: State) {
        let later = self.session.steps.split_off(index);
        if index > self.cursor {
            self.replaced = later;
        }
        self.session.steps.push(Arc::new(step));
        self.states.split_off(&index);
        self.arrive(index, state);
    }

    /// Moves the cursor, and returns the first step on the way whose result has changed.
    pub fn travel(&mut self, target: usize) -> Result<Option<usize>> {
        if target < self.cursor && !self.replaced.is_empty() {
            self.session.steps.splice(self.cursor.., std::mem::take(&mut self.replaced));
            self.states.remove(&self.cursor);
        }
        let known = self.states.range(..=target).next_back().map(|(&index, state)| (index, state.clone()));
        let (first, mut state) = known.map_or((0, None), |(index, state)| (index + 1, Some(state)));
        let mut changed = None;
        for index in first..=target {
            // An expression that assigns nothing changes nothing, and may have taken hours. Its result stays as saved.
            let next = match (&self.steps()[index].action, state) {
                (Action::Eval(source), Some(state)) if !state.scope(Rng::fixed()).assigns(source) => state,
                (_, state) => {
                    let (next, result) = self.session.apply(index, state.as_ref())?;
                    if result != self.steps()[index].result {
                        (self.step_mut(index).result, changed) = (result, changed.or(Some(index)));
                    }
                    next
                }
            };
            self.arrive(index, next.clone());
            state = Some(next);
        }
        self.cursor = target;
        Ok(changed)
    }

    fn arrive(&mut self, index: usize, state: State) {
        if let Some(left) = self.states.get(&self.cursor).filter(|left| !Arc::ptr_eq(&left.code, &state.code)) {
            left.code.forget();
        }
        self.cursor = index;
        self.states.insert(index, state);
        // An assignment may be slow to repeat.
        if let Some(old) = index.checked_sub(SPACING).filter(|old| !old.is_multiple_of(SPACING))
            && !matches!(self.steps()[old].action, Action::Eval(_))
        {
            self.states.remove(&old);
        }
    }
}
