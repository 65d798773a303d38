import type { Pump } from '../pump.js';
import type { Snapshot, Volumes } from './snapshot.js';

/** The time derivatives of one step, as linear functions of its unknowns. */
export interface TimeFormula {
  time: number;
  previous: Pick<Snapshot, 'crackRadius' | 'fluidRadius' | 'relativeLag' | 'brokenRadius'>;
  /** A slow variable's rate is `weight`·(its change in the step) + its bias. */
  weight: number;
  /** For log a. */
  growthBias: number;
  /** For log ℓ. */
  stretchBias: number;
  /** The rate of share i is `weight`·shareᵢ − shareHistoryᵢ. */
  shareHistory: Float64Array;
  pumpRate: number;
  /** The volumes at the end of the step, if the wet area takes `wetShare` of the supply. */
  volumes(wetShare: number): Volumes;
  /** Raises the front's resistance, for continuation. */
  leastResistance: number;
}

/** Variable-step BDF2 as dy/dt = weight·(y − yₙ) − carry·(yₙ − yₙ₋₁); Euler without a last step. */
function bdf(step: number, lastStep = Infinity): { weight: number; carry: number } {
  const ratio = step / lastStep;
  return {
    weight: (1 + 2 * ratio) / (1 + ratio) / step,
    carry: (ratio * ratio) / (1 + ratio) / step,
  };
}

/** log(to − origin) − log(from − origin). */
export const clockSpan = (from: number, to: number, origin: number): number =>
  Math.log1p((to - from) / (from - origin));

/**
 * BDF2 on log a, log ℓ and the nodes' shares of the fluid, against log(t − origin). All are linear
 * there while the fracture is self-similar, so only a change of regime limits the step.
 */
export function bdfFormula(
  past: Snapshot[],
  origin: number,
  time: number,
  pump: Pump,
): TimeFormula {
  const [last, older = last] = past;
  const twoSteps = past.length > 1;
  const slow = bdf(
    clockSpan(last.time, time, origin),
    twoSteps ? clockSpan(older.time, last.time, origin) : Infinity,
  );
  const [weight, carry] = [slow.weight / (time - origin), slow.carry / (time - origin)];
  const injected = pump.volume(time);
  const supplied = injected - last.volumes.injected;
  const plain = bdf(time - last.time, twoSteps ? last.time - older.time : Infinity);
  const drift = (key: keyof Volumes): number =>
    (plain.carry / plain.weight) * (last.volumes[key] - older.volumes[key]);
  return {
    time,
    previous: last,
    weight,
    growthBias: -carry * Math.log1p(last.advance),
    stretchBias: -carry * last.stretch,
    shareHistory: last.shares.map((share, i) => weight * share + carry * (share - older.shares[i])),
    pumpRate: pump.rate(time),
    volumes: (wetShare) => {
      const dropped = drift('dropped') + (1 - wetShare) * (supplied - drift('injected'));
      return {
        injected,
        fracture: last.volumes.fracture + supplied - dropped,
        dropped: last.volumes.dropped + dropped,
      };
    },
    leastResistance: 0,
  };
}

/** The derivatives of a fracture that has kept its shape since `origin`, when it was a point. */
export function similarityFormula(
  origin: number,
  time: number,
  pump: Pump,
  radius: number,
  nodeCount: number,
): TimeFormula {
  const injected = pump.volume(time) - pump.volume(origin);
  const pumpRate = pump.rate(time);
  // The viscous scaling, a⁹ ∝ V³t. Where toughness rules instead, the speed hardly matters.
  const rate = pumpRate / injected / 3 + 1 / (9 * (time - origin));
  return {
    time,
    previous: { crackRadius: radius, fluidRadius: radius, relativeLag: 0, brokenRadius: radius },
    weight: 0,
    growthBias: rate,
    stretchBias: rate,
    shareHistory: new Float64Array(nodeCount),
    pumpRate,
    volumes: () => ({ injected, fracture: injected, dropped: 0 }),
    leastResistance: 0,
  };
}
