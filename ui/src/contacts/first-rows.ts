// The top of the contact list, fetched before the list is built.
import { call } from '../api';
import type { ListScreen } from '../bindings';

/** About a screenful. More rows come as the list is scrolled. */
export const pageLength = (): number => Math.ceil(innerHeight / 50);

let rows: ListScreen | null = null;

export async function loadFirstRows(): Promise<void> {
  rows = await call('contacts', { query: '', standing: null, limit: pageLength() });
}

/** They serve once, as the book may change at any time. */
export function takeFirstRows(): ListScreen | null {
  const taken = rows;
  rows = null;
  return taken;
}
