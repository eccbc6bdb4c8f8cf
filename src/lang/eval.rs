//! Evaluation of statements in a scope.

use super::functions::{Call, functions, named, overload};
use super::parser::{Argument, Expr, Kind, parse};
use super::value::check_bytes;
use super::{Value, operators, suggestion};
use crate::algebra::notation::listed;
use crate::algebra::work::checkpoint;
use crate::algebra::{Error, Poly, Result, Ring, Rng, refuse};
use num_bigint::BigInt;
use std::collections::BTreeMap;

pub type Variables = BTreeMap<String, Value>;

pub struct Scope {
    pub ring: Ring,
    /// What the user has assigned.
    pub variables: Variables,
    /// Names that have a value until the user assigns them.
    pub presets: Vec<(&'static str, Value)>,
    pub rng: Rng,
}

/// Whether running this text could change a variable.
pub fn assigns(source: &str) -> bool {
    parse(source).map_or(true, |statements| statements.iter().any(|statement| statement.target.is_some()))
}

impl Scope {
    pub fn new(ring: &Ring, rng: Rng) -> Self {
        let presets = vec![("true", true.into()), ("false", false.into()), ("none", Value::None)];
        Self { ring: ring.clone(), variables: Variables::new(), presets, rng }
    }

    /// The value of the last statement.
    pub fn run(&mut self, source: &str) -> Result<Value> {
        let (mut last, mut held) = (None, self.variables.values().map(Value::bytes).sum::<usize>());
        for statement in parse(source)? {
            let value = self.eval(&statement.value)?;
            if let Some(name) = statement.target {
                held = held + value.bytes() - self.variables.get(name).map_or(0, Value::bytes);
                check_bytes(held).map_err(|error| error.within("with the other variables").at(statement.value.span))?;
                self.variables.insert(name.into(), value.clone());
            }
            last = Some(value);
        }
        last.ok_or_else(|| Error::new("there is nothing to evaluate"))
    }

    fn eval(&mut self, expr: &Expr) -> Result<Value> {
        checkpoint();
        self.eval_kind(&expr.kind).map_err(|error| error.at(expr.span.clone()))
    }

    fn eval_kind(&mut self, kind: &Kind) -> Result<Value> {
        match kind {
            Kind::Integer(digits) => {
                operators::check_bits(digits.len() as u64 * 10 / 3)?;
                Ok(digits.parse::<BigInt>().expect("the lexer took only digits").into())
            }
            Kind::Text(text) => Ok((*text).into()),
            Kind::Name(name) => self.lookup(name),
            Kind::List(items) => Value::try_list(items.iter().map(|item| self.eval(item))),
            Kind::Negate(operand) => self.eval(operand).and_then(|value| operators::negate(&self.ring, &value)),
            Kind::Chain(first, rest) => rest.iter().try_fold(self.eval(first)?, |left, (operator, operand)| {
                let right = self.eval(operand)?;
                operators::apply(&self.ring, operator, &left, &right)
                    .map_err(|error| error.at(first.span.start..operand.span.end))
            }),
            Kind::Index(list, index) => {
                let (list, position) = (self.eval(list)?, self.eval(index)?);
                list.member(position.to_integer().map_err(|error| error.at(index.span.clone()))?)
            }
            Kind::Member(record, name) => match self.eval(record)? {
                Value::Record(fields) => match fields.iter().find(|(field, _)| field == name) {
                    Some((_, value)) => Ok(value.clone()),
                    None => refuse!("this record has no {name}: it has {}", listed(fields.iter().map(|field| field.0))),
                },
                other => Err(other.expected("a record before the dot")),
            },
            Kind::Call(name, arguments) => self.call(name, arguments),
        }
    }

    fn lookup(&self, name: &str) -> Result<Value> {
        let preset = || self.presets.iter().find(|(preset, _)| *preset == name).map(|(_, value)| value);
        match (name, self.variables.get(name).or_else(preset)) {
            ("a", _) => Ok(self.ring.field().a().into()),
            ("X" | "x", _) => Ok(Poly::monomial(1).into()),
            ("z", _) => Ok(Value::delay(Poly::monomial(1))),
            (_, Some(value)) => Ok(value.clone()),
            ("aX" | "ax", _) => refuse!("{name} is not defined: write a product with *, as in a*X"),
            _ if named(name).is_some() => {
                refuse!("{name} is a function: call it as {name}(...)")
            }
            _ => refuse!("{name:.40} is not defined{}", suggestion(name, self.variables.keys().map(String::as_str))),
        }
    }

    fn call(&mut self, name: &str, arguments: &[Argument]) -> Result<Value> {
        let Some(function) = named(name) else {
            if self.lookup(name).is_ok() {
                refuse!("{name} is not a function: write a product with *");
            }
            refuse!("there is no function {name:.40}{}", suggestion(name, functions().map(|function| function.name())));
        };
        let (mut values, mut held) = (Vec::new(), 0);
        for (argument, (slot, parameter)) in arguments.iter().zip(function.bind(arguments)?) {
            let value = match argument.value.kind {
                // In `decoder=nearest` the name stands for itself.
                Kind::Name(word) if parameter.is_choice() && !matches!(self.lookup(word), Ok(Value::Text(_))) => {
                    word.into()
                }
                _ => self.eval(&argument.value)?,
            };
            held += value.bytes();
            check_bytes(held)?;
            values.resize(values.len().max(slot + 1), None);
            values[slot] = Some((value, argument.value.span.clone()));
        }
        let mut call = Call { ring: &self.ring, rng: &mut self.rng, values };
        match call.values.first() {
            Some(Some((Value::Convolutional(code), _))) if let Some(value) = overload(name, code, &call) => value,
            _ => (function.run)(&mut call),
        }
    }
}
