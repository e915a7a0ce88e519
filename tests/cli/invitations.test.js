import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli, newHome, signalNumber, startCli } from '../support/cli.js';
import { writeInvitation as invitation } from '../support/proof-text.js';
import { signInOverHttp } from '../support/provider.js';
import { provider } from '../support/story.js';

const trusting = (...providers) => `invitation_issuers = ${JSON.stringify(providers.map(({ issuer }) => issuer))}`;

function installation(...config) {
  const home = newHome();
  home.providers(...config);
  const number = ['--number', home.write('number.txt', signalNumber())];
  return {
    home,
    config: () => readFileSync(join(home.path, 'providers.toml'), 'utf8'),
    answer: (input, agree = ['--agree']) => startCli(home, ['prove', ...number, '--invitation', '-', '--no-browser', ...agree], { input }),
    verdict: async (input) => (await cli(home, ['verify', ...number, '--json', '-'], { input })).json.proofs[0],
  };
}

async function accept(who, text, account) {
  const command = who.answer(text);
  const url = await command.nextUrl();
  await signInOverHttp(url, account);
  return { ...(await command.done), url: new URL(url) };
}

test('an invitation registers a client, and the contact proves with nothing configured', async (t) => {
  const open = await provider(t, { registration: true, accounts: { 'sample-bob': { groups_direct: ['sample-desk'] } } });
  const [alice, bob] = [installation(trusting(open)), installation(trusting(open))];
  const invited = await cli(alice.home, ['invite', '--issuer', open.issuer]);
  assert.match(invited.stderr, /that you two are in touch/);
  assert.equal((await cli(alice.home, ['invite', '--issuer', open.issuer])).stdout, invited.stdout, 'the client is registered once');

  open.requests.length = 0;
  const asked = await bob.answer(invited.stdout, []).done;
  assert.equal(asked.status, 2);
  assert.match(asked.stderr, /that you two are in touch/);
  assert.deepEqual(open.requests, [], 'no request is made before the user agrees');

  const before = bob.config();
  const proved = await accept(bob, invited.stdout, 'sample-bob');
  assert.equal(proved.url.searchParams.get('prompt'), 'consent');
  assert.match(proved.stderr, /also reveals: Groups \(sample-desk\)/);
  assert.match(asked.stderr, /could use your consent again until you withdraw it/);
  assert.match(proved.stderr, new RegExp(`Withdraw it .*: ${open.issuer}/$`, 'm'));
  assert.equal((await alice.verdict(proved.stdout)).verdict, 'verified');
  assert.equal(bob.config(), before);
});

test('rule 2: an invitation never makes its client accepted', async (t) => {
  const open = await provider(t, { clients: ['mallorys-site'] });
  const hostile = invitation({ issuer: open.issuer, client_id: 'mallorys-site' });
  const alice = installation(trusting(open), open);
  assert.equal((await accept(alice, hostile, 'sample-alice')).status, 0);
  const { stdout } = await accept(installation(trusting(open)), hostile, 'sample-bob');
  assert.equal((await alice.verdict(`${hostile}\n${stdout}`)).reason, 'unknown-client');
});

test('hostile invitations are refused before any request', async (t) => {
  const open = await provider(t);
  const company = await provider(t, { id: 'company', clients: ['kubernetes'] });
  const bob = installation(trusting(open), company);
  const offer = { issuer: open.issuer, client_id: 'sample' };
  for (const [text, message] of [
    [invitation({ ...offer, redirect_base: `http://127.0.0.1/callback/${company.tag}?` }), /no invitation may/],
    [invitation({ ...offer, redirect_base: `soapstone://callback/${company.tag}` }), /no invitation may/],
    [invitation({ ...offer, redirect_base: 'https://evil.example' }), /no invitation may/],
    [invitation({ ...offer, scopes: ['api'] }), /no invitation may/],
    [invitation(offer, { accept: true }), /no invitation may/],
    [invitation({ ...offer, issuer: 'https://gitlаb.example' }), /no invitation may/],
    [invitation({ ...offer, issuer: `${open.issuer}/` }), /does not know that signing in there/],
    [invitation({ ...offer, issuer: open.issuer.replace('127.0.0.1', 'localhost') }), /does not know that signing in there/],
    [invitation({ issuer: company.issuer, client_id: 'kubernetes' }), /does not know that signing in there/],
    [invitation({ ...offer, client_id: 'sigstore' }), /belongs to another program/],
  ]) {
    const { status, stdout, stderr } = await bob.answer(text).done;
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  }
  assert.deepEqual([...open.requests, ...company.requests], []);
});

test('rule 7: no sign-in with the web prototype’s client or another program’s', async (t) => {
  const forge = await provider(t);
  const { home } = installation(forge.entry({ prototype_links: true }), forge.entry({ id: 'other', client_id: 'sigstore' }));
  for (const id of [forge.id, 'other']) {
    const { status, stderr } = await cli(home, ['prove', '--number', join(home.path, 'number.txt'), '--provider', id, '--no-browser']);
    assert.equal(status, 2);
    assert.match(stderr, /belongs to another program/);
  }
  assert.deepEqual(forge.requests, []);
});

test('a provider without open registration says so, and nothing is added', async (t) => {
  const closed = await provider(t);
  const alice = installation('');
  const { status, stderr } = await cli(alice.home, ['register', closed.issuer]);
  assert.equal(status, 2);
  assert.match(stderr, /does not let apps register themselves/);
  assert.equal(alice.config().trim(), '');
});

test('a system-wide file is merged under the user’s, and presets supply scopes and prompt', async (t) => {
  const forge = await provider(t);
  const system = newHome();
  system.write('soapstone/providers.toml', forge.entry({ name: 'Hidden' }) + forge.entry({ id: 'desk', client_id: 'desk' }));
  const { home } = installation(forge.entry({ preset: 'forgejo', prompt: 'login' }));
  const env = { XDG_CONFIG_DIRS: system.path };
  const { json } = await cli(home, ['providers', '--json'], { env });
  assert.deepEqual(json.map(({ id, name, shipped }) => [id, name, shipped]), [[forge.id, forge.name, false], ['desk', forge.name, true]]);

  const command = startCli(home, ['prove', '--number', join(home.path, 'number.txt'), '--provider', forge.id, '--no-browser']);
  const { searchParams } = new URL(await command.nextUrl());
  await command.kill();
  assert.deepEqual([searchParams.get('scope'), searchParams.get('prompt')], ['openid profile email read:user', 'login']);
});
