/** A number in (0, 1) that depends on its arguments alone, so no state has to be saved. */
export function randomAt(seed: number, stream: number, index: number): number {
  return (mix(mix(mix(seed) + stream) + index) + 0.5) / 2 ** 32;
}

/** The finaliser of MurmurHash3, after a step of the golden ratio. */
function mix(value: number): number {
  let bits = (value + 0x9e3779b9) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
