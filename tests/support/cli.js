// Runs soapstone-cli as a script would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { binaryPath } from './paths.js';
import { PATIENCE_MS, until } from './poll.js';
import { signInOverHttp } from './sign-in.js';

export { newHome } from './home.js';
export { HALVES, grouped, signalNumber } from './numbers.js';

export const PASSPHRASE = 'sample passphrase for tests';

/** A command's whole environment: nothing of the caller's but the path, the allocator's settings, and `extra`. */
export const cliEnv = (home, extra) => ({
  PATH: process.env.PATH,
  GLIBC_TUNABLES: process.env.GLIBC_TUNABLES,
  HOME: home.path,
  LANG: 'C',
  SOAPSTONE_HOME: home.path,
  SOAPSTONE_PASSPHRASE: PASSPHRASE,
  ...extra,
});

/**
 * Runs one command to its end and returns { status, stdout, stderr, json }.
 * `clock` shifts the command's time by a faketime offset such as '+10m'.
 */
export function cli(home, args, options) {
  return startCli(home, args, options).done;
}

/** Starts a command. `nextUrl()` awaits its next sign-in URL, or null if it ends without one. */
export function startCli(home, args, { input = '', env = {}, clock } = {}) {
  const shift = clock ? ['faketime', '-m', '--exclude-monotonic', '-f', clock] : [];
  const [program, ...rest] = [...shift, binaryPath('soapstone-cli'), ...args];
  const child = spawn(program, rest, {
    timeout: 2 * PATIENCE_MS,
    killSignal: 'SIGKILL',
    env: cliEnv(home, env),
  });

  let stdout = '';
  let stderr = '';
  let ended = false;
  child.stdout.setEncoding('utf8').on('data', (chunk) => (stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (stderr += chunk));
  // A command may rightly end without reading all of its input.
  child.stdin.on('error', () => {}).end(input);

  const done = once(child, 'close')
    .then(([status]) => ({ status, stdout, stderr, json: parseJson(stdout) }))
    .finally(() => (ended = true));

  let taken = 0;
  async function nextUrl() {
    const url = () => stderr.match(/^https?:\/\/\S+(?=\n)/gm)?.[taken];
    await until('a sign-in URL', () => url() || ended);
    const found = url() ?? null;
    if (found) taken++;
    return found;
  }

  function kill() {
    child.kill('SIGKILL');
    return done;
  }

  return { done, nextUrl, kill };
}

/** Starts `prove --no-browser` for providers or their ids, and leaves signing in to the caller. */
export function startProve(home, numberFile, providers, extraArgs = [], options = {}) {
  const chosen = providers.flatMap((provider) => ['--provider', provider.id ?? provider]);
  const args = ['prove', ...(numberFile ? ['--number', numberFile] : ['--all-chats']), ...chosen, '--no-browser', ...extraArgs];
  return startCli(home, args, options);
}

/**
 * Runs `prove` and answers its URLs with `signIns`, a list of { provider, account, deny }.
 * Returns what `cli` does, and `urls`.
 */
export async function prove(home, numberFile, signIns, extraArgs = [], options = {}) {
  const providers = signIns.map(({ provider }) => provider);
  const command = startProve(home, numberFile, providers, extraArgs, options);
  const urls = [];
  try {
    for (const { account, deny } of signIns) {
      const url = await command.nextUrl();
      if (!url) break;
      urls.push(url);
      await signInOverHttp(url, account, { deny });
    }
  } catch (error) {
    const { stderr } = await command.kill();
    throw new Error(`${error.message}\nsoapstone-cli said:\n${stderr}`, { cause: error });
  }
  return { ...(await command.done), urls };
}

function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
