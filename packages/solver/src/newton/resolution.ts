import { Mesh } from '@hydrofront/numerics';
import type { Model } from '../model.js';

export interface Resolution {
  mesh: Mesh;
  /** The most that a step may depart from its prediction. */
  stepTolerance: number;
}

/** Positions closer to the front than this lose too many digits in r/ℓ. */
const SMALLEST_ELEMENT = 1e-10;
const LARGEST_RATIO = 30;
/** A mesh coarser than this tolerance's saves little, and lets a reopening crack's faces overlap. */
const LOOSEST_MESH = 1e-2;
const SMALLEST_INLET_ELEMENT = 1e-5;
/** The most of the source that the first element may hold, with storage. */
const INLET_SHARE = 0.3;

/**
 * The largest first element, over the notch's radius. A well with storage lifts a thin notch under
 * the source first, and a mesh that cannot show that lets no fluid in.
 */
export function inletElement({ storage, flow, problem }: Model): number {
  const radius = problem.initial?.fluidRadius || problem.initial?.crackRadius;
  if (storage === 0 || !radius || !flow.source.density) return 1;
  const most = INLET_SHARE * flow.source.enclosed(radius, radius);
  let size = 1;
  while (size > SMALLEST_INLET_ELEMENT && flow.source.enclosed(size * radius, radius) > most)
    size *= 0.8;
  return size;
}

export function chooseResolution(tolerance: number, firstElement = 1): Resolution {
  // Steps of second order that each miss by e add up to an error near e^(2/3).
  return {
    mesh: chooseMesh(Math.min(tolerance, LOOSEST_MESH), firstElement),
    stepTolerance: 7 * tolerance ** 1.5,
  };
}

function chooseMesh(tolerance: number, firstElement: number): Mesh {
  const order = tolerance > 3e-3 ? 3 : tolerance > 2e-5 ? 4 : 5;
  const share = tolerance / 10;
  // Behind a viscous tip p ~ s^(−1/3), and what lies within s of the front weighs s^(1/3).
  const last = Math.max(SMALLEST_ELEMENT, 3000 * tolerance ** 3);
  const front = graded(0.4, Math.min(1e-4, last), order, (s) => share / Math.cbrt(s));
  // Toward the well p ~ log r, and each element adds alike to the error of the well's pressure.
  const inlet = graded(0.4, Math.min(firstElement, Math.sqrt(tolerance)), order, () => 3 * share);
  const edges = [0, ...inlet.reverse(), ...front.map((s) => 1 - s), 1];
  return new Mesh(edges, order);
}

/**
 * Distances from a singular end, from `start` down to `smallest`. Across an element whose ends are
 * in the ratio ρ, polynomials leave an error near ((√ρ − 1)/(√ρ + 1))^(2·order), set to `allowed`.
 */
function graded(
  start: number,
  smallest: number,
  order: number,
  allowed: (distance: number) => number,
): number[] {
  const distances = [start];
  for (let distance = start; distance > smallest; distances.push(distance)) {
    const root = Math.min(0.9, allowed(distance) ** (1 / (2 * order)));
    distance /= Math.min(LARGEST_RATIO, ((1 + root) / (1 - root)) ** 2);
  }
  return distances;
}
