import type { Mesh } from '@hydrofront/numerics';
import { type InnerIntegrals, Panel, PANEL_POINTS, PANEL_RATIO } from './panel.js';

/** ∫ᵣ¹ g/√(z² − r²) dz for each point and unit load: the part that no step changes. */
export function wetPart(mesh: Mesh, innerAt: InnerIntegrals, points: Float64Array): Float64Array {
  const columns = innerAt(1, 0).length;
  const matrix = new Float64Array(points.length * columns);
  const weights = new Float64Array(PANEL_POINTS);
  for (let element = 0; element < mesh.elementCount; element++) {
    const panels = [...elementPanels(mesh, innerAt, element)];
    points.forEach((point, row) => {
      const reach = mesh.edges[element + 1] - point;
      if (reach <= 0) return;
      for (const panel of panels) {
        const isLast = panel === panels[panels.length - 1];
        panel.outerWeights(panel.base - point, panel.to, weights, isLast ? reach : undefined);
        panel.accumulate(weights, matrix, row * columns);
      }
    });
  }
  return matrix;
}

function* elementPanels(mesh: Mesh, innerAt: InnerIntegrals, element: number): Generator<Panel> {
  const end = Math.sqrt(mesh.size(element));
  // The previous edge is a singularity of g, which must stay well away from each panel.
  let to = element === 0 ? end / 2 : Math.min(end, 0.6 * Math.sqrt(mesh.size(element - 1)));
  for (let from = 0; from < end; from = to, to = Math.min(end, to * PANEL_RATIO)) {
    yield new Panel(innerAt, mesh.edges[element], from, to);
  }
}
