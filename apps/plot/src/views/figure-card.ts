import type { Drawing, LiveFigure } from '@hydrofront/figures';
import { create, setText } from './dom.js';
import { exportFigure, type Format } from './export-figure.js';
import { PanelView } from './panel-view.js';

const PANEL_HEIGHT = 260;

/** One figure, with its heading, legend, captions and export buttons. */
export class FigureCard {
  readonly element: HTMLElement;
  private readonly heading = create('h2');
  private readonly legend = create('ul', { class: 'view-legend', 'aria-label': 'Legend' });
  private readonly body = create('div', { class: 'view-body' });
  private readonly caption = create('figcaption');
  private readonly failure = create('p', { class: 'view-failure', role: 'alert', hidden: '' });
  private readonly buttons = new Map<Format, HTMLButtonElement>();
  private readonly panels: PanelView[] = [];
  private drawn?: { figure: LiveFigure; time: number; width: number };
  private drawnLegend = '';

  constructor(
    public figure: LiveFigure,
    private readonly currentTime: () => number,
  ) {
    for (const format of ['svg', 'png'] as const) {
      const button = create('button', { type: 'button' }, format.toUpperCase());
      button.addEventListener('click', () => void this.save(format));
      this.buttons.set(format, button);
    }
    const header = create('div', { class: 'view-header' }, this.heading, ...this.buttons.values());
    this.element = create(
      'figure',
      { class: 'view-card', 'data-figure': figure.name },
      header,
      this.failure,
      this.legend,
      this.body,
      this.caption,
    );
  }

  /** Reads the layout. Measure every card before drawing any, and the page is laid out once. */
  measure(): { width: number; onScreen: boolean } {
    const { top, bottom } = this.element.getBoundingClientRect();
    return { width: this.body.clientWidth, onScreen: bottom > 0 && top < window.innerHeight };
  }

  isStale(time: number, width: number): boolean {
    const { drawn, figure } = this;
    return (
      drawn?.figure !== figure ||
      drawn.width !== width ||
      (figure.followsTime && drawn.time !== time)
    );
  }

  async draw(time: number, width: number): Promise<void> {
    this.drawn = { figure: this.figure, time, width };
    const { heading, captions, legend, panels } = this.figure.draw(time, {
      width,
      height: PANEL_HEIGHT,
    });
    setText(this.heading, heading);
    setText(this.caption, captions.join(' '));
    this.drawLegend(legend);
    for (const [format, button] of this.buttons) {
      button.setAttribute('aria-label', `Save ${heading} as ${format.toUpperCase()}`);
    }
    for (const spare of this.panels.splice(panels.length)) spare.remove();
    for (const [index, panel] of panels.entries()) {
      if (index === this.panels.length) {
        this.panels.push(new PanelView());
        this.body.append(this.panels[index].element);
      }
      await this.panels[index].draw(panel);
    }
    this.markTime(time);
  }

  markTime(time: number): void {
    for (const panel of this.panels) panel.markTime(time);
  }

  remove(): void {
    for (const panel of this.panels) panel.remove();
    this.element.remove();
  }

  private drawLegend(entries: Drawing['legend']): void {
    const key = JSON.stringify(entries);
    if (key === this.drawnLegend) return;
    this.drawnLegend = key;
    const items = entries.map(({ label, colour, symbol }) => {
      const swatch = create('span', { class: `view-swatch view-swatch-${symbol}` });
      swatch.style.color = colour;
      return create('li', { title: label }, swatch, create('span', {}, label));
    });
    this.legend.replaceChildren(...items);
  }

  private async save(format: Format): Promise<void> {
    this.failure.hidden = true;
    try {
      await exportFigure(this.figure.still(this.currentTime()), format);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      this.failure.textContent = `The figure was not saved. ${reason}`;
      this.failure.hidden = false;
    }
  }
}
