import { describe, expect, it } from 'vitest';
import {
  checkKernel,
  type Compliance,
  type Crack,
  type ElasticityKernel,
  sneddonKernel,
} from '../index.js';

const altered = (change: (sound: Compliance) => Partial<Compliance>): ElasticityKernel => ({
  name: 'altered',
  discretize(mesh, points) {
    const sound = sneddonKernel.discretize(mesh, points);
    return {
      respond: sound.respond.bind(sound),
      influence: sound.influence.bind(sound),
      openingInLag: sound.openingInLag.bind(sound),
      ...change(sound),
    };
  },
});

/** Sneddon's kernel on the crack that a new `reader` makes of each one that it is given. */
const misreading = (reader: () => (crack: Crack) => Crack) =>
  altered((sound) => {
    const read = reader();
    return {
      respond: (crack, load, response) => sound.respond(read(crack), load, response),
      influence: (crack, matrix) => sound.influence(read(crack), matrix),
      openingInLag: (crack, load, fraction) => sound.openingInLag(read(crack), load, fraction),
    };
  });

/** Scales the opening at r/a, and K_I, alike in all three methods. */
const scaled = (
  opening: (r: number, crack: Crack) => number,
  intensity: (crack: Crack) => number,
): ElasticityKernel => ({
  name: 'scaled',
  discretize(mesh, points) {
    const sound = sneddonKernel.discretize(mesh, points);
    const factor = (crack: Crack, row: number) =>
      row < points.length
        ? opening(points[row] / (1 + crack.relativeLag), crack)
        : intensity(crack);
    return {
      respond(crack, load, response) {
        sound.respond(crack, load, response);
        response.set(response.map((value, row) => value * factor(crack, row)));
      },
      influence(crack, matrix) {
        sound.influence(crack, matrix);
        const columns = mesh.nodes.length + 1;
        matrix.set(matrix.map((value, i) => value * factor(crack, Math.floor(i / columns))));
      },
      openingInLag: (crack, load, fraction) =>
        sound.openingInLag(crack, load, fraction) *
        opening((1 + fraction * crack.relativeLag) / (1 + crack.relativeLag), crack),
    };
  },
});

/** Free walls soften a body by a symmetric term: here, in proportion to the crack's volume. */
const boundedBody = (bodyRadius: number): ElasticityKernel => ({
  name: 'bounded',
  discretize(mesh, points) {
    const sound = sneddonKernel.discretize(mesh, points);
    const withWalls = (crack: Crack, load: Float64Array) => {
      const tip = 1 + crack.relativeLag;
      const fill = (tip * crack.fluidRadius) / bodyRadius;
      if (fill >= 1) throw new RangeError('The crack has left the body');
      // By reciprocity the volume is the load's work on the ellipse.
      let mean = load[load.length - 1] * (1 - tip ** -2) ** 1.5;
      for (let r = 0.005; r < 1; r += 0.01) {
        mean += (0.03 * mesh.interpolate(load, r) * r * Math.sqrt(tip * tip - r * r)) / tip ** 3;
      }
      return load.map((pressure) => pressure + mean * fill ** 3);
    };
    return {
      respond: (crack, load, response) => sound.respond(crack, withWalls(crack, load), response),
      openingInLag: (crack, load, fraction) =>
        sound.openingInLag(crack, withWalls(crack, load), fraction),
      influence(crack, matrix) {
        const columns = mesh.nodes.length + 1;
        const response = new Float64Array(points.length + 1);
        for (let k = 0; k < columns; k++) {
          this.respond(crack, new Float64Array(columns).fill(1, k, k + 1), response);
          response.forEach((value, row) => (matrix[row * columns + k] = value));
        }
      },
    };
  },
});

const failed = (kernel: ElasticityKernel) => checkKernel(kernel).map(({ check }) => check);
const jump = ({ relativeLag }: Crack) => (relativeLag === 0 ? 1.05 : 1);

describe('checkKernel', () => {
  it.each([1e-4, 500])('passes the Sneddon kernel at a radius of %f m', (crackRadius) => {
    expect(checkKernel(sneddonKernel, { crackRadius })).toEqual([]);
  });

  it('passes a body with a size of its own, and stays inside it', () => {
    expect(checkKernel(boundedBody(0.0101))).toEqual([]);
  });

  it.each<[string, ElasticityKernel]>([
    [
      'linear',
      altered((sound) => ({
        openingInLag: (crack, load, at) =>
          sound.openingInLag(crack, load, at) + 1e-3 / crack.planeStrainModulus,
      })),
    ],
    [
      'influence',
      altered((sound) => ({
        influence(crack, matrix) {
          sound.influence(crack, matrix);
          [matrix[2], matrix[3]] = [matrix[3], matrix[2]];
        },
      })),
    ],
    ['modulus', misreading(() => (crack) => ({ ...crack, planeStrainModulus: 3e10 }))],
    [
      'positive',
      scaled(
        () => -1,
        () => -1,
      ),
    ],
    [
      'reciprocity',
      scaled(
        (r) => 2 - r,
        () => 1,
      ),
    ],
    // The factor of K_I as the paper prints it.
    [
      'tip',
      scaled(
        () => 1,
        () => 1 / Math.sqrt(Math.PI),
      ),
    ],
    ['continuity', scaled((_, crack) => jump(crack), jump)],
  ])('fails %s alone on a kernel with that fault', (check, kernel) => {
    expect(failed(kernel)).toEqual([check]);
  });

  it('catches an entry that is not finite, or never written', () => {
    expect(
      failed(
        scaled(
          (r) => 1 / r,
          () => 1,
        ),
      ),
    ).toContain('finite');
    expect(failed(altered(() => ({ influence: () => undefined })))).toContain('finite');
  });

  it.each(['fluidRadius', 'relativeLag', 'planeStrainModulus'] as const)(
    'catches a kernel that remembers %s',
    (key) => {
      const kernel = misreading(() => {
        let first: number | undefined;
        return (crack) => ({ ...crack, [key]: (first ??= crack[key]) });
      });
      expect(failed(kernel)).toContain('stateless');
    },
  );

  it('catches a kernel that writes on its load', () => {
    const kernel = altered((sound) => ({
      respond(crack, load, response) {
        sound.respond(crack, load, response);
        load[0] = 0;
      },
    }));
    expect(checkKernel(kernel).at(-1)?.message).toMatch(/changes the load/);
  });

  it("reports a kernel's own error, and where it arose", () => {
    expect(checkKernel(boundedBody(0.005))[0]).toEqual({
      check: 'finite',
      message: 'The crack has left the body (elements of order 1, relative lag 0).',
    });
  });

  it.each([0, NaN, Infinity])('refuses a crack radius of %f', (crackRadius) => {
    expect(() => checkKernel(sneddonKernel, { crackRadius })).toThrow(/finite and positive/);
  });
});
