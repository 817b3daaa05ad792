//! Parameters: the options that name them, and the letters that look like them.

use super::{
    declared::{self, Declared},
    names::{is_greek, stem},
    source::Source,
    sum::Term,
};
use crate::api::{Error, Options};
use alloc::{format, string::String, vec::Vec};
use num_rational::BigRational;

/// What the options declare. `number` reads a value.
pub(super) fn declare(
    options: &Options,
    number: impl Fn(&str) -> Option<BigRational>,
) -> Result<Declared, Error> {
    let mut declared = Declared {
        is_for_periods: options.asks_periods(),
        ..Declared::default()
    };
    if let Some(letter) = &options.family {
        declared.generic.push(declared::name_in_options(letter)?);
    }
    for name in options.variables.iter().flatten() {
        let name = declared::name_in_options(name)?;
        declared.push(name, Default::default(), &options.limits)?;
    }
    if options.generic.len().max(options.set.len()) > options.limits.variables {
        return Err(declared::too_many(&options.limits).with_span(0..0));
    }
    for name in &options.generic {
        let name = new_name(name, &declared)?;
        declared.generic.push(name);
    }
    for (name, text) in &options.set {
        let name = new_name(name, &declared)?;
        let Some(value) = number(text) else {
            let text = Source::new(&text.chars().take(64).collect::<String>());
            let text = text.quote(text.whole());
            return Err(Error::in_options(
                format!("The value {text} of {name} is no rational number within the limits."),
                &format!("Write it as in --set={name}=-3/2."),
            ));
        };
        declared.set.push((name, value));
    }
    Ok(declared)
}

fn new_name(text: &str, declared: &Declared) -> Result<String, Error> {
    let name = declared::name_in_options(text)?;
    if declared.names.contains(&name) {
        return Err(Error::in_options(
            format!("{name} is declared as a variable, and also as a parameter."),
            &format!(
                "Take it out of the variables, or out of {}.",
                flags(declared)
            ),
        ));
    }
    if declared.is_parameter(&name) {
        return Err(Error::in_options(
            format!(
                "The parameter {name} is named twice in {}.",
                flags(declared)
            ),
            "Name it once.",
        ));
    }
    Ok(name)
}

fn flags(declared: &Declared) -> &'static str {
    if declared.is_for_periods {
        "--set and --family"
    } else {
        "--set and --generic"
    }
}

pub(super) fn absent(name: &str, declared: &Declared) -> Error {
    Error::in_options(
        format!("The parameter {name} does not occur in the polynomial."),
        &format!("Correct its name, or take it out of {}.", flags(declared)),
    )
}

/// How to make parameters of `letters`, of which there is at least one. The option `--generic`
/// is spelt whole, with the letters that it has already, because the page offers it as it stands.
pub(super) fn advice(letters: &[&str], declared: &Declared) -> String {
    if declared.is_for_periods {
        return format!(
            "give a value as in --set={0}=2, or use --family={0} for the family in it",
            letters[0]
        );
    }
    let generic = declared.generic.iter().map(String::as_str);
    let all: Vec<&str> = generic.chain(letters.iter().copied()).collect();
    let (first, all) = (letters[0], all.join(","));
    format!("give a value as in --set={first}=2, or use --generic={all} for generic values")
}

/// The note for `letters` that were read as variables.
pub(super) fn note(letters: &[&str], declared: &Declared) -> String {
    let reading = match letters {
        [_] => "was read as a variable. If it is a parameter",
        _ => "were read as variables. If they are parameters",
    };
    let advice = advice(letters, declared);
    format!("{} {reading}, {advice}.", letters.join(", "))
}

pub(super) fn is_coordinate(name: &str) -> bool {
    matches!(stem(name).as_bytes(), [b'u'..=b'z' | b'U'..=b'Z'])
}

/// The variables that look like parameters. One does not if it is among u to z, or if `terms` treat
/// it as they would a coordinate, or if it belongs with such a one, as q does with p.
pub(super) fn likely<'a>(variables: &'a [String], terms: &[Term]) -> Vec<&'a str> {
    let has_coordinates = variables.iter().any(|name| is_coordinate(name));
    let is_sure = |&(i, name): &(usize, &String)| {
        let degrees = || terms.iter().map(|(e, _)| e).filter(|e| e[i] != 0);
        let is_alone = |e: &Vec<i32>| e.iter().filter(|&&e| e != 0).count() == 1;
        let is_usual = has_coordinates && matches!(stem(name), "a" | "b" | "c" | "lambda");
        let is_own_term = |e: &Vec<i32>| e[i] < 0 || (e[i] > 1 && is_alone(e));
        is_coordinate(name)
            || (degrees().any(is_own_term) && (!is_usual || degrees().all(is_alone)))
    };
    let sure: Vec<&str> = (variables.iter().enumerate().filter(is_sure))
        .map(|(_, name)| stem(name))
        .collect();
    let are_kin = |a: &str, b: &str| match (a.as_bytes(), b.as_bytes()) {
        _ if has_coordinates => a == b,
        ([a], [b]) => a.abs_diff(*b) <= 2,
        _ => a == b || (is_greek(a) && is_greek(b)),
    };
    let is_likely =
        |name: &&str| !sure.is_empty() && !sure.iter().any(|sure| are_kin(sure, stem(name)));
    let names = variables.iter().map(String::as_str);
    names.filter(is_likely).collect()
}
