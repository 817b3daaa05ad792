import { goodBasis, locate } from "brieskorn";

locate({ worker: "out/worker.js", wasm: "out/engine.wasm" });
const result = await goodBasis("x+y+z+x^2*y^2*z^2");
document.body.textContent = result.spectrum.join(" ");
