import type { Draft } from '../case/draft.js';
import { formatLink } from '../case/link.js';
import { notify } from './messages.js';

/** Browsers refuse changes of address that come as fast as a slider's. */
const SETTLE_MILLISECONDS = 400;

let pending: ReturnType<typeof setTimeout> | undefined;

/** Keeps the case in the address, so that a reload loses nothing. */
export function rememberSoon(draft: Draft): void {
  forgetPending();
  pending = setTimeout(() => remember(draft), SETTLE_MILLISECONDS);
}

export function forgetPending(): void {
  clearTimeout(pending);
}

/** Leaves `draft` where the Back button finds it. */
export function leaveInHistory(draft: Draft): void {
  remember(draft);
  history.pushState(null, '');
}

export async function copyLink(draft: Draft): Promise<void> {
  if (!remember(draft)) {
    notify({ level: 'error', text: 'The case is too large for a link. Save it instead.' });
    return;
  }
  try {
    await navigator.clipboard.writeText(location.href);
    notify({ level: 'note', text: 'The link is copied. It holds the case, but no pinned run.' });
  } catch {
    notify({ level: 'note', text: 'Copy the link from the address bar.' });
  }
}

/** False if the case does not fit. */
function remember(draft: Draft): boolean {
  forgetPending();
  const link = formatLink(draft);
  history.replaceState(null, '', link ?? location.pathname);
  return link !== undefined;
}
