import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { grouped, signalNumber } from '../support/cli.js';
import { binaryPath } from '../support/paths.js';
import { until } from '../support/poll.js';
import { signInOverHttp } from '../support/provider.js';
import { person, proofFrom, provider } from '../support/story.js';

const number = signalNumber();

/** Tabs to a control and presses a key there. */
async function byKeyboard(user, name, key = 'Return') {
  const focused = () => user.app.script(() => (document.activeElement.labels?.[0] ?? document.activeElement).textContent.trim());
  await user.app.see(name);
  await user.app.waitFor(`the focus on "${name}"`, async () => (await focused()).startsWith(name) || void (await user.key('Tab')));
  if (key) await user.key(key);
}

const windowId = async (user, title) => (await user.run('xdotool', ['search', '--sync', '--onlyvisible', '--name', title])).stdout.trim();

test('by keyboard alone; and for a known contact, three actions to check and three to prove', async (t) => {
  const [forge, mail] = [await provider(t, { id: 'forge', name: 'Sample Forge' }), await provider(t, { id: 'mail', name: 'Sample Mail' })];
  const alice = await person(t, [forge, mail]);
  await alice.setClipboard(grouped(number));
  await byKeyboard(alice, 'Check a proof');
  await alice.app.see(grouped(number));
  await alice.paste(await proofFrom(number, [forge, 'sample-bob']));
  await byKeyboard(alice, 'Who is it from?', null);
  await alice.type('Sample Bob');
  await byKeyboard(alice, 'New contact: Sample Bob');
  await alice.app.see('Save it only if you know it to be Sample Bob’s');
  await byKeyboard(alice, 'Save');
  await alice.app.see('Confirmed by one account');
  await alice.setClipboard(grouped(number));
  await byKeyboard(alice, 'Prove who I am');
  await byKeyboard(alice, 'Sample Mail', 'space');
  await byKeyboard(alice, 'Sign in');
  await alice.signIn('sample-alice');
  await byKeyboard(alice, 'Copy proof');
  await byKeyboard(alice, 'Done');

  await alice.begin('Check a proof', number);
  await alice.paste(await proofFrom(number, [forge, 'sample-bob']));
  await alice.app.click('Save');
  await alice.app.see('Confirmed by one account');

  await alice.begin('Prove who I am', number);
  await alice.app.click('Sign in');
  await alice.signIn('sample-alice');
  assert.match(await alice.copy('Copy proof'), /soapstone-proof-1\[/);
});

test('the window comes forward when a sign-in returns, and can stay on top', async (t) => {
  const bob = await person(t, [await provider(t)]);
  await bob.begin('Prove who I am', number);
  await bob.app.click('Sign in');
  const id = await windowId(bob, '^Soapstone$');
  const property = async (name) => (await bob.run('xprop', ['-id', await windowId(bob, '^Soapstone$'), name])).stdout;
  const url = await bob.nextBrowserUrl();
  await bob.run('xdotool', ['windowminimize', '--sync', id]);
  await signInOverHttp(url, 'sample-bob');
  await until('the window to be active', async () => (await bob.run('xdotool', ['getactivewindow'])).stdout.trim() === id);

  await bob.app.click('Backup and settings');
  assert.doesNotMatch(await property('_NET_WM_STATE'), /ABOVE/);
  await bob.app.click('Stay on top');
  await until('the window to be on top', async () => /ABOVE/.test(await property('_NET_WM_STATE')));
  await bob.restart();
  await until('it to be on top again', async () => /ABOVE/.test(await property('_NET_WM_STATE')));
});

test('size and place are remembered', async (t) => {
  const user = await person(t);
  await user.app.close();
  const geometry = async () => (await user.run('xdotool', ['getwindowgeometry', await windowId(user, '^Soapstone$')])).stdout.replace(/^.*\n/, '');
  const first = await user.start(binaryPath('soapstone'));
  const id = await windowId(user, '^Soapstone$');
  await user.run('xdotool', ['windowsize', '--sync', id, '700', '560', 'windowmove', '--sync', id, '90', '70', 'windowactivate', '--sync', id]);
  const left = await geometry();
  assert.match(left, /700x560/);
  // The window manager can miss a key that comes right after it has moved the window.
  await until('the window to close', async () => {
    await user.key('alt+F4');
    return Promise.race([first.done.then(() => true), sleep(1000, false)]);
  });
  await user.start(binaryPath('soapstone'));
  await until('the same size and place', async () => assert.equal(await geometry(), left) ?? true);
});

test('where the URL handler cannot be registered the window says so, and still works', async (t) => {
  const user = await person(t);
  await user.app.see('No contacts yet');
  await user.restart({ env: { XDG_DATA_HOME: user.home.write('not-a-folder', '') } });
  await user.app.see('could not register its soapstone:// links');
  await user.app.click('Providers');
  await user.app.see('None yet');
});
