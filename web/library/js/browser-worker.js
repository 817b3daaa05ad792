// A worker's entry in browsers.

import { serve } from "./serve.js";

const { port1, port2 } = new MessageChannel();

/** A message to oneself, since timers are throttled. @returns {Promise<void>} */
const pause = () =>
  new Promise((resolve) => {
    port1.onmessage = () => resolve();
    port2.postMessage(null);
  });

const receive = serve((reply, transfer) => self.postMessage(reply, { transfer }), pause);

let unlock = () => {};

/** Takes the lock that vigil.js watches, where there are locks. @param {string} name */
async function lock(name) {
  await new Promise((taken) => {
    /** @returns {Promise<void>} */
    const hold = () =>
      new Promise((release) => {
        unlock = release;
        taken(undefined);
      });
    if (navigator.locks) navigator.locks.request(name, hold).catch(taken);
    else taken(undefined);
  });
  self.postMessage({ type: "locked", name });
}

// A request waits for the lock that was asked for before it: a busy worker could not report it.
let turn = Promise.resolve();
self.onmessage = ({ data }) => {
  turn = turn.then(() => {
    if (data.type === "lock") return lock(data.name);
    return data.type === "unlock" ? unlock() : void receive(data);
  });
};
self.onmessageerror = () => {
  throw new Error("a request could not be received.");
};
