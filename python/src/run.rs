//! A computation on threads of its own, which the calling thread watches without the GIL.

use crate::{Refusal, malformed};
use brieskorn_core::{Error, Event, Format, Observer, Options, Style, parse};
use brieskorn_threads::{self as threads, Cores};
use pyo3::prelude::*;
use serde_json::json;
use std::{
    num::NonZeroUsize,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
        mpsc::{self, Receiver, RecvTimeoutError, Sender},
    },
    thread::{self, ThreadId},
    time::{Duration, Instant},
};

/// Python hears of Ctrl-C this often.
const HEARTBEAT: Duration = Duration::from_millis(40);

/// A run that is told to stop is awaited this long. Only the reading of a huge text takes longer.
const PATIENCE: Duration = Duration::from_millis(800);

/// Each holds JSON.
enum Message {
    Event(String),
    Result(String),
    Refusal(String),
}

struct Watch {
    is_stopped: Arc<AtomicBool>,
    events: Option<Sender<Message>>,
    /// If it is there, the jobs of all other threads panic.
    spared: Option<ThreadId>,
}

impl Observer for Watch {
    fn event(&self, event: &Event) {
        if let Some(events) = &self.events {
            _ = events.send(Message::Event(json!(event).to_string()));
        }
    }

    fn should_stop(&self) -> bool {
        assert!(
            self.spared
                .is_none_or(|spared| spared == thread::current().id()),
            "a test asked for it"
        );
        self.is_stopped.load(Relaxed)
    }
}

fn refusal(error: &Error) -> String {
    serde_json::to_string(error).unwrap_or_default()
}

fn compute(text: &str, options: &Options, cores: &Cores, watch: &Watch) -> Message {
    let work = || {
        let _core = cores.occupy();
        let result = threads::run(&parse(text, options)?, options, cores, watch)?;
        Ok(result.export(Format::Json, Style::default()))
    };
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(Ok(result)) => Message::Result(result),
        Ok(Err(error)) => Message::Refusal(refusal(&error)),
        Err(panic) => {
            let cause = panic.downcast_ref::<String>().map(String::as_str);
            let cause = cause.or(panic.downcast_ref().copied()).unwrap_or("a panic");
            let message = format!("brieskorn failed, which is a bug: {cause}");
            Message::Refusal(json!({ "kind": "internal", "message": message }).to_string())
        }
    }
}

/// Passes on the events until the run ends, or until Python or the clock ends the wait.
fn await_result(
    py: Python,
    messages: &mut Receiver<Message>,
    timeout: Option<f64>,
    on_event: Option<&Bound<PyAny>>,
) -> PyResult<String> {
    let start = Instant::now();
    loop {
        py.check_signals()?;
        let left = timeout.unwrap_or(f64::INFINITY) - start.elapsed().as_secs_f64();
        if left <= 0.0 {
            return Err(Refusal::new_err(refusal(&Error::timed_out(
                timeout.unwrap_or_default(),
            ))));
        }
        let (wait, messages) = (
            Duration::from_secs_f64(left.min(HEARTBEAT.as_secs_f64())),
            &mut *messages,
        );
        match (py.detach(move || messages.recv_timeout(wait)), on_event) {
            (Ok(Message::Result(result)), _) => return Ok(result),
            (Ok(Message::Refusal(error)), _) => return Err(Refusal::new_err(error)),
            (Ok(Message::Event(event)), Some(on_event)) => drop(on_event.call1((event,))?),
            (Err(RecvTimeoutError::Disconnected), _) => return Err(malformed("The run was lost.")),
            _ => {}
        }
    }
}

/// The result as JSON. `panic_in_job` is for the test that the built wheel survives a panic.
#[pyfunction]
#[pyo3(signature = (text, options, threads, timeout, on_event, *, panic_in_job = false))]
pub fn run(
    py: Python,
    text: String,
    options: &str,
    threads: Option<NonZeroUsize>,
    timeout: Option<f64>,
    on_event: Option<&Bound<PyAny>>,
    panic_in_job: bool,
) -> PyResult<String> {
    let options: Options = serde_json::from_str(options).map_err(malformed)?;
    let ((sender, mut messages), is_stopped) = (mpsc::channel(), Arc::new(AtomicBool::new(false)));
    let mut watch = Watch {
        is_stopped: Arc::clone(&is_stopped),
        events: on_event.map(|_| sender.clone()),
        spared: None,
    };
    threads::builder().spawn(move || {
        watch.spared = panic_in_job.then(|| thread::current().id());
        _ = sender.send(compute(&text, &options, &Cores::new(threads), &watch));
    })?;
    await_result(py, &mut messages, timeout, on_event).inspect_err(|_| {
        is_stopped.store(true, Relaxed);
        // The channel closes when the last thread of the run has ended.
        let messages = &mut messages;
        py.detach(move || while messages.recv_timeout(PATIENCE).is_ok() {});
    })
}
