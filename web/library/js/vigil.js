// Learns of a worker that the browser ends. No event tells of that, but a lock that the worker held
// comes free. A lock, held or asked for, keeps the whole page out of the back/forward cache, so there
// is one only while the worker has work.

/** The seconds in which a worker that was idle must answer. It may have been ended meanwhile. */
const PATIENCE = 10;

export class Vigil {
  #worker;
  #onDeath;
  #hasAnswered = false;
  /** The present spell of work, with the name of its lock. */
  #spell = { name: "", over: new AbortController() };
  /** @type {ReturnType<typeof setInterval> | undefined} */
  #timer;

  /** @param {Worker} worker @param {(cause: string) => void} onDeath */
  constructor(worker, onDeath) {
    this.#worker = worker;
    this.#onDeath = onDeath;
  }

  begin() {
    const name = `brieskorn-worker-${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;
    this.#spell = { name, over: new AbortController() };
    this.#worker.postMessage({ type: "lock", name });
    // A new worker may take any time to load, and an event tells if it cannot.
    if (!this.#hasAnswered) return;
    // Ticks are counted, so that a page that was frozen or busy does not blame the worker.
    let ticks = 0;
    this.#timer = setInterval(() => ++ticks === PATIENCE && this.#mourn(), 1000);
  }

  /** The worker holds the lock of this name. @param {string} name */
  confirm(name) {
    this.#hasAnswered = true;
    if (name !== this.#spell.name) return;
    clearInterval(this.#timer);
    const { signal } = this.#spell.over;
    // Insecure pages have no locks, and sandboxed ones are refused them.
    navigator.locks
      ?.request(name, { signal }, () => signal.aborted || this.#mourn())
      .catch(() => {});
  }

  end() {
    clearInterval(this.#timer);
    this.#spell.over.abort();
    this.#worker.postMessage({ type: "unlock" });
  }

  #mourn() {
    this.#onDeath("the browser ended it.");
  }
}
