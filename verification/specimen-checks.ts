// What the cylinder's kernel must agree with. Its radius, E′ and the pressure are 1.
import { cylinderKernel, type ElasticityKernel, sneddonKernel } from '@hydrofront/elasticity';
import { gaussLegendre, Mesh } from '@hydrofront/numerics';

const rule = gaussLegendre(160);
// With r = sin θ the opening is smooth up to the tip.
const angles = Array.from(rule.points, (point) => (point * Math.PI) / 2);
const POINTS = Float64Array.of(0, ...angles.map(Math.sin));
const MESH = Mesh.uniform(2, 2);

interface Response {
  centre: number;
  intensity: number;
  /** ∫w·weight(r/a) dA. */
  volume(weight?: (share: number) => number): number;
}

function press(
  kernel: ElasticityKernel,
  radius: number,
  pressure: (share: number) => number = () => 1,
): Response {
  const load = Float64Array.of(...MESH.nodes.map(pressure), 0);
  const response = new Float64Array(POINTS.length + 1);
  const crack = { planeStrainModulus: 1, fluidRadius: radius, relativeLag: 0 };
  kernel.discretize(MESH, POINTS).respond(crack, load, response);
  const ring = (angle: number, q: number): number =>
    (Math.PI * radius) ** 2 * rule.weights[q] * Math.sin(angle) * Math.cos(angle) * response[q + 1];
  return {
    centre: response[0],
    intensity: response[POINTS.length],
    volume: (weight = (): number => 1) =>
      angles.reduce((sum, angle, q) => sum + ring(angle, q) * weight(Math.sin(angle)), 0),
  };
}

const cylinder = (height: number, poissonRatio = 0.3): ElasticityKernel =>
  cylinderKernel({ radius: 1, height, poissonRatio });
const CRACKS = [0.1, 0.3, 0.5, 0.7, 0.8];
const SHAPES = [
  [0.05, 0.3],
  [0.3, 0],
  [2, 0.5],
  [20, 0.25],
];
const worst = (ratios: number[]): number => Math.max(...ratios.map((ratio) => Math.abs(ratio - 1)));
const overShapes = (ratio: (kernel: ElasticityKernel, radius: number) => number): number =>
  worst(SHAPES.flatMap(([height, nu]) => CRACKS.map((a) => ratio(cylinder(height, nu), a))));

/** K_I in a cylinder as high as it is wide, over that in an infinite body. */
export const intensityGain = (radius: number, kernel = cylinder(2)): number =>
  press(kernel, radius).intensity / press(sneddonKernel, radius).intensity;

/** The centre's opening in the thinnest disc, over that of two clamped plates, 3a⁴/(8h³). */
export const plateRatio = (radius: number): number =>
  press(cylinder(0.05), radius).centre / ((3 * radius ** 4) / (8 * 0.025 ** 3));

export interface SpecimenCheck {
  what: string;
  against: string;
  allowed: number;
  error(): number;
}

export const specimenChecks: SpecimenCheck[] = [
  {
    what: 'A crack of 1% of the radius',
    against: "Sneddon's `K_I`",
    allowed: 1e-5,
    error: () => worst([intensityGain(0.01)]),
  },
  {
    what: 'Symmetry',
    against: "The work of one load on another's opening, and the reverse",
    allowed: 1e-9,
    error: () =>
      overShapes((kernel, radius) => {
        const [one, other] = [(r: number): number => 1 - r, (r: number): number => r * r];
        return press(kernel, radius, one).volume(other) / press(kernel, radius, other).volume(one);
      }),
  },
  {
    what: '`K_I`',
    against: "The compliance's derivative: `K_I² = E′p/(4πa)·dV/da`",
    allowed: 5e-3,
    error: () =>
      overShapes((kernel, radius) => {
        const step = 1e-3 * radius;
        const gained =
          press(kernel, radius + step).volume() - press(kernel, radius - step).volume();
        return press(kernel, radius).intensity / Math.sqrt(gained / (8 * Math.PI * radius * step));
      }),
  },
  {
    what: 'A long cylinder',
    against: "The handbook's `K_I/K_∞ = (1 − 0.5α + 0.148α³)/√(1 − α)`, with `α = a/R`",
    allowed: 3e-2,
    error: () =>
      worst(
        CRACKS.map(
          (a) =>
            (intensityGain(a, cylinder(20)) * Math.sqrt(1 - a)) / (1 - 0.5 * a + 0.148 * a ** 3),
        ),
      ),
  },
  {
    what: 'A thin disc',
    against: 'The opening of two clamped plates, extrapolated to no thickness',
    allowed: 1e-2,
    error: (): number => {
      // The plate's root turns, as if its radius were larger by a share of its thickness.
      const effective = (radius: number): number => radius * plateRatio(radius) ** 0.25;
      return worst([((effective(0.8) - effective(0.6)) / 0.2) ** 4]);
    },
  },
];
