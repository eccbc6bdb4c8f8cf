//! Functions for the channel: encoding, syndromes and decoding.

use super::{Call, Function, function};
use crate::algebra::notation::Style;
use crate::algebra::trace::{Cell, Content};
use crate::algebra::{Elem, Field, Item, Result, Step, Trace, refuse};
use crate::code::{Decoder, Encoding, Outcome};
use crate::lang::Value;

pub const FUNCTIONS: &[Function] = &[
    function("encode(C, message, systematic=false)", "message·G, or the message times the systematic form.", |call| {
        let (code, encoding) = (call.code(0)?, encoding(call, 2)?);
        call.get(1, |message| Ok(code.encode(&message.to_word(call.field())?, encoding)?.into()))
    }),
    function("syndrome(C, word)", "H·word.", |call| {
        let code = call.code(0)?;
        Ok(code.syndrome(&call.word_for(1, &code)?)?.into())
    }),
    function(
        "decode(C, word, decoder=own, erasures=[], systematic=false, length=spanned)",
        "{status, codeword, error, message}. The status is \"decoded\", or else \"ambiguous\" or \"failed\" with none \
         for the rest. The decoder is one of decoders(C), and by default the first. length is the number of steps of a convolutional code's trellis.",
        |call| {
            let (status, [codeword, error, message]) = match decode(call, &mut Trace::silent())? {
                (word, Outcome::Decoded { codeword, message }) => {
                    let error = call.field().difference(&word, &codeword);
                    ("decoded", [codeword, error, message].map(Value::from))
                }
                (_, Outcome::Ambiguous(_)) => ("ambiguous", [const { Value::None }; 3]),
                (_, Outcome::Failed(_)) => ("failed", [const { Value::None }; 3]),
            };
            Ok(Value::record([
                ("status", status.into()),
                ("codeword", codeword),
                ("error", error),
                ("message", message),
            ]))
        },
    ),
    function(
        "steps(C, word, decoder=own, erasures=[], systematic=false)",
        "The steps of that decoding, as records with a title, a text and the values that they show.",
        |call| {
            let mut trace = Trace::listening();
            decode(call, &mut trace)?;
            step_records(call.field(), trace.into_steps())
        },
    ),
    function("decoders(C)", "The names of the decoders that apply to C. The first is its own.", |call| {
        Value::list(call.code(0)?.decoders().into_iter().map(Decoder::name))
    }),
];

fn encoding(call: &Call, slot: usize) -> Result<Encoding> {
    Ok(if call.optional(slot, Value::to_bool)? == Some(true) { Encoding::Systematic } else { Encoding::Plain })
}

fn decode(call: &Call, trace: &mut Trace) -> Result<(Vec<Elem>, Outcome)> {
    let code = call.code(0)?;
    call.optional::<()>(5, |_| refuse!("only a convolutional code takes a length"))?;
    let named = |name: &str| match name {
        "own" => Ok(code.own_decoder()),
        _ => Decoder::named(name).and_then(|decoder| code.check_decoder(decoder).map(|()| decoder)),
    };
    let (word, decoder) = (call.word_for(1, &code)?, call.choice(2, named)?.unwrap_or(code.own_decoder()));
    let outcome = code.decode(&word, &call.positions(3)?, decoder, encoding(call, 4)?, trace)?;
    Ok((word, outcome))
}

pub(super) fn step_records(field: &Field, steps: Vec<Step>) -> Result<Value> {
    Value::try_list(steps.into_iter().map(|step| step_record(field, step)))
}

/// What lies in a larger field than the ring's has no value in the language, and is given as text.
fn step_record(field: &Field, step: Step) -> Result<Value> {
    let foreign = step.field.as_ref().filter(|own| *own != field && own.degree() > 1);
    let content = |content: Content| match (content, foreign) {
        (Content::Text(text), _) => text.as_str().into(),
        (Content::Block(symbols), _) => {
            Value::list(symbols.into_iter().map(|x| x.map_or(Value::None, Value::from))).expect("a block is short")
        }
        (Content::Number(number), _) => number.into(),
        (Content::Element(x), None) => x.into(),
        (Content::Poly(f, "X"), None) => f.into(),
        (Content::Poly(f, "z"), None) => Value::delay(f),
        (Content::Word(word), None) => word.into(),
        (Content::Element(x), Some(own)) => Style::PLAIN.element(own, x).as_str().into(),
        (Content::Poly(f, variable), own) => Style::PLAIN.poly_in(own.unwrap_or(field), &f, variable).as_str().into(),
        (Content::Word(word), Some(own)) => Value::from(Style::PLAIN.word(own, &word).as_str()),
    };
    let mut fields = vec![("title", step.title.as_str().into()), ("text", step.text.as_str().into())];
    for (name, item) in step.items {
        let value = match item {
            Item::Diagram(_) => continue,
            Item::Word(word, _) => content(Content::Word(word)),
            Item::Poly(f) => content(Content::Poly(f, "X")),
            Item::Matrix(matrix, _) => Value::list(matrix.rows().map(|row| content(Content::Word(row.to_vec()))))?,
            Item::Table(table) => {
                let rows = (!table.header.is_empty()).then_some(table.header).into_iter().chain(table.rows);
                Value::try_list(
                    rows.map(|row: Vec<Cell>| Value::list(row.into_iter().map(|cell| content(cell.content)))),
                )?
            }
        };
        fields.push((name, value));
    }
    Ok(Value::record(fields))
}
