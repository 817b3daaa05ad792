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
