// The concerns that are errands: what waits, who has not answered, and who is owed a proof.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cli, newHome, startCli } from '../support/cli.js';
import { linkedAlice } from '../support/linked.js';
import { startScene } from '../support/scene.js';
import { signInOverHttp } from '../support/sign-in.js';

const scene = await startScene();
const kindsAt = async (alice, clock) => (await cli(alice.home, ['attention', '--json'], { clock })).json.map(({ kind }) => kind);

async function proveTo(alice, chat) {
  const command = startCli(alice.home, ['prove', '--chat', chat.aci, '--provider', 'forge', '--no-browser']);
  await signInOverHttp(await command.nextUrl(), 'sample-alice');
  assert.equal((await command.done).status, 0);
}

test('with no book, nothing needs the user and none is made', async () => {
  const { status, stdout } = await cli(newHome(), ['attention']);
  assert.deepEqual([status, stdout], [0, 'Nothing needs you.\n']);
});

test('asking leaves a trace, which is a concern after three days until a proof comes', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  await alice.meetBob();
  assert.equal((await alice.contacts())[0].asked_at, null);
  const { stdout } = await alice.succeed('invite', '--provider', 'work', '--contact', 'Sample Bob');
  assert.ok(Math.abs((await alice.contacts())[0].asked_at - Date.now() / 1000) < 60);
  assert.deepEqual([await kindsAt(alice, '+71h'), await kindsAt(alice, '+73h')], [[], ['unanswered']]);

  const reminder = await cli(alice.home, ['invite', '--contact', 'Sample Bob'], { clock: '+73h' });
  assert.equal(reminder.stdout, stdout);
  assert.deepEqual([await kindsAt(alice, '+4d'), await kindsAt(alice, '+7d')], [[], ['unanswered']]);

  await alice.succeed('invite', '--contact', 'Sample Bob');
  signal.receive(bob, await alice.proof(bob, 'sample-bob'));
  await alice.sync();
  assert.deepEqual(await kindsAt(alice, '+7d'), []);
});

test('a late proof waits until it is saved, and an invitation until it is answered or dismissed', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  const carol = signal.addChat({ name: 'Sample Carol' });
  const invitation = (await alice.succeed('invite', '--provider', 'forge')).stdout;
  signal.receive(bob, `${await alice.proof(bob, 'sample-bob')}\n${invitation}`);
  signal.receive(carol, invitation);
  assert.deepEqual(await kindsAt(alice, '+10m'), ['proof-waiting', 'invitation-waiting']);
  await cli(alice.home, ['verify', '--chat', bob.aci, '--contact', 'Sample Bob', '--accept-late'], { clock: '+10m' });
  assert.deepEqual((await alice.contacts())[0].concerns, ['invitation-waiting']);
  await proveTo(alice, bob);
  assert.deepEqual(await alice.attention(), ['invitation-waiting']);
  await alice.succeed('dismiss', 'invitation-waiting', '--chat', carol.aci);
  assert.deepEqual(await alice.attention(), []);
});

test('after her own key changes, she owes a proof to those who had one', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  const [carol, dana] = ['Sample Carol', 'Sample Dana'].map((name) => signal.addChat({ name }));
  for (const chat of [bob, carol, dana]) await alice.run('verify', '--chat', chat.aci, '--contact', chat.name);
  for (const chat of [bob, carol]) await proveTo(alice, chat);
  assert.deepEqual(await alice.attention(), []);
  signal.changeOwnKey();
  assert.deepEqual(await alice.attention(), ['proof-owed Sample Bob', 'proof-owed Sample Carol']);
  await proveTo(alice, bob);
  await alice.succeed('dismiss', 'proof-owed', '--contact', 'Sample Carol');
  assert.deepEqual(await alice.attention(), []);
});

test('a proof is owed in each of a contact’s chats', async (t) => {
  const alice = await linkedAlice(t, scene);
  const chats = [alice.bob, alice.signal.addChat({ name: 'Sample Robert' })];
  for (const chat of chats) {
    await alice.run('verify', '--chat', chat.aci, '--contact', 'Sample Bob');
    await proveTo(alice, chat);
  }
  alice.signal.changeOwnKey();
  for (const chat of chats) {
    assert.deepEqual(await alice.attention(), ['proof-owed Sample Bob']);
    await proveTo(alice, chat);
  }
  assert.deepEqual(await alice.attention(), []);
});

test('dismissing a proof leaves the invitation beside it', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  signal.receive(bob, `${await alice.proof(bob, 'sample-bob')}\n${(await alice.succeed('invite', '--provider', 'forge')).stdout}`);
  await alice.succeed('dismiss', 'proof-waiting', '--chat', bob.aci);
  assert.deepEqual(await alice.attention(), ['invitation-waiting']);
});
