import type { SimulationResult } from '@hydrofront/solver';

/** What a figure needs of one simulation. `{ ...result, label }` fits. */
export interface Run extends Pick<
  SimulationResult,
  'outcome' | 'message' | 'warnings' | 'history' | 'profiles'
> {
  /** Names the run where several share a figure. Labels must differ. */
  label: string;
}
