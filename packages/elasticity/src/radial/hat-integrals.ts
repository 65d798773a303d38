/**
 * The paper's inner integrals, g_k(z) = ∫₀ᶻ y·ψ_k(y)/√(z² − y²) dy, in closed form and in units of ℓ.
 * The first half has g for each node of the uniform linear mesh and for the lag; the second, ∂g/∂ℓ.
 * z = `base` + `offset` comes in two parts, so that its distance to a node keeps its digits.
 */
export function hatIntegrals(elements: number, base: number, offset: number): Float64Array {
  const columns = elements + 2;
  const result = new Float64Array(2 * columns);
  const z = base + offset;
  // ∫y/√(z² − y²) dy and ∫y²/√(z² − y²) dy, from 0 to the element's start.
  let [firstBefore, secondBefore] = [0, 0];
  for (let k = 0; k < elements && base - k / elements + offset > 0; k++) {
    const end = (k + 1) / elements;
    const y = Math.min(z, end);
    const root = Math.sqrt(Math.max(0, base - end + offset) * (z + end));
    const firstToEnd = (y * y) / (z + root);
    const secondToEnd = (z * z * angleLessSine(2 * Math.atan2(y, root))) / 4;
    const first = firstToEnd - firstBefore;
    const second = (secondToEnd - secondBefore) * elements;
    // The falling side is Appendix B's I₃ while z is in the element and I₄ after; the rising, I₁ and I₂.
    result[k] += (k + 1) * first - second;
    result[k + 1] += second - k * first;
    // All nodes move with ℓ, so ∂ψ/∂ℓ = −y·ψ′.
    result[columns + k] += second;
    result[columns + k + 1] -= second;
    firstBefore = firstToEnd;
    secondBefore = secondToEnd;
  }
  const beyondFluid = base - 1 + offset;
  if (beyondFluid > 0) {
    const root = Math.sqrt(beyondFluid * (z + 1));
    result[elements + 1] = root;
    // The moving front hands a ring of the lag to the last node.
    result[columns + elements] += 1 / root;
    result[columns + elements + 1] = -1 / root;
  }
  return result;
}

/** x − sin x. As printed, with arctangents, the closed forms lose their digits when a ≫ ℓ. */
function angleLessSine(x: number): number {
  if (x > 0.5) return x - Math.sin(x);
  let series = 1;
  for (let n = 17; n > 3; n -= 2) series = 1 - (series * x * x) / (n * (n - 1));
  return (series * x * x * x) / 6;
}
