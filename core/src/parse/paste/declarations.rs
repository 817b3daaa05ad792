//! What the rings and symbols of a text declare.

use super::{
    basics::*,
    head::{self, Candidate},
    input::{Input, Parsed},
    list::List,
    rewrite::Refusal,
    rings::{self, Findings},
};
use crate::{
    api::{Error, Limits},
    parse::{
        declared::{self, Declared, Generators, Origin},
        names,
        notes::{Choice, Notes},
        source::{Source, Span, saturating_value},
    },
};
use alloc::{format, string::String, vec::Vec};

/// The meaning of a statement that declares something.
#[derive(Clone, Copy)]
pub(super) enum Declaration {
    Ring(Ring),
    /// A ring that gets a name, and no variables.
    Coefficients {
        name: Span,
        construction: Span,
    },
    Quotient,
    /// A list of further variables.
    Symbols(Span),
    /// The same in Sage, which knows x from the start.
    SymbolsBesideX(Span),
    /// A name for a generator of a ring.
    Generator {
        name: Span,
        ring: Span,
        index: Span,
    },
}

#[derive(Clone, Copy)]
pub(super) struct Ring {
    pub name: Option<Span>,
    /// The list of them all.
    pub variables: Span,
    /// Where one name comes with a count, the indices start from this.
    pub first_index: u64,
    /// The expression that makes the ring, for [`rings`] to check.
    pub construction: Option<Span>,
}

impl Ring {
    pub fn of(
        name: impl Into<Option<Span>>,
        variables: Span,
        first_index: u64,
        construction: Span,
    ) -> Declaration {
        Declaration::Ring(Self {
            name: name.into(),
            variables,
            first_index,
            construction: Some(construction),
        })
    }
}

/// The declarations so far.
pub(super) struct Declarations<'a> {
    source: &'a Source,
    input: Input<'a>,
    limits: &'a Limits,
    /// The letters of the options, or else with those of the text.
    pub declared: Declared,
    /// Sage's `var` was used, so x needs no declaration.
    knows_x: bool,
    /// The names of rings.
    rings: Vec<String>,
    /// Those of a Weyl algebra.
    operators: Vec<String>,
    /// They are dx, dy, ….
    has_default_operators: bool,
}

/// How many variables a ring has, where one name stands for all: `, 3)` or `1:3`.
fn count(input: &mut Input) -> Parsed {
    input.read(alt((
        delimited(", ", digits, any_of(&[" ,", " )"])),
        preceded("1:", digits),
    )))
}

impl<'a> Declarations<'a> {
    pub fn new(source: &'a Source, input: Input<'a>, limits: &'a Limits) -> Self {
        Self {
            source,
            input,
            limits,
            declared: input.declared.clone(),
            knows_x: false,
            rings: Vec::new(),
            operators: Vec::new(),
            has_default_operators: false,
        }
    }

    pub fn is_ring(&self, name: Span) -> bool {
        self.rings.contains(&self.input.text(name))
    }

    /// Takes in the `statement`. False if it declares nothing after all, as `f = k[x+y]` does.
    pub fn add(
        &mut self,
        (declaration, statement): (Declaration, Span),
        candidates: &mut Vec<Candidate>,
        notes: &mut Notes,
    ) -> Result<bool, Error> {
        let (source, input, limits) = (self.source, self.input, self.limits);
        match declaration {
            Declaration::Ring(ring) => {
                let list = List::read(source, input, ring.variables, limits)?;
                // With names in angles it can be nothing but a ring.
                if list.is_none() && !input.within(statement).sees((word, any_of(&[" <", ".<"]))) {
                    return Ok(false);
                }
                let has_variables = match ring.construction {
                    Some(construction) => self.check(construction, candidates, notes)?,
                    None => true,
                };
                self.rings.extend(ring.name.map(|name| input.text(name)));
                match list {
                    Some(list) if has_variables => {
                        self.add_ring(ring, list, statement, !candidates.is_empty())?
                    }
                    list => return Ok(list.is_some()),
                }
            }
            Declaration::Coefficients { name, construction } => {
                self.check(construction, candidates, notes)?;
                self.rings.push(input.text(name));
            }
            Declaration::Quotient => return Err(Refusal::QUOTIENT.at(source, statement)),
            Declaration::Symbols(list) | Declaration::SymbolsBesideX(list) => {
                let Some(list) = List::read(source, input, list, limits)? else {
                    return Ok(false);
                };
                self.add_symbols(list)?;
                self.knows_x |= matches!(declaration, Declaration::SymbolsBesideX(_));
            }
            Declaration::Generator { name, ring, index } => return self.rename(name, ring, index),
        }
        Ok(true)
    }

    /// The letters for the polynomial `f`, whose own list of variables comes before any ring's.
    pub fn finish(mut self, f: Candidate, notes: &mut Notes) -> Result<Declared, Error> {
        self.refuse_operators(f.body)?;
        notes.append(f.notes);
        let declared = &mut self.declared;
        if !self.input.declared.names.is_empty() {
            return Ok(self.declared);
        }
        if let Some(list) = f.variables {
            declared.names.clear();
            declared.origin = Origin::Head;
            for (name, place) in list.names {
                declared.push(name, place, self.limits)?;
            }
        } else if !declared.names.is_empty() {
            let has_x =
                declared.has("x") || declared.names.iter().any(|name| name.starts_with('x'));
            if self.knows_x && !has_x && head::occurs(&['x'], self.source.chars(f.body)) {
                declared.names.insert(0, "x".into());
            }
            let note = format!(
                "The text declares the variables {}.",
                declared.names.join(", ")
            );
            notes.tell(Choice::Declaration, note);
        }
        Ok(self.declared)
    }

    fn refuse_operators(&self, body: Span) -> Result<(), Error> {
        if self.operators.is_empty() && !self.has_default_operators {
            return Ok(());
        }
        let is_operator = |&name: &Span| {
            let name = names::normal_name(self.source, name).unwrap_or_default();
            let variable = name
                .strip_prefix('d')
                .filter(|_| self.has_default_operators);
            self.operators.contains(&name) || variable.is_some_and(|x| self.declared.has(x))
        };
        let refusal = Refusal {
            fault: "is an operator of the Weyl algebra, and no variable",
            suggestion: "Give a polynomial in the variables alone.",
            ..Refusal::RING
        };
        let found = self.input.within(body).search(word.verify(is_operator));
        found.map_or(Ok(()), |operator| Err(refusal.at(self.source, operator)))
    }

    /// Refuses a construction that is not known. Says whether it may have variables.
    fn check(
        &mut self,
        construction: Span,
        candidates: &mut Vec<Candidate>,
        notes: &mut Notes,
    ) -> Result<bool, Error> {
        let (source, input, mut findings) = (self.source, self.input, Findings::default());
        let refuse = |(place, refusal): rings::Objection| refusal.at(source, place);
        findings
            .check(input.within(construction), 0)
            .map_err(refuse)?;
        let has_variables = findings.has_variables || !findings.names.is_empty();
        while let Some(name) = findings.names.pop() {
            // A definition such as `k = Qp(5)` has so far passed for a polynomial.
            if let Some(place) = candidates
                .iter()
                .rposition(|other| other.is_called(source, name))
            {
                findings
                    .check(input.within(candidates.remove(place).body), 1)
                    .map_err(refuse)?;
                self.rings.push(input.text(name));
            } else if !self.is_ring(name) && !rings::is_numbers(input, name) {
                let reading = "Q, since the text does not define it";
                notes.add(Choice::Coefficients, source, name, reading);
            }
        }
        for operator in findings.operators {
            self.operators
                .push(declared::name_at(source, operator, operator)?);
        }
        self.has_default_operators |= findings.has_default_operators;
        Ok(has_variables)
    }

    fn add_ring(
        &mut self,
        ring: Ring,
        mut list: List,
        statement: Span,
        follows_polynomial: bool,
    ) -> Result<(), Error> {
        let (source, whole) = (self.source, self.input.within(statement));
        let count = whole.search(count).map(|count| source.chars(count));
        list.spell_out(count, ring.first_index, self.limits.variables);
        self.declared
            .generators
            .extend(ring.name.map(|name| Generators {
                ring: self.input.text(name),
                // Only Sage has `.<`, and it counts from 0.
                first_index: u64::from(ring.first_index > 0 || self.input.dialects.magma),
                names: list.names.iter().map(|(name, _)| name.clone()).collect(),
            }));
        // A later ring is not that of the polynomial.
        let is_late = follows_polynomial && !self.declared.names.is_empty();
        if is_late || !self.input.declared.names.is_empty() {
            return Ok(());
        }
        let is_whole = list.names.len() > 1 || whole.sees("ring");
        self.declared.origin = if is_whole { Origin::Ring } else { Origin::Head };
        self.declared.names.clear();
        for (name, place) in list.names {
            if !self.operators.contains(&name) {
                self.declared.push(name, place, self.limits)?;
            }
        }
        Ok(())
    }

    fn add_symbols(&mut self, list: List) -> Result<(), Error> {
        if !self.input.declared.names.is_empty() {
            return Ok(());
        }
        self.declared.origin = Origin::Head;
        for (name, place) in list.names {
            if !self.declared.has(&name) {
                self.declared.push(name, place, self.limits)?;
            }
        }
        Ok(())
    }

    /// False if the text has no such generator.
    fn rename(&mut self, name: Span, ring: Span, index: Span) -> Result<bool, Error> {
        let (ring, index) = (
            self.input.text(ring),
            saturating_value(self.source.chars(index)),
        );
        let (new, place) = (declared::name_at(self.source, name, name)?, name);
        let generators = self
            .declared
            .generators
            .iter_mut()
            .rfind(|own| own.ring == ring);
        let Some((index, generators)) = generators.and_then(|own| Some((own.place(index)?, own)))
        else {
            return Ok(false);
        };
        let old = core::mem::replace(&mut generators.names[index], new.clone());
        if old != new && self.input.declared.names.is_empty() {
            if self.declared.names.contains(&new) {
                let message = format!("The variable {new} is declared twice.");
                return Err(place.syntax(message, "Give each generator one name."));
            }
            for name in self.declared.names.iter_mut().filter(|name| **name == old) {
                name.clone_from(&new);
            }
            let parameters = self.input.declared;
            self.declared
                .names
                .retain(|name| !parameters.is_parameter(name));
        }
        Ok(true)
    }
}
