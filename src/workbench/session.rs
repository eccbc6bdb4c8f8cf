//! The session file, and checking one against a fresh computation.

use super::simulation::Simulation;
use super::{Action, State, Tour, files};
use crate::algebra::notation::listed;
use crate::algebra::{Error, Result, Rng, Trace, refuse};
use crate::lang::Value;
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use std::path::Path;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Session {
    #[serde(deserialize_with = "files::version")]
    version: u32,
    pub seed: u64,
    pub steps: Vec<Arc<Step>>,
    /// The text that it was read from, to place a fault.
    #[serde(skip)]
    source: Option<Arc<str>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub action: Action,
    pub result: String,
    /// This and the next three come from background jobs, and are there if those finished.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub distance: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weights: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub verdict: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub found: Option<String>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub note: String,
}

impl Step {
    pub fn new(action: Action, result: String) -> Self {
        Self { action, result, distance: None, weights: None, verdict: None, found: None, note: String::new() }
    }

    pub fn print_weights(weights: &[BigUint]) -> String {
        format!("[{}]", listed(weights))
    }

    /// Everything that the step found, as (name, value).
    pub fn findings(&self) -> impl Iterator<Item = (&'static str, String)> {
        let distance = self.distance.map(|d| d.to_string());
        let all = [Some(self.result.clone()), distance, self.weights.clone(), self.verdict.clone(), self.found.clone()];
        [
            "result",
            "distance",
            "weights",
            "verdict",
            if self.action.changes_simulation() { "simulation" } else { "search" },
        ]
        .into_iter()
        .zip(all)
        .filter_map(|(name, value)| Some((name, value?)))
    }

    /// The same findings, computed again.
    fn recomputed(&self, state: &State, result: String) -> Result<Self> {
        let up_to = |saved: &String| saved.matches(',').count().min(state.code.length());
        let verdict = || state.decode(&mut Trace::silent()).map(|(_, verdict, _)| verdict.name().into());
        let (simulation, run) =
            (&state.simulation, |curve: &Arc<_>| state.simulation.run(curve, &Default::default()).ok());
        let found = || match &state.quest {
            _ if self.action.changes_simulation() => Ok(Simulation::summary(simulation.curves.iter().map(run))),
            quest => quest.as_ref().map_or(Ok(String::new()), |quest| quest.run(&Default::default())),
        };
        Ok(Self {
            distance: self.distance.map(|_| state.code.distance()).transpose()?,
            weights: self.weights.as_ref().map(|saved| Self::print_weights(&state.code.weights(up_to(saved)))),
            verdict: self.verdict.as_ref().map(|_| verdict()).transpose()?,
            found: self.found.as_ref().map(|_| found()).transpose()?,
            ..Self::new(self.action.clone(), result)
        })
    }
}

impl Session {
    pub fn new(seed: u64, steps: Vec<Arc<Step>>) -> Self {
        Self { version: 1, seed, steps, source: None }
    }

    pub fn parse(text: &str) -> Result<Self> {
        let session = Self { source: Some(text.into()), ..files::parse_ron(text)? };
        if session.steps.is_empty() {
            refuse!("line 1, column 1: the session has no steps");
        }
        Ok(session)
    }

    /// Where there is no such file, the name of a tour stands for its session.
    pub fn read(path: &Path) -> Result<Self> {
        if let Some(tour) = path.to_str().and_then(Tour::named).filter(|_| !path.is_file()) {
            return tour.session();
        }
        Self::parse(&files::read(path)?).map_err(|error| files::failure(path, error))
    }

    pub fn text(&self) -> Result<String> {
        let layout = ron::ser::PrettyConfig::new().depth_limit(3).indentor("  ").new_line("\n");
        let options = ron::Options::default().with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME);
        let text = options.to_string_pretty(self, layout).map_err(|error| Error::new(error.to_string()))? + "\n";
        if text.len() > files::MAX_FILE_BYTES {
            refuse!("the session is over {} MB: undo some steps", files::MAX_FILE_BYTES >> 20);
        }
        Ok(text)
    }

    pub fn write(&self, path: &Path) -> Result<()> {
        files::write(path, &self.text().map_err(|error| files::failure(path, error))?)
    }

    /// A record for each step.
    pub fn table(&self) -> Result<Value> {
        let record = |step: &Arc<Step>| {
            let note = (!step.note.is_empty()).then(|| ("note", step.note.clone()));
            let fields = [("action", step.action.describe())].into_iter().chain(step.findings()).chain(note);
            Value::record(fields.map(|(name, text)| (name, text.as_str().into())))
        };
        Value::list(self.steps.iter().map(record))
    }

    /// Applies step `index`. Each step draws from a stream of its own.
    pub fn apply(&self, index: usize, before: Option<&State>) -> Result<(State, String)> {
        self.steps[index]
            .action
            .apply(before, Rng::new(self.seed, index as u64))
            .map_err(|error| self.fault(index, error))
    }

    fn fault(&self, index: usize, cause: impl std::fmt::Display) -> Error {
        #[derive(Deserialize)]
        #[serde(rename = "Session")]
        struct Outline<'a> {
            #[serde(borrow)]
            steps: Vec<&'a ron::value::RawValue>,
        }
        let place = self.source.as_deref().map(files::plain_blanks).and_then(|text| {
            let step = ron::from_str::<Outline>(&text).ok()?.steps.get(index)?.trim().get_ron();
            let before = &text[..step.as_ptr().addr() - text.as_ptr().addr()];
            Some(format!(
                "line {}, column {}: ",
                before.split('\n').count(),
                before.rsplit('\n').next()?.chars().count() + 1
            ))
        });
        Error::new(format!("{}step {}: {cause}", place.unwrap_or_default(), index + 1))
    }

    /// For a step whose result was found to differ while the session was opened.
    pub fn warning(index: usize) -> String {
        format!("step {} now has another result than the saved one", index + 1)
    }

    /// Recomputes every step, and describes each finding that differs from the saved one.
    pub fn check(&self) -> Result<Vec<String>> {
        let (mut state, mut differences) = (None, Vec::new());
        for (index, saved) in self.steps.iter().enumerate() {
            let (next, result) = self.apply(index, state.as_ref())?;
            let fresh = saved.recomputed(&next, result).map_err(|error| self.fault(index, error))?;
            for ((name, saved), (_, fresh)) in
                saved.findings().zip(fresh.findings()).filter(|(saved, fresh)| saved != fresh)
            {
                differences.push(format!("step {}: the {name} differs\n  saved: {saved}\n  now:   {fresh}", index + 1));
            }
            state = Some(next);
        }
        Ok(differences)
    }
}
