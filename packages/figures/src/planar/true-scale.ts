import { linearAxis, type Axis, type Extent } from '../chart/axis.js';
import type { Size } from '../chart/chart.js';
import { unitFor, type UnitSystem } from '../chart/units.js';
import { spanOf, type Box } from './shape.js';

/** The clear pixels around a fracture. */
const MARGIN = 12;
const LEAST_HEIGHT = 110;

/** The height at which the box fills the width, within what reads well. */
export function heightFor(box: Box, width: number, most: number): number {
  const wanted = ((width - 2 * MARGIN) * spanOf(box.y)) / spanOf(box.x) + 4 * MARGIN;
  return Math.round(Math.min(Math.max(wanted || 0, LEAST_HEIGHT), most));
}

/** Axes around the box, with one unit and as many pixels to the metre across as up. */
export function trueAxes(box: Box, size: Size, units: UnitSystem): { x: Axis; y: Axis } {
  const inner = (pixels: number): number => Math.max(pixels - 2 * MARGIN, pixels / 2);
  const metresPerPixel =
    Math.max(spanOf(box.x) / inner(size.width), spanOf(box.y) / inner(size.height)) || 0.01;
  const unit = unitFor(units.length, Math.max(-box.x.min, box.x.max, -box.y.min, box.y.max));
  const axis = (name: string, { min, max }: Extent, pixels: number): Axis => {
    const [middle, half] = [(min + max) / 2, (metresPerPixel * pixels) / 2];
    return { ...linearAxis(name, units.length, { min: middle - half, max: middle + half }), unit };
  };
  return {
    x: axis('Horizontal, x', box.x, size.width),
    y: axis('Vertical, y', box.y, size.height),
  };
}
