//! Time limits that hold even in steps that cannot be interrupted, such as a blocked read.

use brieskorn_threads as threads;
use std::{
    io,
    sync::mpsc::{self, RecvTimeoutError},
    time::Instant,
};

/// The result of `work`, or `None` once `deadline` has passed. Late work is left behind on its
/// thread, to stop by itself or with the process. Without a deadline no thread is started.
pub fn within<T: Send + 'static>(
    deadline: Option<Instant>,
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<Option<T>> {
    let Some(deadline) = deadline else {
        return Ok(Some(work()));
    };
    let (sender, receiver) = mpsc::channel();
    threads::builder().spawn(move || drop(sender.send(work())))?;
    match receiver.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
        Ok(result) => Ok(Some(result)),
        Err(RecvTimeoutError::Timeout) => Ok(None),
        Err(RecvTimeoutError::Disconnected) => Err(io::Error::other("The computation crashed")),
    }
}
