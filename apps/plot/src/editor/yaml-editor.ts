import type { CaseIssue } from '@hydrofront/io';
import { create } from '../page/dom.js';
import type { Editor } from './form.js';

export function mountYamlEditor(element: HTMLElement, onChange: (text: string) => void): Editor {
  const area = create('textarea', {
    spellcheck: false,
    wrap: 'off',
    ariaLabel: 'The case, as YAML',
  });
  const gutter = create('pre', { ariaHidden: 'true' });
  const list = create('ul', { id: 'yaml-errors' });
  area.setAttribute('aria-describedby', list.id);
  element.append(create('div', { className: 'code' }, gutter, area), list);
  let faultyLines = new Set<number>();

  function numberLines(): void {
    const numbers = document.createDocumentFragment();
    area.value.split('\n').forEach((_, index) => {
      const label = `${index + 1}\n`;
      numbers.append(faultyLines.has(index + 1) ? create('mark', {}, label) : label);
    });
    gutter.replaceChildren(numbers);
    gutter.scrollTop = area.scrollTop;
  }

  function selectLine(line: number): void {
    const lines = area.value.split('\n').slice(0, line);
    const end = lines.join('\n').length;
    area.focus();
    area.setSelectionRange(end - (lines.at(-1)?.length ?? 0), end);
  }

  function describe({ line, key, message, fix }: CaseIssue): HTMLElement {
    const jump = create('button', { onclick: () => selectLine(line) }, `Line ${line}`);
    return create(
      'li',
      { className: 'field-error' },
      jump,
      ` ${key && `${key}: `}${message} ${fix}`,
    );
  }

  area.onscroll = () => (gutter.scrollTop = area.scrollTop);
  area.oninput = () => {
    numberLines();
    onChange(area.value);
  };

  return {
    show: (text) => {
      area.value = text;
      numberLines();
    },
    showIssues: (issues) => {
      faultyLines = new Set(issues.map(({ line }) => line));
      area.ariaInvalid = String(issues.length > 0);
      list.replaceChildren(...issues.map(describe));
      numberLines();
    },
  };
}
