// SIGKILL while the program writes. SOAPSTONE_KILLS sets how often, and SOAPSTONE_KILL_SEED the moments.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, readdirSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { HALVES, cli, newHome, signalNumber, startCli } from '../support/cli.js';
import { DEEP } from '../support/depth.js';
import { installation } from '../support/installation.js';
import { readBlocks } from '../support/proof-text.js';
import { BACKUP_ENV, backupJson, sealCheaply, vCards } from '../support/samples.js';
import { assertVerdicts } from '../support/scene.js';
import { reissue, startScripted } from '../support/scripted-provider.js';

const KILLS = Number(process.env.SOAPSTONE_KILLS ?? (DEEP ? 120 : 6));
const SEED = process.env.SOAPSTONE_KILL_SEED ?? '1';
const BOOK_1 = join(import.meta.dirname, '../fixtures/book-1');

/** A rollback journal, or a file that has yet to get its name. */
const isUnfinished = (name) => /-journal$|^\.tmp/.test(name);
/** Most of a run is passphrase hashing, so kills are timed from when a write begins or reaches the book. */
const CUES = [isUnfinished, (name) => name === 'book.db'];

const provider = await startScripted({ after }, { claims: { exp: Math.floor(Date.now() / 1000) + 86_400 } });
const proof = await installation(provider).prove([provider]);
const inputs = newHome();
const number = inputs.write('number.txt', signalNumber());
const saveBob = ['verify', '--number', number, '--contact', 'Sample Bob', inputs.write('proof.txt', proof)];

// The book that most kills start from has an acknowledged contact and an acknowledged nonce.
const alice = installation(provider);
provider.script.claims.sub = 'sample-alice';
const [{ claims: earlier }] = readBlocks(await alice.prove([provider]));
const carol = { number: signalNumber(HALVES.alice, HALVES.carol), args: ['--contact', 'Sample Carol'] };
assertVerdicts(await alice.verify(proof, carol), 1, ['rejected/wrong-number']);
const providersOf = (home) => readFileSync(join(home.path, 'providers.toml'), 'utf8');
const signInUrl = ({ stderr }) => stderr.match(/^http\S+(?=\n)/m)?.[0];

async function contacts(home) {
  const { status, stderr, json } = await cli(home, ['contacts', '--json']);
  assert.equal(status, 0, stderr);
  return json;
}

/** The contacts must be as they were before, or as a whole run leaves them; after exit 0, the latter. */
async function allOrNothing(home, result, { before, whole }) {
  const found = await contacts(home);
  const isWhole = result.status === 0 || found.length !== before.length;
  assert.deepEqual(found, isWhole ? whole.contacts : before);
  return isWhole;
}

async function assertContactsOfBook1(home) {
  const found = (await contacts(home)).map(({ name, standing, identities }) => ({ name, standing, identities }));
  assert.deepEqual(found, JSON.parse(readFileSync(join(BOOK_1, 'contacts.json'))));
}

/** A rollback encrypts its pages afresh, so a whole copy need not have the fixture's bytes. */
async function assertIsBook1(file) {
  if (readFileSync(file).equals(readFileSync(join(BOOK_1, 'book.db')))) return;
  const home = copyOf(BOOK_1);
  cpSync(file, join(home.path, 'book.db'));
  await assertContactsOfBook1(home);
  assert.ok(existsSync(join(home.path, 'book.v1.db')), 'The copy is not of version 1');
}

const otherProvider = { id: 'other', name: 'Sample Other', issuer: provider.issuer, client_id: 'soapstone-at-other' };
const SCENARIOS = {
  'saving a proof': { args: saveBob, check: allOrNothing },

  'storing a nonce': {
    args: ['prove', '--number', number, '--provider', provider.id, '--no-browser'],
    async check(home, result) {
      const url = signInUrl(result);
      const nonces = [earlier.nonce, ...(url ? [new URL(url).searchParams.get('nonce')] : [])];
      // These tokens are of Bob's account, so only the nonce can show them to be Alice's own.
      const input = nonces.map((nonce) => reissue(proof, provider.script.key, { nonce })).join('\n');
      const verdicts = await cli(home, ['verify', '--json', '--number', number, '-'], { input });
      assertVerdicts(verdicts, 1, nonces.map(() => 'rejected/own-proof'));
    },
  },

  'creating the book': { from: installation(provider).home.path, args: saveBob, check: allOrNothing },

  'upgrading the book': {
    from: BOOK_1,
    args: ['contacts', '--json'],
    async check(home) {
      const copy = join(home.path, 'book.v1.db');
      if (existsSync(copy)) await assertIsBook1(copy);
      await assertContactsOfBook1(home);
      await assertIsBook1(copy);
    },
  },

  'importing a backup': {
    args: ['import', inputs.write('backup.age', await sealCheaply(backupJson(60, [otherProvider])))],
    async check(home, result, states) {
      const isWhole = await allOrNothing(home, result, states);
      // Providers come after the book, since none may be accepted without the user's own nonces.
      const allowed = [];
      if (isWhole) allowed.push(states.whole.providers);
      if (result.status !== 0) allowed.push(providersOf(alice.home));
      assert.ok(allowed.includes(providersOf(home)), providersOf(home));
    },
  },

  'importing an address book': {
    args: ['import-addresses', inputs.write('people.vcf', vCards(60))],
    check: allOrNothing,
  },
};

function copyOf(folder) {
  const home = newHome();
  cpSync(folder, home.path, { recursive: true });
  return home;
}

/** Runs to the acknowledgement, and returns for each cue how many milliseconds of writing followed it. */
async function rehearse(home, args) {
  const events = [];
  const watcher = watch(home.path, (_, name) => events.push({ name, at: performance.now() }));
  const command = startCli(home, args, { env: BACKUP_ENV });
  const url = await command.nextUrl();
  const { status, stderr } = await (url ? command.kill() : command.done);
  watcher.close();
  assert.ok(url || status === 0, stderr);
  const end = events.findLast(({ name }) => isUnfinished(name)).at;
  return CUES.map((cue) => end - events.find(({ name }) => cue(name)).at);
}

async function runAndKill(home, args, cue, delay) {
  let timer;
  const watcher = watch(home.path, (_, name) => {
    if (!cue(name)) return;
    watcher.close();
    if (delay < 1) command.kill();
    else timer = setTimeout(command.kill, delay);
  });
  const command = startCli(home, args, { env: BACKUP_ENV });
  const result = await command.done;
  clearTimeout(timer);
  watcher.close();
  return result;
}

/** A number from 0 to 1 that depends only on the seed and the labels. */
const draw = (...labels) => createHash('sha256').update([SEED, ...labels].join()).digest().readUInt32BE() / 2 ** 32;

const scenarios = Object.entries(SCENARIOS);
for (const [index, [name, { from = alice.home.path, args, check }]] of scenarios.entries()) {
  const share = Math.max(1, Math.floor((KILLS + index) / scenarios.length));

  test(`nothing acknowledged is lost to ${share} kills while ${name}`, async (t) => {
    const rehearsal = copyOf(from);
    const spans = await rehearse(rehearsal, args);
    const states = {};
    if (args === saveBob || args[0].startsWith('import')) {
      states.before = await contacts(copyOf(from));
      states.whole = { contacts: await contacts(rehearsal), providers: providersOf(rehearsal) };
      assert.ok(states.whole.contacts.length > states.before.length);
    }

    const tally = { runs: 0, killed: 0, midWrite: 0, acknowledged: 0 };
    // A run that ends before its kill is checked too, but does not count.
    for (; tally.killed < share; tally.runs++) {
      assert.ok(tally.runs < 20 * share, 'The kills keep coming too late');
      const cue = (index + tally.runs) % CUES.length;
      const delay = draw(name, tally.runs) ** 2 * (1.5 * spans[cue] + 3);
      const home = copyOf(from);
      const result = await runAndKill(home, args, CUES[cue], delay);
      assert.ok([0, null].includes(result.status), result.stderr);
      if (result.status === null) tally.killed++;
      if (readdirSync(home.path).some(isUnfinished)) tally.midWrite++;
      if (result.status === 0 || signInUrl(result)) tally.acknowledged++;
      await check(home, result, states).catch((cause) => {
        throw new Error(`Seed ${SEED}, run ${tally.runs}, ${delay.toFixed(1)} ms after cue ${cue}`, { cause });
      });
      rmSync(home.path, { recursive: true });
    }
    t.diagnostic(JSON.stringify(tally));
  });
}
