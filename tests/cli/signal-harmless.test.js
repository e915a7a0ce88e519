// Signal comes to no harm, and little leaves it.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { cli, cliEnv } from '../support/cli.js';
import { DEEP } from '../support/depth.js';
import { linkedAlice } from '../support/linked.js';
import { binaryPath, root, tempDir } from '../support/paths.js';
import { startScene } from '../support/scene.js';

const STARTS = DEEP ? 2000 : 200;
const scene = await startScene();
const run = promisify(execFile);
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).filter((it) => it.isFile()).map((it) => join(it.parentPath, it.name));
/** By another process: closing a file here would drop the locks that the pretend Signal holds. */
const fingerprint = async (folder) =>
  (await run('find', [folder, '-printf', '%p %s %T@ %m\n', '-type', 'f', '-exec', 'sha256sum', '{}', ';'])).stdout;

test('no file of the profile is changed or added, whether Signal runs or not', async (t) => {
  const alice = await linkedAlice(t, scene);
  await alice.meetBob();
  for (const prepare of [() => {}, alice.signal.close]) {
    prepare();
    const before = await fingerprint(alice.signal.folder);
    await alice.sync();
    await alice.succeed('verify', '--chat', alice.bob.aci);
    assert.equal(await fingerprint(alice.signal.folder), before);
  }
});

test(`${STARTS} starts of Signal beside a busy reader all succeed, and no reading is wrong`, async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  signal.close();
  const request = JSON.stringify({ folder: signal.folder, prompt: 'Never', scope: { Since: { ms: 0 } }, again: [] });
  let [isStarting, readings] = [true, 0];
  const starts = run('node', [join(root, 'tests/support/signal-starts.js'), signal.folder, signal.key, `${STARTS}`]).finally(() => (isStarting = false));

  async function keepListing() {
    while (isStarting) {
      const { json, stderr } = await alice.run('signal', 'chats', '--json');
      if (json) assert.equal(json[0].number, signal.number(bob));
      else assert.match(stderr, /starting or stopping/);
    }
  }
  // The reader alone comes back far sooner than a command, which first has a book to open.
  async function keepReading() {
    while (isStarting) {
      const { json } = await cli(alice.home, ['--signal-reader-1'], { input: request });
      if (json.Ok) readings++;
      else assert.match(JSON.stringify(json.Err), /starting/i);
    }
  }
  await Promise.all([keepListing(), keepReading(), keepReading()]);
  assert.deepEqual(JSON.parse((await starts).stdout), { starts: STARTS, failures: [] });
  assert.ok(readings > 0);
  t.diagnostic(`${readings} readings succeeded meanwhile`);
});

test('no ordinary message, private key or database key reaches the main process or any of its files', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  const proof = await alice.proof(bob, 'sample-bob');
  signal.receive(bob, 'PRIVATE-ordinary');
  signal.receive(bob, 'PRIVATE-mentions Soapstone, and soapstone-proof-1 too');
  signal.receive(bob, `PRIVATE-before ${proof} PRIVATE-after`, { quote: 'PRIVATE-quoted' });
  signal.send(bob, 'PRIVATE-outgoing');

  // One trace for each thread. The reader's are those that have no part in the main process.
  const traces = tempDir('traces');
  const calls = 'trace=execve,read,readv,pread64,recvfrom,recvmsg,write,socket,connect';
  for (const command of [['signal', 'sync'], ['verify', '--chat', bob.aci, '--contact', 'Sample Bob']]) {
    const trace = ['-ff', '-o', join(traces, command[0]), '-s', '1000000', '-e', calls, binaryPath('soapstone-cli'), ...command];
    await run('strace', trace, { env: cliEnv(alice.home) });
  }
  const all = filesIn(traces).map((file) => readFileSync(file, 'latin1'));
  const isReader = (trace) => /^execve\(.*--signal-reader/m.test(trace);
  const [readers, main] = [all.filter(isReader), all.filter((trace) => !isReader(trace)).join('')];
  assert.ok(readers.length >= 2);
  // Each reader tries to open one socket, to see that it cannot.
  for (const trace of readers) assert.match(trace.match(/^(socket|connect)\(.*/gm).join('\n'), /^socket.* EACCES .*$/);
  assert.ok(main.includes(proof.match(/\[(.{40})/)[1]), 'the trace shows what the reader handed over');

  const stored = filesIn(alice.home.path).map((file) => readFileSync(file, 'latin1')).join('');
  for (const secret of ['PRIVATE-', signal.key, signal.privateKey]) {
    assert.ok(!main.includes(secret) && !stored.includes(secret), secret);
  }
  assert.deepEqual(await alice.standings(), ['confirmed']);
});
