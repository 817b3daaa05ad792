//! Measures one polynomial in this process, for `make bench`, and prints a line of JSON.
//!
//! `profile POLYNOMIAL [OPTIONS]`: seconds in each stage, the peak memory and the size of the
//! result. The options are JSON.

use brieskorn_core::{Event, Format, Observer, Options, Stage, parse, solve};
use serde_json::json;
use std::{cell::RefCell, error::Error, time::Instant};

#[derive(Default)]
struct Stopwatch(RefCell<Vec<(Stage, Instant)>>);

impl Observer for Stopwatch {
    fn event(&self, event: &Event) {
        if let Event::Stage { stage, .. } = event {
            self.0.borrow_mut().push((*stage, Instant::now()));
        }
    }
}

/// Linux alone tells it.
fn peak_bytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let (_, rest) = status.split_once("VmHWM:")?;
    Some(rest.split_whitespace().next()?.parse::<u64>().ok()? * 1024)
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [text, rest @ ..] = &arguments[..] else {
        return Err("usage: profile POLYNOMIAL [OPTIONS]".into());
    };
    let options: Options = serde_json::from_str(rest.first().map_or("{}", String::as_str))
        .or(Err("the options are no JSON"))?;
    let f = parse(text, &options)?;
    let stopwatch = Stopwatch::default();
    let answer = solve(&f, &options, &stopwatch)?;
    let (end, marks) = (Instant::now(), stopwatch.0.into_inner());
    let ends = marks.iter().skip(1).map(|&(_, time)| time).chain([end]);
    let stages: Vec<_> = marks
        .iter()
        .zip(ends)
        .map(|(&(stage, start), end)| (stage, (end - start).as_secs_f64()))
        .collect();
    // What a caller in a running process would wait for, where that is short.
    let call = || {
        let start = Instant::now();
        let answer = solve(&parse(text, &options).ok()?, &options, &()).ok()?;
        std::hint::black_box(answer.export(Format::Json));
        Some(start.elapsed())
    };
    let is_short = stages.iter().map(|(_, seconds)| seconds).sum::<f64>() < 0.002;
    let (peak, warm) = (
        peak_bytes(),
        (0..200 * usize::from(is_short))
            .filter_map(|_| call())
            .min(),
    );
    let orders = answer
        .forms
        .iter()
        .filter_map(|form| Some(form.picard_fuchs.as_ref()?.len() - 1));
    let line = json!({ "milnorNumber": answer.milnor_number, "stages": stages, "peakBytes": peak, "warmSeconds": warm.map(|time| time.as_secs_f64()), "bytes": answer.export(Format::Json).len(), "order": orders.max() });
    println!("{line}");
    Ok(())
}
