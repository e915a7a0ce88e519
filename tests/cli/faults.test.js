import assert from 'node:assert/strict';
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { after, describe, test } from 'node:test';
import { HALVES, cli, newHome, signalNumber } from '../support/cli.js';
import { canMount, cliUnder, nearlyFull } from '../support/confined.js';
import { ENDPOINTS, startFaulty } from '../support/faulty-provider.js';
import { installation } from '../support/installation.js';
import { BACKUP_ENV, backupJson, sealCheaply, vCards } from '../support/samples.js';
import { assertCouldNotRun, assertVerdicts } from '../support/scene.js';
import { reissue, startScripted } from '../support/scripted-provider.js';
import { provider as realProvider } from '../support/story.js';

const BOOK_1 = join(import.meta.dirname, '../fixtures/book-1');
const provider = await startScripted({ after });
const proof = await installation(provider).prove([provider]);

describe('a full disk', { skip: !canMount() && 'skipped: a tmpfs cannot be mounted here' }, () => {
  const NO_SPACE = /disk is full|free space/;
  const read = (home, name) => readFileSync(join(home.path, name));
  const unfinished = (home) => readdirSync(home.path).filter((name) => name.startsWith('.tmp'));

  async function standings(home) {
    const { status, stderr, json } = await cli(home, ['contacts', '--json']);
    assert.equal(status, 0, stderr);
    return json.map(({ name, standing }) => `${name}: ${standing}`);
  }

  /** Runs a command with more and more room until it succeeds. Each refusal must pass `isUnharmed`. */
  async function squeeze(home, args, isUnharmed) {
    for (const free of [0, 8, 24, 48, 72, 96, 160, 1024]) {
      const result = await cliUnder(nearlyFull(home, free), home, args, { env: BACKUP_ENV });
      assert.deepEqual(unfinished(home), []);
      if (result.status === 0) return assert.ok(free > 0, 'It needed no room, so this shows nothing');
      assert.equal(result.status, 2, result.stderr);
      assert.match(result.stderr, NO_SPACE);
      await isUnharmed(result);
    }
    assert.fail('It never succeeded');
  }

  async function aliceWithCarol() {
    const alice = installation(provider);
    await alice.verify(proof, { number: signalNumber(HALVES.alice, HALVES.carol), args: ['--contact', 'Sample Carol'] });
    return alice;
  }

  test('fails a save, spares the book, and the save succeeds once there is room', async () => {
    const { home, numberFile } = await aliceWithCarol();
    const args = ['verify', '--number', numberFile(), '--contact', 'Sample Bob', home.write('paste.txt', proof)];
    await squeeze(home, args, async () => assert.deepEqual(await standings(home), ['Sample Carol: unproven']));
    assert.deepEqual(await standings(home), ['Sample Bob: confirmed', 'Sample Carol: unproven']);
  });

  test('gives no sign-in URL, since the nonce cannot be stored', async () => {
    const { home, numberFile } = await aliceWithCarol();
    const args = ['prove', '--number', numberFile(), '--provider', provider.id, '--no-browser'];
    const result = await cliUnder(nearlyFull(home, 0), home, args);
    assertCouldNotRun(result, NO_SPACE);
    assert.doesNotMatch(result.stderr, /nonce=/);
  });

  test('leaves no half-made book', async () => {
    const home = newHome();
    await squeeze(home, ['import-addresses', home.write('people.vcf', vCards(1))], async () => {
      if (readdirSync(home.path).includes('book.db')) assert.deepEqual(await standings(home), []);
    });
    assert.deepEqual(await standings(home), ['Sample Person 0: unproven']);
  });

  test('fails an upgrade, and leaves the old book whole', async () => {
    const home = newHome();
    cpSync(BOOK_1, home.path, { recursive: true });
    const expected = JSON.parse(read(home, 'contacts.json')).map(({ name, standing }) => `${name}: ${standing}`);
    const assertWhole = async (name) => {
      const spare = newHome();
      cpSync(home.path, spare.path, { recursive: true });
      cpSync(join(home.path, name), join(spare.path, 'book.db'));
      assert.deepEqual(await standings(spare), expected);
    };
    await squeeze(home, ['contacts'], () => assertWhole('book.db'));
    assert.deepEqual(await standings(home), expected);
    await assertWhole('book.v1.db');
  });

  for (const command of ['export', 'export-csv']) {
    test(`fails ${command}, and keeps the file that it would replace`, async () => {
      const { home } = installation(provider);
      assert.equal((await cli(home, ['import-addresses', home.write('people.vcf', vCards(200))])).status, 0);
      const args = [command, home.write('earlier', 'an earlier export')];
      assertCouldNotRun(await cliUnder(nearlyFull(home, 4), home, args, { env: BACKUP_ENV }), NO_SPACE);
      assert.equal(read(home, 'earlier').toString(), 'an earlier export');
      assert.deepEqual(unfinished(home), []);
    });
  }

  test('fails an import whole', async () => {
    const { home } = await aliceWithCarol();
    const args = ['import', home.write('backup.age', await sealCheaply(backupJson(100)))];
    await squeeze(home, args, async () => assert.deepEqual(await standings(home), ['Sample Carol: unproven']));
    assert.equal((await standings(home)).length, 101);
  });

  test('fails an edit of providers.toml, and leaves it as it was', async (t) => {
    const open = await realProvider(t, { registration: true });
    const { home } = installation('# A comment to keep', provider);
    const before = read(home, 'providers.toml').toString();
    await squeeze(home, ['register', open.issuer], () => assert.equal(read(home, 'providers.toml').toString(), before));
    const edited = read(home, 'providers.toml').toString();
    assert.ok(edited.includes(before.trim()) && edited.includes(open.issuer), edited);
  });
});

// Enough at once to share the waits for the limit of 10 seconds. More would starve the files that run beside this one.
describe('a provider', { concurrency: 8 }, () => {
  const JSON_TYPE = { 'content-type': 'application/json' };
  const FAULTS = {
    stalls: [/10 seconds/, () => {}],
    drips: [/10 seconds/, (_, response) => {
      response.writeHead(200, JSON_TYPE);
      const timer = setInterval(() => response.write(' '), 200);
      response.on('close', () => clearInterval(timer));
    }],
    floods: [/1 MiB/, (_, response) => {
      const spaces = Buffer.alloc(65_536, ' ');
      new Readable({ read() { this.push(spaces); } }).pipe(response.writeHead(200, JSON_TYPE));
    }],
    'hangs up half way': [/could not be reached/, (request, response) => {
      response.writeHead(200, { ...JSON_TYPE, 'content-length': 1000 }).write('{"', () => request.socket.end());
    }],
    'redirects in a loop': [/307/, ({ url }, response) => response.writeHead(307, { location: url }).end()],
    'answers with a login portal': [/login page/, (_, response) => {
      response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html><h1>Sample Hotel Wi-Fi</h1>');
    }],
  };

  for (const [fault, [cause, handler]] of Object.entries(FAULTS)) {
    for (const [endpoint, path] of Object.entries(ENDPOINTS)) {
      test(`that ${fault} at ${endpoint} gives no proof, and the cause is named`, async (t) => {
        const faulty = await startFaulty(t, { [path]: handler });
        assertCouldNotRun(await installation(faulty).tryToProve([faulty]), cause);
        const asked = faulty.seen.filter((seen) => seen === path).length;
        assert.ok(asked >= 1 && asked <= (endpoint === 'token' ? 1 : 4), `${path} was asked ${asked} times`);
      });
    }
  }

  test('that fails leaves its proof undecided, spares the others, and is not held against it later', async (t) => {
    const cases = Object.values(FAULTS).flatMap(([, handler]) => [
      { [ENDPOINTS.discovery]: handler },
      { [ENDPOINTS.keys]: handler },
    ]);
    const faulty = await Promise.all(cases.map(() => startFaulty(t)));
    const entries = faulty.map((each, i) => each.entry({ id: `faulty-${i}` }));
    const proofs = await installation(...entries).prove(faulty.map((_, i) => ({ id: `faulty-${i}` })));
    faulty.forEach(({ faults }, i) => Object.assign(faults, cases[i]));

    const alice = installation(provider, ...entries);
    const undecided = faulty.map(() => 'undecided/provider-unreachable');
    assertVerdicts(await alice.verify(proofs + proof), 3, [...undecided, 'verified']);
    for (const { faults } of faulty) Object.keys(faults).forEach((path) => delete faults[path]);
    assertVerdicts(await alice.verify(proofs), 0, faulty.map(() => 'verified'));
  });

  for (const status of [302, 307, 308]) {
    test(`that redirects from the token endpoint with ${status} is not followed`, async (t) => {
      const faulty = await startFaulty(t, {
        [ENDPOINTS.token]: (_, response) => response.writeHead(status, { location: '/elsewhere' }).end(),
      });
      assertCouldNotRun(await installation(faulty).tryToProve([faulty]), new RegExp(status));
      assert.ok(!faulty.seen.includes('/elsewhere'));
    });
  }
});

describe('a clock that is hours off', () => {
  const verify = (options) => {
    const { cli, numberFile } = installation(provider);
    return cli(['verify', '--number', numberFile(), '-'], { input: proof, ...options });
  };

  for (const [direction, clock, status] of [['ahead', '+5h', 3], ['behind', '-5h', 1]]) {
    const named = new RegExp(`clock is ${direction}`);

    test(`is named to a prover when it is ${direction}`, async () => {
      assertCouldNotRun(await installation(provider).tryToProve([provider], { clock }), named);
    });

    test(`is named to a verifier when it is ${direction}`, async () => {
      const result = await verify({ clock });
      assert.equal(result.status, status, result.stderr);
      assert.match(result.stdout + result.stderr, named);
    });
  }

  test('is not blamed for a proof that is simply late', async () => {
    const hoursAgo = (hours) => Math.floor(Date.now() / 1000) - hours * 3600;
    const input = reissue(proof, provider.script.key, { iat: hoursAgo(5), exp: hoursAgo(4) });
    const result = await verify({ input });
    assert.equal(result.status, 3, result.stderr);
    assert.doesNotMatch(result.stdout + result.stderr, /clock/);
  });
});
