// A large group's list, and a hundred proofs that wait in one.
import { generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { argon2id } from 'hash-wasm';
import { teamFile } from '../tests/support/colleagues.js';
import { startDesktop } from '../tests/support/desktop.js';
import { binaryPath } from '../tests/support/paths.js';
import { writeBlock } from '../tests/support/proof-text.js';
import { newSignalProfile } from '../tests/support/signal-profile.js';
import { whenShown } from './link.js';

const ROUNDS = 5;
const encoded = (value) => Buffer.from(value).toString('base64url');

/** Only its keys are asked for, so it signs tokens here, without a sign-in. */
async function startSigner() {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const keys = [{ ...publicKey.export({ format: 'jwk' }), kid: 'sample' }];
  const server = createServer((_, reply) => reply.end(JSON.stringify({ issuer, keys, jwks_uri: `${issuer}/keys`, authorization_endpoint: issuer, token_endpoint: issuer })));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  async function proof(email, half) {
    const [salt, iat] = [randomBytes(32), Math.floor(Date.now() / 1000)];
    const cost = { memorySize: 19_456, iterations: 2, parallelism: 1, hashLength: 32, outputType: 'binary' };
    const nonce = `${encoded(randomBytes(32))}.${encoded(await argon2id({ ...cost, salt, password: `soapstone-2\0signal-half\0${half}` }))}`;
    const claims = { iss: issuer, aud: 'sample', sub: email, email, email_verified: true, iat, exp: iat + 3600, nonce };
    const signed = [{ alg: 'RS256', kid: 'sample' }, claims].map((it) => encoded(JSON.stringify(it))).join('.');
    return writeBlock({ salt, token: `${signed}.${encoded(sign('sha256', Buffer.from(signed), privateKey))}` }).replace('-1[', '-2[');
  }
  return { proof, entry: `[[provider]]\nid = "work"\nissuer = "${issuer}"\nclient_id = "sample"\n`, stop: () => server.close() };
}

/** `pairOfHashes` gives the time of two bare hashes at once, and is asked in each round. */
export async function measureGroups(pairOfHashes) {
  const [desktop, signer] = [await startDesktop(), await startSigner()];
  const signal = newSignalProfile({ folder: join(desktop.env.XDG_CONFIG_HOME, 'Signal') });
  try {
    const person = (at, word = randomBytes(5).toString('hex')) => [`Sample ${word}`, `+1202555${1000 + at}`, `${word}@example.org`];
    const people = Array.from({ length: 1000 }, (_, at) => person(at));
    const members = signal.db.transaction(() => people.map(([name, phone]) => signal.addMember({ name, phone })))();
    signal.addGroup('Sample Union', members.slice(100).concat(signal.db.transaction(() => people.slice(0, 100).map(() => signal.addMember({})))()));
    const [desk, own] = [signal.addGroup('Sample Desk', members.slice(0, 100)), signal.number(signal.own).slice(30)];
    for (const [at, from] of members.slice(0, 100).entries()) {
      signal.receive(desk, await signer.proof(people[at][2], signal.number(from).replace(own, '')), { from });
    }
    const command = (...args) => desktop.run(binaryPath('soapstone-cli'), args);
    await command('team', 'join', desktop.home.write('team.toml', teamFile('Sample', [signer.entry], people.slice(0, 100))), '--agree');
    await command('signal', 'link', '--agree');
    const times = { list: [], review: [], hashes: [] };
    for (let round = 0; round < ROUNDS; round++) {
      const app = await desktop.openApp();
      for (const [kind, group, text] of [['list', 'Sample Union', 'Show 900 more'], ['review', 'Sample Desk', 'Save the 100 ticked']]) {
        await app.click('Groups and team');
        await app.see(group);
        await sleep(1500);
        times[kind].push(await (await whenShown(app, text, group))());
      }
      await app.close();
      times.hashes.push(50 * (await pairOfHashes()));
    }
    return times;
  } finally {
    signal.close();
    signer.stop();
    await desktop.stop();
  }
}
