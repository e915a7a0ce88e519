import assert from 'node:assert/strict';
import { test } from 'node:test';
import { prove, startProve } from '../support/cli.js';
import { signInOverHttp } from '../support/provider.js';
import { assertCouldNotRun, assertVerdicts, startScene } from '../support/scene.js';

const { forge, work, person } = await startScene();

function proveAsBob(signIn) {
  const bob = person();
  return prove(bob.home, bob.numberFile(), [{ provider: work, account: 'sample-bob', ...signIn }]);
}

test('the request is the code flow with PKCE, to the path derived from the issuer', async () => {
  const { status, stderr, urls } = await proveAsBob();
  assert.equal(status, 0, stderr);
  const query = Object.fromEntries(new URL(urls[0]).searchParams);
  assert.equal(query.response_type, 'code');
  assert.equal(query.client_id, work.clientId);
  assert.equal(query.scope, 'openid email');
  assert.equal(query.code_challenge_method, 'S256');
  assert.match(query.nonce, /^[\w-]{43}\.[\w-]{43}$/);
  assert.equal(query.state, query.nonce.split('.')[0]);
  assert.equal(query.redirect_uri.replace(/:\d+/, ''), `http://127.0.0.1/callback/${work.tag}`);
});

test('denied consent gives a message and no proof', async () => {
  assertCouldNotRun(await proveAsBob({ deny: true }), /denied|declined|refused|allow|cancel/i);
});

test('a provider that is not configured is named', async () => {
  assertCouldNotRun(await proveAsBob({ provider: 'nowhere' }), /nowhere/);
});

test('an unreachable provider is named before any browser opens', async (t) => {
  t.after(work.start);
  await work.stop();
  const result = await proveAsBob();
  assertCouldNotRun(result, /Sample Work|127\.0\.0\.1/);
  assert.deepEqual(result.urls, []);
});

const STRAYS = {
  'the wrong state': (url) => url.searchParams.set('state', 'A'.repeat(43)),
  'no state': (url) => url.searchParams.delete('state'),
  "another provider's path": (url) => (url.pathname = `/callback/${forge.tag}`),
  "another provider's iss": (url) => url.searchParams.set('iss', forge.issuer),
  'no iss, though the provider advertises it': (url) => url.searchParams.delete('iss'),
  'an error and the wrong state': (url) => {
    url.searchParams.delete('code');
    url.searchParams.set('error', 'access_denied');
    url.searchParams.set('state', 'A'.repeat(43));
  },
};

for (const [flaw, spoil] of Object.entries(STRAYS)) {
  test(`a redirect with ${flaw} is refused, and the real one still completes`, async (t) => {
    const bob = person();
    const command = startProve(bob.home, bob.numberFile(), [work]);
    t.after(command.kill);
    const real = await signInOverHttp(await command.nextUrl(), 'sample-bob', { follow: false });

    const stray = new URL(real);
    stray.searchParams.set('code', 'stray-code');
    spoil(stray);
    const refusal = await fetch(stray, { redirect: 'manual' });
    assert.ok(refusal.status >= 400, `The stray redirect was answered with ${refusal.status}`);

    await fetch(real, { redirect: 'manual' });
    const { status, stdout, stderr } = await command.done;
    assert.equal(status, 0, stderr);
    assertVerdicts(await person().verify(stdout), 0, ['verified']);
    const requests = [...forge.requests, ...work.requests];
    assert.deepEqual(requests.filter(({ body }) => body.includes('stray-code')), []);
  });
}

test('the prover is told whose account answered, and when it is not their usual one', async (t) => {
  const bob = person();
  const signIn = (provider, account) => prove(bob.home, bob.numberFile(), [{ provider, account }]);
  for (const [provider, account] of [[work, 'sample-bob'], [work, 'sample-bob'], [forge, 'sample-robert']]) {
    const { stderr } = await signIn(provider, account);
    assert.ok(stderr.includes(`names the account ${account}@example.org`), stderr);
    assert.doesNotMatch(stderr, /different account/);
  }

  // Someone who has read the pending request signs in with it, and lures Bob's browser to the redirect.
  work.accounts['sample-eve'] = { email_verified: false, preferred_username: 'https://eve.example/' };
  t.after(() => delete work.accounts['sample-eve']);
  for (let attempt = 0; attempt < 2; attempt++) {
    const { stderr, urls } = await signIn(work, 'sample-eve');
    assert.ok(stderr.includes('names the account https[://]eve.example/'), stderr);
    assert.ok(stderr.includes(`a different account at ${new URL(work.issuer).host}`), stderr);
    assert.deepEqual(stderr.match(/https?:\/\/\S+/g), urls);
  }
});
