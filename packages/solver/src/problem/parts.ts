import type { ElasticityKernel } from '@hydrofront/elasticity';
import type { CrackFrontLaw } from '@hydrofront/fronts';
import type { Fluid, Source } from '@hydrofront/lubrication';
import { isRecord, type Report } from './check-values.js';
import { checkOutsideLaws } from './laws.js';

/** Physics from outside, to use in place of what is built in. */
export interface Parts {
  /** Further crack-front laws. `model.crackFront.type` must select one of them. */
  laws?: readonly (CrackFrontLaw | CrackFrontLaw<never>)[];
  /** In place of the penny-shaped crack in an unbounded body. */
  kernel?: ElasticityKernel;
  /** In place of the Newtonian fluid. `fluid.viscosity` then serves warnings and estimates only. */
  fluid?: Fluid;
  /** In place of `injection.source`, which must be left out. */
  source?: Source;
}

const METHODS = { kernel: 'discretize', fluid: 'conductance', source: 'enclosed' } as const;

/** Reports the parts that are malformed, and returns the rest. */
export function checkParts(parts: Parts, report: Report): Parts {
  const usable = <Key extends keyof typeof METHODS>(key: Key): Parts[Key] | undefined => {
    const part: unknown = parts[key];
    if (part === undefined) return undefined;
    const method = METHODS[key];
    if (isRecord(part) && typeof part.name === 'string' && typeof part[method] === 'function') {
      return parts[key];
    }
    report(['options', key], `Is not a ${key}.`, `Give an object with a name and ${method}().`);
    return undefined;
  };
  return {
    laws: checkOutsideLaws(parts.laws, (path, ...text) => report(['options', ...path], ...text)),
    kernel: usable('kernel'),
    fluid: usable('fluid'),
    source: usable('source'),
  };
}
