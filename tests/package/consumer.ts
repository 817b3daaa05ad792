// Compiled against the installed package, and never run.

import { BrieskornError, exportResult, goodBasis, type Result } from "brieskorn";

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
} catch (error) {
  if (error instanceof BrieskornError) error.span?.start satisfies number | undefined;
}
