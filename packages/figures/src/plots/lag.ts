interface Fronts {
  crackRadius: number;
  fluidRadius: number;
}

/** The share of an axis that a line's own width covers. */
const LINE_SHARE = 0.003;

export function hasLag({ fluidRadius, crackRadius }: Fronts): boolean {
  return fluidRadius < crackRadius;
}

/** Whether the lag can be seen on an axis that reaches `span`. */
export function lagShows({ fluidRadius, crackRadius }: Fronts, span = crackRadius): boolean {
  return crackRadius - fluidRadius > LINE_SHARE * span;
}
