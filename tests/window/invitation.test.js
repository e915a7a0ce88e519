import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grouped, signalNumber } from '../support/cli.js';
import { installation } from '../support/installation.js';
import { until } from '../support/poll.js';
import { person, proofFrom, provider } from '../support/story.js';

const number = signalNumber();

test('two strangers prove in both directions with no client ID typed', async (t) => {
  const open = await provider(t, { registration: true, accounts: { 'sample-bob': { groups_direct: ['sample-desk/sources'] } } });
  const told = [`invitation_issuers = ["${open.issuer}"]`];
  const [alice, bob] = [await person(t, told), await person(t, told)];

  await alice.app.click('Ask to prove');
  await alice.app.see('that you two are in touch');
  await alice.app.screenshot('ask');
  const invitation = await alice.copy('Copy the request');

  open.requests.length = 0;
  await bob.paste(invitation);
  await bob.app.see('that you two are in touch');
  await bob.paste(grouped(number));
  await bob.app.see(grouped(number));
  await bob.app.screenshot('invited');
  assert.ok(!open.requests.some(({ path }) => path === '/auth'));
  await bob.app.click('Agree and sign in');
    await bob.app.click('Not working?');
  await bob.app.see('your contact’s app registration is wrong or gone');
  await bob.signIn('sample-bob');
  await bob.app.see('This proof also reveals: Groups (sample-desk/sources)');
  await bob.app.click('Withdraw consent at');
  assert.equal(await bob.nextBrowserUrl(), `${open.issuer}/`);
  await bob.app.click('Ask them to prove who they are too');
  await bob.app.screenshot('invite-back');
  await bob.app.click('Create the invitation');
  const answer = await bob.copy('Copy proof and invitation');

  await alice.check(number, answer);
  await alice.app.see(/A real sign-in.*\s+Whoever is in this chat controls\s+sample-bob@/);
  await alice.saveAs('Sample Bob');
  await alice.app.see('Confirmed by one account');
  await alice.app.click('Answer the invitation');
  await alice.app.click('Agree and sign in');
  await alice.signIn('sample-alice');

  await bob.check(number, await alice.copy('Copy proof'));
  await bob.app.see(/A real sign-in.*\s+Whoever is in this chat controls\s+sample-alice@/);
  const clients = await Promise.all([alice, bob].map(async (who) => (await who.cli(['providers', '--json'])).json));
  assert.deepEqual(clients.map((list) => list.length), [1, 1]);
  assert.notEqual(clients[0][0].client_id, clients[1][0].client_id);
});

test('a proof that could not be checked is kept, and keys are fetched at start', async (t) => {
  const forge = await provider(t);
  const proof = await proofFrom(number, [forge, 'sample-bob']);
  await forge.stop();
  const alice = await person(t, [forge]);
  await alice.check(number, proof);
  await alice.app.click('Keep for later');
  await alice.app.see('Kept.');

  forge.requests.length = 0;
  await forge.start();
  await alice.restart();
  await until('the keys to be fetched', () => forge.requests.some(({ path }) => path === '/jwks'));
  await alice.begin('Check a proof', number);
  const requests = forge.requests.length;
  await alice.app.click('Proof kept on');
  await alice.saveAs('Sample Bob');
  await alice.app.see('Confirmed by one account');
  assert.equal(forge.requests.length, requests, 'the check itself made no request');
  await alice.app.click('Check a proof');
  await alice.app.see('Paste proof');
  await alice.app.dontSee('Proof kept on');
});

test('an invitation can be answered whatever became of its proof', async (t) => {
  const open = await provider(t, { registration: true });
  const told = [`invitation_issuers = ["${open.issuer}"]`];
  const invitation = (await installation(...told).cli(['invite', '--issuer', open.issuer])).stdout;
  const message = `${await proofFrom(number, [open, 'sample-bob'])}${invitation}`;
  const alice = await person(t, told);
  await alice.check(number, message);
  await alice.app.see('a provider you have not set up');
  await alice.app.see('This message asks you to prove who you are too');
  await alice.app.click('Keep for later');
  await alice.app.see('Kept.');

  await alice.restart();
  await alice.begin('Check a proof', number);
  await alice.app.click('Proof kept on');
  await alice.app.click('Answer the invitation');
  await alice.app.click('Agree and sign in');
  await alice.signIn('sample-alice');
  await alice.app.see('Your proof is ready');
  await alice.app.see(`For the chat with this number ${grouped(number)}`);
});
