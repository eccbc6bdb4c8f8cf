//! Tokens to a syntax tree. Sums and products are flat, so only brackets, signs and powers make it deep.

use super::lexer::{Lexer, Token};
use crate::algebra::work::checkpoint;
use crate::algebra::{Error, Result, refuse};
use std::ops::Range;

pub const MAX_NESTING: usize = 64;
pub const MAX_SOURCE_BYTES: usize = 16 << 20;

pub struct Statement<'a> {
    pub target: Option<&'a str>,
    pub value: Expr<'a>,
}

pub struct Expr<'a> {
    pub kind: Kind<'a>,
    pub span: Range<usize>,
}

pub enum Kind<'a> {
    Integer(&'a str),
    Text(&'a str),
    Name(&'a str),
    List(Vec<Expr<'a>>),
    Negate(Box<Expr<'a>>),
    /// Applied from left to right.
    Chain(Box<Expr<'a>>, Vec<(&'a str, Expr<'a>)>),
    Index(Box<Expr<'a>>, Box<Expr<'a>>),
    Member(Box<Expr<'a>>, &'a str),
    Call(&'a str, Box<[Argument<'a>]>),
}

pub struct Argument<'a> {
    pub name: Option<&'a str>,
    pub value: Expr<'a>,
    /// With the name.
    pub span: Range<usize>,
}

/// From the loosest to the tightest.
const OPERATORS: [&[&str]; 3] = [&["==", "!="], &["+", "-"], &["*", "/"]];

pub fn parse(source: &str) -> Result<Vec<Statement<'_>>> {
    if source.len() > MAX_SOURCE_BYTES {
        refuse!("an expression may be at most {} MB long", MAX_SOURCE_BYTES >> 20);
    }
    let mut parser = Parser { lexer: Lexer::new(source), token: Token::Separator, span: 0..0, last_end: 0, depth: 0 };
    let mut statements = Vec::new();
    loop {
        match parser.token {
            Token::End => return Ok(statements),
            Token::Separator => parser.advance()?,
            _ => statements.push(parser.statement()?),
        }
    }
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token<'a>,
    span: Range<usize>,
    /// Where the token before this one ends.
    last_end: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn advance(&mut self) -> Result<()> {
        checkpoint();
        self.last_end = self.span.end;
        (self.token, self.span) = self.lexer.next()?;
        Ok(())
    }

    fn eat(&mut self, symbol: &str) -> Result<bool> {
        let found = self.token == Token::Symbol(symbol);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let found = match self.token {
            Token::End => "the text ends".into(),
            Token::Separator => "the statement ends".into(),
            Token::Text(_) => "there is a quote".into(),
            Token::Integer(text) | Token::Name(text) | Token::Symbol(text) => format!("there is '{text:.20}'"),
        };
        Error::new(format!("expected {wanted}, but {found}")).at(self.span.clone())
    }

    /// After a complete value.
    fn unexpected_after(&self, wanted: &str) -> Error {
        match self.token {
            Token::Integer(_) | Token::Name(_) | Token::Symbol("(") => {
                Error::new("an operator is missing before this: write a product with *, and a list with commas")
                    .at(self.span.clone())
            }
            _ => self.unexpected(wanted),
        }
    }

    fn close(&mut self, symbol: &str) -> Result<()> {
        if self.eat(symbol)? { Ok(()) } else { Err(self.unexpected_after(&format!("'{symbol}'"))) }
    }

    fn deeper(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(Error::new(format!("expressions nest at most {MAX_NESTING} deep")).at(self.span.clone()));
        }
        Ok(())
    }

    fn node(&self, start: usize, kind: Kind<'a>) -> Expr<'a> {
        Expr { kind, span: start..self.last_end }
    }

    /// Takes `name =`, if that comes next.
    fn binding(&mut self) -> Result<Option<&'a str>> {
        let Token::Name(name) = self.token else { return Ok(None) };
        if self.lexer.clone().next()?.0 != Token::Symbol("=") {
            return Ok(None);
        }
        self.advance()?;
        self.advance()?;
        Ok(Some(name))
    }

    fn statement(&mut self) -> Result<Statement<'a>> {
        let (span, target) = (self.span.clone(), self.binding()?);
        if let Some(name @ ("a" | "X" | "x" | "z")) = target {
            return Err(Error::new(format!("{name} cannot be assigned: a, X, x and z have fixed meanings")).at(span));
        }
        let value = self.chain(0)?;
        match self.token {
            Token::Separator | Token::End => Ok(Statement { target, value }),
            _ => Err(self.unexpected_after("an operator or the end of the statement")),
        }
    }

    fn chain(&mut self, level: usize) -> Result<Expr<'a>> {
        let Some(operators) = OPERATORS.get(level) else { return self.signed() };
        let (first, mut rest) = (self.chain(level + 1)?, Vec::new());
        while let Token::Symbol(operator) = self.token
            && operators.contains(&operator)
        {
            self.advance()?;
            rest.push((operator, self.chain(level + 1)?));
        }
        rest.shrink_to_fit();
        Ok(if rest.is_empty() { first } else { self.node(first.span.start, Kind::Chain(Box::new(first), rest)) })
    }

    /// A sign binds less tightly than a power, and powers group from the right.
    fn signed(&mut self) -> Result<Expr<'a>> {
        let (start, depth) = (self.span.start, self.depth);
        self.deeper()?;
        let expr = if self.eat("-")? {
            let operand = self.signed()?;
            self.node(start, Kind::Negate(Box::new(operand)))
        } else if self.eat("+")? {
            self.signed()?
        } else {
            let base = self.postfix()?;
            if self.eat("^")? {
                let exponent = self.signed()?;
                self.node(start, Kind::Chain(Box::new(base), vec![("^", exponent)]))
            } else {
                base
            }
        };
        self.depth = depth;
        Ok(expr)
    }

    fn postfix(&mut self) -> Result<Expr<'a>> {
        let (start, mut expr) = (self.span.start, self.atom()?);
        loop {
            let kind = if self.eat("[")? {
                let index = self.chain(0)?;
                self.close("]")?;
                Kind::Index(Box::new(expr), Box::new(index))
            } else if self.eat(".")? {
                let Token::Name(name) = self.token else { return Err(self.unexpected("a name after the dot")) };
                self.advance()?;
                Kind::Member(Box::new(expr), name)
            } else {
                return Ok(expr);
            };
            self.deeper()?;
            expr = self.node(start, kind);
        }
    }

    fn atom(&mut self) -> Result<Expr<'a>> {
        let (start, token) = (self.span.start, self.token);
        if !matches!(token, Token::Integer(_) | Token::Text(_) | Token::Name(_) | Token::Symbol("(" | "[")) {
            return Err(self.unexpected("a value"));
        }
        self.advance()?;
        let kind = match token {
            Token::Integer(digits) => Kind::Integer(digits),
            Token::Text(text) => Kind::Text(text),
            Token::Name(name) if !matches!(name, "a" | "X" | "x" | "z") && self.eat("(")? => {
                Kind::Call(name, self.separated(")", Self::argument)?.into())
            }
            Token::Name(name) => Kind::Name(name),
            Token::Symbol("[") => Kind::List(self.separated("]", |parser| parser.chain(0))?),
            _ => {
                let inner = self.chain(0)?;
                self.close(")")?;
                inner.kind
            }
        };
        Ok(self.node(start, kind))
    }

    fn argument(&mut self) -> Result<Argument<'a>> {
        let (start, name, value) = (self.span.start, self.binding()?, self.chain(0)?);
        Ok(Argument { name, value, span: start..self.last_end })
    }

    fn separated<T>(&mut self, closer: &str, item: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while self.token != Token::Symbol(closer) {
            items.push(item(self)?);
            if !self.eat(",")? {
                break;
            }
        }
        self.close(closer)?;
        items.shrink_to_fit();
        Ok(items)
    }
}
