import type { Mesh } from '@hydrofront/numerics';
import { Panel, PANEL_POINTS, PANEL_RATIO } from './panel.js';

/** ∫ᵣ¹ g/√(z² − r²) dz for each point and unit load: the part that no step changes. */
export function wetPart(mesh: Mesh, points: Float64Array): Float64Array {
  const columns = mesh.nodes.length + 1;
  const matrix = new Float64Array(points.length * columns);
  const weights = new Float64Array(PANEL_POINTS);
  for (const panel of wetPanels(mesh)) {
    points.forEach((point, row) => {
      const gap = panel.base - point;
      if (panel.to ** 2 + gap <= 0) return;
      panel.outerWeights(gap, panel.to, weights);
      panel.accumulate(weights, matrix, row * columns);
    });
  }
  return matrix;
}

function* wetPanels(mesh: Mesh): Generator<Panel> {
  for (let element = 0; element < mesh.elementCount; element++) {
    const end = Math.sqrt(mesh.size(element));
    // The previous edge is a singularity of g, which must stay well away from each panel.
    let to = element === 0 ? end / 2 : Math.min(end, 0.6 * Math.sqrt(mesh.size(element - 1)));
    for (let from = 0; from < end; from = to, to = Math.min(end, to * PANEL_RATIO)) {
      yield new Panel(mesh, mesh.edges[element], from, to);
    }
  }
}
