import type { LivePanel } from '@hydrofront/figures';
import type { View } from 'vega';
import { create, setText } from './dom.js';
import { createView } from './vega-view.js';

const TOOLTIP_GAP = 12;

/** One chart. The cursor and the tooltip lie over it, so moving them redraws nothing. */
export class PanelView {
  private readonly chart = create('div', { class: 'view-chart', role: 'img' });
  private readonly cursor = create('div', { class: 'view-cursor', hidden: '' });
  private readonly spot = create('div', { class: 'view-spot', hidden: '' });
  private readonly tooltip = create('div', { class: 'view-tooltip', role: 'tooltip', hidden: '' });
  private readonly heading = create('h3');
  private readonly frame = create(
    'div',
    { class: 'view-panel' },
    this.chart,
    this.cursor,
    this.spot,
    this.tooltip,
  );
  readonly element = create('div', {}, this.heading, this.frame);
  private view?: View;
  private panel?: LivePanel;

  constructor() {
    this.frame.addEventListener('pointermove', (event) => this.hover(event));
    this.frame.addEventListener('pointerleave', () => this.endHover());
  }

  async draw(panel: LivePanel): Promise<void> {
    if (!this.view || panel.spec !== this.panel?.spec) {
      this.view?.finalize();
      this.view = createView(panel.spec, this.chart);
    }
    this.panel = panel;
    this.endHover();
    setText(this.heading, panel.heading);
    this.heading.hidden = !panel.heading;
    this.chart.setAttribute('aria-label', panel.description);
    for (const [name, rows] of Object.entries(panel.datasets)) this.view.data(name, rows);
    for (const [name, value] of Object.entries(panel.signals)) {
      // An equal axis in a new object would be laid out again.
      if (JSON.stringify(this.view.signal(name)) !== JSON.stringify(value))
        this.view.signal(name, value);
    }
    await this.view.runAsync();
  }

  markTime(time: number): void {
    const place = this.panel?.cursorAt(time);
    this.cursor.hidden = !place;
    if (!place) return;
    this.cursor.classList.toggle('view-cursor-point', place.height === 0);
    this.cursor.style.height = place.height ? `${place.height}px` : '';
    this.cursor.style.translate = `${place.x}px ${place.y}px`;
  }

  remove(): void {
    this.view?.finalize();
    this.element.remove();
  }

  private hover({ clientX, clientY }: PointerEvent): void {
    const box = this.frame.getBoundingClientRect();
    const near = this.panel?.valuesNear(clientX - box.left, clientY - box.top);
    this.tooltip.hidden = this.spot.hidden = !near;
    if (!near) return;
    this.tooltip.replaceChildren(...near.lines.map((line) => create('div', {}, line)));
    const { offsetWidth, offsetHeight } = this.tooltip;
    const x = near.x > box.width / 2 ? near.x - TOOLTIP_GAP - offsetWidth : near.x + TOOLTIP_GAP;
    const y = near.y > box.height / 2 ? near.y - TOOLTIP_GAP - offsetHeight : near.y + TOOLTIP_GAP;
    this.tooltip.style.translate = `${Math.max(0, Math.min(x, box.width - offsetWidth))}px ${y}px`;
    this.spot.style.translate = `${near.x}px ${near.y}px`;
  }

  private endHover(): void {
    this.tooltip.hidden = this.spot.hidden = true;
  }
}
