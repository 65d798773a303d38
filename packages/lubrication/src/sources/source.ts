/** Where the injected fluid enters. Lengths are in m. */
export interface Source {
  readonly name: string;
  /**
   * The share of the rate that enters within `radius`. What is still missing from 1 at the fluid
   * front is dropped.
   */
  enclosed(radius: number, fluidRadius: number): number;
  /** The share per unit area, in 1/m² (1/m in plane strain). A source without it is a point at the centre. */
  density?(radius: number, fluidRadius: number): number;
}
