// Gets rustdoc's JSON. Rustdoc is run directly: `cargo doc` would check dependencies again with
// other features, and RUSTC_BOOTSTRAP in Cargo's environment makes it rebuild them.
import { execFile, spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';

/**
 * @typedef {import('./rustdoc').Crate} Crate
 * @typedef {{ name: string, edition: string, src_path: string }} Target
 * @typedef {{ target: Target, features: string[], file: string, outDir?: string }} Library
 * @typedef {{ name: string, pkg: string, dep_kinds: { kind: string | null }[] }} Dependency
 * @typedef {object} Metadata
 * @property {string[]} workspace_members
 * @property {{ id: string, version: string, manifest_path: string }[]} packages
 * @property {{ nodes: { id: string, deps: Dependency[] }[] }} resolve
 */

const maxBuffer = 256 << 20;

/**
 * Every library crate of the workspace.
 * @returns {Promise<Crate[]>}
 */
export function documentWorkspace() {
  const libraries = checkedLibraries();
  const folders = new Set([...libraries.values()].map(({ file }) => dirname(file)));
  /** @type {Metadata} */
  const { workspace_members, packages, resolve } = JSON.parse(
    cargo('metadata --locked --format-version=1 --filter-platform=host-tuple'),
  );
  const members = packages.filter(({ id }) => workspace_members.includes(id));
  const crates = members.flatMap(({ id, version, manifest_path }) => {
    const library = libraries.get(id);
    if (!library) return [];
    const externs = (resolve.nodes.find((it) => it.id === id)?.deps ?? [])
      .filter((it) => libraries.has(it.pkg) && it.dep_kinds.some(({ kind }) => kind === null))
      .map((it) => `--extern=${it.name}=${libraries.get(it.pkg)?.file}`);
    const flags = [
      ...[...folders].map((folder) => `-Ldependency=${folder}`),
      ...library.features.map((feature) => `--cfg=feature="${feature}"`),
      ...externs,
    ];
    return documentCrate(library.target, flags, {
      CARGO_PKG_VERSION: version,
      CARGO_MANIFEST_DIR: dirname(manifest_path),
      OUT_DIR: library.outDir,
    });
  });
  return Promise.all(crates);
}

/**
 * @param {Target} target
 * @param {string[]} flags
 * @param {Record<string, string | undefined>} env
 * @returns {Promise<Crate>}
 */
export async function documentCrate({ name, edition, src_path }, flags = [], env = {}) {
  const crate = [src_path, `--crate-name=${name}`, '--crate-type=lib', `--edition=${edition}`];
  const json = '-Zunstable-options --output-format=json --document-hidden-items --out-dir=-';
  const { stdout } = await promisify(execFile)(
    'rustdoc',
    [...crate, ...flags, '--cap-lints=allow', ...json.split(' ')],
    { maxBuffer, env: { ...process.env, ...env, RUSTC_BOOTSTRAP: '1' } },
  );
  return JSON.parse(stdout);
}

/**
 * Each package's library, by the package's id. The command is that of `./dev test lint`, so after
 * that it builds nothing.
 * @returns {Map<string, Library>}
 */
function checkedLibraries() {
  const messages = cargo(
    'clippy --quiet --locked --workspace --all-targets --message-format=json-render-diagnostics -- -D warnings',
  );
  const libraries = new Map();
  const outDirs = new Map();
  for (const line of messages.trim().split('\n')) {
    const { reason, package_id, target, profile, features, filenames, out_dir } = JSON.parse(line);
    if (reason === 'build-script-executed') outDirs.set(package_id, out_dir);
    if (reason !== 'compiler-artifact' || profile.test) continue;
    const [file] = filenames;
    // A library that was compiled in full is the copy for build scripts and macros.
    const isChecked = /\blib\b|\brlib\b/.test(target.kind.join()) && file.endsWith('.rmeta');
    if (isChecked || target.kind.includes('proc-macro')) {
      libraries.set(package_id, { target, features, file, outDir: outDirs.get(package_id) });
    }
  }
  return libraries;
}

/**
 * Cargo's output. If it fails it has said why, and the check ends.
 * @param {string} command
 * @returns {string}
 */
function cargo(command) {
  const options = { encoding: 'utf8', maxBuffer, stdio: ['ignore', 'pipe', 'inherit'] };
  const { error, status, stdout } = spawnSync('cargo', command.split(' '), options);
  if (error) throw error;
  if (status !== 0) process.exit(1);
  return stdout;
}
