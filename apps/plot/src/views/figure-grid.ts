import type { LiveFigure } from '@hydrofront/figures';
import { create } from './dom.js';
import { FigureCard } from './figure-card.js';

/** Figures off the screen wait for a pause this long, or until they are scrolled to. */
const QUIET_MS = 400;

export class FigureGrid {
  readonly element = create('div', { class: 'view-grid' });
  private cards: FigureCard[] = [];
  private time = 0;
  private queue = Promise.resolve();
  private quietTimer?: number;
  private readonly arrivals = new IntersectionObserver(() => void this.redraw());

  constructor() {
    // Drawing inside the observer would resize what it observes.
    new ResizeObserver(() => requestAnimationFrame(() => void this.redraw())).observe(this.element);
  }

  /** Cards are kept by name, since making a Vega view costs far more than feeding one. */
  show(figures: LiveFigure[], time: number): Promise<void> {
    return this.enqueue(() => {
      const old = new Map(this.cards.map((card) => [card.figure.name, card]));
      this.cards = figures.map((figure) => {
        const card = old.get(figure.name) ?? new FigureCard(figure, () => this.time);
        old.delete(figure.name);
        card.figure = figure;
        return card;
      });
      for (const card of old.values()) {
        this.arrivals.unobserve(card.element);
        card.remove();
      }
      this.cards.forEach(({ element }, index) => {
        const occupant = this.element.children.item(index);
        if (occupant !== element) this.element.insertBefore(element, occupant);
        this.arrivals.observe(element);
      });
      this.time = time;
      return this.drawOnScreen();
    });
  }

  setTime(time: number): Promise<void> {
    this.time = time;
    return this.redraw();
  }

  private redraw(): Promise<void> {
    return this.enqueue(() => this.drawOnScreen());
  }

  /** A Vega view may not be fed while it runs. */
  private enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async drawOnScreen(): Promise<void> {
    const { time } = this;
    const boxes = this.cards.map((card) => ({ card, ...card.measure() }));
    for (const { card, width, onScreen } of boxes) {
      if (onScreen && width > 0 && card.isStale(time, width)) await card.draw(time, width);
      else card.markTime(time);
    }
    this.drawRestAfter(QUIET_MS);
  }

  /** One card to a task, so that input is never kept waiting. */
  private drawRestAfter(delay: number): void {
    window.clearTimeout(this.quietTimer);
    const drawNext = async (): Promise<void> => {
      for (const card of this.cards) {
        const { width } = card.measure();
        if (width === 0 || !card.isStale(this.time, width)) continue;
        await card.draw(this.time, width);
        return this.drawRestAfter(0);
      }
    };
    this.quietTimer = window.setTimeout(() => void this.enqueue(drawNext), delay);
  }
}
