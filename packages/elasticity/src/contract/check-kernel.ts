import { Mesh } from '@hydrofront/numerics';
import type { ElasticityKernel } from '../kernel.js';
import { CHECKS } from './checks.js';
import { Specimen } from './specimen.js';

export interface KernelFailure {
  /**
   * `finite`, `linear`, `influence`, `modulus`, `positive`, `reciprocity`, `tip`, `continuity` or
   * `stateless`.
   */
  check: string;
  message: string;
}

const RELATIVE_LAGS = [0, 0.05, 1];

/**
 * Tests what must hold for a crack in any radial elastic body, and returns the first failure of each
 * check: an empty list is a pass. An error that the kernel throws is a failure too.
 * No crack tried is larger than `crackRadius`, in m, which must fit in the kernel's body.
 */
export function checkKernel(
  kernel: ElasticityKernel,
  { crackRadius = 0.01 }: { crackRadius?: number } = {},
): KernelFailure[] {
  if (!(crackRadius > 0 && crackRadius < Infinity)) {
    throw new RangeError(`The crack radius must be finite and positive: ${crackRadius}`);
  }
  const meshes = [Mesh.uniform(4, 1), new Mesh([0, 0.6, 0.95, 1], 2)];
  return Object.entries(CHECKS).flatMap(([check, run]) => {
    let where = '';
    try {
      for (const mesh of meshes) {
        where = `elements of order ${mesh.order}`;
        const fresh = (): Specimen => new Specimen(kernel, mesh, crackRadius);
        const specimen = fresh();
        for (const relativeLag of RELATIVE_LAGS) {
          where = `elements of order ${mesh.order}, relative lag ${relativeLag}`;
          run(specimen, specimen.crack(relativeLag), fresh);
        }
      }
      return [];
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      return [{ check, message: `${reason} (${where}).` }];
    }
  });
}
