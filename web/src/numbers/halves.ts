// Learns which half of a safety number is the user's: the one that two different people's chats share.
// Only hashes of halves are kept, and those of contacts only until the user's is known.
import { toBase64, utf8 } from '../protocol/text';
import { now } from '../site';
import { load, store } from '../storage';

const MAX_EARLIER = 8;

type Earlier = { halves: string[]; at: number };

export type Ownership =
  | { type: 'own' | 'unknown' | 'foreign' | 'note-to-self' }
  /** It has no half in common with the number before, so one of the two is not the user's. */
  | { type: 'unrelated'; at: number }
  /** If that earlier chat was with someone else, this half is the user's. */
  | { type: 'shares'; half: string; at: number };

async function digest(half: string): Promise<string> {
  return toBase64(new Uint8Array(await crypto.subtle.digest('SHA-256', utf8(half))));
}

function halvesOf(number: string): Promise<string[]> {
  return Promise.all([number.slice(0, 30), number.slice(30)].map(digest));
}

export async function isOwnHalf(half: string): Promise<boolean> {
  return (await digest(half)) === load<string>('half');
}

export async function ownershipOf(number: string): Promise<Ownership> {
  const [halves, own] = [await halvesOf(number), load<string>('half')];
  if (halves[0] === halves[1]) return { type: 'note-to-self' };
  if (own) return { type: halves.includes(own) ? 'own' : 'foreign' };
  const shared = (it: Earlier): string[] => it.halves.filter((half) => halves.includes(half));
  // Having been used before does not make a number the user's.
  const earlier = (load<Earlier[]>('numbers') ?? []).filter((it) => shared(it).length < 2);
  for (const it of earlier) {
    const [half] = shared(it);
    if (half) return { type: 'shares', half, at: it.at };
  }
  return earlier[0] ? { type: 'unrelated', at: earlier[0].at } : { type: 'unknown' };
}

/** For a number that has just been used. */
export async function noteNumber(number: string): Promise<void> {
  const halves = await halvesOf(number);
  if (load('half')) return;
  const others = (load<Earlier[]>('numbers') ?? []).filter(
    (it) => it.halves.join() !== halves.join(),
  );
  store('numbers', [{ halves, at: now() }, ...others].slice(0, MAX_EARLIER));
}

/** With null, it is learned afresh. */
export function setOwnHalf(half: string | null): void {
  store('half', half);
  store('numbers', null);
}
