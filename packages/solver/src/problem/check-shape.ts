import { checkNumerics } from './check-numerics.js';
import {
  accepting,
  choice,
  finiteNumber,
  list,
  oneOf,
  optional,
  positive,
  section,
  type Check,
} from './check-values.js';
import { type AnyLaw, crackFrontCheck } from './laws.js';

const MAX_STAGES = 100_000;
const MAX_OUTPUTS = 10_000;
const MAX_TITLE_LENGTH = 500;

const nonNegative = (fix = 'Give 0 or a positive value.'): Check =>
  finiteNumber((value) => value >= 0, 'of at least 0', fix);
const flag = optional(oneOf(true, false));

const title = accepting(
  (value) => typeof value === 'string' && value.length <= MAX_TITLE_LENGTH,
  `text of at most ${MAX_TITLE_LENGTH} characters`,
  'Give a short title.',
);

const stage = section({
  from: nonNegative('Count time from the start of the run.'),
  rate: nonNegative('Flowback is not modelled; use 0 for a shut-in.'),
});

/** Every key of a problem, with the range that it has whatever the others are. */
export const checkShape = (outsideLaws: readonly AnyLaw[]): Check =>
  section({
    title: optional(title),
    geometry: oneOf('radial'),
    rock: section({
      planeStrainModulus: positive(),
      toughness: nonNegative(),
      confiningStress: nonNegative('Compression is positive.'),
    }),
    fluid: section({
      viscosity: positive('For an inviscid fluid, use a small value such as 1e-9 Pa*s.'),
      density: optional(positive()),
    }),
    injection: section({
      schedule: list(stage, MAX_STAGES),
      rampTime: optional(positive('For no ramp, leave it out.')),
      source: optional(choice({ point: {}, gaussian: { width: positive(), normalize: flag } })),
      wellRadius: optional(positive()),
    }),
    initial: optional(
      section({
        crackRadius: positive('To start from a point, leave out initial.'),
        fluidRadius: positive('A notch must start with some fluid in it.'),
        netPressure: positive('A notch must start open, above the confining stress.'),
      }),
    ),
    model: optional(
      section({
        lag: flag,
        sourceGradient: flag,
        crackFront: optional(crackFrontCheck(outsideLaws)),
      }),
    ),
    numerics: optional(checkNumerics),
    time: section({
      end: positive(),
      outputs: optional(list(positive('List only times after the start.'), MAX_OUTPUTS)),
    }),
  });
