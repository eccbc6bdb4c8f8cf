//! What a prompt asks for.

use super::Choice;
use crate::algebra::Only;
use crate::code::Decoder;
use crate::ui::commands::{COMMANDS, Command};
use crate::ui::keymap::Keymap;
use crate::ui::panes::{FORM, Model};
use crate::ui::theme::BUILT_IN;
use crate::workbench::{Line, Parameter, State};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Command,
    Menu,
    Set(Parameter),
    Generator,
    Code,
    Filter,
    /// A field of the search's form.
    Search(usize),
    GoTo,
    Degree,
    WeightsUpTo,
    Word(Line),
    Symbol(Line, usize),
    Errors,
    Decoder,
    Note,
    Theme,
    Save,
    /// And then quit.
    SaveLast,
    Open,
    Record,
}

impl Purpose {
    /// The title, and what may be typed.
    pub fn wording(self, state: &State) -> (&'static str, String) {
        let (n, k) = (state.code.length(), state.code.dimension());
        let (title, help) = match self {
            Self::Command => {
                ("Command", "An expression, such as distance(dual(C)), or: save FILE, open FILE, set field 9")
            }
            Self::Menu => ("Menu", "Type a few letters of a command"),
            Self::Set(Parameter::Field) => ("Field", "Any prime power up to 2^64: 9, 2^8, GF(125)"),
            Self::Set(Parameter::Modulus) => {
                ("Modulus", "An irreducible polynomial over the prime field, primitive or not")
            }
            Self::Set(Parameter::Theta) => ("Automorphism θ", "The R of x ↦ x^(p^R)"),
            Self::Set(Parameter::Beta) => ("Derivation δ", "The β of δ = β·(θ − id)"),
            Self::Set(Parameter::Length) => ("Length", "The n of X^n − c, up to 4096"),
            Self::Set(Parameter::Constant) => ("Constant", "The c of X^n − c: 1 is cyclic, -1 is negacyclic"),
            Self::Generator => ("Generator", "A polynomial, such as X^2 + a*X + 1"),
            Self::Code => ("Code", "A matrix [[1, 0, a], [0, 1, 1]], or from_check(H), cyclic(n, g), …"),
            Self::Filter => ("Kind of code", "The list keeps only these"),
            Self::Search(field) => FORM[field],
            Self::GoTo => ("Go to", "A number, such as 17 or 10^15, or a percentage"),
            Self::Degree => ("Degree", "The degree of the divisors to list"),
            Self::WeightsUpTo => ("Weights up to", "The greatest weight to count"),
            Self::Word(Line::Message) => return ("Message", format!("{k} symbols, between spaces or commas")),
            Self::Word(Line::Received) => {
                return ("Received word", format!("{n} symbols, between spaces or commas, with ? for an erasure"));
            }
            Self::Symbol(_, position) => return ("Symbol", format!("The element at position {position}, such as a^2")),
            Self::Errors => ("Random errors", "How many"),
            Self::Decoder => ("Decoder", "All four are exact"),
            Self::Note => ("Note", "It is shown with this step, and saved with it"),
            Self::Theme => ("Theme", "A name, or a .ron file"),
            Self::Save | Self::SaveLast => ("Save the session", "A file name: tab completes it"),
            Self::Open => ("Open a session", "A file name: tab completes it"),
            Self::Record => ("Record the keys", "A file for the script, which tordu keys runs"),
        };
        (title, help.into())
    }

    pub fn names_a_file(self) -> bool {
        matches!(self, Self::Save | Self::SaveLast | Self::Open | Self::Record)
    }

    /// The values on offer, and the present one.
    pub fn choices(self, model: &mut Model, keymap: &Keymap) -> (Vec<Choice>, String) {
        let state = model.history.state();
        match self {
            Self::Set(parameter) => {
                let choices = model.derived.choices(parameter).done().into_iter().flatten();
                (choices.map(|(value, about)| Choice::new(value, about)).collect(), parameter.value(&state.setting))
            }
            Self::Decoder => (
                Decoder::ALL.map(|decoder| Choice::new(decoder.name(), decoder.summary())).into(),
                state.channel.decoder.name().into(),
            ),
            Self::Filter | Self::Search(2) => {
                let kinds = Only::ALL.map(|only| Choice::new(only.name(), only.adjective()));
                (
                    [Choice::new("any", "every divisor")].into_iter().chain(kinds).collect(),
                    state.setting.only.map_or("any", Only::name).into(),
                )
            }
            Self::Theme => {
                let about =
                    |text: &'static str| text.trim_start_matches("// ").split(['.', ',']).next().unwrap_or_default();
                (BUILT_IN.map(|(name, text)| Choice::new(name, about(text))).into(), String::new())
            }
            Self::Menu => {
                // The panes' own commands come first. Moves have no use here.
                let offered = COMMANDS.iter().filter(|entry| {
                    entry.command as usize > Command::Accept as usize && entry.command != Command::Menu
                });
                let (own, general): (Vec<_>, Vec<_>) = offered.partition(|entry| entry.pane.is_some());
                let choice = |entry: &crate::ui::commands::Entry| {
                    let key = keymap.keys(entry.command).first().map_or(String::new(), |key| key.sign());
                    let pane = entry.pane.map_or(String::new(), |pane| format!("{}: ", pane.name()));
                    Choice { value: entry.name.into(), label: key, about: format!("{pane}{}", entry.help) }
                };
                (own.into_iter().chain(general).map(choice).collect(), String::new())
            }
            _ => Default::default(),
        }
    }
}
