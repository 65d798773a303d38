import { cellMean } from '@hydrofront/fronts';
import type { Footprint } from './footprint.js';
import {
  BAND_DEPTH,
  type BandCell,
  chooseSurvey,
  frontBand,
  type FrontPoint,
  spread,
  TIP_DEPTH,
} from './front-band.js';
import { MOST_ADVANCE, type TipLaw } from './tip-law.js';

/** A cell this far ahead of the expected front still takes part, in case the front goes further. */
export const ACTIVE_DEPTH = -1.1;
/** Openings to this power are near a straight line in the distance, so their mean means something. */
const STRAIGHTENING = 5 / 3;

/** A cell that the front may cut. */
export interface TipCell extends BandCell {
  exponent: number;
  /** The mean opening that the near-tip solution gives it, in m, and that opening's derivatives. */
  target: number;
  byAmplitude: number;
  byAdvance: number;
  /** The share of it that the step wets, and that share's derivative. */
  gain: number;
  gainByAdvance: number;
}

/**
 * The front and the cells along it as functions of the opening just behind them, with their
 * derivatives, so that one Newton solve finds the front together with the flow.
 */
export class TipRegion {
  readonly points: FrontPoint[];
  readonly band: BandCell[];
  /** The depths that the cells are expected to have at the end of the step. */
  readonly expected: Float64Array;
  /** At each point, in cells. */
  readonly advance: Float64Array;
  /** The surveyed opening at each point, in m. */
  readonly surveyed: Float64Array;
  cells: TipCell[] = [];
  readonly #footprint: Footprint;
  readonly #law: TipLaw;
  readonly #exponent: Float64Array;
  readonly #amplitude: Float64Array;
  readonly #slopes: { advance: number; amplitude: number; survey: number[] }[];
  readonly #changes: [advance: Float64Array, amplitude: Float64Array];

  constructor(footprint: Footprint, law: TipLaw, duration: number) {
    ({ points: this.points, band: this.band } = frontBand(footprint));
    const field = (): Float64Array => new Float64Array(this.points.length);
    this.#footprint = footprint;
    this.#law = law;
    this.expected = footprint.depth.slice();
    this.advance = field().map((_, k) =>
      Math.min(1, (footprint.speed[this.points[k].cell] * duration) / footprint.cellSize),
    );
    [this.surveyed, this.#exponent, this.#amplitude] = [field(), field().fill(0.5), field()];
    this.#changes = [field(), field()];
    this.#slopes = this.points.map(() => ({ advance: 0, amplitude: 0, survey: [] }));
  }

  /** Sorts the cells for the present advance, and shifts the near-tip shape in `opening` to it. */
  expect(opening: Float64Array): void {
    const { depth } = this.#footprint;
    const before = this.expected.slice();
    for (const own of this.band)
      this.expected[own.cell] = depth[own.cell] + spread(own, this.advance);
    chooseSurvey(this.points, this.band, depth, this.expected);
    const shapes = new Map(
      this.band.map(({ cell, normalY }) => [cell, cellMean(before[cell], normalY, 0.6)]),
    );
    const amplitudes = this.#amplitude.map((_, k) => {
      const { survey, weights } = this.points[k];
      const mean = (field: (cell: number) => number): number =>
        survey.reduce((sum, cell, i) => sum + weights[i] * field(cell), 0);
      return mean((cell) => opening[cell]) / (mean((cell) => shapes.get(cell) ?? 0) + 0.01);
    });
    for (const own of this.band) {
      const { cell, normalY } = own;
      const shift = cellMean(this.expected[cell], normalY, 0.6) - (shapes.get(cell) ?? 0);
      const fade = Math.min(1, BAND_DEPTH - depth[cell]);
      opening[cell] =
        this.expected[cell] > ACTIVE_DEPTH
          ? Math.max(0, opening[cell] + fade * shift * spread(own, amplitudes))
          : 0;
    }
    this.#survey(opening);
    this.points.forEach(
      (point, k) =>
        (this.#exponent[k] = this.#law.exponent(point, this.surveyed[k], this.advance[k])),
    );
    this.cells = this.band
      .filter(({ cell }) => depth[cell] < TIP_DEPTH && this.expected[cell] > ACTIVE_DEPTH)
      .map((own) => ({
        cell: own.cell,
        normalY: own.normalY,
        points: own.points,
        weights: own.weights,
        exponent: spread(own, this.#exponent),
        target: 0,
        byAmplitude: 0,
        byAdvance: 0,
        gain: 0,
        gainByAdvance: 0,
      }));
  }

  /** How far the front is from where it was expected, in cells. */
  get surprise(): number {
    const { depth } = this.#footprint;
    return this.cells.reduce(
      (most, own) =>
        Math.max(
          most,
          Math.abs(depth[own.cell] + spread(own, this.advance) - this.expected[own.cell]),
        ),
      0,
    );
  }

  /** Moves the front for this opening. */
  evaluate(opening: Float64Array): void {
    const { depth, wetting } = this.#footprint;
    this.#survey(opening);
    this.points.forEach((point, k) => {
      const surveyed = this.surveyed[k];
      const advance = (this.advance[k] = this.#law.advance(point, surveyed, this.advance[k]));
      const further = this.#law.advance(point, surveyed * 1.0001, advance) - advance;
      const slopes = this.#slopes[k];
      const distance = Math.max(0.05, point.distance + advance);
      const shape = distance ** this.#exponent[k];
      this.#amplitude[k] = surveyed / shape;
      slopes.advance =
        surveyed > 0 ? (advance < MOST_ADVANCE ? further : 0) / (1e-4 * surveyed) : 0;
      slopes.amplitude = (1 - (this.#exponent[k] * surveyed * slopes.advance) / distance) / shape;
      slopes.survey = point.survey.map(
        (cell, i) =>
          point.weights[i] * (surveyed > 0 ? (opening[cell] / surveyed) ** (STRAIGHTENING - 1) : 1),
      );
    });
    for (const own of this.cells) {
      const { normalY, exponent } = own;
      const reached = depth[own.cell] + spread(own, this.advance);
      const amplitude = spread(own, this.#amplitude);
      own.byAmplitude = cellMean(reached, normalY, exponent);
      own.byAdvance = amplitude * exponent * cellMean(reached, normalY, exponent - 1);
      own.target = amplitude * own.byAmplitude;
      const share = cellMean(reached, normalY, 0);
      own.gain = Math.max(0, share - wetting.share[own.cell]);
      own.gainByAdvance = own.gain > 0 ? (cellMean(reached + 1e-6, normalY, 0) - share) / 1e-6 : 0;
    }
  }

  /** For a change in opening, the change in each tip cell's target and in its wetted share. */
  respond(change: Float64Array, target: Float64Array, gain: Float64Array): void {
    const [advance, amplitude] = this.#changes;
    for (let k = 0; k < advance.length; k++) {
      const { survey } = this.points[k];
      const slopes = this.#slopes[k];
      let surveyed = 0;
      for (let i = 0; i < survey.length; i++) surveyed += slopes.survey[i] * change[survey[i]];
      advance[k] = slopes.advance * surveyed;
      amplitude[k] = slopes.amplitude * surveyed;
    }
    for (let k = 0; k < this.cells.length; k++) {
      const own = this.cells[k];
      const moved = spread(own, advance);
      target[k] = own.byAmplitude * spread(own, amplitude) + own.byAdvance * moved;
      gain[k] = own.gainByAdvance * moved;
    }
  }

  /** The largest change in advance that the last `respond` gave, in cells. */
  get lastMove(): number {
    return this.#changes[0].reduce((most, move) => Math.max(most, Math.abs(move)), 0);
  }

  #survey(opening: Float64Array): void {
    this.points.forEach(({ survey, weights }, k) => {
      let sum = 0;
      for (let i = 0; i < survey.length; i++)
        sum += weights[i] * opening[survey[i]] ** STRAIGHTENING;
      this.surveyed[k] = sum ** (1 / STRAIGHTENING);
    });
  }
}
