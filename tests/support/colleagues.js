// People with a Soapstone and a made-up Signal of their own, who post proofs for all chats in a group.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { cli, newHome, prove } from './cli.js';
import { newSignalProfile } from './signal-profile.js';

/** Someone on the command line, linked. `name` is what their Signal profile says. */
export async function colleague(t, at, name, phone) {
  const [home, signal] = [newHome(), newSignalProfile()];
  t.after(signal.close);
  home.providers(at);
  const run = (...args) => cli(home, args);
  assert.equal((await run('signal', 'link', '--profile', signal.folder, '--agree')).status, 0);
  return {
    home,
    signal,
    run,
    /** Makes them known to another Signal, as a group's member. */
    meet: (other) => other.addMember({ serviceId: signal.own.aci, publicKey: signal.publicKey, name, phone }),

    /** A provider dates its tokens in whole seconds, so it waits for the next. */
    async prove(account, ...args) {
      await sleep(1000 - (Date.now() % 1000));
      const { status, stdout, stderr } = await prove(home, null, [{ provider: at, account }], args);
      assert.equal(status, 0, stderr);
      return stdout;
    },
  };
}

/** `people` are [name, phone, address]. */
export const teamFile = (name, providers, people = []) =>
  [
    `soapstone_team = 1\nname = "${name}"\n`,
    ...providers.map((it) => it.entry?.() ?? it),
    ...people.map(([who, phone, address]) => `[[person]]\nname = "${who}"\nphones = ["${phone}"]\nexpected = ["${address}"]\n`),
  ].join('\n');
