import type { FractureEvent, Problem, SimulationResult } from '@hydrofront/solver';

export const EVENT_LABELS: Record<FractureEvent['type'], string> = {
  initiation: 'Initiation',
  'peak-pressure': 'Peak pressure',
  'lag-filled': 'Lag filled',
  arrest: 'Arrest',
  recession: 'Recession',
  closure: 'Closure',
  reopening: 'Reopening',
};

/** Without a notch, initiation is only the start of pumping, so it tells the reader nothing. */
export function notableEvents({ initial }: Problem, { events }: SimulationResult): FractureEvent[] {
  return events.filter(({ type }) => initial !== undefined || type !== 'initiation');
}
