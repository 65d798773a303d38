import { formatKey, type KeyPath } from './key-path.js';

/** A key, or a `key: value`, with the feature that it asks for and the way to do without. */
const UNSUPPORTED = new Map<string, [feature: string, fix: string]>([
  ['geometry: plane-strain', ['Plane strain', 'Use radial or planar.']],
  ['rock.specimen', ['A finite specimen', 'Remove it to treat the rock as unbounded.']],
]);

/** Physics outside the model, by the words that people use in keys for it. */
const NOT_MODELLED: [RegExp, string][] = [
  [/proppant|^sand|slurry/i, 'Proppant is'],
  [/cluster|^stages$|^fractures$|spacing/i, 'Several clusters or fractures are'],
  [/perforation|^perfs?$|tortuosity|friction/i, 'Friction in the well and its perforations is'],
  [/temperature|thermal/i, 'Heat is'],
  [/porosity|poroelastic|biot|permeability/i, 'Flow in the pores of the rock is'],
  [/gravity|buoyancy/i, 'Buoyancy is'],
  [/natural.?fracture/i, 'Natural fractures are'],
  [/^acid/i, 'Acid is'],
];

export type Explanation = [message: string, fix: string];

export function explainUnsupportedKey(path: KeyPath): Explanation | undefined {
  const subject = NOT_MODELLED.find(([pattern]) => pattern.test(String(path.at(-1))))?.[1];
  return subject ? [`${subject} not modelled.`, 'Remove the key.'] : explain(formatKey(path));
}

export function explainUnsupportedValue(path: KeyPath, value: unknown): Explanation | undefined {
  return typeof value === 'string' ? explain(`${formatKey(path)}: ${value}`) : undefined;
}

function explain(setting: string): Explanation | undefined {
  const entry = UNSUPPORTED.get(setting);
  return entry && [`${entry[0]} is not supported in this version.`, entry[1]];
}
