import { goodBasis } from "https://cdn.example/brieskorn/lib/brieskorn.js";

const result = await goodBasis("x+y+z+x^2*y^2*z^2");
document.body.textContent = result.spectrum.join(" ");
