/** @import { Refusal } from "./protocol.js" */

class RefusalError extends Error {
  /** @param {Refusal} refusal */
  constructor({ message, ...fields }) {
    super(message);
    Object.assign(this, fields);
  }

  /** The value of `"error"` in the command line's JSON. */
  toJSON() {
    return { ...this, message: this.message };
  }
}

export class BrieskornError extends RefusalError {
  /** @override */
  get name() {
    return "BrieskornError";
  }
}

/** No `BrieskornError`, since programs switch on all kinds of those. */
export class NoPotentialError extends RefusalError {
  /** @override */
  get name() {
    return "NoPotentialError";
  }
}

/** @param {Refusal} refusal */
export const errorOf = (refusal) =>
  refusal.kind === "no-potential" ? new NoPotentialError(refusal) : new BrieskornError(refusal);

/** @param {unknown} exception */
export const messageOf = (exception) =>
  exception instanceof Error ? exception.message : String(exception);
