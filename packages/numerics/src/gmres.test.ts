import { Matrix, solve } from 'ml-matrix';
import { expect, it } from 'vitest';
import { Gmres } from './gmres.js';

function system(size: number) {
  const matrix = Matrix.eye(size).mul(2 * Math.sqrt(size));
  matrix.apply((i, j) =>
    matrix.set(i, j, matrix.get(i, j) + Math.sin(1 + 7 * i * i + 3 * j * i + j)),
  );
  const right = Matrix.columnVector(Array.from({ length: size }, (_, i) => Math.cos(i * i)));
  const times = (x: Float64Array) => matrix.mmul(Matrix.columnVector([...x]));
  return {
    vector: Float64Array.from(right.to1DArray()),
    exact: solve(matrix, right).to1DArray(),
    apply: (input: Float64Array, output: Float64Array) => output.set(times(input).to1DArray()),
    left: (x: Float64Array) => times(x).sub(right).norm() / right.norm(),
  };
}

it('agrees with LU on unsymmetric systems, as its work vectors are reused', () => {
  const gmres = new Gmres(60);
  for (const size of [7, 40, 1, 2, 41]) {
    const { vector, exact, apply } = system(size);
    expect(gmres.solve(apply, vector, 1e-13)).toBeLessThanOrEqual(1e-13);
    exact.forEach((value, i) => expect(vector[i]).toBeCloseTo(value, 11));
  }
});

it('reports the true residual when it runs out of iterations', () => {
  const { vector, apply, left } = system(30);
  const gmres = new Gmres(3);
  const reported = gmres.solve(apply, vector, 1e-13);
  expect(gmres.iterations).toBe(3);
  expect(reported / left(vector)).toBeCloseTo(1, 9);
});

it('solves a zero right side without a product', () => {
  const [gmres, vector] = [new Gmres(3), new Float64Array(4)];
  expect(gmres.solve(system(4).apply, vector, 0.1)).toBe(0);
  expect([gmres.iterations, ...vector]).toEqual([0, 0, 0, 0, 0]);
});
