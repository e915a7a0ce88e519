// The page's protocol code, in both browsers, against the vectors and against the Rust crate.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { build } from 'vite';
import { DEEP, DEEP_ONLY } from '../support/depth.js';
import { startDesktop } from '../support/desktop.js';
import { binaryPath, root } from '../support/paths.js';
import { openWebKit, startPhones } from '../support/phone.js';
import { randomPastes } from '../support/random-pastes.js';
import { startHost } from '../support/site.js';

const RANDOM_CASES = DEEP ? 4000 : 400;
const vector = (name) => readFileSync(join(root, 'tests/vectors', name));
const proofs = JSON.parse(vector('proofs.json'));
const numbers = Object.entries(JSON.parse(vector('numbers/expected.json'))).filter(([name]) => name.endsWith('.txt'));
/** A paste is text already, whatever its file was saved as. */
const pasted = (bytes) => new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
const vectors = {
  accepted: proofs.providers.map(({ issuer, client_id }) => ({ issuer, client_id, dialect: 'standard' })),
  keys: Object.fromEntries(proofs.providers.map(({ issuer, jwks }) => [issuer, jwks])),
  own: { nonces: proofs.own_nonces, accounts: [] },
  number: proofs.number,
  now: proofs.now,
  cases: [...proofs.cases, ...numbers.map(([name]) => ({ text: pasted(vector(`numbers/${name}`)) })), { text: 'é'.repeat(131_073) }],
};
const random = await randomPastes(process.env.SOAPSTONE_SEED ?? 1, RANDOM_CASES);

async function inRust(input) {
  const running = promisify(execFile)(binaryPath('examples/judge'), { maxBuffer: 1 << 28 });
  running.child.stdin.end(JSON.stringify(input));
  return JSON.parse((await running).stdout);
}

const [rustOnVectors, rustOnRandom] = [inRust(vectors), inRust(random)];
const host = await startHost({ after });
const lib = { entry: join(root, 'tests/support/judge.js'), formats: ['iife'], name: 'unused', fileName: () => 'judge.js' };
await build({ configFile: false, logLevel: 'error', build: { lib, outDir: host.folder, emptyOutDir: false } });
writeFileSync(join(host.folder, 'index.html'), '<!doctype html><meta charset="utf-8"><script src="judge.js"></script>');

const BROWSERS = {
  async Chromium(t) {
    const { page } = await (await startPhones(t)).open(host.origin);
    return (name, input) => page.evaluate(([called, json]) => globalThis[called](JSON.parse(json)), [name, JSON.stringify(input)]);
  },
  async WebKit(t) {
    const desktop = await startDesktop({ keyring: false });
    t.after(desktop.stop);
    const browser = await openWebKit(desktop, host.origin);
    return (name, input) => browser.script((called, json) => globalThis[called](JSON.parse(json)), name, JSON.stringify(input));
  },
};

async function judged(run, input) {
  const results = [];
  for (let at = 0; at < input.cases.length; at += 100) {
    results.push(...JSON.parse(await run('judge', { ...input, cases: input.cases.slice(at, at + 100) })));
  }
  return results;
}

for (const [name, open] of Object.entries(BROWSERS)) {
  test(`${name}: every vector gives its result, and the same as in Rust`, async (t) => {
    const run = await open(t);
    for (const binding of proofs.bindings) assert.equal(await run('bound', binding), binding.h);
    const results = await judged(run, vectors);
    assert.deepEqual(results, await rustOnVectors);
    for (const [index, { name, expect }] of proofs.cases.entries()) {
      assert.deepEqual(results[index].proofs.map(({ verdict, reason }) => reason ?? verdict), expect, name);
    }
    for (const [index, [file, { value }]] of numbers.entries()) {
      const { number } = results[proofs.cases.length + index];
      assert.equal(number.code ? undefined : number, value, file);
    }
  });

  test(`${name}: ${RANDOM_CASES} seeded pastes give the same results as in Rust`, async (t) => {
    const [results, expected] = [await judged(await open(t), random), await rustOnRandom];
    for (const [index, { text }] of random.cases.entries()) {
      assert.deepEqual(results[index], expected[index], `${JSON.stringify([results[index], expected[index]])} for ${JSON.stringify(text)}`);
    }
  });
}

test('the seeded pastes reach every verdict, and every way of misreading a number', DEEP_ONLY, async () => {
  const results = await rustOnRandom;
  const outcomes = results.flatMap(({ number, proofs }) => [number.code ?? 'a number', ...(proofs.map?.((it) => it.reason ?? it.verdict) ?? [proofs.code])]);
  const reasons = [...readFileSync(join(root, 'ui/src/bindings.ts'), 'utf8').match(/type Reason = .*/)[0].matchAll(/"([a-z-]+)"/g)].map(([, reason]) => reason);
  const ofNumbers = ['a number', 'number-beside-proof', 'number-from-book', 'no-number', 'too-few-digits', 'too-many-digits', 'two-numbers'];
  const rare = [...reasons, 'verified', 'late', 'no-proof', 'too-many-blocks', ...ofNumbers].filter((it) => outcomes.filter((found) => found === it).length < 5);
  assert.deepEqual(rare, []);
});
