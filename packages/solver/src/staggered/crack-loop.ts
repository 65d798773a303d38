import type { FrontStep } from '@hydrofront/fronts';
import type { Model } from '../model.js';
import { StepFailure } from '../stepping/scheme.js';
import { Bracket } from './bracket.js';
import type { Filling, TimeStep } from './state.js';

/** 0.1 N·s/mm³, in N·s/m³. */
const PAPER_RELAXATION = 1e8;
const TOLERANCE = 1e-5;
const MOST_ITERATIONS = 80;
const LONGEST_MOVE = 0.2;

/**
 * Box 1's outer loop. Its update, Δa = Δt·E′/η·(1 − K_Ic/K_I), is where the line through the
 * iterate with the slope −η·K_I/(Δt·E′) meets K_Ic. Meeting the law's resistance instead, at the
 * speed since the last step, makes the same update serve every law.
 */
export function solveCrackFront(
  { problem, front }: Model,
  { from, duration }: TimeStep,
  initialRadius: number,
  fill: (crackRadius: number) => Filling,
): Filling {
  const { planeStrainModulus } = problem.rock;
  const reach =
    (duration * planeStrainModulus) / (problem.numerics?.relaxation ?? PAPER_RELAXATION);
  const step: FrontStep = {
    extension: from.crackRadius - initialRadius,
    brokenAhead: from.brokenRadius - from.crackRadius,
    speed: (advance) => advance / duration,
  };
  const bracket = new Bracket();
  let advance = Math.max(-LONGEST_MOVE * from.crackRadius, duration * from.crackSpeed);
  let before: { advance: number; intensity: number; relief: number } | undefined;
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    const filling = fill(from.crackRadius + advance);
    const { crackRadius, stressIntensity: intensity } = filling;
    const scale = intensityScale(filling, planeStrainModulus);
    let relief = scale / reach;
    if (before) {
      // A fixed η crawls in soft rock and overshoots in stiff rock, so the iterates correct it.
      const secant = (before.intensity - intensity) / (advance - before.advance);
      relief = secant > 0 && secant < Infinity ? secant : before.relief / 4;
    }
    const balance = front.balance(step, intensity + relief * advance, relief);
    const settled =
      balance.motion === 'resting'
        ? balance.advance === advance
        : Math.abs(balance.stressIntensity - intensity) <= TOLERANCE * scale &&
          Math.abs(balance.advance - advance) <= TOLERANCE * Math.abs(advance) + 1e-8 * crackRadius;
    if (settled) return filling;
    before = { advance, intensity, relief };
    advance = bracket.next(advance, balance.advance, LONGEST_MOVE * crackRadius);
    if (!Number.isFinite(advance)) break;
  }
  throw new StepFailure('the crack front did not converge');
}

/** K_I, with a floor from the opening for a front that moves at K_I = 0. */
function intensityScale(filling: Filling, planeStrainModulus: number): number {
  const { stressIntensity, opening, crackRadius } = filling;
  const inlet = Math.abs(opening[opening.length - 2]);
  const floor = (1e-3 * planeStrainModulus * inlet) / Math.sqrt(crackRadius);
  return Math.max(Math.abs(stressIntensity), floor, 1e-30);
}
