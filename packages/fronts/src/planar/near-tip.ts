/** What a steadily moving tip works against, in SI. */
export interface TipConditions {
  planeStrainModulus: number;
  /** The K_I that the front asks for, in Pa·√m. */
  resistance: number;
  /** m/s. */
  speed: number;
  /** Carter's C_L, in m/√s. */
  leakOffCoefficient: number;
  /** n; 1 for a Newtonian fluid. */
  flowIndex: number;
  /** M′ in Pa·sⁿ; 12μ for a Newtonian fluid. */
  slotConsistency: number;
}

const TOUGHNESS_FACTOR = Math.sqrt(32 / Math.PI);
const VISCOUS_CONSTANT = 6 * Math.sqrt(3);
const LEAK_OFF_RATIO = 0.9911;

/**
 * How the `opening` at `distance` behind a tip, both in m, compares with the near-tip solution, in
 * Dontsov and Peirce's approximation. `excess` has the sign of the opening's surplus, and `exponent`
 * is the local power of the distance. A power-law fluid enters by its apparent viscosity, scaled to
 * meet its own viscous limit.
 */
export function nearTip(
  {
    planeStrainModulus,
    resistance,
    speed,
    leakOffCoefficient,
    flowIndex,
    slotConsistency,
  }: TipConditions,
  distance: number,
  opening: number,
): { excess: number; exponent: number } {
  const root = Math.sqrt(distance);
  const k = Math.min(1e6, (TOUGHNESS_FACTOR * resistance * root) / (planeStrainModulus * opening));
  if (!(speed > 0)) return { excess: 1 - k, exponent: 0.5 };
  const c = (4 * leakOffCoefficient * root) / (Math.sqrt(speed) * opening);
  const n = flowIndex;
  const viscosity =
    n === 1
      ? slotConsistency
      : (slotConsistency * ((speed * (1 + c)) / opening) ** (n - 1) * limitConstant(n)) /
        limitConstant(1);
  const drag =
    (viscosity * speed * distance * distance) / (planeStrainModulus * opening * opening * opening);
  const delta = k < 1 ? ((1 + LEAK_OFF_RATIO * c) * shape(k, LEAK_OFF_RATIO * c)) / 3 : 0;
  const first = firstConstant(delta);
  const allowed =
    k < 1 ? shape(k, c && (c * secondConstant(delta)) / first) : (3 * (1 - k)) / (1 + c);
  // Over the drag as well, which keeps it near a straight line for a root finder.
  const excess = (allowed - 3 * first * drag) / Math.sqrt(1 / (1 + c) + 3 * first * drag);
  return { excess, exponent: 0.5 + (1.5 * delta * (2 - n)) / (2 + n) };
}

/** β^(2+n) of the viscous limit, w = β·(M′Vⁿs²/E′)^(1/(2+n)). */
const limitConstant = (n: number): number =>
  (2 * (2 + n) ** 2 * Math.tan((Math.PI * n) / (2 + n))) / n;

/** ∫ₖ¹ 3x³/(x + b) dx. The closed form cancels for large b, so there it is a series. */
function shape(k: number, b: number): number {
  if (b === 0) return 1 - k * k * k;
  if (b < 20) {
    const logarithm = Math.log((b + 1) / (b + k));
    return 1 - k * k * k - 1.5 * b * (1 - k * k) + 3 * b * b * (1 - k) - 3 * b * b * b * logarithm;
  }
  let sum = 0;
  for (let power = 4, high = k ** 4, term = 3 / b; power < 11; power++, high *= k, term /= -b) {
    sum += (term * (1 - high)) / power;
  }
  return sum;
}

function firstConstant(delta: number): number {
  if (delta < 1e-8) return 4 * Math.PI;
  if (delta >= 1 / 3) return VISCOUS_CONSTANT;
  return (4 * (1 - 2 * delta) * Math.tan(Math.PI * delta)) / (delta * (1 - delta));
}

function secondConstant(delta: number): number {
  if (delta < 1e-8) return 4 * Math.PI;
  if (delta > 1 / 3 - 1e-8) return 32 / Math.PI;
  return (16 * (1 - 3 * delta) * Math.tan(1.5 * Math.PI * delta)) / (3 * delta * (2 - 3 * delta));
}

/**
 * The K_I, in Pa·√m, that widens the crack at `distance` behind its tip as much as it takes to hold
 * it against 1 Pa more stress over the last `length`. Both are in m.
 */
export function stressJumpIntensity(length: number, distance: number): number {
  const [a, b] = [Math.sqrt(length), Math.sqrt(distance)];
  const bend = a === b ? 0 : ((distance - length) / (2 * b)) * Math.log((a + b) / Math.abs(a - b));
  return Math.sqrt(2 / Math.PI) * (a + bend);
}
