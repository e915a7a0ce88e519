// The listener that receives a loopback redirect (RFC 8252).
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { networkInterfaces } from 'node:os';
import { test } from 'node:test';
import { prove, startProve } from '../support/cli.js';
import { listen } from '../support/loopback.js';
import { signInOverHttp, startProvider } from '../support/provider.js';
import { assertCouldNotRun, assertVerdicts, startScene } from '../support/scene.js';

const { forge, work, person } = await startScene();
const hasIpv6 = Object.values(networkInterfaces()).flat().some(({ address }) => address === '::1');
const needsIpv6 = { skip: !hasIpv6 && 'this computer has no IPv6 loopback' };

test('a redirect to another host name is refused, and the real one still completes', async (t) => {
  const bob = person();
  const command = startProve(bob.home, bob.numberFile(), [work]);
  t.after(command.kill);
  const real = new URL(await signInOverHttp(await command.nextUrl(), 'sample-bob', { follow: false }));
  for (const host of [`rebound.example:${real.port}`, `localhost:${real.port}`, '127.0.0.1']) {
    const [response] = await once(get(real, { headers: { host } }), 'response');
    assert.equal(response.resume().statusCode, 400, host);
  }
  assert.equal((await fetch(real)).status, 200);
  assertVerdicts(await person().verify((await command.done).stdout), 0, ['verified']);
});

test('one fixed port serves several sign-ins in a row', async () => {
  const { port, stop } = await listen(createServer());
  await stop();
  const base = { redirect_base: `http://127.0.0.1:${port}` };
  const bob = person(forge.entry(base), work.entry(base));
  for (let round = 0; round < 2; round++) {
    assertVerdicts(await person().verify(await bob.prove('sample-bob', [forge, work])), 0, ['verified', 'verified']);
  }
});

test('a redirect can come back over IPv6', needsIpv6, async (t) => {
  const provider = await startProvider({ redirectBases: ['http://[::1]'] });
  t.after(provider.stop);
  const proof = await person(provider.entry({ redirect_base: 'http://[::1]' })).prove('sample-bob', [provider]);
  assertVerdicts(await person(provider).verify(proof), 0, ['verified']);
});

for (const [address, options] of [['127.0.0.1', {}], ['::1', needsIpv6]]) {
  test(`localhost is not used while another program has its port at ${address}`, options, async (t) => {
    const other = createServer();
    await once(other.listen(0, address), 'listening');
    t.after(() => other.close());
    const { port } = other.address();
    const bob = person(work.entry({ redirect_base: `http://localhost:${port}` }));
    const result = await prove(bob.home, bob.numberFile(), [{ provider: work, account: 'sample-bob' }]);
    assertCouldNotRun(result, new RegExp(`Another program is using port ${port}`));
    assert.deepEqual(result.urls, []);
  });
}
