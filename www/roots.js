// The complex roots of a polynomial over Q, for a plot: Aberth's iteration. The roots are doubles,
// but the polynomial is evaluated in big integers, with as many bits as its cancellation takes.

/** @typedef {[re: number, im: number]} Complex */

/** Past this degree the search would take minutes, and the plot would be a cloud. */
const MOST_ROOTS = 500;
const MOST_SWEEPS = 400;
/** A root is placed once its Newton step is this small beside it. */
const TOLERANCE = 1e-11;
/** The milliseconds of work after which the page gets its turn. */
const SLICE = 12;

/** @param {bigint} a @param {bigint} b */
function gcd(a, b) {
  while (b) [a, b] = [b, a % b];
  return a;
}

/** log₂|n|, or −∞. @param {bigint} n */
function log2(n) {
  const digits = (n < 0n ? -n : n).toString(16);
  const head = digits.slice(0, 12);
  return Math.log2(Number.parseInt(head, 16)) + 4 * (digits.length - head.length);
}

/** @param {Complex} a @param {Complex} b @returns {Complex} */
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];

/** @param {Complex} z @returns {Complex} */
function inverse([re, im]) {
  const size = Math.hypot(re, im);
  return [re / size / size, -im / size / size];
}

/** Beyond this range, products of doubles fail. @param {Complex} z */
const isInRange = (z) => Math.abs(Math.log2(Math.hypot(...z))) < 500;

/** @param {number} radius @param {number} turns @returns {Complex} */
const polar = (radius, turns) => [
  radius * Math.cos(2 * Math.PI * turns),
  radius * Math.sin(2 * Math.PI * turns),
];

/**
 * The terms of a polynomial in `t`, as the core prints it.
 * @param {string} text
 */
function read(text) {
  return text.split(/(?=[+-])/).map((term) => {
    const [, sign, above, below, letter, exponent] =
      /^([+-]?)(\d*)\/?(\d*)\*?(t?)\^?(\d*)$/.exec(term) ?? [];
    return { power: letter ? Number(exponent || 1) : 0, above: `${sign}${above || 1}`, below };
  });
}

/**
 * Starting points: each edge of the upper hull of (k, log|aₖ|) has as many roots as it is long, of
 * the size that its slope says.
 * @param {number[]} logs log₂|aₖ|, finite at both ends.
 */
function guesses(logs) {
  /** @type {Complex[]} */
  const points = [];
  for (let from = 0; from < logs.length - 1; ) {
    const slopes = logs.map((log, k) =>
      k > from ? (log - (logs[from] ?? 0)) / (k - from) : -Infinity,
    );
    const slope = Math.max(...slopes);
    const count = slopes.lastIndexOf(slope) - from;
    // The offset keeps the points off any symmetry of the roots.
    for (let k = 0; k < count; k++)
      points.push(polar(2 ** -slope, (k + 0.37) / count + from * 0.618));
    from += count;
  }
  return points;
}

/**
 * p(z) / z·p′(z), by Horner's rule in fixed point, where the largest term of p(z) has `bits` bits.
 * Each step loses a few units, so the quotient is given only if its divisor has 64 bits to spare.
 * @param {bigint[]} coefficients @param {number[]} logs @param {Complex} z @param {number} bits
 * @returns {Complex | undefined}
 */
function relativeStep(coefficients, logs, z, bits) {
  const size = Math.log2(Math.hypot(...z));
  const scale = Math.round(size) - 60;
  const [x, y] = [BigInt(Math.round(z[0] / 2 ** scale)), BigInt(Math.round(z[1] / 2 ** scale))];
  const top = Math.max(...logs.map((log, k) => log + k * size));
  /** The partial sum that is still to be multiplied by zᵏ counts in units of 2 to this power. */
  const unit = (/** @type {number} */ k) => Math.floor(top - bits - k * size);
  let [a, b, c, d] = [0n, 0n, 0n, 0n];
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const shift = BigInt(unit(k) - unit(k + 1) - scale);
    const term = (coefficients[k] ?? 0n) >> BigInt(unit(k));
    [a, b] = [((a * x - b * y) >> shift) + term, (a * y + b * x) >> shift];
    [c, d] = [((c * x - d * y) >> shift) + term * BigInt(k), (c * y + d * x) >> shift];
  }
  const length = Math.floor(Math.max(log2(c), log2(d)));
  if (length < 64 + 2 * Math.log2(coefficients.length)) return undefined;
  const near = (/** @type {bigint} */ n) => Number(n >> BigInt(length - 64));
  return times([near(a), near(b)], inverse([near(c), near(d)]));
}

/**
 * @param {bigint[]} coefficients From the constant on, which is not zero.
 * @param {() => Promise<void> | undefined} breathe
 */
async function aberth(coefficients, breathe) {
  const logs = coefficients.map(log2);
  const points = guesses(logs).map((z) => ({ z, bits: 128, isPlaced: false }));
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    for (const point of points.filter(({ isPlaced }) => !isPlaced)) {
      await breathe();
      if (!isInRange(point.z)) return undefined;
      const step = relativeStep(coefficients, logs, point.z, point.bits);
      if (!step) {
        point.bits *= 2;
        if (point.bits > 2 ** 14) return undefined;
        continue;
      }
      let [re, im] = [0, 0];
      for (const other of points) {
        if (other === point) continue;
        const pull = inverse([point.z[0] - other.z[0], point.z[1] - other.z[1]]);
        [re, im] = [re + pull[0], im + pull[1]];
      }
      const newton = times(step, point.z);
      const damping = times(newton, [re, im]);
      const move = times(newton, inverse([1 - damping[0], -damping[1]]));
      point.z = [point.z[0] - move[0], point.z[1] - move[1]];
      point.isPlaced = Math.hypot(...step) < TOLERANCE;
    }
    if (points.every(({ isPlaced }) => isPlaced)) return points.map(({ z }) => z);
  }
  return undefined;
}

/**
 * The roots of a square-free polynomial in `t`, or `undefined` if they cannot be placed.
 * @param {string} polynomial @param {AbortSignal} [signal]
 * @returns {Promise<Complex[] | undefined>}
 */
export async function roots(polynomial, signal) {
  let start = performance.now();
  const breathe = () => {
    signal?.throwIfAborted();
    if (performance.now() - start < SLICE) return undefined;
    return new Promise((resolve) => setTimeout(resolve)).then(() => {
      start = performance.now();
    });
  };

  // The polynomial is tᵐ·q(tᵈ), and q may be far shorter.
  const terms = read(polynomial);
  const lowest = Math.min(...terms.map(({ power }) => power));
  const period = Number(terms.reduce((d, { power }) => gcd(d, BigInt(power - lowest)), 0n)) || 1;
  const degree = (Math.max(...terms.map(({ power }) => power)) - lowest) / period;
  if (degree > MOST_ROOTS) return undefined;

  let denominator = 1n;
  for (const { below } of terms) {
    await breathe();
    const own = BigInt(below || 1);
    denominator *= own / gcd(denominator, own);
  }
  const coefficients = Array(degree + 1).fill(0n);
  for (const { power, above, below } of terms) {
    await breathe();
    coefficients[(power - lowest) / period] = BigInt(above) * (denominator / BigInt(below || 1));
  }

  // The roots of q are sought in units of 2 to this power, which is about their size.
  const scale = Math.round((log2(coefficients[0]) - log2(coefficients[degree])) / degree) || 0;
  const scaled = coefficients.map((a, k) => a << BigInt(scale * (scale < 0 ? k - degree : k)));
  const found = await aberth(scaled, breathe);
  const all = found?.flatMap(([re, im]) => {
    const radius = 2 ** ((Math.log2(Math.hypot(re, im)) + scale) / period);
    const turns = Math.atan2(im, re) / 2 / Math.PI;
    return Array.from({ length: period }, (_, k) => polar(radius, (turns + k) / period));
  });
  if (!all?.every(isInRange)) return undefined;
  return lowest > 0 ? [...all, [0, 0]] : all;
}
