import type { Profile } from '@hydrofront/solver';
import { FRONT_COLUMNS } from './columns.js';
import {
  formatSeries,
  parseFrame,
  parseSeries,
  SERIES_FILE,
  type FrameName,
} from './field-series.js';
import { formatTable, parseTable, type UnitSystem } from './number-table.js';
import { ResultFormatError } from './result-format-error.js';

export const FRONTS_FILE = 'fronts.csv';

type PlanarTables = Record<typeof FRONTS_FILE | typeof SERIES_FILE, string>;
type PlanarFiles = Partial<PlanarTables & Record<FrameName, string>>;

/** The files that grow with each output. The frames that they refer to are written once each. */
export function formatPlanarTables(profiles: readonly Profile[], units: UnitSystem): PlanarTables {
  const points = profiles.flatMap(
    ({ time, plane }) => plane?.front.x.map((x, i) => ({ time, x, y: plane.front.y[i] })) ?? [],
  );
  return {
    [FRONTS_FILE]: formatTable(FRONT_COLUMNS, points, units),
    [SERIES_FILE]: formatSeries(profiles, units),
  };
}

/** Gives each profile its front and fields, and puts back the shut ones that had no row. */
export function withPlanes(profiles: readonly Profile[], files: PlanarFiles): Profile[] {
  const read = (name: keyof PlanarFiles): string =>
    files[name] ?? refuse(`${name} is missing. A planar run opens only with all of its files.`);
  const points = parseTable(FRONT_COLUMNS, read(FRONTS_FILE), FRONTS_FILE);

  const joined: Profile[] = [];
  let [nextProfile, nextPoint] = [0, 0];
  for (const name of parseSeries(read(SERIES_FILE))) {
    const { time, frontPoints, profilePoints, grid } = parseFrame(name, read(name));
    const hasRows = profilePoints > 0;
    // Amid a save, the series is ahead of profiles.csv.
    if (hasRows && nextProfile === profiles.length) break;
    if (hasRows && profiles[nextProfile].time !== time) {
      refuse(`profiles.csv does not hold the profile of ${name}. Run the case again.`);
    }

    const own = points.slice(nextPoint, (nextPoint += frontPoints));
    if (own.length !== frontPoints || own.some((point) => point.time !== time)) {
      refuse(`${FRONTS_FILE} does not hold the front of ${name}. Run the case again.`);
    }
    const front = { x: own.map(({ x }) => x), y: own.map(({ y }) => y) };
    joined.push({ ...(hasRows ? profiles[nextProfile++] : shut(time)), plane: { front, ...grid } });
  }
  if (nextProfile < profiles.length) {
    const { time } = profiles[nextProfile];
    refuse(`${SERIES_FILE} has no fields for the profile at ${time} s. Run the case again.`);
  }
  return joined;
}

function shut(time: number): Profile {
  const fields = { radius: [], opening: [], netPressure: [], fluidPressure: [], flux: [] };
  return { time, crackRadius: 0, fluidRadius: 0, ...fields };
}

function refuse(message: string): never {
  throw new ResultFormatError(message);
}
