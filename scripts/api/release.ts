// Compares the crates with a release's listing.
import { EXHAUSTIVE, list, type Listing } from './listing';
import { KNOWN, type Crate } from './rustdoc';

const HEADING = '# The released API. Written by `node scripts/api.js record`; never edit it.';
const BETWEEN = ' | ';

export type Fault = { name: string; problem: string };

/** The text that makes these crates the release. Items keep the names they have in the last one. */
export function record(crates: Crate[], last: string): string {
  const lines = [...list(crates, read(last))].map(([name, facts]) =>
    [name, ...facts].join(BETWEEN),
  );
  return [HEADING, ...lines.sort(), ''].join('\n');
}

function read(release: string): Listing {
  const lines = release.split('\n').filter((line) => line && !line.startsWith('#'));
  const rows = lines.map((line) => line.split(BETWEEN));
  return new Map(rows.map(([name = '', ...facts]) => [name, new Set(facts)]));
}

/** Why the check fails and what to do, or nothing if it passes. */
export function report(crates: Crate[], release: string): string {
  const format = crates.find((it) => it.format_version !== KNOWN.format)?.format_version;
  let lines: string[];
  try {
    lines = faults(crates, release).map(({ name, problem }) => `${name} ${problem}`);
  } catch (error) {
    if (format === undefined) throw error;
    lines = [String(error)];
  }
  if (!lines.length) return '';
  const advice =
    format === undefined
      ? 'Keep what was released, and add beside it. See "The released API" in docs/architecture.md.'
      : `Your rustdoc writes format ${format} and this check was written for ${KNOWN.format}, so the API may be unchanged.\n` +
        `To be sure, install Rust ${KNOWN.rust} with rustup and run it again with RUSTUP_TOOLCHAIN=${KNOWN.rust}.`;
  return [...lines, '', advice].join('\n');
}

export function faults(crates: Crate[], release: string): Fault[] {
  const released = read(release);
  const present = list(crates, released);
  const found: Fault[] = [];
  for (const [name, facts] of released) {
    const now = present.get(name);
    const lost = without(facts, now);
    if (!now) found.push({ name, problem: 'was released and is gone' });
    else if (lost) {
      const gained = without(now, facts);
      found.push({ name, problem: `has lost: ${lost}${gained && `\n    and now has: ${gained}`}` });
    }
  }
  for (const [name, facts] of present) {
    if (isExhaustive(facts) && !isExhaustive(released.get(name))) {
      found.push({ name, problem: 'needs #[non_exhaustive], so that it can grow' });
    }
  }
  return found;
}

function without(facts: Set<string>, others?: Set<string>): string {
  return [...facts].filter((fact) => !others?.has(fact)).join(BETWEEN);
}

function isExhaustive(facts?: Set<string>): boolean {
  return [...(facts ?? [])].some((fact) => fact.startsWith(`${EXHAUSTIVE} `));
}
