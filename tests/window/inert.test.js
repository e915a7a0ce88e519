import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { signalNumber } from '../support/cli.js';
import { person, proofFrom, provider } from '../support/story.js';

const number = signalNumber();

/** A server that only counts who calls. */
async function trap(t) {
  const calls = [];
  const server = createServer((socket) => {
    calls.push(socket.remotePort);
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  return { calls, url: `http://127.0.0.1:${server.address().port}/` };
}

test('markup in every claim, name and provider error stays text', async (t) => {
  const { calls, url } = await trap(t);
  const markup = `<img src="${url}" onerror="document.title='owned'"><b>{ $x }</b>`;
  const claims = Object.fromEntries(['email', 'preferred_username', 'name', 'picture', 'groups', markup].map((name) => [name, `\u202e${markup}`]));
  const forge = await provider(t, { name: markup, accounts: { 'sample-bob': claims, 'sample-alice': claims } });
  const alice = await person(t, [forge]);
  async function assertInert(wanted) {
    await alice.app.see(wanted);
    const page = await alice.app.script(() => {
      for (const details of document.querySelectorAll('details')) details.open = true;
      return [document.title, document.querySelectorAll('body :is(img, b, script, a, iframe)').length];
    });
    assert.deepEqual(page, ['Soapstone', 0]);
    assert.ok(!(await alice.app.text()).includes('\u202e'));
  }

  await alice.check(number, await proofFrom(number, [forge, 'sample-bob']));
  await assertInert(`<U+202E>${markup}`);
  await alice.saveAs(markup);
  await alice.app.fill('Notes', markup);
  await assertInert('Timeline');
  await assertInert('Checked again');
  await alice.app.click('Providers');
  await assertInert(markup);

  await alice.begin('Prove who I am', number);
  await alice.app.click('Sign in');
  const { searchParams } = new URL(await alice.nextBrowserUrl());
  const error = new URLSearchParams({ state: searchParams.get('state'), iss: forge.issuer, error: markup, error_description: '\u202e' });
  assert.doesNotMatch(await (await fetch(`${searchParams.get('redirect_uri')}?${error}`)).text(), /<img/);
  await assertInert(`refused, saying “${markup}: <U+202E>”`);
  await alice.app.click('Try again');
  await alice.signIn('sample-alice');
  await assertInert('Your proof is ready');
  assert.deepEqual(calls, []);

  await alice.app.close();
  const { path } = alice.home;
  for (const name of readdirSync(path).filter((name) => name !== 'providers.toml')) {
    assert.equal(statSync(join(path, name)).mode & 0o077, 0, `${name} is private`);
  }
});

test('the page cannot reach the network, leave, or call anything but its two commands', async (t) => {
  const { calls, url } = await trap(t);
  const user = await person(t);
  await user.app.see('No contacts yet');
  const outcomes = await user.app.script(async (url) => {
    const fails = (attempt) => Promise.resolve().then(attempt).then(() => false, () => true);
    const loading = (element) => new Promise((onload, onerror) => document.body.append(Object.assign(element, { onload, onerror })));
    const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const invoke = (command) => () => window.__TAURI_INTERNALS__.invoke(command, {});
    const tried = {
      fetch: await fails(() => fetch(url, { mode: 'no-cors' })),
      socket: await fails(() => new Promise((onopen, onerror) => Object.assign(new WebSocket(url.replace('http', 'ws')), { onopen, onerror }))),
      image: await fails(() => loading(create('img', { src: url }))),
      script: await fails(() => loading(create('script', { src: url }))),
      style: await fails(() => loading(create('link', { rel: 'stylesheet', href: url }))),
      peer: await fails(() => new RTCPeerConnection()),
      plugin: await fails(invoke('plugin:app|version')),
      dialog: await fails(invoke('plugin:dialog|open')),
    };
    document.body.append(create('script', { text: 'window.ran = true' }), create('iframe', { src: url }));
    tried.inline = !window.ran;
    tried.popup = !window.open(url);
    document.body.appendChild(create('form', { action: url })).submit();
    location.href = url;
    return tried;
  }, url);
  assert.deepEqual(Object.entries(outcomes).filter(([, failed]) => !failed), []);

  await user.app.click('Providers');
  await user.app.see('None yet');
  assert.match(await user.app.script(() => location.href), /^tauri:\/\/localhost/);
  assert.deepEqual([calls, user.browserUrls()], [[], []]);

  // The view is not drawn while it loads, so a refused address must not leave it loading.
  await user.app.script(() => (document.querySelector('main').style.background = '#123456'));
  const painted = Buffer.from([0x56, 0x34, 0x12]);
  await user.app.waitFor('the page to be drawn', () => readFileSync(user.framebuffer).includes(painted));
});
