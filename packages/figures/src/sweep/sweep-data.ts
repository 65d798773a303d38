/** One quantity, with a value for each solved case. */
export interface SweepSeries {
  name: string;
  /** The unit of `values`; empty for a plain number. */
  unit: string;
  values: readonly number[];
}

/** Percentiles over the cases, at each of the sweep's times. */
export interface SweepBand {
  name: string;
  /** An SI unit. */
  unit: string;
  p10: readonly number[];
  p50: readonly number[];
  p90: readonly number[];
}

export interface SweepData {
  /** Drawn in the units that they have. */
  inputs: readonly SweepSeries[];
  /** At the end of each run, in SI. */
  responses: readonly SweepSeries[];
  /** s. */
  times: readonly number[];
  bands: readonly SweepBand[];
  /** How many cases the sweep has, and how many of them are solved. */
  cases: number;
  solved: number;
}
