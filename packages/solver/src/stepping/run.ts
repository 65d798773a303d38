import { AssumptionWatch } from '../assumptions.js';
import type { Model } from '../model.js';
import type { HistoryRow, Outcome, Profile, Progress, SimulationResult } from '../result.js';
import { takeStep } from './controller.js';
import type { Scheme } from './scheme.js';
import { planStops, type Stop } from './timeline.js';

export interface RunOptions {
  /** Stops the run after the current step, with the outcome `aborted`. */
  signal?: AbortSignal;
  /** Called after each accepted step. */
  onProgress?: (progress: Progress) => void;
}

const MOST_STEPS_BETWEEN_STOPS = 200_000;
const BUSY_MILLISECONDS = 40;

/** Steps a scheme to the end time, and records what it passes. */
export class Run<State extends { time: number }> {
  readonly #model: Model;
  readonly #scheme: Scheme<State>;
  readonly #stops: Stop[];
  readonly #watch: AssumptionWatch;
  readonly #history: HistoryRow[] = [];
  readonly #profiles: Profile[] = [];
  readonly #counts = { steps: 0, rejectedSteps: 0 };
  #time = 0;

  constructor(model: Model, scheme: Scheme<State>) {
    this.#model = model;
    this.#scheme = scheme;
    this.#stops = planStops(model.problem.time, model.pump);
    this.#watch = new AssumptionWatch(model);
  }

  async finish({ signal, onProgress }: RunOptions): Promise<SimulationResult> {
    const began = performance.now();
    const end = (outcome: Outcome, message: string): SimulationResult => ({
      outcome,
      message,
      warnings: this.#watch.warnings,
      history: this.#history,
      profiles: this.#profiles,
      counts: { ...this.#counts, iterations: this.#scheme.iterations },
      solveSeconds: (performance.now() - began) / 1000,
    });
    const steps = this.#steps();
    for (let rested = began; !signal?.aborted;) {
      let next: IteratorResult<Progress | undefined>;
      try {
        next = steps.next();
      } catch (error) {
        const cause = error instanceof Error ? error.message : String(error);
        return end('failed', `The solver gave up at ${seconds(this.#time)}: ${cause}.`);
      }
      if (next.done) return end('completed', `Reached the end time, ${seconds(this.#time)}.`);
      if (next.value) onProgress?.(next.value);
      if (performance.now() - rested > BUSY_MILLISECONDS) {
        // An abort can only arrive through the event loop.
        await new Promise((resume) => setTimeout(resume));
        rested = performance.now();
      }
    }
    return end('aborted', `Stopped on request at ${seconds(this.#time)}.`);
  }

  *#steps(): Generator<Progress | undefined> {
    const scheme = this.#scheme;
    const firstPumping = this.#model.pump.stages.find(({ rate }) => rate > 0)?.from ?? 0;
    const firstStop = this.#stops.find(({ time }) => time > firstPumping * (1 + 1e-12));
    let state = scheme.start((firstStop ?? this.#stops[0]).time);
    let nextStep = Infinity;
    const before = this.#stops.filter(({ time }) => time <= state.time);
    for (const time of before.flatMap(({ outputs }) => outputs)) yield this.#keep(noFracture(time));
    yield* this.#record(state);
    for (const stop of this.#stops.slice(before.length)) {
      for (let steps = 0; state.time < stop.time; steps++) {
        if (steps > MOST_STEPS_BETWEEN_STOPS) throw new Error(`${steps} steps made no headway`);
        ({ state, nextStep } = takeStep(scheme, state, nextStep, stop.time, () => {
          this.#counts.rejectedSteps++;
        }));
        this.#counts.steps++;
        yield* this.#record(state, state.time === stop.time ? stop.outputs : []);
      }
      if (stop.rateJumps) state = scheme.restart(state);
    }
  }

  *#record(state: State, outputs: number[] = []): Generator<Progress | undefined> {
    this.#time = state.time;
    const row = this.#scheme.row(state);
    if (row) this.#watch.observe(row, this.#scheme.extremes(state));
    if (!row || outputs.length === 0) yield row && this.#keep({ row });
    if (!row) return;
    for (const time of outputs) {
      yield this.#keep({
        row: { ...row, time },
        profile: { ...this.#scheme.profile(state), time },
      });
    }
  }

  #keep({ row, profile }: Omit<Progress, 'fraction'>): Progress {
    this.#history.push(row);
    if (profile) this.#profiles.push(profile);
    // Steps spread evenly in the logarithm of time early on, and in time itself later.
    const { end } = this.#model.problem.time;
    const first = this.#history[0].time || this.#history[1]?.time || end;
    const byLogarithm = row.time > first ? Math.log(row.time / first) / Math.log(end / first) : 0;
    const fraction = row.time >= end ? 1 : 0.8 * byLogarithm + (0.2 * row.time) / end;
    return profile ? { row, profile, fraction } : { row, fraction };
  }
}

const seconds = (time: number): string => `${Number(time.toPrecision(6))} s`;

/** An output time before pumping has begun. */
function noFracture(time: number): Omit<Progress, 'fraction'> {
  const sizes = { time, crackRadius: 0, fluidRadius: 0 };
  return {
    row: {
      ...sizes,
      inletOpening: 0,
      midNetPressure: 0,
      wellPressure: 0,
      stressIntensity: 0,
      injectionRate: 0,
      injectedVolume: 0,
      fractureVolume: 0,
      leakedVolume: 0,
      wellboreVolume: 0,
      droppedVolume: 0,
    },
    profile: { ...sizes, radius: [], opening: [], netPressure: [], fluidPressure: [], flux: [] },
  };
}
