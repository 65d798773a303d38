import type { HistoryRow, Problem, Profile, Stage } from '@hydrofront/solver';
import type { Column, Columns } from './number-table.js';

// Other programs are written against these headers. Add new ones at the end, and rename none.

const length = (name: string): Column => ({ name, si: 'm', field: 'ft' });
const opening = (name: string): Column => ({ name, si: 'm', field: 'in' });
const pressure = (name: string): Column => ({ name, si: 'Pa', field: 'psi' });
const volume = (name: string): Column => ({ name, si: 'm^3', field: 'bbl' });
const volumePerHeight = ({ name }: Column): Column => ({ name, si: 'm^2', field: 'bbl/ft' });

const EXTENT_COLUMNS = {
  xMin: length('x_min'),
  xMax: length('x_max'),
  yMin: length('y_min'),
  yMax: length('y_max'),
};

const SHARED_COLUMNS: Columns<Exclude<keyof HistoryRow, keyof typeof EXTENT_COLUMNS>> = {
  time: { name: 'time', si: 's', field: 'min' },
  crackRadius: length('crack_radius'),
  fluidRadius: length('fluid_radius'),
  inletOpening: opening('inlet_opening'),
  midNetPressure: pressure('mid_net_pressure'),
  wellPressure: pressure('well_pressure'),
  stressIntensity: { name: 'stress_intensity', si: 'Pa*m^0.5', field: 'psi*in^0.5' },
  injectedVolume: volume('injected_volume'),
  fractureVolume: volume('fracture_volume'),
  leakedVolume: volume('leaked_volume'),
  wellboreVolume: volume('wellbore_volume'),
  droppedVolume: volume('dropped_volume'),
  injectionRate: { name: 'injection_rate', si: 'm^3/s', field: 'bbl/min' },
};

const PLANE_STRAIN_COLUMNS: typeof SHARED_COLUMNS = {
  ...SHARED_COLUMNS,
  crackRadius: length('crack_half_length'),
  fluidRadius: length('fluid_half_length'),
  injectedVolume: volumePerHeight(SHARED_COLUMNS.injectedVolume),
  fractureVolume: volumePerHeight(SHARED_COLUMNS.fractureVolume),
  leakedVolume: volumePerHeight(SHARED_COLUMNS.leakedVolume),
  wellboreVolume: volumePerHeight(SHARED_COLUMNS.wellboreVolume),
  droppedVolume: volumePerHeight(SHARED_COLUMNS.droppedVolume),
  injectionRate: { name: 'injection_rate', si: 'm^2/s', field: 'bbl/min/ft' },
};

/** Every column that a radial or planar history can have. */
export const HISTORY_COLUMNS: Columns<keyof HistoryRow> = { ...SHARED_COLUMNS, ...EXTENT_COLUMNS };

export const HISTORY_BY_GEOMETRY: Record<Problem['geometry'], typeof SHARED_COLUMNS> = {
  radial: SHARED_COLUMNS,
  'plane-strain': PLANE_STRAIN_COLUMNS,
  planar: HISTORY_COLUMNS,
};

export const FRONT_COLUMNS: Columns<'time' | 'x' | 'y'> = {
  time: HISTORY_COLUMNS.time,
  x: length('x'),
  y: length('y'),
};

export const PROFILE_COLUMNS: Columns<Exclude<keyof Profile, 'plane'>> = {
  time: HISTORY_COLUMNS.time,
  radius: length('radius'),
  opening: opening('opening'),
  netPressure: pressure('net_pressure'),
  fluidPressure: pressure('fluid_pressure'),
  flux: { name: 'flux', si: 'm^2/s', field: 'ft^2/min' },
  crackRadius: HISTORY_COLUMNS.crackRadius,
  fluidRadius: HISTORY_COLUMNS.fluidRadius,
};

export function profileColumns(geometry: Problem['geometry']): typeof PROFILE_COLUMNS {
  if (geometry !== 'plane-strain') return PROFILE_COLUMNS;
  const { crackRadius, fluidRadius } = PLANE_STRAIN_COLUMNS;
  return { ...PROFILE_COLUMNS, radius: length('distance'), crackRadius, fluidRadius };
}

export function scheduleColumns(geometry: unknown): Columns<keyof Stage> {
  const { time, injectionRate } =
    geometry === 'plane-strain' ? PLANE_STRAIN_COLUMNS : SHARED_COLUMNS;
  return { from: time, rate: injectionRate };
}
