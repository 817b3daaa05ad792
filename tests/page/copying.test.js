// Each formula and table on its own, as plain text and as LaTeX.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed } from "../support/chromium.js";
import { unfold, usePage } from "../support/page.js";

const visit = usePage();

/** Every button that copies a formula or a table, pressed by keyboard: its name, and its text. */
async function copies(t, fragment) {
  const page = await visit(t, fragment);
  await computed(page);
  await unfold(page);
  const all = {};
  for (const one of await page.locator(".copy .action").all()) {
    await one.getByRole("button").press("Enter");
    await one.getByText("Copied").waitFor();
    const name = await one.getByRole("button").getAttribute("aria-label");
    all[name.replace("Copy ", "")] = await page.evaluate(() => navigator.clipboard.readText());
  }
  return all;
}

const { raw } = String;

/** A text is plain, and a pair has the LaTeX too. */
const CASES = {
  "#f=x^2+y^2+x^2*y^2&operators=1&critical=1&form=x^2": {
    f: ["x^2*y^2+x^2+y^2", "x^{2} y^{2}+x^{2}+y^{2}"],
    "the spectrum": [
      "spectral number\tmultiplicity\n1/2\t1\n1\t3\n3/2\t1\n",
      raw`\begin{tabular}{ll}
spectral number & multiplicity \\ \hline
$\tfrac{1}{2}$ & $1$ \\
$1$ & $3$ \\
$\tfrac{3}{2}$ & $1$ \\
\end{tabular}
`,
    ],
    "the spectral pairs": "spectral number\tweight\tmultiplicity\n1/2\t2\t1\n1\t1\t3\n3/2\t0\t1\n",
    "the Hodge numbers": "p\tq\th\n0\t0\t1\n1\t1\t4\n",
    "the Picard–Fuchs operator": [
      "(4*t^2+4*t)*Dt^2+4*t*Dt-1",
      raw`(4 t^{2}+4 t) \partial_t^{2}+4 t \partial_t-1`,
    ],
    "the oscillatory operator": "4*D^2+(-4*tau+8)*D+(-8*tau+3)",
    "the characteristic polynomial": ["Phi1^3*Phi2^2", raw`\Phi_{1}^{3} \Phi_{2}^{2}`],
    "the Jordan blocks": "eigenvalue\tsize\tblocks\nexp(-2*pi*i*0)\t1\t3\nexp(-2*pi*i*1/2)\t2\t1\n",
    "the class of form 1": ["-1/2*phi1+phi5", raw`-\tfrac{1}{2} \varphi_{1}+\varphi_{5}`],
    "the values of multiplicity 4": "-1",
  },
  "#f=x^2+y^3&local=1&potential=1&form=y&form=x": {
    "b(s)": ["(s+1)*(s+5/6)*(s+7/6)", raw`(s+1) (s+\tfrac{5}{6}) (s+\tfrac{7}{6})`],
    "the good basis": "index\tspectral number\telement\n1\t5/6\t1\n2\t7/6\ty\n",
    "the class of form 2": "0",
    "the pairing": [
      "[[0, 1/6], [1/6, 0]]",
      raw`\begin{pmatrix} 0 & \tfrac{1}{6} \\ \tfrac{1}{6} & 0 \end{pmatrix}`,
    ],
    "the flat coordinates":
      "coordinate\tweight\tEuler field\tbasis element\nt1\t1\tt1\t1\nt2\t2/3\t2/3*t2\ty\n",
    "the potential": [
      "1/12*t1^2*t2-1/432*t2^4",
      raw`\tfrac{1}{12} t_{1}^{2} t_{2}-\tfrac{1}{432} t_{2}^{4}`,
    ],
    "the unfolding": "index\tcoefficient\n1\tt1\n2\tt2\n",
    "the primitive form": "index\tcoefficient\n1\t1\n2\t0\n",
  },
  "#f=x^3-3*x": { A0: "[[0, -2], [-2, 0]]" },
  "#f=x+y+1/(x*y)&periods=1&series=4": {
    "the Picard–Fuchs operator": ["D^2-27*t^3*(D+1)*(D+2)", "D^{2}-27 t^{3} (D+1) (D+2)"],
    "the Riemann symbol":
      "point\texponents\tsingle-valued\n0\t0, 0\t1\n1/3\t0, 0\t1\n9*t^2+3*t+1=0\t0, 0\t1\ninfinity\t1, 2\t2\n",
    "the operator in the derivative": "(27*t^4-t)*Dt^2+(108*t^3-1)*Dt+54*t^2",
    "the series": ["1+6*t^3+O(t^4)", "1+6 t^{3}+O(t^{4})"],
  },
};

for (const [fragment, expected] of Object.entries(CASES)) {
  test(fragment, async (t) => {
    const all = await copies(t, fragment);
    for (const [name, texts] of Object.entries(expected)) {
      const [plain, latex] = [texts].flat();
      assert.equal(all[name], plain);
      if (latex) assert.equal(all[`${name} as LaTeX`], latex);
      else assert.doesNotMatch(all[`${name} as LaTeX`], /\*|\t/);
    }
  });
}
