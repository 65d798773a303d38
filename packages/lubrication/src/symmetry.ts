/**
 * How a crack that is described along one coordinate fills its plane. In plane strain, the
 * measures are per metre of height and count both wings, so volumes are in m² and rates in m²/s.
 */
export interface Symmetry {
  /** The area within a radius grows as this power of it. */
  readonly dimension: 1 | 2;
  /** The length of the line that the flux crosses at `radius`. */
  perimeter(radius: number): number;
  /** The area of one face within `radius`. */
  area(radius: number): number;
  /** The share of the area that lies beyond this fraction of the radius. */
  shareBeyond(position: number): number;
}

export const radialSymmetry: Symmetry = {
  dimension: 2,
  perimeter: (radius) => 2 * Math.PI * radius,
  area: (radius) => Math.PI * radius ** 2,
  shareBeyond: (position) => (1 - position) * (1 + position),
};

export const planeStrainSymmetry: Symmetry = {
  dimension: 1,
  perimeter: () => 2,
  area: (halfLength) => 2 * halfLength,
  shareBeyond: (position) => 1 - position,
};
