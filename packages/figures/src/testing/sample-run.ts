import type { HistoryRow, Profile } from '@hydrofront/solver';
import type { Run } from '../run.js';

/** A made-up fracture with the power laws and the singularities of a real one. */
export function sampleRow(time: number): HistoryRow {
  const crackRadius = time ** (4 / 9);
  const netPressure = 2e6 * time ** (-1 / 3);
  return {
    time,
    crackRadius,
    fluidRadius: crackRadius * (1 - 0.5 / (1 + 100 * time)),
    inletOpening: 1e-3 * time ** (1 / 9),
    midNetPressure: netPressure,
    wellPressure: 5e6 + 2 * netPressure,
    stressIntensity: 1e6,
    injectionRate: 0.01,
    injectedVolume: 0.01 * time,
    fractureVolume: 0.01 * time,
    leakedVolume: 0,
    wellboreVolume: 0,
    droppedVolume: 0,
  };
}

export function sampleProfile(time: number): Profile {
  const { crackRadius, fluidRadius, inletOpening, midNetPressure } = sampleRow(time);
  const shares = [1e-7, ...Array.from({ length: 49 }, (_, index) => (index + 1) / 50), 1];
  const radius = [...shares.map((share) => share * fluidRadius), crackRadius];
  const netPressure = radius.map((r) =>
    r < fluidRadius ? midNetPressure * Math.sqrt(fluidRadius / (2 * r)) : -5e6,
  );
  return {
    time,
    crackRadius,
    fluidRadius,
    radius,
    opening: radius.map((r) => inletOpening * Math.sqrt(1 - (r / crackRadius) ** 2)),
    netPressure,
    fluidPressure: netPressure.map((pressure) => pressure + 5e6),
    flux: radius.map(() => 0),
  };
}

/** A run from a point, with steps evenly spaced in log time up to the last output. */
export function sampleRun(outputs: number[], changes: Partial<Run> = {}, steps = 200): Run {
  const end = outputs[outputs.length - 1];
  const span = end / (1e-6 * outputs[0]);
  return {
    label: 'sample',
    outcome: 'completed',
    message: 'Reached the end time.',
    warnings: [],
    history: Array.from({ length: steps }, (_, step) =>
      sampleRow(end * span ** ((step + 1) / steps - 1)),
    ),
    profiles: outputs.map(sampleProfile),
    ...changes,
  };
}

/**
 * A made-up minifrac: a minute at rest, 300 s of pumping, and a decline that is linear in Nolte's G
 * until closure at 660 s. It runs on to 800 s.
 */
export function sampleMinifrac(steps = 400): Run {
  const g = (delta: number): number => (4 / 3) * ((1 + delta) ** 1.5 - delta ** 1.5);
  const rowAt = (time: number): HistoryRow => {
    const pumping = Math.min(Math.max(time - 60, 0), 300);
    const drained = time <= 360 ? 0 : Math.min((g((time - 360) / 300) - g(0)) / (g(1) - g(0)), 1);
    const row = sampleRow(pumping);
    const radius = drained < 1 ? row.crackRadius : 0;
    const fractureVolume = row.injectedVolume * (1 - pumping / 600) * (1 - drained);
    return {
      ...row,
      time,
      crackRadius: radius,
      fluidRadius: radius,
      wellPressure: 5e6 + (radius > 0 ? 2 * row.midNetPressure * (1 - drained) : 0),
      injectionRate: time > 60 && time <= 360 ? 0.01 : 0,
      fractureVolume,
      leakedVolume: row.injectedVolume - fractureVolume,
    };
  };
  const times = Array.from({ length: steps + 1 }, (_, step) => (800 * step) / steps);
  const closed = { radius: [0], opening: [0], netPressure: [0], fluidPressure: [5e6], flux: [0] };
  return sampleRun([1], {
    history: [...times, 60 + 1e-6].sort((a, b) => a - b).map(rowAt),
    profiles: [
      { ...sampleProfile(140), time: 200 },
      { ...sampleProfile(300), time: 360 },
      { ...closed, time: 800, crackRadius: 0, fluidRadius: 0 },
    ],
  });
}
