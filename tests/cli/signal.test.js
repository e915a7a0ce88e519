// What the link takes from Signal, and what it saves by itself.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { test } from 'node:test';
import { startCli } from '../support/cli.js';
import { linkedAlice } from '../support/linked.js';
import { assertCouldNotRun, assertVerdicts, startScene } from '../support/scene.js';
import { signInOverHttp } from '../support/sign-in.js';

const scene = await startScene();
const subjects = async (alice) => (await alice.contacts()).flatMap(({ identities }) => identities.map(({ subject }) => subject));
const checkBob = (alice, ...more) => alice.run('verify', '--json', '--chat', alice.bob.aci, ...more);

test('the chats are the private ones with a key, their numbers are libsignal’s, and none enters the book', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal } = alice;
  const chats = [alice.bob, ...Array.from({ length: 30 }, (_, i) => signal.addChat({ name: `Sample ${i}` }))];
  signal.addGroup('Sample Group');
  signal.addChat({ name: 'Sample Keyless', hasKey: false });
  signal.addChat({ name: 'Sample By Phone Only', serviceId: `PNI:${randomUUID()}` });
  const byId = (a, b) => a.id.localeCompare(b.id);
  assert.deepEqual(
    (await alice.succeed('signal', 'chats', '--json')).json.sort(byId),
    chats.map((chat) => ({ id: chat.aci, name: chat.name, number: signal.number(chat), contact: null })).sort(byId),
  );
  await alice.sync();
  assert.deepEqual(await alice.contacts(), []);
});

test('a first proof waits, a new key shows by itself, and the same account confirms with no action', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  signal.receive(bob, `Here you are: ${await alice.proof(bob, 'sample-bob')}`);
  assert.match((await alice.sync()).stdout, new RegExp(`waits in the chat ${bob.aci}`));
  assert.deepEqual(await alice.contacts(), []);
  assertVerdicts(await checkBob(alice, '--contact', 'Sample Bob'), 0, ['verified']);
  assert.deepEqual((await alice.contacts()).map(({ standing, watched }) => [standing, watched]), [['confirmed', true]]);

  await signal.changeKey(bob);
  assert.deepEqual(await alice.standings(), ['key-changed']);
  signal.receive(bob, await alice.proof(bob, 'sample-bob'));
  assert.match((await alice.sync()).stdout, /Sample Bob is confirmed/);
  assert.deepEqual((await alice.contacts())[0].chats.map(({ number }) => number), [signal.number(bob)]);

  await signal.changeKey(bob);
  signal.receive(bob, await alice.proof(bob, 'sample-mallory'));
  assert.match((await alice.sync()).stdout, /has proved other accounts/);
  assert.deepEqual([await alice.standings(), await subjects(alice)], [['different-accounts'], ['sample-bob']]);
});

test('a search that found no chat for a contact is made again when Signal or the book has a new key', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  const carol = signal.addChat({ name: 'Sample Carol' });
  async function saveByNumber(chat, account) {
    const files = [alice.home.write('number.txt', signal.number(chat)), alice.home.write('proof.txt', await alice.proof(chat, account))];
    await alice.succeed('verify', '--contact', chat.name, '--number', ...files);
  }
  async function assertWatched(...expected) {
    for (let round = 0; round < 2; round++) await alice.sync();
    assert.deepEqual((await alice.contacts()).map(({ watched }) => watched), expected);
  }
  const moveKey = (from, to) => signal.db.prepare('UPDATE identityKeys SET id = ? WHERE id = ?').run([to, from]);
  moveKey(carol.aci, 'away');
  await saveByNumber(carol, 'sample-carol');
  await assertWatched(false);
  await saveByNumber(bob, 'sample-bob');
  await assertWatched(true, false);
  moveKey('away', carol.aci);
  await assertWatched(true, true);
});

test('prove --chat makes a proof for that chat’s number', async (t) => {
  const alice = await linkedAlice(t, scene);
  const command = startCli(alice.home, ['prove', '--chat', alice.bob.aci, '--provider', 'forge', '--no-browser']);
  await signInOverHttp(await command.nextUrl(), 'sample-alice');
  const { stdout } = await command.done;
  assertVerdicts(await scene.person().verify(stdout, { number: alice.signal.number(alice.bob) }), 0, ['verified']);
  assertCouldNotRun(await alice.run('verify', '--chat', alice.signal.own.aci), /no one-to-one chat/);
});

test('quoted, outgoing, group, story and deleted messages do not count', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  await alice.meetBob();
  await signal.changeKey(bob);
  const proof = await alice.proof(bob, 'sample-bob');
  signal.receive(bob, 'Is this yours?', { quote: proof });
  signal.send(bob, proof);
  signal.receive(signal.addGroup('Sample Group'), proof, { from: bob });
  signal.receive(bob, proof, { from: signal.addChat({ name: 'Sample Carol' }) });
  signal.receive(bob, proof, { storyId: randomUUID() });
  signal.receive(bob, proof, { isErased: 1 });
  signal.remove(signal.receive(bob, proof));
  await alice.sync();
  assert.deepEqual(await alice.standings(), ['key-changed']);

  signal.receive(bob, proof);
  await alice.sync();
  assert.deepEqual(await alice.standings(), ['confirmed']);
});

test('an edited message proves a known account, and adds none', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  signal.edit(signal.receive(bob, 'Hello'), await alice.proof(bob, 'sample-mallory'));
  assert.match((await checkBob(alice, '--contact', 'Sample Bob')).stderr, /edited/);
  assert.deepEqual(await subjects(alice), []);

  await alice.meetBob();
  assert.deepEqual(await subjects(alice), ['sample-bob']);
  await signal.changeKey(bob);
  signal.edit(signal.receive(bob, 'Hello'), await alice.proof(bob, 'sample-bob'));
  await alice.sync();
  assert.deepEqual(await alice.standings(), ['confirmed']);
});

test('a message that came before the present key adds no account', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  // Mallory, under a key of her own, sends a proof for Bob's number. Then his key comes back.
  const planted = await alice.proof(bob, 'sample-mallory');
  await signal.changeKey(bob);
  signal.receive(bob, planted);
  await signal.restoreKey(bob);
  assert.match((await checkBob(alice, '--contact', 'Sample Bob')).stderr, /before the chat’s present key/);
  assert.deepEqual(await subjects(alice), []);
});

test('a further account is never made known by the link alone', async (t) => {
  const alice = await linkedAlice(t, scene);
  await alice.meetBob();
  alice.signal.receive(alice.bob, await alice.proof(alice.bob, 'sample-carol'));
  assert.match((await alice.sync()).stdout, /waits in the chat/);
  assert.deepEqual(await subjects(alice), ['sample-bob']);
});

test('a cut-off message waits for its end', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  await alice.meetBob();
  await signal.changeKey(bob);
  const whole = `${await alice.proof(bob, 'sample-bob')}\n${await alice.proof(bob, 'sample-bob')}`;
  const id = signal.receive(bob, whole.slice(0, -200));
  assert.match((await alice.sync()).stdout, /cut off: Signal has not downloaded the rest/);
  assert.deepEqual(await alice.standings(), ['key-changed']);
  signal.finishDownload(id, whole);
  await alice.sync();
  assert.deepEqual(await alice.standings(), ['confirmed']);
});

test('a chat with a contact’s name or phone number is called out, and is not tied to them', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  await alice.meetBob();
  const [namesake, heir] = [signal.addChat({ name: 'sample  BOB' }), signal.addChat({ name: 'Sample Nobody' })];
  signal.setPhone(bob, null);
  signal.setPhone(heir, '+12025550101');
  signal.receive(namesake, await alice.proof(namesake, 'sample-mallory'));
  const { stderr } = await alice.sync();
  assert.match(stderr, new RegExp(`${namesake.aci}: It is a different Signal account`));
  assert.match(stderr, new RegExp(`${heir.aci}: .*taken over the number`));
  const tied = (await alice.succeed('signal', 'chats', '--json')).json.filter(({ contact }) => contact);
  assert.deepEqual(tied.map(({ id }) => id), [bob.aci]);
  assert.deepEqual(await subjects(alice), ['sample-bob']);
});

test('a contact is tied by an equal number, and never by name', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  const [carol, dana] = [signal.addChat({ name: 'Sample Carol' }), signal.addChat({ name: 'Sample Dana' })];
  await alice.verify(await alice.proof(bob, 'sample-bob'), { contact: 'Sample Robert', number: signal.number(bob) });
    const [proof, number] = [await alice.proof(carol, 'sample-carol'), signal.number(carol)];
  await signal.changeKey(carol);
  await alice.verify(proof, { contact: 'Sample Carol', number });

  await alice.sync();
  assert.deepEqual((await alice.contacts()).map(({ name, watched }) => [name, watched]), [['Sample Carol', false], ['Sample Robert', true]]);
  assert.match((await alice.run('contacts')).stdout, /Sample Carol.*Not watched/);
  assert.equal((await alice.succeed('signal', 'chats', '--json')).json.find(({ id }) => id === dana.aci).contact, null);
});

test('the user’s own new key keeps standings, and hides no change of a contact’s', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  await alice.meetBob();
  signal.changeOwnKey();
  const [{ standing, chats }] = await alice.contacts();
  assert.deepEqual([standing, chats.map(({ number }) => number)], ['confirmed', [signal.number(bob)]]);
  signal.changeOwnKey();
  await signal.changeKey(bob);
  assert.deepEqual(await alice.standings(), ['key-changed']);
});

test('unlinking keeps the book, and reads nothing more', async (t) => {
  const alice = await linkedAlice(t, scene);
  await alice.meetBob();
  assert.match((await alice.succeed('signal', 'unlink')).stdout, /no longer watched/);
  assertCouldNotRun(await alice.run('signal', 'chats'), /not linked/);
  await alice.signal.changeKey(alice.bob);
  assert.deepEqual(await alice.standings(), ['confirmed']);
  await alice.succeed('signal', 'link', '--profile', alice.signal.folder, '--agree');
  assert.deepEqual(await alice.standings(), ['key-changed']);
});

test('a key that leaves and comes back between two readings is an old key', async (t) => {
  for (const withReinstall of [false, true]) {
    const alice = await linkedAlice(t, scene);
    const { signal, bob } = alice;
    await alice.meetBob();
    await signal.changeKey(bob);
    await signal.restoreKey(bob);
    if (withReinstall) signal.changeOwnKey();
    assert.match((await alice.sync()).stdout, /key has changed/);
    signal.receive(bob, await alice.proof(bob, 'sample-mallory'));
    await checkBob(alice, '--contact', 'Sample Bob');
    assert.deepEqual([await alice.standings(), await subjects(alice)], [['different-accounts'], ['sample-bob']]);
  }
});

test('a late notice, and a new time for the same key, are no key change', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  await alice.meetBob();
  async function before() {
    signal.receive(bob, await alice.proof(bob, 'sample-bob'));
    await alice.sync();
  }
  await signal.changeKey(bob, { before });
  signal.db.prepare(`UPDATE identityKeys SET json = json_set(json, '$.timestamp', ?)`).run([Date.now()]);
  assert.deepEqual(await alice.standings(), ['confirmed']);
});

test('the link does not file its own key over one that was brought by hand', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  await alice.meetBob();
  const other = signal.addChat({ name: 'Sample Other' });
  await alice.verify(await alice.proof(other, 'sample-mallory'), { contact: 'Sample Bob', number: signal.number(other) });
  signal.receive(bob, await alice.proof(bob, 'sample-bob'));
  await alice.sync();
  assert.deepEqual(await alice.standings(), ['different-accounts']);
});

test('a contact’s later phone number is watched too', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  await alice.meetBob();
  signal.setPhone(bob, '+12025550177');
  await alice.sync();
  signal.setPhone(bob, null);
  signal.addChat({ name: 'Sample Nobody', phone: '+12025550177' });
  assert.match((await alice.sync()).stderr, /taken over the number/);
});

test('every command that prints a standing first looks for a new key, and tells of it', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  const [number, proof] = [signal.number(bob), await alice.proof(bob, 'sample-bob')];
  await alice.meetBob();
  await alice.verify(proof, { contact: 'Sample Robert', number });
  await alice.sync();
  const commands = [
    () => alice.verify(proof, { contact: 'Sample Robert', number }),
    () => alice.run('merge', '--dry-run', 'Sample Bob', 'Sample Robert'),
    () => alice.run('rename', 'Sample Robert', 'Sample Rob'),
    () => alice.run('signal', 'chats'),
  ];
  for (const command of commands) {
    await signal.changeKey(bob);
    const { stdout, stderr } = await command();
    assert.match(stderr, /Sample Bob’s key has changed/);
    assert.doesNotMatch(stdout + stderr, /Confirmed/);
  }
  signal.receive(bob, await alice.proof(bob, 'sample-mallory'));
  assert.match((await checkBob(alice)).stderr, /chat with Sample Bob.*Different accounts/);
});

test('a reinstall between two links makes the earlier half an old one', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  const [number, proof] = [signal.number(bob), await alice.proof(bob, 'sample-mallory')];
  await alice.succeed('signal', 'unlink');
  signal.changeOwnKey();
  await alice.succeed('signal', 'link', '--profile', signal.folder, '--agree');
  assert.match((await alice.verify(proof, { number })).stderr, /This number is from before your key changed/);
});
