// Rule 8 in the window: what an impostor's proof looks like at each step, and the ways back from a mistake.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { HALVES, grouped, signalNumber } from '../support/cli.js';
import { person, proofFrom, provider } from '../support/story.js';

const [bobs, changed, work] = [HALVES.bob, HALVES.bobsNewPhone, HALVES.carol].map((half) => signalNumber(HALVES.alice, half));
const standings = async (alice) => (await alice.cli(['contacts', '--json'])).json.map(({ name, standing }) => `${name}: ${standing}`);

async function aliceWithBob(t, forge, ...more) {
  const alice = await person(t, [forge, ...more]);
  const firstProof = await proofFrom(bobs, [forge, 'sample-bob']);
  await alice.check(bobs, firstProof);
  await alice.fromNew('Bob Sample');
  await alice.app.see('A real sign-in. Is it Bob Sample’s account?');
  assert.deepEqual(await alice.green(), []);
  await alice.app.click('Save');
  await alice.app.see('Confirmed by one account');
  return { alice, firstProof };
}

test('an impostor’s proof, saving it as someone new, and merging each end in a warning', async (t) => {
  const forge = await provider(t);
  const { alice } = await aliceWithBob(t, forge);
  await alice.check(changed, await proofFrom(changed, [forge, 'sarnple-bob']));
  await alice.app.see('not yet compared with a contact');
  assert.deepEqual(await alice.green(), []);
  await alice.from('Bob Sample');
  await alice.app.see('These are not the accounts you know Bob Sample by');
  assert.deepEqual(await alice.green(), []);

  await alice.app.click('Someone else');
  await alice.fromNew('Bob');
  await alice.app.see('A similar name is in your book');
  await alice.app.click('No, Bob is a different person');
  await alice.app.see('This looks like sample-bob@example.org, which you have for Bob Sample');
  await alice.app.screenshot('impostor-as-new-contact');
  await alice.app.click('Save');
  await alice.app.see('If Bob claims to be the same person, this may be an impostor');
  await alice.app.dontSee('Mark as verified');
  await alice.app.screenshot('impostor-saved');

  await alice.app.click('Merge');
  await alice.app.click('Choose Bob Sample');
  await alice.app.see('The result would be: Different accounts');
  await alice.app.screenshot('merge-preview');
  assert.deepEqual(await standings(alice), ['Bob: confirmed', 'Bob Sample: confirmed']);
  await alice.app.click('Merge');
  await alice.app.see('one of them may be an impostor’s');
  await alice.app.screenshot('impostor-merged');
  assert.deepEqual(await standings(alice), ['Bob: different-accounts']);

  await alice.app.click('Undo the merge');
  await alice.app.see('This changes a warning');
  await alice.app.click('Undo');
  await alice.app.see('If Bob claims to be the same person');
  assert.deepEqual(await standings(alice), ['Bob: confirmed', 'Bob Sample: confirmed']);
});

test('an imported duplicate of a proved contact is not suggested as the sender', async (t) => {
  const forge = await provider(t);
  const { alice } = await aliceWithBob(t, forge);
  const file = alice.home.write('list.csv', 'Name,Email\nBob Sample,sample-mallory@example.org\nBob Sample,\nCarol Example,sample-carol@example.org');
  await alice.cli(['import-addresses', file]);
  await alice.check(work, await proofFrom(work, [forge, 'sample-carol']));
  await alice.app.see('It is from Carol Example');

  await alice.restart();
  await alice.check(changed, await proofFrom(changed, [forge, 'sample-mallory']));
  await alice.app.see('not yet compared with a contact');
  await alice.app.dontSee('It is from');
  await alice.from('Bob Sample (2)');
  await alice.app.see('A similar name is in your book');
});

test('an alarm outlasts an old number and a further chat, and a mistake can be undone', async (t) => {
  const forge = await provider(t);
  const { alice, firstProof } = await aliceWithBob(t, forge);
  await alice.begin('Check their proof', changed);
  await alice.app.click('Record this number');
  await alice.app.see('Which chat with Bob Sample has this number?');
  await alice.app.click('Record this number');
  await alice.app.see('Key changed · 1 account');
  assert.match(await alice.copy('Copy the request'), /new Soapstone proof[^]*\nsoapstone-invite-1\[/);

  await alice.check(bobs, firstProof);
  await alice.app.see('This is an old number of Bob Sample’s: it was replaced on');
  await alice.app.see('An old proof, which does not count');
  assert.deepEqual(await alice.green(), []);
  await alice.app.screenshot('old-number');

  await alice.check(work, await proofFrom(work, [forge, 'sample-bob']));
  await alice.app.click('It is from Bob Sample');
  await alice.app.see('A further chat');
  assert.ok(await alice.app.script(() => document.querySelector('main form button').disabled), 'the user has to say which');
  await alice.app.click('A further chat');
  await alice.app.see('Another of your chats with Bob Sample is not confirmed');
  await alice.app.screenshot('further-chat');
  await alice.app.click('Save');
  await alice.app.see('This is about 1 of your 2 chats');
  await alice.app.screenshot('two-chats');
  assert.deepEqual(await standings(alice), ['Bob Sample: key-changed']);

  for (const result of ['Key changed', 'Confirmed']) {
    await alice.app.click('Undo the last save');
    await alice.app.see(`Bob Sample would then be: ${result}`);
    await alice.app.click('Undo');
    await alice.app.dontSee(/would then be|of your 2 chats/);
  }
  await alice.app.see('Confirmed by one account');
});

test('another client at a pairwise provider is explained, and the request names the earlier one', async (t) => {
  const forge = await provider(t, { pairwise: true, clients: ['second-client'] });
  const second = { id: 'second', entry: () => forge.entry({ id: 'second', client_id: 'second-client' }) };
  const { alice } = await aliceWithBob(t, forge, second);
  await alice.begin('Check their proof', changed);
  await alice.paste(await proofFrom(changed, [second, 'sample-bob']));
  await alice.app.see('Not confirmed: the proof was made with a different client');
  await alice.app.dontSee(/These are not the accounts|but a different account/);
  await alice.app.click('Save');
  await alice.app.see('Signed in through another app registration');
  await alice.app.dontSee('may not be Bob Sample.');
  const [, block] = (await alice.copy('Copy the request')).match(/made with the earlier one[^]*soapstone-invite-1\[(.*)\]/);
  const { providers } = JSON.parse(inflateSync(Buffer.from(block, 'base64')));
  assert.deepEqual(providers.map((offer) => offer.client_id), [forge.clientId]);
});

test('tasks carry a contact’s name, the sidebar follows, and the command line’s writes show', async (t) => {
  const { alice } = await aliceWithBob(t, await provider(t));
  const place = () => alice.app.script(() => [...document.querySelectorAll('nav [aria-current=page], nav [aria-current=true] bdi')].map((it) => it.innerText));
  assert.deepEqual(await place(), ['Bob Sample']);
  assert.equal((await alice.cli(['rename', 'Bob Sample', 'Rob Sample'])).status, 0);
  await alice.app.dontSee('Bob Sample');

  await alice.app.click('Ask them to prove');
  await alice.app.see('Ask Rob Sample to prove');
  assert.deepEqual(await place(), ['Ask to prove']);
  await alice.app.click('Rob Sample');
  await alice.begin('Prove to them', changed);
  await alice.app.see('Prove who I am to Rob Sample');
  await alice.app.click('Sign in');
  await alice.signIn('sample-alice');
  await alice.app.see('Your proof is ready');
    await alice.app.click('Safety number');
  await alice.app.see(`For your chat with Rob Sample Safety number ${grouped(changed)}`);
  assert.deepEqual(await place(), ['Prove who I am']);

  await alice.begin('Check a proof', signalNumber(HALVES.alice, HALVES.alice));
  await alice.app.see('This is the number of your “Note to Self”');
  await alice.app.dontSee('Record this number');
});
