// node tests/run.js FILE...: runs test files side by side, and prints each one's report and time when it ends.
// `node --test` can neither start with the longest files nor keep two files apart.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';

/** A file spends part of its time waiting, so there are more of them than cores. */
const JOBS = Number(process.env.SOAPSTONE_TEST_JOBS ?? Math.min(availableParallelism() + 1, 8));
const HUNG_MS = 15 * 60_000;
// Most commands fill 64 MiB to hash a passphrase. Huge pages save over a quarter of their time.
process.env.GLIBC_TUNABLES ??= 'glibc.malloc.hugetlb=1';

const files = [...new Set(process.argv.slice(2))];
if (files.length === 0 || !(JOBS >= 1)) throw new Error('Usage: [SOAPSTONE_TEST_JOBS=N] node tests/run.js FILE...');

const mentions = (pattern) => (file) => pattern.test(readFileSync(file, 'utf8'));
/** A search of a picture without a code gives up after 10 seconds by the clock, so these files get a core each. */
const needsCore = mentions(/No QR code|Screen security/);
/** The e-mail client's port is fixed, so these files take turns. */
const needsEmailPort = mentions(/\b7627\b|EMAIL_CLIENT/);
/** A guess at how long a file takes. */
const length = (file) => statSync(file).size * (file.includes('/cli/') ? 1 : 3);
const passed = new Set();

async function run(file) {
  const start = performance.now();
  const child = spawn(process.execPath, ['--test-reporter=spec', file], { stdio: ['ignore', 'pipe', 'pipe'], timeout: HUNG_MS });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  const outcome = child.killed ? 'HUNG' : status === 0 ? 'passed' : 'FAILED';
  if (outcome === 'passed') passed.add(file);
  console.log(`\n==> ${file}: ${outcome} in ${Math.round((performance.now() - start) / 1000)} s\n${Buffer.concat(output)}`.trimEnd());
}

/** The longest go first, so that none is left to run alone at the end. */
async function runAll(some, jobs) {
  const free = some.filter((file) => !needsEmailPort(file)).sort((a, b) => length(b) - length(a));
  const queues = [some.filter(needsEmailPort), ...free.map((file) => [file])];
  async function work() {
    while (queues.length > 0) for (const file of queues.shift()) await run(file);
  }
  await Promise.all(Array.from({ length: jobs }, work));
}

await runAll(files.filter(needsCore), Math.min(JOBS, availableParallelism()));
await runAll(files.filter((file) => !needsCore(file)), JOBS);
console.log(`\n${passed.size} of ${files.length} files passed.`);
for (const file of files.filter((file) => !passed.has(file))) console.log(`Failed: ${file}`);
process.exitCode = passed.size === files.length ? 0 : 1;
