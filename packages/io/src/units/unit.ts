export interface Unit {
  /** The size in SI. */
  factor: number;
  /** The powers of mass, length and time. They may be any real numbers. */
  dimension: readonly number[];
}

/** Text that is not the quantity wanted. */
export class QuantityError extends Error {
  readonly fix: string | undefined;

  constructor(message: string, fix?: string) {
    super(message);
    this.fix = fix;
  }
}

export function multiply(a: Unit, b: Unit): Unit {
  return {
    factor: a.factor * b.factor,
    dimension: a.dimension.map((exponent, index) => exponent + b.dimension[index]),
  };
}

export function power({ factor, dimension }: Unit, exponent: number): Unit {
  return { factor: factor ** exponent, dimension: dimension.map((base) => base * exponent) };
}

export function haveSameDimension(a: Unit, b: Unit): boolean {
  // Sums of decimal powers, such as −2 + 0.6, are not exact.
  return a.dimension.every((exponent, index) => Math.abs(exponent - b.dimension[index]) < 1e-9);
}
