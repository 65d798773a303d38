import { parse, View, type Spec } from 'vega';
import { expressionInterpreter } from 'vega-interpreter';

/** Expressions are interpreted, because the page's security policy forbids `eval`. */
export function createView(spec: Spec, container?: HTMLElement): View {
  return new View(parse(spec, undefined, { ast: true }), {
    expr: expressionInterpreter,
    renderer: container ? 'svg' : 'none',
    container,
  });
}
