// One question of each kind, as each interface spells it.

/**
 * `keys` follow the polynomial in the page's input: a string is typed, and an array is pressed.
 * `shown` is what the page's summary then says.
 */
export const BASIS_QUESTIONS = {
  "a polynomial": {
    input: "x^5+x^2*y^2+y^5",
    options: {},
    flags: [],
    link: "",
    keys: [],
    shown: /^Global: on the whole space.*μ=16/s,
  },
  "a germ at the origin": {
    input: "x^5+x^2*y^2+y^5",
    options: { local: true },
    flags: ["--local"],
    link: "&local=1",
    keys: [["Tab", "Tab", "ArrowRight", "Tab"]],
    shown: /^Local: the germ at the origin.*μ=11.*τ=10/s,
  },
  "a germ at a point, with a form and a precision": {
    input: "(2*x-1)^2+(y+3)^3+(y+3)^4",
    options: { at: ["1/2", -3], precision: 6, forms: ["x*y"] },
    flags: ["--at=1/2,-3", "--precision=6", "--form=x*y"],
    link: "&at=1%2F2,-3&precision=6&form=x*y",
    keys: [
      ["Tab", "Tab", "ArrowRight", "Tab"],
      "1/2, -3",
      ["Tab", "Enter", "Tab", "Tab", "Tab"],
      "x*y",
      ["Tab"],
      "6",
    ],
    shown: /^Local: the germ at \(1\/2, -3\).*μ=2.*A_2/s,
  },
  "a Laurent polynomial, with forms and operators": {
    input: "x+y+1/(x*y)",
    options: { laurent: true, forms: ["1", "theta/x"], operators: true },
    flags: ["--laurent", "--form=1", "--form=theta/x", "--operators"],
    link: "&laurent=1&form=1&form=theta%2Fx&operators=1",
    keys: [
      ["Tab", "Tab", "ArrowRight", "ArrowRight", "Tab", "Enter", "Tab", "Tab", "Tab"],
      "1, theta/x",
      ["Tab", "Space", "Shift+Tab"],
    ],
    shown: /^Global: on the torus.*μ=3/s,
  },
  "parameters, with a value and generic": {
    input: "y^2-x^3-a*x-b",
    options: { set: { b: "1/2" }, generic: ["a"] },
    flags: ["--set=b=1/2", "--generic=a"],
    link: "&set=b=1%2F2&generic=a",
    keys: [["Tab", "Tab", "Tab", "Enter", "Tab", "Tab"], "a, b = 1/2"],
    shown: /^Global: .*with b = 1\/2, for generic a.*μ=2/s,
  },
};

const TO_PERIODS = ["Tab", "Tab", "ArrowRight", "ArrowRight", "ArrowRight", "Tab"];
const TO_FORMS = ["Tab", "Tab", "Tab", "Enter", "Tab", "Tab", "Tab"];

/** With those whose results are of other types. */
export const QUESTIONS = {
  ...BASIS_QUESTIONS,
  "the periods of a series": {
    input: "x+y+1/(x*y)",
    flags: ["--periods", "--series=7"],
    link: "&periods=1&series=7",
    keys: [[...TO_PERIODS, "Tab", "Enter", "Tab", "Tab", "Tab"], "7"],
    shown: /^Periods: the series.*order 2 and degree 3/s,
  },
  "the periods of a family, with a numerator and a pole": {
    input: "x^3+y^3+z^3-3*a*x*y*z",
    flags: ["--family=a", "--form=x*y*z", "--pole=2"],
    link: "&family=a&pole=2&form=x*y*z",
    keys: [TO_PERIODS, "a", ["Tab", "Enter", "Tab", "Tab", "Tab"], "x*y*z", ["Tab"], "2"],
    shown: /^Periods: those of xyz\/f\^2, as functions of a.*order 2/s,
  },
  "a potential, to an order": {
    input: "x^3+y^3+z^3",
    flags: ["--potential", "--order=5"],
    link: "&potential=1&order=5",
    keys: [[...TO_FORMS, "Tab", "Tab", "Tab", "Tab", "Tab", "Space", "Tab", "Tab"], "5"],
    shown: /^Global.*μ=8/s,
  },
  "μ and τ alone": {
    input: "x^2*y+x+x^2*y^3",
    flags: ["--milnor"],
    link: "&milnor=1",
    keys: [[...TO_FORMS, "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Space", "Tab"]],
    shown: /^Global.*μ=2.*τ=0/s,
  },
};
