//! Functions for the channel: encoding, syndromes and decoding.

use super::{Call, Function, function};
use crate::algebra::{Elem, Result};
use crate::code::{Decoder, Encoding, Item, Outcome, Step, Trace};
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
        "decode(C, word, decoder=nearest, erasures=[], systematic=false)",
        "{status, codeword, error, message}. The status is \"decoded\", or else \"ambiguous\" or \"failed\" with none \
         for the rest. The decoder is nearest, bounded, syndrome or information_sets.",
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
        "steps(C, word, decoder=nearest, erasures=[], systematic=false)",
        "The steps of that decoding, as records with a title, a text and the values that they show.",
        |call| {
            let mut trace = Trace::listening();
            decode(call, &mut trace)?;
            Value::try_list(trace.into_steps().into_iter().map(step_record))
        },
    ),
];

fn encoding(call: &Call, slot: usize) -> Result<Encoding> {
    Ok(if call.optional(slot, Value::to_bool)? == Some(true) { Encoding::Systematic } else { Encoding::Plain })
}

fn decode(call: &Call, trace: &mut Trace) -> Result<(Vec<Elem>, Outcome)> {
    let code = call.code(0)?;
    let (word, decoder) = (call.word_for(1, &code)?, call.choice(2, Decoder::named)?.unwrap_or_default());
    let erasures = call.optional(3, |list| list.items()?.iter().map(Value::to_natural).collect::<Result<Vec<_>>>())?;
    let outcome = code.decode(&word, &erasures.unwrap_or_default(), decoder, encoding(call, 4)?, trace)?;
    Ok((word, outcome))
}

fn step_record(step: Step) -> Result<Value> {
    let mut fields = vec![("title", step.title.as_str().into()), ("text", step.text.as_str().into())];
    for (name, item) in step.items {
        let value = match item {
            Item::Word(word, _) => word.into(),
            Item::Poly(f) => f.into(),
            Item::Matrix(matrix, _) => Value::matrix(&matrix)?,
        };
        fields.push((name, value));
    }
    Ok(Value::record(fields))
}
