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

/** What to say of a key that asks for such physics. */
export function explainUnsupportedKey(key: string): [message: string, fix: string] | undefined {
  const subject = NOT_MODELLED.find(([pattern]) => pattern.test(key))?.[1];
  return subject ? [`${subject} not modelled.`, 'Remove the key.'] : undefined;
}
