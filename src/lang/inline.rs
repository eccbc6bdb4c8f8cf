//! A session must replay with none of the files that it read.

use super::Scope;
use super::parser::{Lexer, MAX_SOURCE_BYTES, Token};
use super::print::plain;
use crate::algebra::{Result, refuse};

impl Scope {
    /// The source with each `read("file")` replaced by what the file holds.
    pub fn inlined(&mut self, source: &str) -> Result<String> {
        let (mut lexer, mut whole, mut copied) = (Lexer::new(source), String::new(), 0);
        while let Ok((token, span)) = lexer.next()
            && token != Token::End
        {
            let mut ahead = lexer.clone();
            let mut next = || ahead.next().unwrap_or((Token::End, 0..0));
            if token == Token::Name("read")
                && let [(Token::Symbol("("), _), (Token::Text(_), _), (Token::Symbol(")"), end)] =
                    [next(), next(), next()]
            {
                let value = self.run(&source[span.start..end.end]).map_err(|error| error.shifted(span.start))?;
                let literal = plain(self.ring.field(), &value);
                whole += &source[copied..span.start];
                whole += &if value.is_list() { literal } else { format!("({literal})") };
                copied = end.end;
                if whole.len() > MAX_SOURCE_BYTES {
                    refuse!(
                        "a session keeps what it reads, and this is over {} MB: use tordu eval",
                        MAX_SOURCE_BYTES >> 20
                    );
                }
            }
        }
        Ok(whole + &source[copied..])
    }
}
