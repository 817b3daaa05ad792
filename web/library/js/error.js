/** @import { Refusal } from "./protocol.js" */

export class BrieskornError extends Error {
  /** @param {Refusal} refusal */
  constructor({ message, ...fields }) {
    super(message);
    Object.assign(this, fields);
  }

  /** @override */
  get name() {
    return "BrieskornError";
  }

  /** The value of `"error"` in the command line's JSON. */
  toJSON() {
    return { ...this, message: this.message };
  }
}

/** @param {unknown} exception */
export const messageOf = (exception) =>
  exception instanceof Error ? exception.message : String(exception);
