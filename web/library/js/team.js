// The leader's side of a run: it does jobs itself, and shares them once the run proves long.

/** @import { Run } from "../bindings/engine.js" */

/** Milliseconds of jobs after which helpers are worth their start-up. */
const LONG = 20;
/** Jobs out with each helper: it has the next at hand while the leader is busy with its own. */
const DEPTH = 2;

/**
 * @typedef {object} Host
 * @property {() => number} now In milliseconds.
 * @property {() => Promise<void>} pause Lets the messages that have arrived be delivered.
 * @property {(() => void) | undefined} askForHelp Absent where the run must stay in one worker.
 */

export class Team {
  #host;
  /** @type {MessagePort[]} */
  #ports = [];
  /** A helper's port, once for each job that it has room for. @type {MessagePort[]} */
  #vacancies = [];
  /** @type {Uint8Array[]} */
  #outcomes = [];
  /** The jobs whose outcome has not been submitted. */
  #outstanding = 0;
  #wake = () => {};

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** A helper sends `null` when it is ready, and then an outcome for each job. @param {MessagePort} port */
  add(port) {
    this.#ports.push(port);
    port.onmessage = ({ data: outcome }) => {
      if (outcome) {
        this.#outcomes.push(outcome);
        this.#vacancies.push(port);
      } else {
        this.#vacancies.push(...Array(DEPTH).fill(port));
      }
      this.#wake();
    };
  }

  /** Takes a run to its result. @param {Run} run @returns {Promise<string>} */
  async finish(run) {
    const { now, pause, askForHelp } = this.#host;
    const start = now();
    let shared = false;
    try {
      for (;;) {
        this.#outstanding -= this.#outcomes.length;
        for (const outcome of this.#outcomes.splice(0)) run.submit(outcome);
        const own = run.step();
        if (own) {
          if (askForHelp && !shared && now() - start > LONG) {
            shared = true;
            askForHelp();
          }
          this.#handOut(run);
          run.perform(own);
          if (shared) await pause();
        }
        const result = run.takeResult();
        if (result !== undefined) return result;
        if (!own) await this.#news();
      }
    } finally {
      for (const port of this.#ports) port.close();
    }
  }

  /** @param {Run} run */
  #handOut(run) {
    while (this.#vacancies.length > 0) {
      const job = run.step()?.intoBytes();
      if (!job) return;
      this.#outstanding += 1;
      this.#vacancies.shift()?.postMessage(job, [job.buffer]);
    }
  }

  /** @returns {Promise<void>} */
  #news() {
    if (this.#outstanding === 0) throw new Error("the run waits for a job that nobody has.");
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }
}

/** The helper's side. @param {MessagePort} port @param {(job: Uint8Array) => Uint8Array | undefined} perform */
export function help(port, perform) {
  port.onmessage = ({ data: job }) => {
    const outcome = perform(job);
    if (outcome) port.postMessage(outcome, [outcome.buffer]);
  };
  port.postMessage(null);
}
