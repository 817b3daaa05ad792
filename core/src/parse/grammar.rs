//! From tokens to postfix order, by the shunting-yard algorithm. Every syntax error is found
//! here or earlier, before any arithmetic is done.

use super::{
    doubts,
    notes::{Choice, Notes},
    source::{Cursor, Source, Span},
    token::{Kind, Token, Tokens},
};
use crate::api::{Error, Limit, Options};
use alloc::{format, vec::Vec};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operation {
    Number,
    /// Variable and exponent.
    Variable(u32, u32),
    /// Widens the span of a value to its brackets.
    Group,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    /// A division of all that is before it in its group by all that is after it.
    Over,
    Power,
}

impl Operation {
    fn precedence(self) -> u8 {
        match self {
            Self::Over => 0,
            Self::Add | Self::Subtract => 1,
            Self::Multiply | Self::Divide => 2,
            _ => 3,
        }
    }
}

/// What waits for the end of its right operand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pending {
    Operation(Operation),
    /// A bracket, by the character that closes it.
    Bracket(char),
    /// `\frac`, while its first group is read.
    Numerator,
    /// `\frac`, while its second group is read.
    Denominator,
}

struct Parser<'a> {
    source: &'a Source,
    options: &'a Options,
    notes: &'a mut Notes,
    /// The letters from this number on are parameters.
    variables: usize,
    /// Where the expression ends.
    end: usize,
    pending: Vec<(Pending, Span)>,
    depth: usize,
    /// An operand has just ended.
    complete: bool,
    /// A group of `\frac` comes next.
    needs_group: bool,
    program: Vec<(Operation, Span)>,
}

/// In the result every operation finds its operands, and exactly one value is left.
pub(super) fn postfix(
    source: &Source,
    tokens: Tokens,
    body: Span,
    variables: usize,
    options: &Options,
    notes: &mut Notes,
) -> Result<Vec<(Operation, Span)>, Error> {
    let Some(&last) = tokens.list.last() else {
        return Err(body.syntax("There is no polynomial here.", "Try x^2+y^2+x^2*y^2."));
    };
    let mut parser = Parser {
        source,
        options,
        notes,
        variables,
        end: body.end(),
        pending: Vec::new(),
        depth: 0,
        complete: false,
        needs_group: false,
        program: Vec::with_capacity(tokens.list.len()),
    };
    let mut previous = last;
    for &token in &tokens.list {
        if parser.complete {
            parser.after_operand(previous, token)?;
        } else {
            parser.operand(token)?;
        }
        previous = token;
    }
    if !parser.complete {
        let message = format!("Something is missing after {}.", source.quote(last.span));
        return Err(last
            .span
            .syntax(message, "Complete the last term, or delete it."));
    }
    parser.flush(0);
    match parser.pending.last() {
        Some((_, span)) => {
            Err(span.syntax("This bracket is never closed.", "Close it, or delete it."))
        }
        None => Ok(parser.program),
    }
}

impl Parser<'_> {
    /// Takes a token that must begin an operand.
    fn operand(&mut self, Token { kind, span }: Token) -> Result<(), Error> {
        if core::mem::take(&mut self.needs_group) && kind != Kind::Open('}') {
            // One letter or digit is a group too.
            let chars = self.source.chars(span);
            if matches!(kind, Kind::Number | Kind::Variable(..))
                && (chars.len() == 1 || chars[0] == '\\')
            {
                self.operand(Token {
                    kind: Kind::Open('}'),
                    span,
                })?;
                self.operand(Token { kind, span })?;
                return self.close('}', span);
            }
            let message = "\\frac needs two groups in braces.";
            return Err(span.syntax(message, "Write it as in \\frac{1}{2}."));
        }
        match kind {
            Kind::Number => {
                self.check_exponent(span)?;
                self.program.push((Operation::Number, span));
            }
            Kind::Variable(number, exponent) => {
                self.program
                    .push((Operation::Variable(number, exponent), span));
            }
            Kind::Plus => {}
            // Two signs cancel, so that at most one is ever pending on an operand.
            Kind::Minus if self.waits(0, Operation::Negate).is_some() => _ = self.pending.pop(),
            Kind::Minus => self
                .pending
                .push((Pending::Operation(Operation::Negate), span)),
            Kind::Fraction => {
                self.pending.push((Pending::Numerator, span));
                self.needs_group = true;
            }
            Kind::Open(close) => {
                self.depth += 1;
                if self.depth > self.options.limits.nesting {
                    let cause = "The brackets are nested too deeply";
                    let error =
                        Error::past_limit(Limit::Nesting, self.options.limits.nesting, cause);
                    return Err(error.with_span(span.range()));
                }
                self.pending.push((Pending::Bracket(close), span));
            }
            _ => {
                return Err(span.syntax(
                    format!("Something is missing before {}.", self.source.quote(span)),
                    "Put a number, a variable or an opening bracket there.",
                ));
            }
        }
        self.complete = matches!(kind, Kind::Number | Kind::Variable(..));
        Ok(())
    }

    fn after_operand(&mut self, previous: Token, token: Token) -> Result<(), Error> {
        let span = token.span;
        let operation = match token.kind {
            Kind::Plus => Operation::Add,
            Kind::Minus => Operation::Subtract,
            Kind::Times => Operation::Multiply,
            Kind::Slash => Operation::Divide,
            Kind::Over => Operation::Over,
            Kind::DoubleSlash => {
                self.flush(Operation::Power.precedence());
                if let Some(slash) = self.waits(0, Operation::Divide) {
                    return Err(slash.with(span).syntax(
                        "Systems disagree on which of these divisions comes first.",
                        "Put brackets around one of them.",
                    ));
                }
                if previous.span.end() < span.start() {
                    let reading = "a division, not as the start of a comment";
                    self.notes
                        .add(Choice::DoubleSlash, self.source, span, reading);
                }
                Operation::Divide
            }
            Kind::Caret => {
                if let Some(caret) = self.open_power() {
                    return Err(caret.with(span).syntax(
                        "Systems disagree on what a power of a power means.",
                        "Use brackets: (x^2)^3 or x^(2^3).",
                    ));
                }
                self.pending
                    .push((Pending::Operation(Operation::Power), span));
                self.complete = false;
                return Ok(());
            }
            Kind::Close(close) => return self.close(close, span),
            _ => {
                self.check_juxtaposition(previous, token)?;
                self.binary(Operation::Multiply, span);
                return self.operand(token);
            }
        };
        self.binary(operation, span);
        Ok(())
    }

    fn binary(&mut self, operation: Operation, span: Span) {
        self.flush(operation.precedence());
        self.pending.push((Pending::Operation(operation), span));
        self.complete = false;
    }

    /// Emits the pending operations that bind at least as tightly as `precedence`.
    fn flush(&mut self, precedence: u8) {
        while let Some(&(Pending::Operation(operation), span)) = self.pending.last()
            && operation.precedence() >= precedence
        {
            self.pending.pop();
            self.program.push((operation, span));
        }
    }

    /// The place of `operation`, if it is pending `below` places under the top.
    fn waits(&self, below: usize, operation: Operation) -> Option<Span> {
        let &(pending, span) = self.pending.iter().rev().nth(below)?;
        (pending == Pending::Operation(operation)).then_some(span)
    }

    /// The caret whose exponent, without brackets, is the current operand.
    fn open_power(&self) -> Option<Span> {
        let signed = self.waits(0, Operation::Negate).is_some();
        self.waits(usize::from(signed), Operation::Power)
    }

    fn close(&mut self, close: char, span: Span) -> Result<(), Error> {
        self.flush(0);
        match self.pending.pop() {
            Some((Pending::Bracket(wanted), open)) if wanted == close => {
                self.depth -= 1;
                self.program.push((Operation::Group, open.with(span)));
            }
            Some((Pending::Bracket(wanted), _)) => {
                let message = format!("The open bracket needs \"{wanted}\", not \"{close}\".");
                return Err(span.syntax(message, "Make the brackets match."));
            }
            _ => {
                return Err(span.syntax("This bracket was never opened.", "Open it, or delete it."));
            }
        }
        match self.pending.last_mut() {
            Some((part @ Pending::Numerator, _)) => {
                *part = Pending::Denominator;
                (self.complete, self.needs_group) = (false, true);
            }
            Some(&mut (Pending::Denominator, command)) => {
                self.pending.pop();
                self.program.push((Operation::Divide, command));
            }
            _ => {}
        }
        Ok(())
    }

    /// Looks at a number that may be an exponent without brackets.
    fn check_exponent(&mut self, span: Span) -> Result<(), Error> {
        let Some(caret) = self.open_power() else {
            return Ok(());
        };
        let (digits, power) = (self.source.chars(span), caret.with(span));
        if digits.iter().any(char::is_ascii_alphabetic) {
            return Err(power.syntax(
                format!(
                    "It is not clear where the exponent in {} ends.",
                    self.source.quote(power)
                ),
                "Put brackets around the exponent.",
            ));
        }
        if self.source.is_latex() && digits.len() > 1 && self.source.chars(caret) == ['^'] {
            let reading = "one exponent, though LaTeX raises the first digit alone";
            self.notes
                .add(Choice::LongExponent, self.source, power, reading);
        }
        Ok(())
    }

    fn check_juxtaposition(&mut self, left: Token, right: Token) -> Result<(), Error> {
        let both = left.span.with(right.span);
        let gap = self.source.between(left.span, right.span);
        if gap.contains(&'\n') {
            return Err(right.span.syntax(
                "A new line begins here, with no operator to join it to the last.",
                "Give one polynomial, break its lines at +, - or *, and write ^ before an exponent.",
            ));
        }
        if gap.iter().any(|c| matches!(c, '\t' | '&')) {
            return Err(right.span.syntax(
                "A new column begins here, with no operator to join it to the last.",
                "Give one polynomial, and write * for a product.",
            ));
        }
        let ahead = Span::new(right.span.start(), self.source.whole().end());
        let mut label = self.source.cursor(ahead);
        match (left.kind, right.kind) {
            (_, Kind::Open(')' | ']')) if is_label(&mut label) => {
                let place = label.since(ahead.start());
                label.skip_space();
                let is_variable = matches!(left.kind, Kind::Variable(..));
                let is_power = self.open_power().is_some();
                if (is_variable && !gap.is_empty())
                    || (label.at >= self.end && (is_variable || is_power))
                {
                    let message = format!(
                        "{} could be a factor, an index, or the number of an equation.",
                        self.source.quote(place)
                    );
                    return Err(place.syntax(
                        message,
                        "Write * before a factor and _ before an index, or delete it.",
                    ));
                }
                if !gap.is_empty() {
                    let reading = "a factor, not as the number of an equation or a reference";
                    self.notes.add(Choice::Label, self.source, place, reading);
                }
            }
            (Kind::Number, Kind::Fraction) if self.open_power().is_none() => {
                let reading = "the start of a product, not of a mixed number";
                self.notes
                    .add(Choice::MixedNumber, self.source, both, reading);
            }
            (Kind::Number | Kind::Variable(_, 2..), Kind::Number) => {
                return Err(both.syntax(
                    "Two numbers stand side by side.",
                    "Put an operator between them, or close the gap. Write ^ before an exponent.",
                ));
            }
            (_, Kind::Number) => {
                let reading = "a product, not as a power";
                self.notes
                    .add(Choice::NumberAfter, self.source, both, reading);
            }
            (Kind::Variable(..), Kind::Open(_)) => {
                let reading = "the start of a product, not as a function";
                self.notes
                    .add(Choice::Application, self.source, both, reading);
            }
            _ => {}
        }
        self.flush(Operation::Power.precedence());
        if let Some(slash) = self.waits(0, Operation::Divide) {
            // With a gap after a fraction of numbers, as in `1/2 x`, no one means 1/(2x).
            let is_coefficient = !gap.is_empty()
                && matches!(
                    self.program[..],
                    [.., (Operation::Number, _), (Operation::Number, _)]
                );
            let is_parameter =
                matches!(right.kind, Kind::Variable(n, _) if n as usize >= self.variables);
            if (self.options.laurent || is_parameter) && !is_coefficient {
                return Err(doubts::two_denominators(self.source, slash, right.span));
            }
            let reading = "dividing by the first factor alone, as 1/2x is x/2";
            self.notes
                .add(Choice::Denominator, self.source, slash.with(both), reading);
        }
        Ok(())
    }
}

/// Reads a number in brackets, such as `(2.1)` or `[12]`.
fn is_label(cursor: &mut Cursor) -> bool {
    cursor.at += 1;
    !cursor
        .take_while(|c| c.is_ascii_digit() || c == '.')
        .is_empty()
        && (cursor.eat(")") || cursor.eat("]"))
}
