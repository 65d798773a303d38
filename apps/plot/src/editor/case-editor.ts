import { byId } from '../page/dom.js';
import { mountForm, type Editor } from './form.js';
import { mountYamlEditor } from './yaml-editor.js';

const MODES = ['form', 'yaml'];

/** The form and the YAML editor, each following the other. */
export function mountCaseEditor(onChange: (text: string) => void): Editor {
  const form: Editor = mountForm(byId('form'), (text) => {
    onChange(text);
    yaml.show(text);
  });
  const yaml = mountYamlEditor(byId('yaml'), (text) => {
    onChange(text);
    form.show(text);
  });
  for (const chosen of MODES) {
    byId(`show-${chosen}`).onclick = () => {
      document.body.dataset.mode = chosen;
      for (const mode of MODES) {
        byId(mode).hidden = mode !== chosen;
        byId(`show-${mode}`).ariaPressed = String(mode === chosen);
      }
    };
  }
  return {
    show: (text) => [form, yaml].forEach((editor) => editor.show(text)),
    showIssues: (issues) => [form, yaml].forEach((editor) => editor.showIssues(issues)),
  };
}
