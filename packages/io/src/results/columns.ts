import type { HistoryRow, Profile } from '@hydrofront/solver';
import type { Columns } from './number-table.js';

// Other programs are written against these headers. Add new ones at the end, and rename none.

export const HISTORY_COLUMNS: Columns<keyof HistoryRow> = {
  time: 'time [s]',
  crackRadius: 'crack_radius [m]',
  fluidRadius: 'fluid_radius [m]',
  inletOpening: 'inlet_opening [m]',
  midNetPressure: 'mid_net_pressure [Pa]',
  wellPressure: 'well_pressure [Pa]',
  stressIntensity: 'stress_intensity [Pa*m^0.5]',
  injectedVolume: 'injected_volume [m^3]',
  fractureVolume: 'fracture_volume [m^3]',
  leakedVolume: 'leaked_volume [m^3]',
  wellboreVolume: 'wellbore_volume [m^3]',
  droppedVolume: 'dropped_volume [m^3]',
  injectionRate: 'injection_rate [m^3/s]',
};

export const PROFILE_COLUMNS: Columns<keyof Profile> = {
  time: HISTORY_COLUMNS.time,
  radius: 'radius [m]',
  opening: 'opening [m]',
  netPressure: 'net_pressure [Pa]',
  fluidPressure: 'fluid_pressure [Pa]',
  flux: 'flux [m^2/s]',
  crackRadius: HISTORY_COLUMNS.crackRadius,
  fluidRadius: HISTORY_COLUMNS.fluidRadius,
};
