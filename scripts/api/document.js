// Gets rustdoc's JSON. Rustdoc is run directly: `cargo doc` would check dependencies again with other features, and
// RUSTC_BOOTSTRAP in Cargo's environment makes it rebuild them.
import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';

const maxBuffer = 256 << 20;
const cargo = (...args) => execFileSync('cargo', args, { encoding: 'utf8', maxBuffer, stdio: ['ignore', 'pipe', 'inherit'] });

/**
 * @param {{ name: string, edition: string, src_path: string }} target
 * @param {string[]} flags
 * @param {Record<string, string>} env
 * @returns {Promise<import('./rustdoc').Crate>}
 */
export async function documentCrate({ name, edition, src_path }, flags = [], env = {}) {
  const { stdout } = await promisify(execFile)(
    'rustdoc',
    [src_path, `--crate-name=${name}`, '--crate-type=lib', `--edition=${edition}`, '--cap-lints=allow', ...flags,
      '-Zunstable-options', '--output-format=json', '--document-hidden-items', '--out-dir=-'],
    { maxBuffer, env: { ...process.env, ...env, RUSTC_BOOTSTRAP: '1' } },
  );
  return JSON.parse(stdout);
}

/**
 * @param {string[]} names Packages of the workspace.
 * @returns {Promise<import('./rustdoc').Crate[]>}
 */
export function documentPackages(names) {
  const libraries = checkedLibraries();
  const { packages, resolve } = JSON.parse(cargo('metadata', '--locked', '--format-version=1', '--filter-platform=host-tuple'));
  const folders = new Set([...libraries.values()].map((file) => file.replace(/[^/\\]+$/, '')));
  return Promise.all(names.map((name) => {
    const { id, version, targets } = packages.find((it) => it.name === name);
    const { deps, features } = resolve.nodes.find((it) => it.id === id);
    const flags = [
      ...[...folders].map((folder) => `-Ldependency=${folder}`),
      ...features.map((feature) => `--cfg=feature="${feature}"`),
      ...deps.filter((it) => it.dep_kinds.some(({ kind }) => kind === null)).map((it) => `--extern=${it.name}=${libraries.get(it.pkg)}`),
    ];
    return documentCrate(targets.find((it) => it.kind.includes('lib')), flags, { CARGO_PKG_VERSION: version });
  }));
}

/**
 * Each package's metadata or macro library. The command is that of `./dev test lint`, so after that it builds nothing.
 * @returns {Map<string, string>}
 */
function checkedLibraries() {
  const messages = cargo('clippy', '--quiet', '--locked', '--workspace', '--all-targets',
    '--message-format=json-render-diagnostics', '--', '-D', 'warnings');
  const libraries = new Map();
  for (const line of messages.trim().split('\n')) {
    const { reason, package_id, target, profile, filenames } = JSON.parse(line);
    if (reason !== 'compiler-artifact' || profile.test) continue;
    // A library that was compiled in full is the copy for build scripts and macros.
    const isChecked = target.kind.some((kind) => /^r?lib$/.test(kind)) && filenames.every((file) => file.endsWith('.rmeta'));
    if (isChecked || target.kind.includes('proc-macro')) libraries.set(package_id, filenames[0]);
  }
  return libraries;
}
