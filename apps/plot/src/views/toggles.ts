import type { ExploreOptions } from '@hydrofront/figures';
import { create } from './dom.js';

type Choices = Pick<ExploreOptions, 'timeScale' | 'valueScale' | 'limits'>;

export interface Toggles {
  element: HTMLElement;
  choices(): Choices;
  showsMeasured(): boolean;
  offerMeasured(offered: boolean): void;
  offerLimits(offered: boolean): void;
}

/** The choice of axes and overlays. */
export function createToggles(onChange: () => void): Toggles {
  const [time, value] = ['Time axis', 'Value axis'].map((name) =>
    create(
      'select',
      { 'aria-label': name },
      new Option('Auto', ''),
      new Option('Linear', 'linear'),
      new Option('Log', 'log'),
    ),
  );
  const [limits, measured] = [1, 2].map(() => create('input', { type: 'checkbox', checked: '' }));
  const limitsLabel = create('label', {}, limits, 'Published limits');
  const measuredLabel = create('label', { hidden: '' }, measured, 'Measured data');
  const element = create(
    'div',
    { class: 'view-toggles', role: 'group', 'aria-label': 'Axes and overlays' },
    create('label', {}, 'Time axis', time),
    create(
      'label',
      { title: 'For the fronts, the lag and the well pressure' },
      'Value axis',
      value,
    ),
    limitsLabel,
    measuredLabel,
  );
  element.addEventListener('change', onChange);
  return {
    element,
    choices: () => ({
      timeScale: scaleOf(time),
      valueScale: scaleOf(value),
      limits: limits.checked,
    }),
    showsMeasured: () => measured.checked,
    offerLimits(offered) {
      limitsLabel.hidden = !offered;
    },
    offerMeasured(offered) {
      measuredLabel.hidden = !offered;
    },
  };
}

function scaleOf({ value }: HTMLSelectElement): Choices['timeScale'] {
  return value === 'linear' || value === 'log' ? value : undefined;
}
