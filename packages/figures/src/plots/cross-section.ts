import type { Profile } from '@hydrofront/solver';
import { extentOf, linearAxis, type Axis } from '../chart/axis.js';
import type { Band, Chart, Curve, Fill, Plot, Point } from '../chart/chart.js';
import { FLUID_FILL, LAG_FILL } from '../chart/theme.js';
import type { UnitSystem } from '../chart/units.js';
import { hasLag } from './lag.js';
import { interpolate } from './profile-at.js';
import type { Trace } from './profiles.js';

const CLOSED = 'There is no open crack at this time.';

/** The radius and the opening that the axes must reach. */
export interface Reach {
  radius: number;
  opening: number;
}

export function reachOf(profiles: readonly Profile[]): Reach {
  return {
    radius: extentOf(profiles.map((profile) => profile.crackRadius)).max,
    opening: extentOf(profiles.map((profile) => extentOf(profile.opening).max)).max,
  };
}

/** A cut through the well. The first trace is filled, and the others are outlines. */
export function crossSectionPlot(traces: Trace[], reach: Reach, units: UnitSystem): Plot {
  const x = linearAxis(
    'Distance from the well',
    units.length,
    { min: -reach.radius, max: reach.radius },
    0.03,
  );
  const faces = traces.map(({ profile }) => {
    const wing = faceOf(profile, 0);
    return [...wing.map((point) => ({ ...point, x: -point.x })).reverse(), ...wing];
  });
  const { fluidRadius, crackRadius } = traces[0].profile;
  const fills = [
    fill('Fluid', faces[0], -fluidRadius, fluidRadius),
    fill('Dry lag', faces[0], fluidRadius, crackRadius),
    fill('Dry lag', faces[0], -crackRadius, -fluidRadius),
  ];
  return {
    heading: 'Cross-section',
    charts: [section(traces, faces, fills, x, reach.opening / 2, units)],
    captions: [
      crackRadius > 0 ? 'A cut through the well. The opening is greatly exaggerated.' : CLOSED,
    ],
  };
}

/** The last few lags of the crack, or its last twentieth. Each run's tip is at zero. */
export function tipPlot(traces: Trace[], units: UnitSystem): Plot {
  const { profile } = traces[0];
  const lag = profile.crackRadius - profile.fluidRadius;
  const span = Math.min(hasLag(profile) ? 3 * lag : profile.crackRadius / 20, profile.crackRadius);
  const x = linearAxis('Distance ahead of the tip', units.width, { min: -span, max: 0.1 * span });
  const faces = traces.map((trace) =>
    between(faceOf(trace.profile, trace.profile.crackRadius), -span, 0),
  );
  const fills = [fill('Fluid', faces[0], -span, -lag), fill('Dry lag', faces[0], -lag, 0)];
  const height = extentOf(faces.flat().map(({ y }) => y)).max;
  const tips = traces.length > 1 ? 'the tip of each run' : 'the tip';
  const zoom = hasLag(profile) ? 'It zooms to fit the lag.' : 'There is no lag at this time.';
  return {
    heading: 'The tip, magnified',
    charts: [section(traces, faces, fills, x, height, units)],
    captions: [profile.crackRadius > 0 ? `The view follows ${tips}. ${zoom}` : CLOSED],
  };
}

/** The upper face, with radii counted from `origin`. */
function faceOf({ radius, opening }: Profile, origin: number): Point[] {
  return radius.map((r, node) => ({ x: r - origin, y: opening[node] / 2 }));
}

function between(face: Point[], from: number, to: number): Point[] {
  const [xs, ys] = [face.map(({ x }) => x), face.map(({ y }) => y)];
  const start = Math.max(from, xs[0]);
  if (!(to > start)) return [];
  const [first, last] = [start, to].map((x) => ({ x, y: interpolate(xs, ys, x) }));
  return [first, ...face.filter(({ x }) => x > start && x < to), last];
}

function fill(label: 'Fluid' | 'Dry lag', face: Point[], from: number, to: number): Fill {
  const band: Band = between(face, from, to).map(({ x, y }) => ({ x, y: -y, y2: y }));
  return { label, colour: label === 'Fluid' ? FLUID_FILL : LAG_FILL, band };
}

function section(
  traces: Trace[],
  faces: Point[][],
  fills: Fill[],
  x: Axis,
  height: number,
  units: UnitSystem,
): Chart {
  const curves = traces.flatMap(({ label, colour, profile }, index): Curve[] =>
    [1, -1].map((side) => ({
      label,
      colour,
      points:
        profile.crackRadius > 0
          ? faces[index].map((point) => ({ ...point, y: side * point.y }))
          : [],
    })),
  );
  const y = linearAxis('Crack face', units.width, { min: -height, max: height }, 0.08);
  return { x, y, curves, fills };
}
