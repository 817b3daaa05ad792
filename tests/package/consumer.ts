// Compiled against the installed package, and never run.

import {
  BrieskornError,
  exportResult,
  goodBasis,
  NoPotentialError,
  parse,
  type Question,
  type Result,
} from "brieskorn";

try {
  const result: Result = await goodBasis("x+y+z+x^2*y^2*z^2", {
    variables: ["x", "y", "z"],
    signal: AbortSignal.timeout(1000),
    onProgress(event) {
      if (event.type === "round") event.rank satisfies number;
    },
  });
  (await exportResult(result, "latex")) satisfies string;

  // @ts-expect-error: there is no such format.
  await exportResult(result, "pdf");
  // @ts-expect-error: the invariants have no basis.
  (await goodBasis("x^2", { invariantsOnly: true })).basis;

  const germ = await goodBasis("x^2+y^3", {
    at: [0, "0"],
    onProgress(event) {
      if (event.type === "germ") event.milnorNumber satisfies number;
    },
  });
  [germ.tjurinaNumber, germ.precision, germ.basis.length] satisfies number[];
  await exportResult(germ, "singular");
  // @ts-expect-error: a germ has no tameness.
  germ.tameness;

  const mirror = await goodBasis("x+q/x", { laurent: true, set: { q: "1/2" }, operators: true });
  [mirror.torus, mirror.basis, mirror.forms?.[0]?.picardFuchs] satisfies (string[] | undefined)[];
  // @ts-expect-error: generic values have no basis.
  (await goodBasis("x^3+a*x", { generic: ["a"] })).basis.length;
  (await parse("x^3+a/x", { laurent: true, generic: ["a"] })).generic?.length;

  const { potential, pairing } = await goodBasis("x^4", {
    potential: true,
    onProgress: (event) => event.type === "stage" && event.stage === "potential",
  });
  [potential.order, pairing.length] satisfies number[];

  const question: Question = JSON.parse("{}");
  const answer = await goodBasis("x^2", question);
  // @ts-expect-error: it may be a germ.
  answer.tameness;
  if (answer.setting !== "germ") answer.tameness.verdict satisfies string;
} catch (error) {
  if (error instanceof NoPotentialError) error.kind satisfies "no-potential";
  if (error instanceof BrieskornError) error.span?.start satisfies number | undefined;
}
