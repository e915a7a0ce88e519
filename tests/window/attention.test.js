// The first screen: each row's one button, and the ways that lead to a row.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cli } from '../support/cli.js';
import { aliceWithSignal } from '../support/linked-window.js';
import { startNotifications } from '../support/notifications.js';
import { binaryPath } from '../support/paths.js';
import { person, provider } from '../support/story.js';

const rows = (user) => user.app.script(() => [...document.querySelectorAll('main li h2')].map((it) => it.innerText.trim()));
const focused = (user) => user.app.script(() => document.activeElement.innerText.trim().split('\n')[0]);

test('it lists what needs her, worst first, and dealing with a row removes it', async (t) => {
  const { alice, signal, bob, proof, meetBob } = await aliceWithSignal(t);
  await meetBob();
  await alice.app.click('Needs you');
  await alice.app.see(/Nothing needs you\.\s+Signal was last read on/);

  const [carol, dana] = ['Sample Carol', 'Sample Dana'].map((name) => signal.addChat({ name }));
  const longAgo = { clock: '-4d', env: { ...alice.env, SOAPSTONE_PASSPHRASE: '' } };
  await cli(alice.home, ['invite', '--provider', 'forge', '--contact', 'Sample Emil'], longAgo);
  signal.receive(carol, await proof(carol, 'sample-carol'));
  // An account that looks like another contact's is no matter for one click.
  signal.receive(dana, await proof(dana, 'sample-bob'));
  await signal.changeKey(bob);
  await alice.restart();
  const expected = ['Sample Bob’s key has changed', 'Sample Dana sent a proof', 'Is this Sample Carol’s account?', 'No good proof from Sample Emil yet'];
  await alice.app.waitFor('the rows', async () => `${await rows(alice)}` === `${expected}`);
  await alice.app.screenshot('attention');

  assert.match(await alice.copy('Copy a reminder'), /soapstone-invite-1/);
  await alice.app.dontSee('No good proof from Sample Emil yet');
  assert.match(await alice.copy('Copy the request'), /safety number has changed/);
  await alice.app.see(/You asked on[^]*Copy a reminder/);
  await alice.app.click('Save');
  await alice.app.see('Saved. Sample Carol: Confirmed');
  await alice.app.click('Check it');
  await alice.app.see('This account also appears under Sample Bob');
  await alice.app.click('Needs you');
  await alice.app.click('Dismiss');
  signal.receive(bob, await proof(bob, 'sample-bob'));
  await alice.app.see('Nothing needs you');
});

test('after her own key changes she works through those who had a proof, by keyboard too', async (t) => {
  const { alice, signal, meetBob } = await aliceWithSignal(t);
  await meetBob();
  async function signIn() {
    await alice.app.click('Sign in');
    await alice.signIn('sample-alice');
    await alice.copy('Copy proof');
    await alice.app.click('Done');
  }
  await alice.app.click('Prove to them');
  await signIn();
  signal.changeOwnKey();
  await alice.app.see('Sample Bob needs a proof of your new key');
  await alice.app.waitFor('the button', async () => (await focused(alice)) === 'Prove to them' || void (await alice.key('Tab')));
  await alice.key('Return');
  await alice.app.see('Prove who I am to Sample Bob');
  await signIn();
  await alice.app.see('Nothing needs you');
});

test('a notification’s click leads to its row, and so does a launch from the tray', async (t) => {
  const { alice, signal, bob, notification, meetBob } = await aliceWithSignal(t);
  await meetBob();
  await notification.stop();
  const clicking = await startNotifications(alice, { action: 'default' });
  await signal.changeKey(bob);
  await clicking({ press: true });
  await alice.app.waitFor('the row', async () => (await focused(alice)) === 'Sample Bob’s key has changed');

  await alice.app.click('Providers');
  await alice.run(binaryPath('soapstone'), ['--show']);
  await alice.app.see(/Needs you\s+Signal was last read/);
});

test('without the link, a newcomer is led to a first contact, and the screen says what it cannot see', async (t) => {
  const user = await person(t, [await provider(t, { name: 'Sample Forge' })]);
  await user.app.click('Go on without');
  await user.app.see('Ask your first contact');
  await user.restart();
  await user.app.see('Ask your first contact');
  await user.app.click('They sign in with');
  for (const label of ['E-mail', 'Sample Forge']) await user.app.click(label);
  await user.app.fill('Who is it for?', 'Sample Bob');
  await user.app.click('New contact:');
  assert.match(await user.copy('Copy the request'), /soapstone-invite-1/);
  await user.app.click('Needs you');
  await user.app.see(/Nothing needs you\.\s+Signal is not linked/);
  await user.app.click('Sample Bob');
  await user.app.see('You asked on');
  assert.match(await user.copy('Ask them to prove'), /soapstone-invite-1/);
});

test('no first proof is saved from its row after a key change, or beside a chat of the same name', async (t) => {
  const { alice, signal, bob, proof, link } = await aliceWithSignal(t);
  await link();
  await alice.cli(['verify', '--chat', bob.aci, '--contact', 'Sample Bob']);
  await alice.app.see('Nothing needs you');
  await signal.changeKey(bob);
  await alice.app.see('Sample Bob’s key has changed');
  const [carol] = [1, 2].map(() => signal.addChat({ name: 'Sample Carol' }));
  signal.receive(carol, await proof(carol, 'sample-carol'));
  signal.receive(bob, await proof(bob, 'sample-mallory'));
  await alice.app.waitFor('the rows', async () => `${await rows(alice)}` === 'Sample Bob sent a proof,Sample Carol sent a proof');
  await alice.app.click('Check it');
  await alice.app.see('before this first proof');
});
