//! Everything that the panes show and that follows from the state.
//!
//! Asking for a value starts its job. A change of state drops the jobs that depended on the old one, which cancels them.

use super::jobs::{Gauge, Job, Runner, Status, give_way};
use super::rows::{Row, Rows, fill_divisors};
use super::search::Board;
use super::state::{Place, State};
use super::study::{self, Choices, Entry, Findings, Topic};
use super::{Parameter, Verdict};
use crate::algebra::work::lock;
use crate::algebra::{
    Divisors, Elem, Factorizations, Matrix, Poly, Result, Ring, Share, Step, Structure, Trace, refuse,
};
use crate::code::family::{Traffic, Zeros};
use crate::code::{BinaryType, Bounds, Bracket, Duality, Metric, Outcome, Product, select};
use crate::lang::Value;
use num_bigint::BigUint;
use std::sync::{Arc, Mutex};

/// A distance that no one asked for stops before it has taken about a minute of two cores.
const UNASKED_BUDGET: f64 = 1.2e11;

/// Up to this length the steps of a decoder cost too little to wait until they are asked for.
const ALWAYS_TRACED: usize = 64;

pub struct Derived {
    runner: Runner,
    state: State,
    setting: OfSetting,
    code: OfCode,
    channel: OfChannel,
    search: Option<Job<String>>,
    study: OfStudy,
    board: Arc<Mutex<Board>>,
    /// Whether the user has cancelled jobs since the code last changed.
    stopped: bool,
}

#[derive(Default)]
struct OfSetting {
    overview: Option<Job<Overview>>,
    choices: [Option<Job<Choices>>; 6],
    /// With their degree.
    divisors: (usize, Rows<Row>),
    factorizations: Listing,
}

#[derive(Default)]
struct OfCode {
    place: Option<Job<Place>>,
    cofactor: Option<Job<Option<Poly>>>,
    first_factorization: Option<Job<Vec<Poly>>>,
    factorizations: Listing,
    facts: Option<Job<Facts>>,
    candidates: Option<Job<Choices>>,
    cosets: Option<Job<Step>>,
    shares: Option<Job<Vec<Share>>>,
    matrices: [Option<Job<SharedMatrix>>; 3],
    distance: Option<Job<Bracket>>,
    unlimited: bool,
    weights: Option<Job<Vec<BigUint>>>,
    weights_up_to: Option<usize>,
}

#[derive(Default)]
struct OfChannel {
    syndrome: Option<Job<Vec<Elem>>>,
    decoding: Option<Job<Decoding>>,
    traced: bool,
    weights: Option<Job<Vec<(Metric, usize)>>>,
    pages: Option<Job<Vec<Step>>>,
}

#[derive(Default)]
struct OfStudy {
    topic: &'static str,
    job: Option<Job<Arc<Study>>>,
    rows: Rows<Result<Entry>>,
}

/// The inputs stand apart from the findings, so that a refused one can be changed.
pub struct Study {
    pub values: Vec<Value>,
    pub choices: Vec<Choices>,
    pub findings: Result<Findings>,
}

#[derive(Default)]
struct Listing {
    list: Option<Job<Arc<Factorizations>>>,
    rows: Rows<Arc<[Poly]>>,
}

type SharedMatrix = Arc<dyn AsRef<Matrix> + Send + Sync>;

#[derive(Clone)]
pub struct Overview {
    pub divisors: Arc<Divisors>,
    pub total: BigUint,
    /// The same counts in the ordinary ring. Empty if they are not known.
    pub ordinary: Arc<[BigUint]>,
    pub ordinary_total: BigUint,
    /// The bound Z^t·Π π(Y)^e, and whether it is X^n − c itself.
    pub bound: Arc<(usize, Vec<(Poly, usize)>)>,
    pub central: bool,
}

#[derive(Clone)]
pub struct Facts {
    pub euclidean: Duality,
    pub hermitian: Option<Duality>,
    pub bounds: Option<Bounds>,
    pub check_polynomial: Option<Poly>,
    pub binary_type: Option<BinaryType>,
    /// Of an ordinary cyclic code, with its BCH bound.
    pub zeros: Option<Arc<Zeros>>,
}

pub struct Decoding {
    pub outcome: Outcome,
    pub verdict: Verdict,
    pub particulars: String,
    pub steps: Vec<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MatrixKind {
    Generator,
    Check,
    Systematic,
}

/// Whose factorizations are listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Factored {
    Binomial,
    Generator,
}

fn ask<'a, T: Send + Sync + 'static>(
    slot: &'a mut Option<Job<T>>,
    (runner, state): (&Runner, &State),
    compute: impl FnOnce(&State) -> Result<T> + Send + 'static,
) -> Status<'a, T> {
    let start = || {
        let state = state.clone();
        runner.start(move || compute(&state))
    };
    slot.get_or_insert_with(start).status()
}

fn resume<T>(slot: &mut Option<Job<T>>) {
    slot.take_if(|job| job.is_stopped());
}

fn generator_structure(state: &State) -> Result<Structure> {
    let Some(g) = state.generator() else { refuse!("this code has no generator polynomial") };
    Structure::new(state.ring(), &g)
}

impl Derived {
    pub(super) fn new(runner: Runner, state: State) -> Self {
        Self {
            runner,
            state,
            setting: OfSetting::default(),
            code: OfCode::default(),
            channel: OfChannel::default(),
            search: None,
            study: OfStudy::default(),
            board: Arc::default(),
            stopped: false,
        }
    }

    pub(super) fn follow(&mut self, state: &State) {
        let new_setting = !Arc::ptr_eq(&self.state.setting, &state.setting);
        if new_setting {
            self.setting = OfSetting::default();
        }
        if new_setting || !Arc::ptr_eq(&self.state.code, &state.code) {
            (self.code, self.stopped) = (OfCode::default(), false);
        }
        if !Arc::ptr_eq(&self.state.channel, &state.channel) {
            self.channel = OfChannel::default();
        }
        if self.state.quest.as_ref().map(Arc::as_ptr) != state.quest.as_ref().map(Arc::as_ptr) {
            self.search = None;
        }
        if !Arc::ptr_eq(&self.state.channel, &state.channel) || !Arc::ptr_eq(&self.state.inputs, &state.inputs) {
            self.study = OfStudy::default();
        }
        self.state = state.clone();
    }

    pub(super) fn stop(&mut self) {
        self.runner.cancel_all();
        self.stopped = true;
    }

    /// Whether [`Derived::resume`] has anything to do.
    pub fn is_stopped(&mut self) -> bool {
        self.stopped || matches!(self.distance(), Status::Stopped(_))
    }

    /// Starts again whatever was cancelled, and lets the distance take as long as it needs.
    pub fn resume(&mut self) {
        let (setting, code) = (&mut self.setting, &mut self.code);
        code.distance.take_if(|job| {
            job.is_stopped() || (!code.unlimited && job.done().is_none_or(|found| found.exact.is_none()))
        });
        (code.unlimited, self.stopped) = (true, false);
        for listing in [&mut setting.factorizations, &mut code.factorizations] {
            resume(&mut listing.list);
            listing.rows.resume();
        }
        setting.divisors.1.resume();
        setting.choices.iter_mut().for_each(resume);
        code.matrices.iter_mut().for_each(resume);
        resume(&mut setting.overview);
        resume(&mut code.place);
        resume(&mut code.cofactor);
        resume(&mut code.first_factorization);
        resume(&mut code.facts);
        resume(&mut code.shares);
        resume(&mut self.search);
        resume(&mut self.study.job);
        self.study.rows.resume();
        resume(&mut code.cosets);
        resume(&mut code.weights);
        resume(&mut code.candidates);
        resume(&mut self.channel.weights);
        resume(&mut self.channel.pages);
        resume(&mut self.channel.syndrome);
        resume(&mut self.channel.decoding);
    }

    pub fn overview(&mut self) -> Status<'_, Overview> {
        ask(&mut self.setting.overview, (&self.runner, &self.state), |state| {
            let (ring, divisors) = (state.ring(), state.setting.divisors().clone());
            let ordinary: Arc<[_]> = match ring.order() {
                1 => divisors.counts().into(),
                // Where that list is refused, there is nothing to show beside the skew one.
                _ => select(&Ring::ordinary(ring.field()), &state.setting.binomial(), state.setting.only)
                    .map_or(Arc::default(), |list| list.counts().into()),
            };
            let bound = divisors.structure().bound_factors();
            let central =
                divisors.structure().bound_degree() == state.setting.length && bound.0.is_multiple_of(ring.order());
            Ok(Overview {
                total: divisors.total(),
                divisors,
                ordinary_total: ordinary.iter().sum(),
                ordinary,
                bound: Arc::new(bound),
                central,
            })
        })
    }

    pub fn choices(&mut self, parameter: Parameter) -> Status<'_, Choices> {
        ask(&mut self.setting.choices[parameter as usize], (&self.runner, &self.state), move |state| {
            Ok(parameter.choices(&state.setting))
        })
    }

    pub fn place(&mut self) -> Status<'_, Place> {
        match self.state.place.get() {
            Some(place) => Status::Done(place),
            None => ask(&mut self.code.place, (&self.runner, &self.state), |state| Ok(state.locate().clone())),
        }
    }

    pub fn divisors(&mut self, degree: usize, numbers: Vec<BigUint>) -> Vec<Option<Row>> {
        if self.setting.divisors.0 != degree {
            self.setting.divisors = (degree, Rows::default());
        }
        let setting = self.state.setting.clone();
        self.setting.divisors.1.view(&self.runner, numbers, move |shelf| fill_divisors(shelf, &setting, degree))
    }

    pub fn cofactor(&mut self) -> Status<'_, Option<Poly>> {
        ask(&mut self.code.cofactor, (&self.runner, &self.state), |state| Ok(state.cofactor()))
    }

    /// One factorization of g, which is quicker than counting them all.
    pub fn first_factorization(&mut self) -> Status<'_, Vec<Poly>> {
        ask(&mut self.code.first_factorization, (&self.runner, &self.state), |state| {
            Ok(generator_structure(state)?.factor())
        })
    }

    pub fn factorizations(&mut self, of: Factored) -> Status<'_, Arc<Factorizations>> {
        let listing =
            if of == Factored::Binomial { &mut self.setting.factorizations } else { &mut self.code.factorizations };
        ask(&mut listing.list, (&self.runner, &self.state), move |state| {
            let structure = match of {
                Factored::Binomial => state.setting.divisors().structure().clone(),
                Factored::Generator => Arc::new(generator_structure(state)?),
            };
            Factorizations::new(structure).map(Arc::new)
        })
    }

    /// Empty until the list is counted.
    pub fn factorization_rows(&mut self, of: Factored, numbers: Vec<BigUint>) -> Vec<Option<Arc<[Poly]>>> {
        let Some(list) = self.factorizations(of).done().cloned() else { return Vec::new() };
        let listing =
            if of == Factored::Binomial { &mut self.setting.factorizations } else { &mut self.code.factorizations };
        listing.rows.view(&self.runner, numbers, move |shelf| {
            shelf.complete(|number| list.get(number).into());
            Ok(())
        })
    }

    pub fn shares(&mut self) -> Status<'_, Vec<Share>> {
        ask(&mut self.code.shares, (&self.runner, &self.state), |state| {
            match state.generator().filter(|_| state.locate().listed) {
                Some(g) => Ok(state.setting.divisors().shares(&g)),
                None => refuse!("the code in view is not in the list"),
            }
        })
    }

    pub fn study(&mut self, topic: &'static Topic) -> Status<'_, Arc<Study>> {
        if self.study.topic != topic.name {
            self.study = OfStudy { topic: topic.name, ..OfStudy::default() };
        }
        ask(&mut self.study.job, (&self.runner, &self.state), |state| {
            let (ring, values) = (state.ring(), topic.values(state, &state.inputs)?);
            let choices = topic.inputs.iter().enumerate().map(|(i, input)| input.choices(ring, &values[..i])).collect();
            Ok(Arc::new(Study { findings: topic.study(state, &values), choices, values }))
        })
    }

    /// Of the list of the study last asked for.
    pub fn study_rows(&mut self, list: &study::Listing, numbers: Vec<BigUint>) -> Vec<Option<Result<Entry>>> {
        let row = list.row.clone();
        self.study.rows.view(&self.runner, numbers, move |shelf| {
            shelf.complete(|number| row(number));
            Ok(())
        })
    }

    pub fn coset_leaders(&mut self) -> Status<'_, Step> {
        ask(&mut self.code.cosets, (&self.runner, &self.state), |state| state.code.coset_page())
    }

    /// The last search that was started, as it stands.
    pub fn search(&mut self) -> Option<(Board, Status<'_, String>)> {
        let quest = self.state.quest.clone()?;
        if self.search.is_none() {
            self.board = Arc::default();
        }
        let (board, seen) = (self.board.clone(), self.board.clone());
        let status = ask(&mut self.search, (&self.runner, &self.state), move |_| {
            give_way();
            quest.run(&board)
        });
        Some((lock(&seen).clone(), status))
    }

    pub(super) fn search_summary(&self) -> Option<&String> {
        self.search.as_ref()?.done()
    }

    pub fn facts(&mut self) -> Status<'_, Facts> {
        ask(&mut self.code.facts, (&self.runner, &self.state), |State { code, .. }| {
            Ok(Facts {
                euclidean: code.duality(Product::Euclidean)?,
                hermitian: code.duality(Product::Hermitian).ok(),
                bounds: Bounds::of(code).ok(),
                binary_type: code.binary_type().ok(),
                zeros: code.has_zeros().then(|| code.zeros().ok()).flatten(),
                check_polynomial: code.polynomial().and_then(|family| family.check_polynomial().ok()),
            })
        })
    }

    pub fn matrix(&mut self, kind: MatrixKind) -> Status<'_, SharedMatrix> {
        ask(&mut self.code.matrices[kind as usize], (&self.runner, &self.state), move |State { code, .. }| {
            Ok(match kind {
                MatrixKind::Generator => code.generator_matrix() as SharedMatrix,
                MatrixKind::Check => code.check_matrix(),
                MatrixKind::Systematic => code.systematic(),
            })
        })
    }

    /// `Done` only once there is a witness. A search that ran out of budget counts as stopped.
    pub fn distance(&mut self) -> Status<'_, Bracket> {
        let budget = if self.code.unlimited { f64::INFINITY } else { UNASKED_BUDGET };
        ask(&mut self.code.distance, (&self.runner, &self.state), move |state| {
            give_way();
            state.code.distance_within(budget)
        });
        let job = self.code.distance.as_ref().expect("just asked");
        match job.status() {
            Status::Done(Bracket { exact: None, .. }) => Status::Stopped(job.gauge()),
            status => status,
        }
    }

    /// The proved lower and upper bounds on the distance.
    pub fn distance_bounds(&mut self) -> Option<(usize, usize)> {
        match self.distance() {
            Status::Done(found) => Some((found.lower, found.upper)),
            Status::Running(gauge) | Status::Stopped(gauge) => gauge.progress.bounds,
            Status::Failed(_) => None,
        }
    }

    /// The radius of an algebraic decoder, or the number of errors that the code is proved to correct, and whether it can promise no more.
    pub fn guarantee(&mut self) -> Option<(usize, bool)> {
        if let Some(radius) = self.state.code.radius(self.state.channel.decoder) {
            return Some((radius, true));
        }
        self.distance_bounds().map(|(lower, upper)| ((lower - 1) / 2, (lower - 1) / 2 == (upper - 1) / 2))
    }

    /// The lightest nonzero codeword met so far.
    pub fn witness(&mut self) -> Option<Vec<Elem>> {
        match self.distance() {
            Status::Done(found) => Some(found.exact.as_ref()?.witness.clone()),
            Status::Running(Gauge { progress, .. }) | Status::Stopped(Gauge { progress, .. }) => progress.witness,
            Status::Failed(_) => None,
        }
    }

    pub fn weights(&mut self) -> Status<'_, Vec<BigUint>> {
        let up_to = self.code.weights_up_to.unwrap_or(usize::MAX).min(self.state.code.length());
        ask(&mut self.code.weights, (&self.runner, &self.state), move |state| {
            give_way();
            Ok(state.code.weights(up_to))
        })
    }

    pub fn limit_weights(&mut self, up_to: Option<usize>) {
        (self.code.weights, self.code.weights_up_to) = (None, up_to);
    }

    /// Stops counting weights that are no longer in view.
    pub fn leave_weights(&mut self) {
        self.code.weights.take_if(|job| job.done().is_none());
    }

    pub(super) fn known_weights(&self) -> Option<&Vec<BigUint>> {
        self.code.weights.as_ref()?.done()
    }

    pub fn syndrome(&mut self) -> Status<'_, Vec<Elem>> {
        ask(&mut self.channel.syndrome, (&self.runner, &self.state), |state| {
            state.code.syndrome(&state.channel.received)
        })
    }

    /// The points that could join the support, and those that could not.
    pub fn candidates(&mut self) -> Status<'_, Choices> {
        ask(&mut self.code.candidates, (&self.runner, &self.state), State::candidates)
    }

    pub fn pages(&mut self) -> Status<'_, Vec<Step>> {
        ask(&mut self.channel.pages, (&self.runner, &self.state), |State { code, channel, .. }| {
            Ok(code.family().map_or(Vec::new(), |family| {
                family.pages(
                    code,
                    &Traffic { error: &channel.error, received: &channel.received, erased: &channel.erasures },
                )
            }))
        })
    }

    /// Of the error, in each metric that applies.
    pub fn error_weights(&mut self) -> Status<'_, Vec<(Metric, usize)>> {
        ask(&mut self.channel.weights, (&self.runner, &self.state), |state| {
            let weigh = |metric| Ok((metric, state.code.weigh(state.ring(), metric, &state.channel.error)?));
            state.code.metrics(state.ring()).into_iter().map(weigh).collect()
        })
    }

    /// A nearest-codeword search may take long, and its steps cost little, so it is never run twice.
    fn is_traced(&self) -> bool {
        let State { code, channel, .. } = &self.state;
        self.channel.traced || code.length() <= ALWAYS_TRACED || code.radius(channel.decoder).is_none()
    }

    /// As [`Derived::decoding`], with the steps. If those were not kept, the verdict too comes from a new run.
    pub fn steps(&mut self) -> Status<'_, Decoding> {
        if !self.is_traced() {
            (self.channel.traced, self.channel.decoding) = (true, None);
        }
        self.decoding()
    }

    pub fn decoding(&mut self) -> Status<'_, Decoding> {
        let traced = self.is_traced();
        ask(&mut self.channel.decoding, (&self.runner, &self.state), move |state| {
            let mut trace = if traced { Trace::listening() } else { Trace::silent() };
            let (outcome, verdict, particulars) = state.decode(&mut trace)?;
            Ok(Decoding { outcome, verdict, particulars, steps: trace.into_steps() })
        })
    }
}
