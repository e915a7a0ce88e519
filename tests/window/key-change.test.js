import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HALVES, grouped, signalNumber } from '../support/cli.js';
import { person, proofFrom, provider } from '../support/story.js';

const bobs = signalNumber();
const carols = signalNumber(HALVES.alice, HALVES.carol);
const changed = signalNumber(HALVES.alice, HALVES.bobsNewPhone);

/** Alice, who knows Bob by two accounts and Carol by one. */
async function aliceWithContacts(t) {
  const forge = await provider(t, { id: 'forge', name: 'Sample Forge', accounts: { 'sample-mallory': { email: 'sample-bob@example.org' } } });
  const mail = await provider(t, { id: 'mail', name: 'Sample Mail' });
  const alice = await person(t, [forge, mail]);
  const firstProof = await proofFrom(bobs, [forge, 'sample-bob'], [mail, 'sample-bob']);
  await alice.check(bobs, firstProof);
  await alice.saveAs('Sample Bob');
  await alice.app.see('Signal has its own “verified” mark');
  await alice.check(carols, await proofFrom(carols, [forge, 'sample-carol']));
  await alice.saveAs('Sample Carol');
  await alice.app.see('Confirmed by one account');
  return { alice, forge, mail, firstProof };
}

const standings = async (alice) => (await alice.cli(['contacts', '--json'])).json.map(({ standing }) => standing);

test('a friend with a new phone comes back account by account', async (t) => {
  const { alice, forge, mail, firstProof } = await aliceWithContacts(t);
  await alice.check(bobs, firstProof);
  await alice.app.see('This is your chat with Sample Bob');
  await alice.app.see('You have seen this very proof before');

  await alice.app.click('Sample Bob');
  await alice.app.click('Compared in person');
  await alice.app.see(/Compared in person on/);
  await alice.setClipboard(grouped(changed));
  await alice.app.click('Compare with clipboard');
  await alice.app.click('Record this number');
  await alice.app.see('No proof supports this number');
  assert.deepEqual(await standings(alice), ['confirmed', 'confirmed']);
  await alice.app.click('Record this number');
  await alice.app.see('Key changed · 2 accounts');
  await alice.app.see('Sample Bob’s key has changed. Yours is the same.');
  await alice.app.dontSee('Compared in person on');
  await alice.app.screenshot('key-changed');
  assert.ok((await alice.copy('Copy the request')).includes(new URL(mail.issuer).host));

  // Rule 1: his old proof, replayed, is checked against Signal's number and not the book's.
  await alice.check(changed, firstProof);
  await alice.app.see('made for a different number');

  await alice.check(changed, await proofFrom(changed, [forge, 'sample-bob']));
  await alice.app.see('Only some of Sample Bob’s accounts have been proved');
  await alice.app.click('Save');
  await alice.app.see('Partly confirmed: 1 of 2 accounts');
  await alice.app.see(`Still to be proved: sample-bob@example.org at ${new URL(mail.issuer).host}`);
  await alice.check(changed, await proofFrom(changed, [mail, 'sample-bob']));
  await alice.app.click('Save');
  await alice.app.see('Confirmed by 2 accounts');

  await Promise.all([forge.stop(), mail.stop()]);
  await alice.app.click('Details: sample-bob');
  await alice.app.see('Checked again just now, offline');
  await alice.app.screenshot('timeline');
});

test('an impostor with the same address is called out, and counts only if Alice says so', async (t) => {
  const { alice, forge } = await aliceWithContacts(t);
  await alice.check(changed, await proofFrom(changed, [forge, 'sample-mallory']));
  await alice.app.click('It is from Sample Bob');
  await alice.app.see('These are not the accounts you know Sample Bob by');
  await alice.app.see('Same address as a known account, but a different account');
  await alice.app.dontSee('Verified');
  await alice.app.screenshot('impostor');
  await alice.app.click('Save');
  await alice.app.see('Known ones proved: 0 of 2');
  assert.deepEqual(await standings(alice), ['different-accounts', 'confirmed']);

  await alice.app.choose('Show', 'Different accounts');
  await alice.app.dontSee('Sample Carol');
  await alice.app.click('Accept');
  await alice.app.see('An impostor would ask for exactly this');
  await alice.app.click('Accept');
  await alice.app.see('Partly confirmed: 1 of 3');
  await alice.app.see('You accepted an account');

  await alice.check(carols, await proofFrom(carols, [forge, 'sample-carol']));
  await alice.app.see('Save this under Sample Carol');
  await alice.app.click('Someone else');
  await alice.from('Sample Bob');
  await alice.app.see('This number belongs to your chat with Sample Carol');
  await alice.app.see('This account also appears under Sample Carol');
});

test('Alice’s own reinstall is one event, and until she says so she cannot prove', async (t) => {
  const { alice, forge } = await aliceWithContacts(t);
  const newHalf = '303034545467676898980101023232';
  const planted = signalNumber(HALVES.bob, HALVES.bobsNewPhone);
  await alice.check(planted, await proofFrom(planted, [forge, 'sample-bob']));
  await alice.app.see('Your own half is not in this number');
  await alice.app.dontSee('Whoever is in this chat');

  await alice.begin('Prove who I am', signalNumber(newHalf, HALVES.bob));
  await alice.app.see('Your own half is not in this number');
  await alice.app.click('Sample Forge');
  await alice.app.screenshot('own-half-missing');
  assert.ok(await alice.app.script(() => [...document.querySelectorAll('button')].find((it) => it.innerText === 'Sign in').disabled));

  await alice.app.click('I reinstalled Signal');
  await alice.app.click('Yes, my key changed');
  await alice.app.click('Sign in');
  await alice.signIn('sample-alice');
  await alice.copy('Copy proof');
  await alice.app.click('Sample Bob');
  await alice.app.see(/You showed them\s+sample-alice@example\.org/);

  await alice.begin('Check a proof', signalNumber(newHalf, HALVES.carol));
  await alice.app.see('This is your chat with Sample Carol');
  await alice.app.click('Record this number');
  await alice.app.see('Only your own key has changed');
  await alice.app.click('Record this number');
  await alice.app.see('Confirmed by one account');
  assert.deepEqual(await standings(alice), ['confirmed', 'confirmed']);
});
