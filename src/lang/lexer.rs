//! Text to tokens.

use crate::algebra::{Error, Result};
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    Integer(&'a str),
    Name(&'a str),
    Text(&'a str),
    Symbol(&'a str),
    /// `;`, or a new line outside brackets.
    Separator,
    End,
}

#[derive(Clone)]
pub struct Lexer<'a> {
    source: &'a str,
    position: usize,
    open_brackets: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(source: &'a str) -> Self {
        Self { source, position: 0, open_brackets: 0 }
    }

    fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        let rest = &self.source[self.position..];
        let taken = &rest[..rest.find(|c| !keep(c)).unwrap_or(rest.len())];
        self.position += taken.len();
        taken
    }

    fn skip_blanks(&mut self) {
        let inside = self.open_brackets > 0;
        loop {
            self.take_while(|c| (c.is_whitespace() || c == '\u{feff}') && (inside || c != '\n'));
            if !self.source[self.position..].starts_with('#') {
                return;
            }
            self.take_while(|c| c != '\n');
        }
    }

    pub fn next(&mut self) -> Result<(Token<'a>, Range<usize>)> {
        self.skip_blanks();
        let (start, rest) = (self.position, &self.source[self.position..]);
        let Some(first) = rest.chars().next() else {
            let end = self.source.trim_end().len();
            return Ok((Token::End, end..end));
        };
        let token = match first {
            '0'..='9' => Token::Integer(self.take_while(|c| c.is_ascii_digit())),
            'a'..='z' | 'A'..='Z' | '_' => Token::Name(self.take_while(|c| c.is_ascii_alphanumeric() || c == '_')),
            '"' => {
                self.position += 1;
                let text = self.take_while(|c| c != '"' && c != '\n');
                if !self.source[self.position..].starts_with('"') {
                    return Err(Error::new("this quote is never closed").at(start..start + 1));
                }
                self.position += 1;
                Token::Text(text)
            }
            ';' | '\n' => {
                self.position += 1;
                Token::Separator
            }
            _ if rest.starts_with("==") || rest.starts_with("!=") => {
                self.position += 2;
                Token::Symbol(&rest[..2])
            }
            '+' | '-' | '*' | '/' | '^' | '=' | ',' | '.' | '(' | ')' | '[' | ']' => {
                self.position += 1;
                let change = isize::from("([".contains(first)) - isize::from(")]".contains(first));
                self.open_brackets = self.open_brackets.saturating_add_signed(change);
                Token::Symbol(&rest[..1])
            }
            _ => {
                let hint =
                    if crate::algebra::notation::SUPERSCRIPTS.contains(&first) { ": write a power with ^" } else { "" };
                let message = format!("the character '{}' has no meaning here{hint}", first.escape_debug());
                return Err(Error::new(message).at(start..start + first.len_utf8()));
            }
        };
        Ok((token, start..self.position))
    }
}
