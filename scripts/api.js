// Usage, from the workspace's root: node scripts/api.js [record]
// Fails if the library crates break the released API. With `record`, it then makes their present
// API the released one.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import { runnerImport } from 'vite';
import { documentWorkspace } from './api/document.js';

const RELEASE = 'scripts/api/released.txt';

const command = process.argv.slice(2).join(' ');
if (!['', 'record'].includes(command)) {
  console.error('Usage: node scripts/api.js [record]');
  process.exit(2);
}

const release = existsSync(RELEASE) ? readFileSync(RELEASE, 'utf8') : '';
if (!release && !command) {
  console.error(
    `${RELEASE} is missing or empty. Restore it, and run this from the workspace's root.`,
  );
  process.exit(2);
}

const crates = await documentWorkspace();
const source = fileURLToPath(new URL('api/release.ts', import.meta.url));
/** @type {{ module: typeof import('./api/release') }} */
const {
  module: { record, report },
} = await runnerImport(source, { logLevel: 'error' });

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
