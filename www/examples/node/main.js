import { goodBasis } from "brieskorn";

const result = await goodBasis("x+y+z+x^2*y^2*z^2");
console.log(result.spectrum.join(" "));
