// A listing as text: a line for each path, and under it an indented line for each of its members.
import { AUTO_TRAITS, type Listing } from './listing';

const HEADING = `# The released API. Written by \`node scripts/api.js record\`; never edit it.
# "auto" stands for ${AUTO_TRAITS.join(', ')}. "=" marks another path to an item.`;
const INDENT = '  ';
export const BETWEEN = ' | ';

export function write(listing: Listing): string {
  // A space sorts before any letter or digit, so members come straight after their owner.
  const key = (name: string): string => name.replaceAll(/::|\./g, ' ');
  const rows = [...listing].sort(([a], [b]) => (key(a) < key(b) ? -1 : 1));
  const lines = [HEADING];
  let owner = '';
  for (const [name, facts] of rows) {
    const isMember = key(name).startsWith(`${key(owner)} `);
    if (!isMember) owner = facts.has('mod') ? '' : name;
    const label = isMember ? INDENT + name.slice(owner.length) : name;
    lines.push([label, ...shortened(facts)].join(BETWEEN));
  }
  return `${lines.join('\n')}\n`;
}

export function read(text: string): Listing {
  const listing: Listing = new Map();
  let owner = '';
  for (const line of text.split(/\r?\n/)) {
    if (!line || line.startsWith('#')) continue;
    const [label = '', ...facts] = line.split(BETWEEN);
    const isMember = label.startsWith(INDENT);
    if (!isMember) owner = label;
    const all = facts.flatMap((fact) => (fact === 'auto' ? AUTO_TRAITS : fact));
    listing.set(isMember ? owner + label.trim() : label, new Set(all));
  }
  return listing;
}

/** What the item is, then its traits in order. */
function shortened(facts: Set<string>): string[] {
  const isAuto = AUTO_TRAITS.every((trait) => facts.has(trait));
  const [kind = '', ...rest] = [...facts].filter((it) => !(isAuto && AUTO_TRAITS.includes(it)));
  return [kind, ...rest.sort(), ...(isAuto ? ['auto'] : [])];
}
