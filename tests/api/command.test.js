// The command itself, on a Cargo workspace of two crates, without git history or network.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before as beforeAll, test as anyTest } from 'node:test';
import { DEEP, DEEP_ONLY } from '../support/depth.js';
import { root, tempDir } from '../support/paths.js';

const test = (name, run) => anyTest(name, DEEP_ONLY, run);
const before = (run) => DEEP && beforeAll(run);

const RELEASE = 'scripts/api/released.txt';
const TONE = 'pub enum Tone { Calm }';
const SAY = 'pub fn say(_: Tone, _: foreign::one::Sender) {}';

const cwd = tempDir('api');
const env = { ...process.env, CARGO_NET_OFFLINE: 'true', CARGO_TARGET_DIR: join(cwd, 'target') };
const recorded = () => readFileSync(join(cwd, RELEASE), 'utf8');

function write(path, text) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  writeFileSync(join(cwd, path), text);
}

function api({ inner = '', outer }, ...args) {
  write('inner/src/lib.rs', inner);
  write('outer/src/lib.rs', outer);
  return spawnSync(process.execPath, [join(root, 'scripts/api.js'), ...args], {
    cwd,
    env,
    encoding: 'utf8',
  });
}

function fails({ status, stderr }, expected, message) {
  assert.match(stderr, message);
  assert.equal(status, expected);
}

before(() => {
  const manifest = (name) =>
    `[package]\nname = "soapstone-${name}"\nedition = "2024"\n[dependencies]\n`;
  write(
    'Cargo.toml',
    '[workspace]\nmembers = ["inner", "outer"]\nexclude = ["foreign"]\nresolver = "3"\n',
  );
  write('inner/Cargo.toml', manifest('inner'));
  write(
    'outer/Cargo.toml',
    `${manifest('outer')}soapstone-inner.path = "../inner"\nforeign.path = "../foreign"\n`,
  );
  write('foreign/Cargo.toml', '[package]\nname = "foreign"\nedition = "2024"\n');
  write(
    'foreign/src/lib.rs',
    'pub mod one { pub struct Sender; } pub mod many { pub struct Sender; }',
  );
  for (const path of ['inner/src/lib.rs', 'outer/src/lib.rs', RELEASE]) write(path, '');
  execFileSync('cargo', ['generate-lockfile', '--quiet'], { cwd, env });
  const { status, stderr } = api({ outer: TONE + SAY }, 'record');
  assert.equal(status, 0, stderr);
});

test('a type may move to another crate if its path stays', () => {
  const { status, stderr } = api({ inner: TONE, outer: `pub use soapstone_inner::Tone; ${SAY}` });
  assert.equal(status, 0, stderr);
});

test('a type that moves to another crate must keep its path', () => {
  fails(
    api({ inner: TONE, outer: `use soapstone_inner::Tone; ${SAY}` }),
    1,
    /outer::Tone was released and is gone/,
  );
});

test('a break in a moved type is named, and cannot be recorded', () => {
  const release = recorded();
  const crates = {
    inner: 'pub enum Tone { Calm, Alarm }',
    outer: `pub use soapstone_inner::*; ${SAY}`,
  };
  fails(
    api(crates, 'record'),
    1,
    /outer::Tone has lost: exhaustive { Calm }\s+and now has: exhaustive { Calm, Alarm }/,
  );
  assert.equal(recorded(), release);
});

test("a dependency's types of one name are told apart", () => {
  fails(api({ outer: TONE + SAY.replace('::one::', '::many::') }), 1, /outer::say has lost/);
});

test('code that does not compile fails', () =>
  fails(api({ outer: SAY }), 1, /cannot find type `Tone`/));

test('an unknown argument is refused', () =>
  fails(api({ outer: TONE + SAY }, 'recrod'), 2, /Usage/));

test('an empty record does not pass', (t) => {
  const release = recorded();
  t.after(() => write(RELEASE, release));
  write(RELEASE, '');
  fails(api({ outer: TONE + SAY }), 2, /missing or empty/);
});
