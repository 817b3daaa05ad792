// The benchmarks' polynomials that are in no corpus file.

/**
 * @typedef {object} Family
 * @property {string} title
 * @property {[d: number, input: string][]} members
 * @property {string[]} flags
 * @property {"milnorNumber" | "bytes"} measure What its cost is compared with.
 */

/** @param {number[]} sizes @param {(d: number) => string} input @returns {Family["members"]} */
const members = (sizes, input) => sizes.map((d) => [d, input(d)]);

/** @type {Family} */
export const POLYNOMIALS = {
  title: "Invariants of x^d + y^d + x^a·y^a + x²y³ + x, with a = ⌊d/2⌋ + 1",
  members: members([11, 15, 20, 26, 32], (d) => {
    const a = Math.floor(d / 2) + 1;
    return `x^${d}+y^${d}+x^${a}*y^${a}+x^2*y^3+x`;
  }),
  flags: ["--invariants"],
  measure: "milnorNumber",
};

/** @type {Family} */
export const GERMS = {
  title: "Invariants of the germ x^d + y^(d+1) + x^a·y^a + x^(d−2)·y³, with a = ⌊d/2⌋ + 1",
  members: members([11, 15, 20, 26, 33], (d) => {
    const a = Math.floor(d / 2) + 1;
    return `x^${d}+y^${d + 1}+x^${a}*y^${a}+x^${d - 2}*y^3`;
  }),
  flags: ["--local", "--invariants"],
  measure: "milnorNumber",
};

/** @type {Family} */
export const OPERATORS = {
  title: "Operators of y² + x^(d+1) + x² + x, without the basis",
  members: members([5, 10, 20, 30, 40], (d) => `y^2+x^${d + 1}+x^2+x`),
  flags: ["--operators", "--invariants"],
  measure: "bytes",
};

/** @param {number} count */
const variables = (count) => Array.from({ length: count }, (_, index) => `x${index + 1}`);

/** @type {import("../tests/support/project.js").Case[]} */
export const MIRRORS = [
  {
    name: "projective 8-space",
    input: `${variables(8).join("+")}+1/(${variables(8).join("*")})`,
    variables: variables(8),
    milnorNumber: 9,
    flags: ["--laurent"],
    budget: 0.1,
  },
  {
    name: "seven projective lines",
    input: variables(7)
      .map((x) => `${x}+1/${x}`)
      .join("+"),
    variables: variables(7),
    milnorNumber: 128,
    flags: ["--laurent"],
    budget: 0.1,
  },
  {
    name: "a wide polygon",
    input: "x^22+y^23+x^-11+y^-12+x*y+1/(x*y)",
    variables: ["x", "y"],
    milnorNumber: 1155,
    flags: ["--laurent", "--invariants"],
    budget: 0.1,
  },
];

/** Monomials in x, y, z and w with exponents below 6. */
export const MANY_FORMS = Array.from({ length: 1000 }, (_, index) => {
  const exponents = index.toString(6).padStart(4, "0");
  return `--form=${[..."xyzw"].map((name, i) => `${name}^${exponents[i]}`).join("*")}`;
});

/** Degenerate germs, for μ and τ alone. The last ones are squares of random trinomials, made isolated. */
export const DEGENERATE_GERMS = [
  ...[16, 17, 18, 19, 20].map((d) => `x*y*z*(x+y+z)^2+(x+y+z)^3+x^${d}+y^${d}+z^${d}`),
  ...[8, 9, 11].map((d) => `x*y*z*u*(x+y+z+u)+(x+y+z+u)^2+x^${d}+y^${d}+z^${d}+u^${d}`),
  ...[14, 17, 20].map((d) => `x^35+y^25+z^${d}+x^7*y^6+x^5*y^8+x^4*y^7*z^2+x^3*y^7*(y^2+x)^2`),
  ...[15, 16, 17].map((d) => `(x*y+z^2+x^3)^2*(x+y)+x^${d}+y^${d + 1}+z^${d}`),
  ...[7, 8].map((d) => `(x*y+z*u)^2+(x+y^2+z^2)^3*u+x^${d}+y^${d}+z^${d}+u^${d}`),
  "(y*z+y^2*z-2*z^4)^2*y+x^3*y^3*z^3+x^23+y^22+z^17",
  "(y^3+x*z^2-2*x^2*y*z)^2*z+x^6*y*z^2+x^21+y^14+z^18",
  "(x*y+y^2-2*x^2*y)^2*z+y^5*z^3+x^15+y^14+z^18",
  "(x*z^2+y*z-2*x*y*z^2)^2*x^2+x^3*y^3*z+x^20+y^23+z^18",
  "(y^2*z+x*z-2*x^3*y)^2*x*y+x*y^3*z^3+x^14+y^19+z^16",
  "(x*y*z+x*z^2-2*x^3)^2*y+x^3*y*z^3+x^14+y^18+z^19",
  "(x^2*y+x*z^2-2*x^3)^2*x*y+x^4*y*z^4+x^19+y^23+z^24",
  "(x*y+x^2*z-2*x*y*z)^2*y*z+x^2*y^4*z^2+x^18+y^21+z^14",
  "(z^3+x*y-2*x*y*z^2)^2*y*z+x^3*y*z^5+x^19+y^16+z^22",
  "(z^2+x*z-2*x*y*z^2)^2*x+x^2*y^4*z^3+x^16+y^19+z^21",
  "(x*y+x*z-2*y^2*z^2)^2*x*z+x^3*y^4*z+x^15+y^14+z^15",
  "(y*z+x*z-2*y^2*z^2)^2*y*z+x*y^4*z^2+x^20+y^19+z^24",
  "(z^3+x*y-2*x*y*z^2)^2*y*z+x*y^4*z^2+x^23+y^17+z^24",
  "(x^2*z+y^2*z-2*x*y^2)^2*x+y^6*z^2+x^19+y^22+z^22",
  "(z^2+x^2*z-2*x*z^3)^2*x+x^2*y^2*z^3+x^21+y^18+z^17",
  "(x^2+x*z^2-2*y^2*z)^2*z+x*y*z^5+x^18+y^24+z^18",
  "(y*z+x*z-2*x*y*z)^2*y*z+x^3*y^4*z^2+x^17+y^16+z^22",
  "(x*y*z+x^2*z-2*x^2*z^2)^2*z^2+x*y^4*z^2+x^15+y^16+z^16",
];
