import { cellMean, LEVEL_SET_BAND } from '@hydrofront/fronts';
import type { Wetting } from '@hydrofront/lubrication';
import type { Profile } from '../result.js';
import { emptyFootprint, type Footprint, heldVolume, wellColumn } from './footprint.js';
import { MARGIN, MOST_CELLS } from './regrid.js';

export interface RoundFracture {
  profile: Profile;
  /** m. */
  brokenRadius: number;
  /** m/s. */
  speed: number;
  /** m³. */
  volume: number;
  wetting: Wetting;
}

/** A round fracture, put on a grid with its volume unchanged. */
export function onGrid(
  { profile, brokenRadius, speed, volume, wetting }: RoundFracture,
  cellSize: number,
): Footprint {
  if (((2 * brokenRadius) / cellSize) ** 2 > MOST_CELLS) {
    throw new Error(
      `the fracture needs over the limit of ${MOST_CELLS} cells; raise numerics.cellSize`,
    );
  }
  const footprint = emptyFootprint(
    { halfLength: brokenRadius, bottom: -brokenRadius, top: brokenRadius },
    cellSize,
    MARGIN,
  );
  const { columns, wellRow, depth, opening } = footprint;
  const wettedAt = (radius: number): number => {
    const area = Math.PI * Math.max(0, radius) ** 2;
    const band = wetting.find(({ outer }) => outer >= area);
    return band
      ? band.from + ((band.to - band.from) * (area - band.inner)) / (band.outer - band.inner)
      : profile.time;
  };
  for (let cell = 0; cell < depth.length; cell++) {
    const [i, j] = [(cell % columns) - wellColumn(footprint), Math.floor(cell / columns) - wellRow];
    const radius = Math.hypot(i, j) * cellSize;
    depth[cell] = Math.max(
      -LEVEL_SET_BAND,
      Math.min(LEVEL_SET_BAND, (brokenRadius - radius) / cellSize),
    );
    footprint.speed[cell] = speed;
    if (depth[cell] < -0.71) continue;
    for (const u of OFFSETS) {
      for (const v of OFFSETS)
        opening[cell] += along(profile, profile.opening, Math.hypot(i + u, j + v) * cellSize);
    }
    footprint.pressure[cell] = along(
      profile,
      profile.netPressure,
      Math.max(cellSize / 5, Math.min(radius, profile.fluidRadius - cellSize / 2)),
    );
    footprint.wetting.share[cell] = cellMean(depth[cell], radius && (j * cellSize) / radius, 0);
    footprint.wetting.from[cell] = wettedAt(radius - cellSize / 2);
    footprint.wetting.to[cell] = wettedAt(radius + cellSize / 2);
  }
  const scale = volume / heldVolume(footprint);
  return { ...footprint, opening: opening.map((width) => scale * width) };
}

const OFFSETS = [-0.375, -0.125, 0.125, 0.375];

/** A profile's field at a radius; 0 beyond its tip. */
function along({ radius }: Profile, field: number[], at: number): number {
  const next = radius.findIndex((position) => position > at);
  if (next < 1) return 0;
  const share = (at - radius[next - 1]) / (radius[next] - radius[next - 1]);
  return field[next - 1] + share * (field[next] - field[next - 1]);
}
