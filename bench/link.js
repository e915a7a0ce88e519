// The link's figures, with 1,000 chats and 500,000 messages in a made-up Signal that is running.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startDesktop } from '../tests/support/desktop.js';
import { startNotifications } from '../tests/support/notifications.js';
import { binaryPath } from '../tests/support/paths.js';
import { until } from '../tests/support/poll.js';
import { startProvider } from '../tests/support/provider.js';
import { newSignalProfile, storeSignalSecret } from '../tests/support/signal-profile.js';
import { proofFrom } from '../tests/support/story.js';
import { atRest, groupCpu } from './processes.js';

const ROUNDS = 7;
const MESSAGES = 100;

/** Presses a button in the page, if one is named. Resolves to the time at which the pattern `text` first shows. */
export async function whenShown(app, text, button) {
  const start = await app.script(
    (text, button) => {
      const main = document.querySelector('main');
      window.shown = new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error('timed out')), 20_000);
        const note = () => new RegExp(text).test(main.textContent) && resolve(Date.now());
        new MutationObserver(note).observe(main, { subtree: true, childList: true, characterData: true });
      });
      const start = Date.now();
      [...main.querySelectorAll('button')].find((it) => it.innerText.split('\n')[0] === button)?.click();
      return start;
    },
    text,
    button,
  );
  return async (since = start) => (await app.script(() => window.shown).catch(async (cause) => assert.fail(`No "${text}" (${cause}) in: ${await app.text()}`))) - since;
}

/** The reader alone, as the floor. A shell repeats it, as starting a program from here takes longer than it does. */
async function bareReading(desktop, signal, scope) {
  const request = JSON.stringify({ folder: signal.folder, prompt: 'Never', again: [], ...scope });
  const loop = `TIMEFORMAT=%R; time for _ in {1..${ROUNDS}}; do "$0" --signal-reader-1 <<<"$1"; echo; done`;
  const { stdout, stderr } = await desktop.run('bash', ['-c', loop, binaryPath('soapstone-cli'), request]);
  return { ms: (1000 * Number(stderr.trim().split('\n').at(-1))) / ROUNDS, reading: JSON.parse(stdout.split('\n')[0]).Ok };
}

async function linking(app) {
  const times = [];
  await app.click('Link Signal Desktop');
  for (let round = 0; round < ROUNDS; round++) {
    if (round > 0) for (const button of ['Signal Desktop', 'Unlink']) await app.click(button);
    await app.see(/\/Signal[^]*Agree and continue/);
    const toCompare = await (await whenShown(app, 'View safety number', 'Agree and continue'))();
    times.push(toCompare + (await (await whenShown(app, 'first contact[^]*Sample ', 'Yes, it is the same'))()));
    await sleep(1000);
  }
  return times;
}

/** Each proof comes to a window that has just been opened, which shows it at once. */
async function verdicts(desktop, signal, chats, provider) {
  const times = [];
  for (const chat of chats.slice(0, ROUNDS)) {
    const account = chat.name.toLowerCase().replace(' ', '-');
    const proof = await proofFrom(signal.number(chat), [provider, account]);
    const app = await desktop.openApp();
    await app.see('Prove who I am');
    await sleep(2000);
    const elapsed = await whenShown(app, `${account}@example.org`);
    const start = Date.now();
    signal.receive(chat, proof);
    times.push(await elapsed(start));
    await app.click('Save');
    await app.see('Saved.');
    await app.close();
  }
  return times;
}

async function cpuPerMessage(pid, signal, chats) {
  const before = groupCpu(pid);
  for (const chat of chats.slice(0, MESSAGES)) {
    signal.receive(chat, 'An ordinary sample message');
    await sleep(400);
  }
  return (groupCpu(pid) - before) / MESSAGES;
}

/** From a key's change to the desktop being called, by the clock of a monitor on the bus. */
async function alarms(monitor, signal, chats, beforeEach) {
  const times = [];
  for (const chat of chats.slice(0, ROUNDS)) {
    await beforeEach();
    const [seen, start] = [monitor.stdout.length, Date.now()];
    await signal.changeKey(chat);
    const call = () => monitor.stdout.slice(seen).split(/^method call /m).find((it) => it.includes(`${chat.name}’s key has changed`));
    times.push(1000 * Number((await until('the alarm', call)).match(/time=([\d.]+)/)[1]) - start);
  }
  return times;
}

/** A hundred strangers send 16 proofs each. */
async function flood(signal, provider) {
  const proof = await proofFrom(signal.number(signal.addChat({ name: 'Sample Stranger' })), [provider, 'sample-stranger']);
  signal.db.transaction(() => {
    for (let i = 0; i < 100; i++) {
      const chat = signal.addChat({ name: `Sample Stranger ${i}` });
      for (let n = 0; n < 16; n++) signal.receive(chat, `${n} ${proof}`);
    }
  })();
}

async function runningSignal(desktop) {
  await storeSignalSecret(desktop, 'sample secret');
  const signal = newSignalProfile({ folder: join(desktop.env.XDG_CONFIG_HOME, 'Signal'), wrapWith: 'sample secret' });
  const chats = signal.fill({ chats: 1000, messages: 500_000 });
  // A name like one in the book would not be saved with one click.
  for (const [at, name] of ['Ash', 'Birch', 'Cedar', 'Elm', 'Fir', 'Oak', 'Yew'].entries()) signal.change(chats[at], { profileName: (chats[at].name = `Sample ${name}`) });
  return { signal, chats };
}

/** Links the desktop's book to a Signal of the full size. */
export async function linkedProfile(desktop) {
  const { signal } = await runningSignal(desktop);
  const command = (...args) => desktop.run(binaryPath('soapstone-cli'), ['signal', ...args]);
  await command('link', '--agree');
  await command('sync');
  return { unlink: () => command('unlink').finally(() => signal.close()) };
}

export async function measureLink() {
  const [desktop, provider] = [await startDesktop(), await startProvider()];
  desktop.home.providers(provider);
  const { signal, chats } = await runningSignal(desktop);
  try {
    const app = await desktop.openApp();
    const link = await linking(app);
    await app.close();
    const verdict = await verdicts(desktop, signal, chats, provider);

    await startNotifications(desktop);
    const monitor = await desktop.start('dbus-monitor', ["member='Notify'"]);
    const watcher = await desktop.start(binaryPath('soapstone'), ['--background']);
    await sleep(3000);
    const message = await cpuPerMessage(watcher.pid, signal, chats);
    await sleep(15_000);
    const rest = await atRest(watcher.pid);
    const bare = Number((await desktop.run(binaryPath('examples/bare-query'), [join(signal.folder, 'sql/db.sqlite'), signal.key])).stdout);
    const quiet = await alarms(monitor, signal, chats, () => sleep(1000));
    await flood(signal, provider);
    const flooded = await alarms(monitor, signal, chats, () => sleep(700));
    await watcher.stop();

    const allChats = (await bareReading(desktop, signal, { scope: 'NoMessages' })).ms;
    return { link, verdict, message, rest, allChats, bare, quiet, flooded };
  } finally {
    signal.close();
    await Promise.all([desktop.stop(), provider.stop()]);
  }
}
