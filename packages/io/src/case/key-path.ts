/** The keys and list indices that lead to a value. */
export type KeyPath = readonly (string | number)[];

/** Such as `injection.schedule[1].rate`. */
export function formatKey(path: KeyPath): string {
  return path
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step))
    .join('');
}

/** The key itself, then each section around it, out to the whole file. */
export function enclosingKeys(path: KeyPath): string[] {
  return [...path.map((_, index) => formatKey(path.slice(0, path.length - index))), ''];
}

export function valueAt(data: unknown, path: KeyPath): unknown {
  return path.reduce((parent, step) => (parent as Record<string, unknown> | null)?.[step], data);
}
