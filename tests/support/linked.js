// Someone whose Soapstone is linked to a made-up Signal, for the command-line tests.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { cli } from './cli.js';
import { newSignalProfile } from './signal-profile.js';

/** Alice, linked to a running Signal that has a chat with Bob. `scene` is from `startScene`. */
export async function linkedAlice(t, { person, forge }) {
  const [alice, signal] = [person(), newSignalProfile()];
  t.after(signal.close);
  const bob = signal.addChat({ name: 'Sample Bob', phone: '+12025550101' });
  const run = (...args) => cli(alice.home, args);

  async function succeed(...args) {
    const result = await run(...args);
    assert.equal(result.status, 0, result.stdout + result.stderr);
    return result;
  }

  /** For the chat's present number. A provider dates its tokens in whole seconds, so it waits for the next. */
  async function proof(chat, account) {
    await sleep(1000 - (Date.now() % 1000));
    return person().prove(account, [forge], { number: signal.number(chat) });
  }

  await succeed('signal', 'link', '--profile', signal.folder, '--agree');
  return {
    ...alice,
    signal,
    bob,
    run,
    succeed,
    proof,
    sync: () => succeed('signal', 'sync'),
    /** What `attention` lists, each as 'kind contact'. */
    attention: async () => (await succeed('attention', '--json')).json.map(({ kind, contact }) => `${kind} ${contact ?? ''}`.trim()),
    relink: () => succeed('signal', 'link', '--profile', signal.folder, '--agree'),
    standings: async () => (await alice.contacts()).map(({ standing }) => standing),

    /** Bob sends his first proof, and Alice saves it. */
    async meetBob() {
      signal.receive(bob, await proof(bob, 'sample-bob'));
      await succeed('verify', '--chat', bob.aci, '--contact', 'Sample Bob');
    },
  };
}
