import { sneddonKernel } from '@hydrofront/elasticity';
import { FlowGrid } from '@hydrofront/lubrication';
import { Mesh } from '@hydrofront/numerics';
import { expect, it } from 'vitest';
import { AppendixCompliance } from './appendix-compliance.js';

const mesh = Mesh.uniform(12, 1);
const points = Float64Array.of(...new FlowGrid(mesh).points, 0, 1);
const appendix = new AppendixCompliance(12, points);
const general = sneddonKernel.discretize(mesh, points);

it.each([0, 1e-7, 1e-4, 0.013, 0.7, 19])('matches the general kernel at a lag of %d', (lag) => {
  const crack = { planeStrainModulus: 3e10, fluidRadius: 0.4, relativeLag: lag };
  const [found, wanted] = [appendix, general].map((compliance) => {
    const matrix = new Float64Array((points.length + 1) * 14);
    compliance.influence(crack, matrix);
    return matrix;
  });
  for (const [from, to] of [[0, -14], [-14]]) {
    const exact = wanted.subarray(from, to);
    const gaps = found.subarray(from, to).map((value, i) => Math.abs(value - exact[i]));
    expect(Math.max(...gaps) / Math.max(...exact)).toBeLessThan(1e-6);
  }
});
