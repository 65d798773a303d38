import { valueAt } from '../case/draft.js';
import type { Field } from './field-kinds.js';

/** More layers are edited as YAML. */
const MAX_LAYERS_IN_FORM = 6;

/** Each layer shows its stress, and whatever else it sets. */
export function layerFields(values: object): Field[] {
  const layers = valueAt(values, ['rock', 'layers']);
  if (!Array.isArray(layers) || layers.length > MAX_LAYERS_IN_FORM) return [];
  return layers.flatMap((_, index) => {
    const field = (key: string, name: string, typical: string): Field => ({
      kind: 'quantity',
      path: ['rock', 'layers', index, key],
      label: `Layer ${index + 1} ${name}`,
      typical,
      when: () => key === 'confiningStress',
    });
    return [
      field('above', 'lies above', '1 m'),
      field('below', 'lies below', '-1 m'),
      field('confiningStress', 'stress', '1 MPa'),
      field('toughness', 'toughness', '1 MPa*m^0.5'),
      field('leakOffCoefficient', 'leak-off', '1e-5 m/s^0.5'),
    ];
  });
}
