// Someone with the window open beside a made-up Signal.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { grouped } from './cli.js';
import { startNotifications } from './notifications.js';
import { newSignalProfile, storeSignalSecret } from './signal-profile.js';
import { person, proofFrom, provider } from './story.js';

/** Alice, with a running Signal in its usual place. Its key is wrapped under her keyring. */
export async function aliceWithSignal(t) {
  const forge = await provider(t, { id: 'forge', name: 'Sample Forge' });
  let signal, notification;
  const alice = await person(t, [`invitation_issuers = ["${forge.issuer}"]`, forge], {
    async before(desktop) {
      await storeSignalSecret(desktop, 'sample secret');
      signal = newSignalProfile({ folder: join(desktop.env.XDG_CONFIG_HOME, 'Signal'), wrapWith: 'sample secret' });
      notification = await startNotifications(desktop);
    },
  });
  t.after(signal.close);
  const bob = signal.addChat({ name: 'Sample Bob', phone: '+12025550101' });
  signal.receive(bob, 'Hello');
  const proof = async (chat, account) => (await sleep(1000), proofFrom(signal.number(chat), [forge, account]));

  async function link() {
    await alice.app.click('Link Signal Desktop');
    await alice.app.click('Agree and continue');
    await alice.app.see(grouped(signal.number(bob)));
    await alice.app.click('Yes, it is the same');
    await alice.app.dontSee('Compare one number');
  }

  async function meetBob() {
    await link();
    signal.receive(bob, await proof(bob, 'sample-bob'));
    assert.match(await notification(), /^Sample Bob has sent something/);
    await alice.app.click('Save');
    await alice.app.click('Sample Bob Confirmed');
    await alice.app.see('Confirmed by one account');
  }
  return { alice, signal, bob, forge, notification, proof, link, meetBob };
}
