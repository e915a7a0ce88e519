// Usage: node scripts/api.js [record]. Fails if the library crates break the released API. With `record`, it then
// makes their present API the released one.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { documentPackages } from './api/document.js';

const CRATES = ['protocol', 'providers', 'book', 'pictures', 'signal', 'ceremony'];
const RELEASE = 'scripts/api/released.txt';

const command = process.argv.slice(2).join(' ');
if (!['', 'record'].includes(command)) {
  console.error('Usage: node scripts/api.js [record]');
  process.exit(2);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const release = readFileSync(RELEASE, 'utf8');
if (!release && !command) throw new Error(`${RELEASE} is empty. Run: node scripts/api.js record`);
const crates = await documentPackages(CRATES.map((name) => `soapstone-${name}`));
const { record, report } = (await runnerImport('./scripts/api/release.ts', { logLevel: 'error' })).module;

const failure = release && report(crates, release);
if (failure) {
  console.error(failure);
  process.exitCode = 1;
} else if (command) {
  writeFileSync(RELEASE, record(crates, release));
  console.log(`Wrote ${RELEASE}.`);
} else {
  console.log('The released API holds.');
}
