import type { FluidFrontRule } from './rule.js';

/** The front moves with the fluid behind it. Volume is conserved only as the mesh is refined. */
export const poiseuilleRule: FluidFrontRule = {
  name: 'poiseuille',
  nextPosition: ({ startPosition, timeStep, fluidVelocity }) =>
    startPosition + timeStep * fluidVelocity,
};
