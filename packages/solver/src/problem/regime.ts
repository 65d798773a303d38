import type { Problem, Stage } from './problem.js';

/** What governs a fracture's growth at one time, estimated from the inputs alone. */
export interface Regime {
  /** `dormant` until pumping starts. Later releases may add names. */
  name: 'dormant' | 'lag' | 'viscosity' | 'transition' | 'toughness';
  /** The regime in words. */
  description: string;
  /** When the lag fades, in s of pumping. Null without a lag, or with no stress to close it. */
  lagTime: number | null;
  /** When toughness takes over, in s of pumping. Null if it never does, or nothing is pumped. */
  toughnessTime: number | null;
}

// Between these values of (t/toughnessTime)^(1/9), neither limit gives the radius to a few percent.
const VISCOSITY_LIMIT = 1;
const TOUGHNESS_LIMIT = 3.5;

const DESCRIPTIONS: Record<Regime['name'], string> = {
  dormant: 'Dormant: nothing has been pumped',
  lag: 'Viscosity-dominated, with a lag: the crack tip runs ahead of the fluid',
  viscosity: 'Viscosity-dominated: flow resists growth, and the fluid is at or near the tip',
  transition: 'Between viscosity and toughness: flow and the rock both resist growth',
  toughness: 'Toughness-dominated: the rock resists growth, and the pressure is nearly uniform',
};

/**
 * The time scales, and the regime at `time` (s). A varying rate counts as the constant one that
 * delivers the same volume since pumping began.
 */
export function describeRegime(problem: Problem, time: number): Regime {
  // E = E′, mu = μ′, K = K′, V the volume pumped and t the time since pumping began.
  const E = problem.rock.planeStrainModulus;
  const mu = 12 * problem.fluid.viscosity;
  const K = Math.sqrt(32 / Math.PI) * problem.rock.toughness;
  const V = pumpedVolume(problem, time);
  const t = time - (problem.injection.schedule.find(({ rate }) => rate > 0)?.from ?? time);

  const hasLag = problem.model?.lag ?? true;
  const lagTime = hasLag ? finiteOrNull((E ** 2 * mu) / problem.rock.confiningStress ** 3) : null;
  if (!(V > 0)) {
    return {
      name: 'dormant',
      description: `${DESCRIPTIONS.dormant}.`,
      lagTime,
      toughnessTime: null,
    };
  }

  // (μ′⁵E′¹³Q³/K′¹⁸)^½, grouped so that no power overflows.
  const toughnessTime = finiteOrNull(mu ** 2.5 * (V / t) ** 1.5 * (E / K) ** 6.5 * K ** -2.5);
  const toughness = toughnessTime === null ? 0 : (t / toughnessTime) ** (1 / 9);
  const name = nameRegime(toughness, hasLag && t < (lagTime ?? Infinity));

  const radius = Math.min(
    0.698 * ((E * V ** 3 * t) / mu) ** (1 / 9),
    0.855 * ((E * V) / K) ** (2 / 5),
  );
  const notchMatters = problem.initial !== undefined && radius < 2 * problem.initial.crackRadius;
  const caveat = notchMatters ? ' The notch still matters, so this is only a rough guide.' : '';
  return { name, description: `${DESCRIPTIONS[name]}.${caveat}`, lagTime, toughnessTime };
}

function nameRegime(toughness: number, beforeLagFades: boolean): Regime['name'] {
  // Toughness closes the lag even where there is no stress to do it.
  if (toughness >= TOUGHNESS_LIMIT) return 'toughness';
  if (toughness >= VISCOSITY_LIMIT) return 'transition';
  return beforeLagFades ? 'lag' : 'viscosity';
}

function pumpedVolume({ injection: { schedule, rampTime } }: Problem, time: number): number {
  const rampIntegral = (t: number): number =>
    rampTime ? t + rampTime * Math.expm1(-t / rampTime) : t;
  const stageVolume = ({ from, rate }: Stage, index: number): number => {
    const to = Math.min(time, schedule[index + 1]?.from ?? time);
    return to > from ? rate * (rampIntegral(to) - rampIntegral(from)) : 0;
  };
  return schedule.map(stageVolume).reduce((sum, volume) => sum + volume, 0);
}

function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
