import type { Crack } from '../kernel.js';
import {
  POINTS,
  type Pressures,
  type Response,
  type Specimen,
  TIP_DISTANCE,
  work,
} from './specimen.js';

/** For what is exact in any discretisation. */
const ROUND_OFF = 1e-8;
/** For what a numerical kernel can only approach. */
const DISCRETISATION = 1e-2;

const MPA = 1e6;
const UNIFORM: Pressures = [MPA, MPA, MPA];
const FALLING: Pressures = [MPA, 0, 0];
const RISING: Pressures = [0, MPA, 0];
const LAG_ONLY: Pressures = [0, 0, MPA];
const MIXED: Pressures = [5 * MPA, -MPA, -0.2 * MPA];

/** Throws at the first breach. */
type Check = (specimen: Specimen, crack: Crack, fresh: () => Specimen) => void;

const loadsOn = (crack: Crack): Pressures[] =>
  crack.relativeLag > 0 ? [FALLING, RISING, LAG_ONLY] : [FALLING, RISING];

const entries = ({ opening, lagOpening, intensity }: Response): number[] => [
  ...opening,
  ...lagOpening,
  intensity,
];

function ensure(holds: boolean, message: string): void {
  if (!holds) throw new Error(message);
}

function ensureClose(found: number[], expected: number[], tolerance: number, what: string): void {
  const size = Math.max(...expected.map(Math.abs));
  found.forEach((value, i) => {
    ensure(
      Math.abs(value - expected[i]) <= tolerance * size,
      `${what}: found ${value.toPrecision(10)}, expected ${expected[i].toPrecision(10)}`,
    );
  });
}

function ensureSame(found: Response, expected: Response, tolerance: number, what: string): void {
  ensureClose(found.opening, expected.opening, tolerance, `The opening ${what}`);
  ensureClose(found.lagOpening, expected.lagOpening, tolerance, `The opening in the lag ${what}`);
  ensureClose([found.intensity], [expected.intensity], tolerance, `K_I ${what}`);
}

const finite: Check = (specimen, crack) => {
  const load = specimen.load(MIXED);
  for (const [source, response] of [
    ['respond() or openingInLag()', specimen.respond(crack, load)],
    ['influence()', specimen.multiply(crack, load)],
  ] as const) {
    ensure(
      entries(response).every(Number.isFinite),
      `${source} leaves an entry unwritten or not finite`,
    );
  }
};

const linear: Check = (specimen, crack) => {
  const [falling, rising, lagOnly] = [FALLING, RISING, LAG_ONLY].map((pressures) =>
    specimen.respond(crack, specimen.load(pressures)),
  );
  const [inlet, front, lag] = MIXED.map((pressure) => pressure / MPA);
  const mix = (read: (response: Response) => number): number =>
    inlet * read(falling) + front * read(rising) + lag * read(lagOnly);
  const expected = {
    opening: falling.opening.map((_, i) => mix(({ opening }) => opening[i])),
    lagOpening: falling.lagOpening.map((_, i) => mix(({ lagOpening }) => lagOpening[i])),
    intensity: mix(({ intensity }) => intensity),
  };
  const found = specimen.respond(crack, specimen.load(MIXED));
  ensureSame(found, expected, ROUND_OFF, 'under a sum of loads is not the sum under each');
};

const influence: Check = (specimen, crack) => {
  // A load that zigzags tells each column from its neighbours.
  const load = specimen.load(UNIFORM).map((pressure, k) => pressure * (2 + Math.sin(k * k + 1)));
  const [found, expected] = [specimen.multiply(crack, load), specimen.respond(crack, load)];
  ensureSame(found, expected, ROUND_OFF, 'from influence() differs from respond()');
};

const modulus: Check = (specimen, crack) => {
  const factor = 7;
  const load = specimen.load(MIXED);
  const stiffer = { ...crack, planeStrainModulus: factor * crack.planeStrainModulus };
  for (const method of ['respond', 'multiply'] as const) {
    const { opening, lagOpening, intensity } = specimen[method](crack, load);
    const [wet, dry] = [opening, lagOpening].map((zone) => zone.map((width) => width / factor));
    const expected = { opening: wet, lagOpening: dry, intensity };
    ensureSame(
      specimen[method](stiffer, load),
      expected,
      ROUND_OFF,
      `is wrong at ${factor} times E′`,
    );
  }
};

const positive: Check = (specimen, crack) => {
  for (const pressures of loadsOn(crack)) {
    const response = specimen.respond(crack, specimen.load(pressures));
    // Without a lag the last point is the tip, which is shut.
    if (crack.relativeLag === 0) response.opening.pop();
    const least = Math.min(...entries(response));
    ensure(least > 0, `Pressure must give a positive opening and K_I: found ${least}`);
  }
};

const reciprocity: Check = (specimen, crack) => {
  const loads = loadsOn(crack);
  const responses = loads.map((pressures) => specimen.respond(crack, specimen.load(pressures)));
  for (let i = 0; i < loads.length; i++) {
    for (let j = 0; j < i; j++) {
      ensureClose(
        [work(loads[i], responses[j], crack)],
        [work(loads[j], responses[i], crack)],
        DISCRETISATION,
        "Two loads do unequal work on each other's opening",
      );
    }
  }
};

const tip: Check = (specimen, crack) => {
  const { planeStrainModulus, fluidRadius, relativeLag } = crack;
  const distance = TIP_DISTANCE * fluidRadius * (relativeLag > 0 ? relativeLag : 1);
  for (const pressures of loadsOn(crack)) {
    const load = specimen.load(pressures);
    const { opening, intensity } = specimen.respond(crack, load);
    const found =
      relativeLag > 0
        ? specimen.compliance.openingInLag(crack, load, 1 - TIP_DISTANCE)
        : opening[POINTS.indexOf(1 - TIP_DISTANCE)];
    const expected = (intensity / planeStrainModulus) * Math.sqrt((32 * distance) / Math.PI);
    ensureClose(
      [found],
      [expected],
      DISCRETISATION,
      'The opening at s behind the tip is not √(32s/π)·K_I/E′',
    );
  }
};

const continuity: Check = (specimen, crack) => {
  const load = specimen.load(MIXED);
  const expected = specimen.respond(crack, load);
  if (crack.relativeLag > 0) {
    const found = [specimen.compliance.openingInLag(crack, load, 0)];
    ensureClose(
      found,
      expected.opening.slice(-1),
      DISCRETISATION,
      'The opening jumps at the fluid front',
    );
  } else {
    const found = { ...specimen.respond(specimen.crack(1e-10), load), lagOpening: [] };
    ensureSame(found, expected, DISCRETISATION, 'jumps as the lag vanishes');
  }
};

const stateless: Check = (specimen, crack, fresh) => {
  const load = specimen.load(MIXED);
  specimen.respond(crack, load);
  const untouched = specimen.load(MIXED).every((pressure, k) => pressure === load[k]);
  ensure(untouched, 'The kernel changes the load that it is given');
  // One change at a time shows a cache whose key leaves something out.
  for (const change of [
    {},
    { fluidRadius: crack.fluidRadius / 2 },
    { relativeLag: crack.relativeLag / 2 },
    { planeStrainModulus: crack.planeStrainModulus / 2 },
  ]) {
    const next = { ...crack, ...change };
    const unused = fresh();
    for (const method of ['respond', 'multiply'] as const) {
      specimen[method](crack, specimen.load(UNIFORM));
      const [found, expected] = [specimen, unused].map((one) => one[method](next, load));
      ensureSame(found, expected, ROUND_OFF, 'depends on earlier calls');
    }
  }
};

export const CHECKS = {
  finite,
  linear,
  influence,
  modulus,
  positive,
  reciprocity,
  tip,
  continuity,
  stateless,
};
