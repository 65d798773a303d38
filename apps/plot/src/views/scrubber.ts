import type { Timeline } from '@hydrofront/figures';
import { create, setText } from './dom.js';

const NOTCHES = 1000;
const PLAY_MS = 8000;
const STEP_KEYS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};

/** The time slider, its play button, and the fracture's main values at that time. */
export class Scrubber {
  private readonly button = create('button', { type: 'button', class: 'view-play' }, 'Play');
  private readonly slider = create('input', {
    type: 'range',
    min: '0',
    max: String(NOTCHES),
    'aria-label': 'Time',
  });
  private readonly readings = create('dl', { class: 'view-readings' });
  readonly element = create(
    'div',
    { class: 'view-scrubber' },
    this.button,
    this.slider,
    this.readings,
  );
  private timeline?: Timeline;
  /** The time that the reader chose. Infinity follows the end of each run. */
  private chosen?: number;
  /** The time that is shown until the reader chooses one. */
  private initial = Infinity;
  private frameRequest?: number;
  time = 0;

  constructor(private readonly onTime: (time: number) => void) {
    this.button.addEventListener('click', () => this.togglePlay());
    this.slider.addEventListener('input', () => {
      this.pause();
      this.moveTo(this.slider.valueAsNumber / NOTCHES);
    });
    this.slider.addEventListener('keydown', (event) => this.press(event));
  }

  setTimeline(timeline: Timeline | undefined, initial: number): void {
    this.timeline = timeline;
    this.initial = initial;
    this.button.disabled = this.slider.disabled = (timeline?.times.length ?? 0) < 2;
    if (this.button.disabled) this.pause();
    this.show();
  }

  private moveTo(position: number): void {
    if (this.timeline) this.choose(this.timeline.timeAt(position));
  }

  private choose(time: number): void {
    this.chosen = time < (this.timeline?.times.at(-1) ?? 0) ? time : Infinity;
    this.show();
    this.onTime(this.time);
  }

  private show(): void {
    const { timeline } = this;
    if (!timeline) return;
    const asked = this.chosen ?? this.initial;
    const wanted = Math.max(Math.min(asked, timeline.timeAt(1)), timeline.timeAt(0));
    const { time, readings } = timeline.stateAt(wanted);
    this.time = time;
    this.slider.valueAsNumber = Math.round(NOTCHES * timeline.positionOf(wanted));
    this.slider.setAttribute('aria-valuetext', readings[0]?.value ?? 'No time was reached');
    const names = [...this.readings.querySelectorAll('dt')].map((term) => term.textContent);
    if (names.join() !== readings.map(({ name }) => name).join()) {
      const items = readings.map(({ name }) =>
        create('div', {}, create('dt', {}, name), create('dd')),
      );
      this.readings.replaceChildren(...items);
    }
    this.readings
      .querySelectorAll('dd')
      .forEach((cell, index) => setText(cell, readings[index].value));
  }

  /** The arrows go from one computed profile to the next, and the space bar plays. */
  private press(event: KeyboardEvent): void {
    const direction = STEP_KEYS[event.key];
    if (event.key !== ' ' && !direction) return;
    event.preventDefault();
    if (!direction) return this.togglePlay();
    this.pause();
    const times = this.timeline?.times ?? [];
    const next =
      direction > 0
        ? times.find((time) => time > this.time)
        : times.findLast((time) => time < this.time);
    if (next !== undefined) this.choose(next);
  }

  private togglePlay(): void {
    if (this.frameRequest !== undefined) return this.pause();
    const isPartWay = (this.chosen ?? Infinity) < (this.timeline?.timeAt(1) ?? 0);
    const from = isPartWay ? this.slider.valueAsNumber / NOTCHES : 0;
    const started = performance.now();
    const advance = (): void => {
      const position = from + (performance.now() - started) / PLAY_MS;
      this.moveTo(Math.min(position, 1));
      if (position < 1) this.frameRequest = requestAnimationFrame(advance);
      else this.pause();
    };
    this.frameRequest = requestAnimationFrame(advance);
    setText(this.button, 'Pause');
  }

  private pause(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.frameRequest = undefined;
    setText(this.button, 'Play');
  }
}
