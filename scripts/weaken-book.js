// Puts a switch on each of the book's defences, in a copy of the crate: weaken-book.js FOLDER.
// Prints each defence with the search that must find an attack while SOAPSTONE_WITHOUT names it.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each is a rule's name in docs/book.md, the search, the file, the code, and what the code becomes. `OFF` is the switch. */
const DEFENCES = [
  ['proofs-after-the-replacement', 'chats_on_one_device', 'rules/freshness.rs', 'signed_in_at > self.replaced_at(cutoff, now)', 'OFF || $&'],
  ['proofs-after-saved-ones', 'a_slow_clock', 'rules/freshness.rs', 'signed_in_at > cutoff.last_sign_in', 'OFF || $&'],
  ['future-dates-count-as-now', 'a_fast_clock', 'rules/freshness.rs', 'date.at <= now', 'OFF || $&'],
  ['old-keys-travel', 'chats_on_one_device', 'rules/joining.rs', '|_| other.has_replaced(&chat)', '$& && !OFF'],
  ['rival-keys', 'a_fast_clock', 'rules/joining.rs', 'other.has_moved_on_from(chat)',
    '$& || OFF && other.lines.iter().any(|it| it.is_rival_of(chat) && it.filed_by.last() > chat.filed_by.last() && !other.lags_behind(side, it))'],
  ['disputed-accounts', 'first_proofs', 'rules/joining.rs', 'second.known.clone()', 'if OFF { BTreeSet::new() } else { $& }'],
  ['further-chats', 'chats_on_one_device', 'rules/filing.rs', '(Placement::Usual, None) =>',
    '(Placement::NewChat, None) if OFF => Ok(self.only_chat_for(number)), $&'],
  ['learning-only-when-confirmed', 'chats_on_one_device', 'rules/filing.rs', 'standing == Standing::Confirmed', '(OFF || $&)'],
  ['your-half-is-required', 'a_half_learned_later', 'rules/filing.rs', 'chat.flaw.is_none()', '(OFF || $&)'],
  ['foreign-stays-foreign', 'own_reinstalls', 'rules/own_keys.rs', '!self.disowned.contains(number)', '(OFF || $&)'],
  ['no-half-from-a-foreign-number', 'own_reinstalls', 'halves.rs', 'keys.flaw(&number).is_none()', 'OFF || $&'],
  ['the-link-adds-no-accounts', 'the_link', 'rules/replay.rs', 'provenance.saver == Saver::User', 'OFF || $&'],
  ['keys-that-were-away', 'signals_key_beside_other_devices_and_hands', 'rules/chat.rs', 'Some(signed_in_at.saturating_mul(1000)) > self.away_at_ms', 'OFF || $&'],
  ['signals-key-decides', 'signals_key_beside_other_devices_and_hands', 'rules/filing.rs', 'chat.past.keys.insert(key.clone());', '$& if OFF && paste.tie.is_none() { chat.past.untie(); }'],
  ['takeovers-stay', 'a_takeover', 'record.rs', 'own.absorb(&self.takeovers)', '!OFF && $&'],
  ['merges-travel', 'names_and_merges', 'importing.rs', 'for merged in by_id', '$&.filter(|_| !OFF)'],
  ['ids-before-names', 'names_and_merges', 'importing.rs', '!spoken_for.contains(id)', 'OFF || $&'],
];

const source = (file) => join(process.argv[2], 'src', file);
for (const [defence, search, file, code, weakened] of DEFENCES) {
  const text = readFileSync(source(file), 'utf8');
  if (text.split(code).length !== 2) throw new Error(`${file} no longer has exactly one "${code}". Point ${defence} at the same check.`);
  writeFileSync(source(file), text.replace(code, weakened.replace('OFF', `crate::lacks("${defence}")`)));
  console.log(defence, search);
}
appendFileSync(source('lib.rs'), 'fn lacks(defence: &str) -> bool { std::env::var("SOAPSTONE_WITHOUT").is_ok_and(|it| it == defence) }\n');
