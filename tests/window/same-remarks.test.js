// The window and the command line say the same of the same case.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { person, proofFrom, provider } from '../support/story.js';

const [ALICE, NEW_ALICE, BOB, EVE, CAROL] = ['1', '2', '3', '4', '5'].map((digit) => digit.repeat(30));
const chat = (...halves) => halves.sort().join('');
/** Each front writes dates in its own way. */
const undated = (text) =>
  text.replace(/\d{4}-\d\d-\d\d \d\d:\d\d|[A-Z][a-z]{2} \d+, \d{4}(( at|,) \d+:\d\d\s[AP]M)?/g, 'DATE').replace(/\s+/g, ' ').trim();

/** Every sentence of every remark on screen is in the command's output, in the same order. */
async function assertSame(alice, args, ...expected) {
  for (const text of expected) await alice.app.see(text);
  const shown = await alice.app.script(() => {
    const remarks = [...document.querySelectorAll('main .note')].filter((note) => !note.querySelector('details'));
    return remarks.flatMap((note) => [...note.querySelectorAll(':scope > .stack > :is(strong, p)')].map((it) => it.innerText));
  });
  const { stdout, stderr } = await alice.cli(args);
  let rest = undated(stderr + stdout);
  assert.ok(shown.length >= expected.length);
  for (const sentence of shown.map(undated)) {
    assert.ok(rest.includes(sentence), `“${sentence}” is not next in:\n${stderr}${stdout}`);
    rest = rest.slice(rest.indexOf(sentence) + sentence.length);
  }
}

test('an impostor’s proof, the contact afterwards, and a former number', async (t) => {
  const forge = await provider(t, { id: 'forge', name: 'Sample Forge' });
  const alice = await person(t, [forge]);
  async function verify(number, account, ...flags) {
    const proof = await proofFrom(number, [forge, account]);
    return { proof, args: ['verify', ...flags, '--number', alice.home.write('number.txt', number), alice.home.write('proof.txt', proof)] };
  }
  await alice.app.see('Prove who I am');
  await alice.cli((await verify(chat(ALICE, BOB), 'sample-bob', '--contact', 'Sample Bob')).args);
  await alice.cli((await verify(chat(ALICE, CAROL), 'sample-carol', '--contact', 'Sample Carol')).args);

  const impostor = await verify(chat(ALICE, EVE), 'sample-eve', '--contact', 'Sample Bob');
  await alice.check(chat(ALICE, EVE), impostor.proof);
  await alice.from('Sample Bob');
  await assertSame(alice, impostor.args, 'These are not the accounts you know Sample Bob by', 'Sample Bob’s key has changed');

  await alice.app.click('Sample Bob Different accounts');
  await assertSame(alice, ['contacts'], 'Known ones proved: 0 of 1', 'Still to be proved');

  await alice.cli(['own-key', 'changed', '--number', alice.home.write('new.txt', chat(NEW_ALICE, CAROL))]);
  const former = await verify(chat(ALICE, CAROL), 'sample-carol');
  await alice.check(chat(ALICE, CAROL), former.proof);
  await assertSame(alice, former.args, 'This number is from before your key changed');
});
