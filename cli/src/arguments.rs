//! The command line. A polynomial may start with a minus sign, so there are no short options but
//! `-h` and `-V`, and anything else that does not look like `--word` is the polynomial.

use brieskorn_core::{Format, Options, Style};
use std::{ffi::OsString, num::NonZeroUsize, path::PathBuf, time::Duration};

pub enum Command {
    Help,
    Version,
    Run(Input, Box<Settings>),
}

pub enum Input {
    Argument(String),
    Stdin,
    Batch(PathBuf),
}

pub struct Settings {
    pub options: Options,
    pub format: Format,
    pub style: Style,
    pub threads: Option<NonZeroUsize>,
    pub timeout: Option<Duration>,
}

/// An error is a message for the user.
pub fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Command, String> {
    let mut options = Options::default();
    let (mut format, mut threads, mut timeout) = (None, None, None);
    let mut inputs = Vec::new();
    let (mut options_ended, mut style) = (false, Style::default());
    while let Some(argument) = arguments.next() {
        let text = argument.to_string_lossy();
        if options_ended || !is_option(&text) {
            inputs.push(match &*text {
                "-" => Input::Stdin,
                _ => Input::Argument(text.into_owned()),
            });
            continue;
        }
        let (name, mut attached) = match text.split_once('=') {
            Some((name, value)) => (name, Some(OsString::from(value))),
            None => (&*text, None),
        };
        let mut raw_value = || {
            let value = attached.take().or_else(|| arguments.next());
            value.ok_or_else(|| format!("{name} needs a value."))
        };
        let mut value = || raw_value().map(|value| value.to_string_lossy().into_owned());
        match name {
            "--" => options_ended = true,
            "-h" | "--help" => return Ok(Command::Help),
            "-V" | "--version" => return Ok(Command::Version),
            "--invariants" => options.invariants_only = true,
            "--prove" => options.prove = true,
            "--critical-values" => options.critical_values = true,
            "--format" => format = Some(value()?.parse().map_err(|error| format!("{error}"))?),
            "--vars" => options.variables = Some(list(&value()?)),
            "--local" => options.local = true,
            "--at" => options.at = Some(list(&value()?)),
            "--precision" => options.precision = Some(whole_number(name, &value()?)?),
            "--milnor" => options.milnor = true,
            "--periods" => options.periods = true,
            "--series" => options.series = Some(whole_number(name, &value()?)?),
            "--family" => options.family = Some(value()?.trim().into()),
            "--pole" => options.pole = Some(whole_number(name, &value()?)?),
            "--shift" => style.shift = true,
            "--factorials" => style.factorials = true,
            "--laurent" => options.laurent = true,
            "--form" => options.forms.push(value()?),
            "--operators" => options.operators = true,
            "--pairing" => options.pairing = true,
            "--potential" => options.potential = true,
            "--order" => options.order = Some(whole_number(name, &value()?)?),
            "--set" => set_letters(&mut options, &value()?)?,
            "--generic" => options.generic.extend(list(&value()?)),
            "--limit" => set_limit(&mut options, &value()?)?,
            "--timeout" => timeout = Some(seconds(&value()?)?),
            "--threads" => {
                let count = value()?.parse();
                threads = Some(count.map_err(|_| "--threads needs a whole number from 1 up.")?);
            }
            "--batch" => inputs.push(Input::Batch(raw_value()?.into())),
            _ => return Err(format!("There is no option {name:?}.")),
        }
        if attached.is_some() {
            return Err(format!("{name} takes no value."));
        }
    }
    let input = inputs
        .pop()
        .ok_or("Give a polynomial, as in: brieskorn \"x^2+y^2+x^2*y^2\"")?;
    if !inputs.is_empty() {
        return Err("Give one polynomial, in quotes if it has spaces, or one --batch file.".into());
    }
    if style.shift && (options.periods || options.family.is_some() || options.milnor) {
        return Err("This question has no spectrum for --shift to move.".into());
    }
    if style.factorials && !options.potential {
        return Err("Only the terms of --potential are shown over factorials.".into());
    }
    let format = match (&input, format) {
        (Input::Batch(_), None | Some(Format::Json)) => Format::Json,
        (Input::Batch(_), _) => return Err("--batch writes JSON only.".into()),
        (_, format) => format.unwrap_or(Format::Text),
    };
    let settings = Settings {
        options,
        format,
        style,
        threads,
        timeout,
    };
    Ok(Command::Run(input, Box::new(settings)))
}

fn is_option(text: &str) -> bool {
    let is_word = |rest: &str| {
        let mut name = rest.bytes().take_while(|&b| b != b'=');
        name.all(|b| b.is_ascii_alphabetic() || b == b'-')
    };
    matches!(text, "-h" | "-V") || text.strip_prefix("--").is_some_and(is_word)
}

fn whole_number(option: &str, text: &str) -> Result<usize, String> {
    text.parse()
        .map_err(|_| format!("{option} needs a whole number."))
}

fn list(text: &str) -> Vec<String> {
    text.split(',').map(|item| item.trim().into()).collect()
}

/// `a=1,b=2`. A comma that no further `=` follows belongs to the value, as in `Rational(1,2)`.
fn set_letters(options: &mut Options, mut settings: &str) -> Result<(), String> {
    while let Some((before, _)) = settings.rsplit_once('=')
        && let Some((others, _)) = before.rsplit_once(',')
    {
        set_letter(options, &settings[others.len() + 1..])?;
        settings = others;
    }
    set_letter(options, settings)
}

fn set_letter(options: &mut Options, setting: &str) -> Result<(), String> {
    const FORM: &str = "--set needs a letter and a rational, as in --set a=1/2.";
    let (letter, value) = setting.split_once('=').ok_or(FORM)?;
    match options.set.insert(letter.trim().into(), value.into()) {
        Some(_) => Err(format!("{letter:?} is set twice.")),
        None => Ok(()),
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds > 0.0);
    // A century is as good as longer, and cannot overflow the clock.
    let duration = seconds.map(|seconds| Duration::from_secs_f64(seconds.min(3e9)));
    duration.ok_or("--timeout needs a positive number of seconds.")
}

fn set_limit(options: &mut Options, setting: &str) -> Result<(), String> {
    const FORM: &str = "--limit needs a name and a whole number, as in --limit milnor=10000.";
    let (name, value) = setting.split_once('=').ok_or(FORM)?;
    let limit = options.limits.by_name(name);
    *limit.ok_or_else(|| format!("There is no limit {name:?}."))? =
        value.parse().map_err(|_| FORM)?;
    Ok(())
}
