import { gaussLegendre, Mesh } from '@hydrofront/numerics';
import { BandedCholesky } from './banded-cholesky.js';

/** The size of the elements where the wall meets the crack's plane, and their growth from there. */
const FIRST_SIZE = 0.14;
const GROWTH = 1.7;

/** A quadrature point of one element along one axis. */
interface Sample {
  position: number;
  weight: number;
  firstNode: number;
  values: Float64Array;
  slopes: Float64Array;
}

/** A quadrature point on the wall or the end face. The weight is an area per radian. */
export interface SurfacePoint {
  r: number;
  z: number;
  normal: 'radial' | 'axial';
  weight: number;
  /** Adds the nodal forces of a traction at this point to `forces`. */
  load(radial: number, axial: number, forces: Float64Array): void;
}

/**
 * Axisymmetric finite elements on the half of an uncracked cylinder above its plane of symmetry.
 * The radius and E′ are 1.
 */
export class HalfCylinder {
  readonly unknowns: number;
  readonly stiffness: BandedCholesky;
  readonly surface: SurfacePoint[];
  /** Nodes are numbered along the shorter side first, to keep the band narrow. */
  readonly #strides: [radial: number, axial: number];

  constructor(halfHeight: number, poissonRatio: number, order: number) {
    const fromWall = gradedEdges(1, halfHeight);
    const radial = new Mesh(fromWall.map((edge) => 1 - edge).reverse(), order);
    const axial = new Mesh(gradedEdges(halfHeight, Infinity), order);
    const [across, along] = [radial.nodes.length, axial.nodes.length];
    this.#strides = across < along ? [1, across] : [along, 1];
    this.unknowns = 2 * across * along;
    const band = 2 * order * (Math.min(across, along) + 1) + 1;
    this.stiffness = new BandedCholesky(this.unknowns, band);
    const [rings, layers] = [sample(radial, 1), sample(axial, halfHeight)];
    for (const ring of rings) for (const layer of layers) this.#assemble(ring, layer, poissonRatio);
    for (let j = 0; j < along; j++) this.#hold(this.#node(0, j));
    for (let i = 0; i < across; i++) this.#hold(this.#node(i, 0) + 1);
    this.stiffness.factor();

    const loader =
      ({ firstNode, values }: Sample, area: number, node: (k: number) => number) =>
      (radialTraction: number, axialTraction: number, forces: Float64Array): void => {
        values.forEach((value, k) => {
          forces[node(firstNode + k)] += area * value * radialTraction;
          forces[node(firstNode + k) + 1] += area * value * axialTraction;
        });
      };
    const wall = layers.flat().map((point): SurfacePoint => {
      const load = loader(point, point.weight, (j) => this.#node(across - 1, j));
      return { r: 1, z: point.position, normal: 'radial', weight: point.weight, load };
    });
    const end = rings.flat().map((point): SurfacePoint => {
      const weight = point.weight * point.position;
      const load = loader(point, weight, (i) => this.#node(i, along - 1));
      return { r: point.position, z: halfHeight, normal: 'axial', weight, load };
    });
    this.surface = [...wall, ...end];
  }

  /** The index of a node's radial displacement. The axial one is next. */
  #node(i: number, j: number): number {
    return 2 * (i * this.#strides[0] + j * this.#strides[1]);
  }

  /** A spring this stiff fixes the displacement to round-off. */
  #hold(unknown: number): void {
    this.stiffness.add(unknown, unknown, 1e60);
  }

  /** ∫ε(v):C:ε(u)·r dr dz over one element, as products of integrals along each axis. */
  #assemble(ring: Sample[], layer: Sample[], poissonRatio: number): void {
    const shear = (1 - poissonRatio) / 2;
    const lame = (2 * shear * poissonRatio) / (1 - 2 * poissonRatio);
    const normal = lame + 2 * shear;
    const mass = integrals(ring, 'values', 'values', 1);
    const stretch = integrals(ring, 'slopes', 'slopes', 1);
    const hoop = integrals(ring, 'values', 'values', -1);
    const stretchHoop = integrals(ring, 'slopes', 'values', 0);
    const drift = integrals(ring, 'slopes', 'values', 1);
    const plain = integrals(ring, 'values', 'values', 0);
    const zMass = integrals(layer, 'values', 'values', 0);
    const zStretch = integrals(layer, 'slopes', 'slopes', 0);
    const zDrift = integrals(layer, 'slopes', 'values', 0);
    const nodes = mass.flatMap((_, i) =>
      zMass.map((_, j) => ({ i, j, u: this.#node(ring[0].firstNode + i, layer[0].firstNode + j) })),
    );
    for (const { i, j, u: row } of nodes) {
      for (const { i: k, j: l, u: column } of nodes) {
        const inPlane =
          normal * (stretch[i][k] + hoop[i][k]) + lame * (stretchHoop[i][k] + stretchHoop[k][i]);
        const byHeight = mass[i][k] * zStretch[j][l];
        const coupling =
          lame * (drift[i][k] + plain[i][k]) * zDrift[l][j] + shear * drift[k][i] * zDrift[j][l];
        const axial = normal * byHeight + shear * stretch[i][k] * zMass[j][l];
        this.stiffness.add(row, column, inPlane * zMass[j][l] + shear * byHeight);
        this.stiffness.add(row + 1, column + 1, axial);
        this.stiffness.add(row, column + 1, coupling);
        this.stiffness.add(column + 1, row, coupling);
      }
    }
  }
}

/** Edges on [0, 1] for a side of this length, finest at 0. */
function gradedEdges(length: number, largest: number): number[] {
  const edges = [0];
  let reached = 0;
  for (let size = FIRST_SIZE; reached < length; size *= GROWTH) {
    edges.push((reached += Math.min(size, largest)));
  }
  return edges.map((edge) => edge / reached);
}

function sample(mesh: Mesh, length: number): Sample[][] {
  const { points, weights } = gaussLegendre(mesh.order + 4);
  return Array.from({ length: mesh.elementCount }, (_, element) => {
    const size = length * mesh.size(element);
    return Array.from(points, (point, q) => ({
      position: length * mesh.edges[element] + size * point,
      weight: size * weights[q],
      firstNode: element * mesh.order,
      values: mesh.basis.values(point),
      slopes: mesh.basis.slopes(point).map((slope) => slope / size),
    }));
  });
}

type Factor = 'values' | 'slopes';

/** ∫left_i·right_j·x^power dx over an element. */
function integrals(element: Sample[], left: Factor, right: Factor, power: number): number[][] {
  const shapes = Array.from(element[0].values.keys());
  const weights = element.map(({ weight, position }) => weight * position ** power);
  return shapes.map((i) =>
    shapes.map((j) =>
      element.reduce((sum, at, q) => sum + weights[q] * at[left][i] * at[right][j], 0),
    ),
  );
}
