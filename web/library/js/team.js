// The leader's side of a run: it does jobs itself, and shares them once the run proves long.

/** @import { Run } from "../bindings/engine.js" */

/** Milliseconds of a run after which helpers are worth their start-up. */
const LONG = 30;
/** Jobs out with each helper: it has the next at hand while the leader is busy with its own. */
const DEPTH = 2;

/**
 * @typedef {object} Host
 * @property {() => number} age Of the run, in milliseconds.
 * @property {() => Promise<void>} pause Lets the messages that have arrived be delivered.
 * @property {number} helpers How many the run may have.
 * @property {(ports: MessagePort[]) => void} askForHelp Has a helper started at each port.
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

  /** Whether every helper has finished all its jobs. */
  get isSettled() {
    return this.#outstanding === 0;
  }

  /** Jobs can be sent at once: they wait in the channels while the helpers start. */
  #recruit() {
    const channels = Array.from({ length: this.#host.helpers }, () => new MessageChannel());
    this.#ports = channels.map((channel) => channel.port1);
    for (const port of this.#ports) {
      port.onmessage = ({ data: outcome }) => {
        this.#outcomes.push(outcome);
        this.#vacancies.push(port);
        this.#wake();
      };
    }
    this.#vacancies = Array(DEPTH).fill(this.#ports).flat();
    this.#host.askForHelp(channels.map((channel) => channel.port2));
  }

  /** Takes a run to its result. @param {Run} run @returns {Promise<string>} */
  async finish(run) {
    try {
      for (;;) {
        this.#outstanding -= this.#outcomes.length;
        for (const outcome of this.#outcomes.splice(0)) run.submit(outcome);
        const own = run.step();
        if (own) {
          this.#handOut(run);
          run.perform(own);
          if (this.#ports.length > 0) await this.#host.pause();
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
    const { age, helpers } = this.#host;
    while (this.#ports.length < helpers ? age() > LONG : this.#vacancies.length > 0) {
      const job = run.step()?.intoBytes();
      if (!job) return;
      if (this.#ports.length < helpers) this.#recruit();
      this.#outstanding += 1;
      this.#vacancies.shift()?.postMessage(job, [job.buffer]);
    }
  }

  /** @returns {Promise<void>} */
  #news() {
    if (this.isSettled) throw new Error("the run waits for a job that nobody has.");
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
}
