import { wellPressure } from '@hydrofront/lubrication';
import type { Model } from '../model.js';
import type { HistoryRow, Profile } from '../result.js';
import type { Extremes } from '../stepping/scheme.js';
import type { Discretization } from './discretization.js';
import type { Snapshot } from './snapshot.js';

const LAG_POINTS = 16;

/** Without a well radius, a point source's pressure is read at this share of the fluid radius. */
const DEFAULT_WELL_SHARE = 0.01;

export function historyRow(model: Model, { grid }: Discretization, snapshot: Snapshot): HistoryRow {
  const { time, crackRadius, fluidRadius, load, opening, volumes } = snapshot;
  const { rock, injection } = model.problem;
  const wellRadius = Math.min(
    injection.wellRadius ?? DEFAULT_WELL_SHARE * fluidRadius,
    fluidRadius / 2,
  );
  const { stretchRate, inflow } = snapshot;
  const flowState = { fluidRadius, stretchRate, inflow, opening, pressure: load };
  return {
    time,
    crackRadius,
    fluidRadius,
    inletOpening: opening[grid.points.length],
    midNetPressure: grid.mesh.interpolate(load, 0.5),
    wellPressure: rock.confiningStress + wellPressure(grid, model.flow, flowState, wellRadius),
    stressIntensity: snapshot.stressIntensity,
    injectionRate: model.pump.rate(time),
    injectedVolume: volumes.injected,
    fractureVolume: snapshot.heldVolume,
    leakedVolume: 0,
    wellboreVolume: 0,
    droppedVolume: volumes.dropped,
  };
}

export function profile(
  model: Model,
  { grid, compliance }: Discretization,
  snapshot: Snapshot,
): Profile {
  const { time, crackRadius, fluidRadius, relativeLag, load, opening } = snapshot;
  const { planeStrainModulus, confiningStress } = model.problem.rock;
  const count = grid.points.length;
  const positions = [0, ...grid.points, 1];
  const frontOpening = opening[count + 1];
  const fields = {
    radius: positions.map((position) => position * fluidRadius),
    opening: [opening[count], ...opening.subarray(0, count), frontOpening],
    netPressure: positions.map((position) => grid.mesh.interpolate(load, position)),
    flux: [0, ...snapshot.flux, frontOpening * fluidRadius * snapshot.stretchRate],
  };
  for (let i = 1; relativeLag > 0 && i <= LAG_POINTS; i++) {
    // Closer together at both ends, where the opening bends most.
    const fraction = Math.sin((Math.PI * i) / (2 * LAG_POINTS)) ** 2;
    const crack = { planeStrainModulus, fluidRadius, relativeLag };
    fields.radius.push(crackRadius - (1 - fraction) * relativeLag * fluidRadius);
    fields.opening.push(compliance.openingInLag(crack, load, fraction));
    fields.netPressure.push(model.lagLoad);
    fields.flux.push(0);
  }
  const fluidPressure = fields.netPressure.map((pressure) => pressure + confiningStress);
  return { time, crackRadius, fluidRadius, ...fields, fluidPressure };
}

export function extremes(
  model: Model,
  { grid }: Discretization,
  { load, flux }: Snapshot,
): Extremes {
  const { nodes } = grid.mesh;
  const vacuum = -model.problem.rock.confiningStress;
  let tensionShare = 0;
  for (let i = 1; i < nodes.length; i++) {
    if (load[i - 1] + load[i] < 2 * vacuum) tensionShare += nodes[i] - nodes[i - 1];
  }
  return { bulkFlux: Math.abs(flux[grid.points.findIndex((point) => point > 0.5)]), tensionShare };
}
