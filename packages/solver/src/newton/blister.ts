import { CarterLeakOff } from '@hydrofront/lubrication';
import type { Mesh } from '@hydrofront/numerics';
import type { Model } from '../model.js';
import type { Snapshot, Volumes } from './snapshot.js';
import type { OpenState, ShutState } from './state.js';

// Pumping hard into a thin, wet crack raises a blister, whose rim pinches the crack nearly shut. No
// mesh that ends at the old front can follow that rim. So the blister becomes the fracture, and the
// fluid outside it is stranded: it leaks, and joins the blister as that covers it.

/** An opening below this share of one further out is a pinch. */
const PINCH = 0.5;

/** A blister this many times wider than the crack around it is sure to pinch. */
const OVERWHELMING = 7;

/** Whether the fracture, fed at `rate` in m³/s, has to be taken as a blister. */
export function isBlister(
  model: Model,
  mesh: Mesh,
  state: OpenState,
  rate: number,
  failures: number,
): boolean {
  const [last] = state.past;
  const { fluidRadius, heldVolume } = last;
  const { flow, storage, problem, symmetry } = model;
  const enclosed = (radius: number, wet: number): number =>
    flow.source.enclosed(radius * fluidRadius, wet * fluidRadius);
  const grewFromPoint = state.origin === state.stageStart;
  if (grewFromPoint || rate === 0 || storage > 0 || enclosed(1e-3, 1e-3) < 1 - 1e-9) return false;
  if (state.unbalanced && failures > 9) return true;
  if (isPinched(last) || (model.leakOff > 0 && model.lag && isParting(model, mesh, last)))
    return true;
  const carries = (share: number): number => {
    const opening = (share * heldVolume) / symmetry.area(fluidRadius);
    const gradient = (problem.rock.planeStrainModulus * opening) / fluidRadius ** 2;
    return (
      fluidRadius ** (symmetry.dimension - 1) * gradient * flow.fluid.conductance(opening, gradient)
    );
  };
  // Extrapolated, since a user's fluid need not be known at openings that never occur.
  const carried = failures < 3 ? carries(1) ** 2 / carries(1 / OVERWHELMING) : carries(1);
  const growing = last.stretchRate > 0 && state.past.length > 1;
  return !growing && carried < rate && (failures >= 3 || enclosed(0.2, 1) > 0.5);
}

/** Behind a retreating front, a fluid in tension parts there and not at the front. */
function isParting({ lagLoad }: Model, mesh: Mesh, { load, stretchRate }: Snapshot): boolean {
  const notable = lagLoad - 0.1 * Math.abs(mesh.interpolate(load, 0.1) - lagLoad);
  return stretchRate < 0 && mesh.nodes.some((node, i) => node < 0.99 && load[i] < notable);
}

function isPinched({ opening }: Snapshot): boolean {
  // The last two entries are the centre and the front.
  for (let q = opening.length - 3, widest = 0; q >= 0; q--) {
    if (opening[q] < PINCH * widest && widest > 1e-4 * opening[0]) return true;
    widest = Math.max(widest, opening[q]);
  }
  return false;
}

/** The point from which the blister would have grown. */
export function blisterOrigin(model: Model, state: OpenState, rate: number): ShutState {
  const [{ volumes, fluidRadius, brokenRadius, heldVolume }] = state.past;
  const time = Math.max(state.stageStart, state.time - heldVolume / rate);
  const injected = model.pump.volume(time);
  const stranded = volumes.stranded + volumes.fracture - (volumes.injected - injected);
  return {
    open: false,
    time,
    volumes: { ...volumes, injected, fracture: 0, stranded },
    wetting: state.wetting,
    brokenRadius,
    strandedRadius: Math.max(state.strandedRadius, fluidRadius),
    leastPressure: 0,
  };
}

/** What is still stranded at `time`, and what of it has leaked. */
export function strandedAt(
  model: Model,
  { past: [last], wetting, origin, strandedRadius }: OpenState,
  time: number,
): Pick<Volumes, 'stranded' | 'strandedLeaked'> {
  const { stranded, strandedLeaked } = last.volumes;
  if (stranded === 0) return { stranded, strandedLeaked };
  const step = time - last.time;
  const covered = (last.fluidRadius / strandedRadius) ** model.symmetry.dimension;
  let leaked = 0;
  if (model.leakOff > 0 && covered < 1) {
    const carter = new CarterLeakOff(model.leakOff, wetting, last.time + step / 2);
    const none = new Float64Array(0);
    const within = (radius: number): number =>
      carter.rate(model.symmetry.area(radius), undefined, none, none);
    leaked = Math.min(
      stranded,
      step * Math.max(0, within(strandedRadius) - within(last.fluidRadius)),
    );
  }
  const joining = Math.min(2 * covered, last.heldVolume / Math.abs(stranded));
  const left = (stranded - leaked) * Math.exp(-joining * Math.log1p(step / (last.time - origin)));
  return {
    stranded: left < 1e-7 * last.heldVolume ? 0 : left,
    strandedLeaked: strandedLeaked + leaked,
  };
}
