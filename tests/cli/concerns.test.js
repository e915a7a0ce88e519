// A takeover is never green, no alarm is lost, and no honest person is accused.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { cli } from '../support/cli.js';
import { linkedAlice } from '../support/linked.js';
import { assertCouldNotRun, startScene } from '../support/scene.js';

const scene = await startScene();
const BACKUP = { env: { SOAPSTONE_BACKUP_PASSPHRASE: 'sample backup passphrase' } };

async function knowingBob(t) {
  const alice = await linkedAlice(t, scene);
  await alice.meetBob();
  return alice;
}

const save = (alice, chat, name = 'Sample Bob') => alice.run('verify', '--chat', chat.aci, '--contact', name);

test('a thief takes over Bob’s number, and only his proof in the new chat ends the warning', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  assert.deepEqual(await alice.attention(), []);
  const byPhone = signal.unregister(bob);
  assert.deepEqual(await alice.attention(), ['account-gone Sample Bob']);

  const heir = signal.takeOver(byPhone);
  const [moved, ...rest] = (await alice.succeed('attention', '--json')).json;
  assert.deepEqual({ ...moved, since: 0 }, { kind: 'number-moved', contact: 'Sample Bob', chat: heir.aci, since: 0 });
  assert.ok(Math.abs(moved.since - Date.now() / 1000) < 60);
  assert.deepEqual(rest.map(({ kind }) => kind), ['account-gone']);

  await alice.succeed('signal', 'unlink');
  assert.deepEqual((await alice.contacts())[0].concerns, ['number-moved', 'account-gone']);
  const { stdout } = await alice.succeed('contacts');
  assert.match(stdout, /^Sample Bob: Number moved/);
  assert.doesNotMatch(stdout, /Confirmed/);
  assert.match((await alice.succeed('export-csv', '-')).stdout, /"number-moved \/ account-gone"/);

  await alice.relink();
  signal.receive(heir, await alice.proof(heir, 'sample-bob'));
  assert.deepEqual(await alice.attention(), ['number-moved Sample Bob', 'account-gone Sample Bob', 'proof-waiting']);
  await save(alice, heir);
  assert.deepEqual(await alice.attention(), []);
});

test('a hidden number counts though its holder has no key yet, and a warned decision ends it', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  signal.setPhone(bob, null);
  signal.addChat({ phone: '+12025550101', hasKey: false, details: { sharingPhoneNumber: false } });
  assert.deepEqual(await alice.attention(), ['number-moved Sample Bob']);
  const dismiss = ['dismiss', 'number-moved', '--contact', 'Sample Bob'];
  assertCouldNotRun(await alice.run(...dismiss), /An impostor would ask[^]*--agree/);
  await alice.succeed(...dismiss, '--agree');
  assert.deepEqual(await alice.attention(), []);
  await signal.changeKey(bob);
  assertCouldNotRun(await alice.run('dismiss', 'key-changed', '--contact', 'Sample Bob', '--agree'), /cannot be dismissed/);
});

test('Bob’s own new number, and an account that is registered again, are no takeover', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  const byPhone = signal.unregister(bob);
  await alice.sync();
  signal.change(bob, { e164: '+12025550177' }, { discoveredUnregisteredAt: null, firstUnregisteredAt: null });
  signal.takeOver({ ...byPhone, name: 'Sample Stranger' });
  assert.deepEqual(await alice.attention(), []);
});

test('Signal goes back to a key that only another device has confirmed', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  const [laptop, backup] = [scene.person(), alice.home.write('laptop.age', '')];
  await signal.changeKey(bob);
  await laptop.verify(await alice.proof(bob, 'sample-bob'), { contact: 'Sample Bob', number: signal.number(bob) });
  await signal.changeKey(bob);
  signal.receive(bob, await alice.proof(bob, 'sample-bob'));
  await alice.sync();
  assert.equal((await cli(laptop.home, ['export', backup], BACKUP)).status, 0);
  assert.equal((await cli(alice.home, ['import', backup], BACKUP)).status, 0);
  assert.deepEqual(await alice.standings(), ['confirmed']);
  await signal.restoreKey(bob);
  assert.deepEqual(await alice.attention(), ['key-changed Sample Bob']);
});

test('a proof from a key’s earlier stay, which Soapstone never saw, does not count when it is sent again', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  await signal.changeKey(bob);
  const proof = await alice.proof(bob, 'sample-bob');
  await signal.changeKey(bob);
  await signal.restoreKey(bob);
  signal.receive(bob, proof);
  await save(alice, bob);
  assert.deepEqual(await alice.standings(), ['key-changed']);
});

test('filing by hand does not end a tie', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  await alice.succeed('signal', 'unlink');
  await signal.changeKey(bob);
  await alice.verify(await alice.proof(bob, 'sample-bob'), { contact: 'Sample Bob', number: signal.number(bob) });
  await alice.relink();
  assert.deepEqual(await alice.standings(), ['confirmed']);

  await alice.succeed('signal', 'unlink');
  await signal.changeKey(bob);
  await alice.verify(await alice.proof(bob, 'sample-bob'), { contact: 'Sample Bob', number: signal.number(bob) });
  await signal.changeKey(bob);
  await alice.relink();
  assert.deepEqual(await alice.standings(), ['key-changed']);
});

test('an imported history shows that the old key is back, whether or not the chat was tied', async (t) => {
  for (const isTied of [true, false]) {
    const alice = await linkedAlice(t, scene);
    const { signal, bob } = alice;
    if (isTied) await alice.meetBob();
    await alice.succeed('signal', 'unlink');
    if (!isTied) await alice.verify(await alice.proof(bob, 'sample-bob'), { contact: 'Sample Bob', number: signal.number(bob) });
    await signal.changeKey(bob);
    await signal.restoreKey(bob);
    signal.importHistory(bob);
    await alice.relink();
    assert.deepEqual(await alice.standings(), ['key-changed'], `tied: ${isTied}`);
    signal.receive(bob, await alice.proof(bob, 'sample-bob'));
    assert.deepEqual(await alice.attention(), []);
  }
});

test('“my key changed”, beside a number in which Bob’s is new too, does not leave him confirmed', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  await alice.succeed('signal', 'unlink');
  signal.changeOwnKey();
  await signal.changeKey(bob);
  await alice.succeed('own-key', 'changed', '--contact', 'Sample Bob', '--number', alice.numberFile(signal.number(bob)));
  assert.deepEqual(await alice.standings(), ['key-changed']);
});

test('no number of later messages buries an impostor’s proof', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  const stale = await alice.proof(bob, 'sample-mallory');
  await signal.changeKey(bob);
  signal.receive(bob, await alice.proof(bob, 'sample-mallory'));
  for (let i = 0; i < 9; i++) for (const body of [`soapstone-proof-1[AAA${i}]`, stale]) signal.receive(bob, body);
  assert.equal((await alice.attention())[0], 'different-accounts Sample Bob');
});

test('a chat with an empty key or an odd name stops no other', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  signal.emptyKey(signal.addChat({ name: 'Sample Empty' }));
  signal.addChat({ name: 'Sample Odd', details: { nicknameGivenName: 7, systemGivenName: '\ud800' } });
  await signal.changeKey(bob);
  assert.deepEqual(await alice.attention(), ['key-changed Sample Bob']);
  signal.unlink();
  assert.deepEqual(await alice.attention(), ['key-changed Sample Bob', 'link-down']);
});

test('a late proof of the known account beside a new one waits for the user', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  await signal.changeKey(bob);
  signal.receive(bob, await scene.person().prove('sample-bob', [scene.forge, scene.work], { number: signal.number(bob) }));
  // The first provider's tokens last two minutes.
  const later = (...args) => cli(alice.home, args, { clock: '+10m' });
  assert.deepEqual((await later('attention', '--json')).json.map(({ kind }) => kind), ['key-changed', 'proof-waiting']);
  await later('verify', '--chat', bob.aci, '--contact', 'Sample Bob', '--accept-late');
  assert.deepEqual(await alice.standings(), ['confirmed']);
});

test('a stranger’s first message can be their proof, and the phone number’s key is no key change', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  await save(alice, await signal.meetStranger((chat) => alice.proof(chat, 'sample-carol')), 'Sample Carol');

  await signal.changeKey(bob);
  signal.receive(bob, await alice.proof(bob, 'sample-bob'));
  signal.changePniKey(bob);
  await save(alice, bob);
  signal.markVerified(bob);
  assert.deepEqual(await alice.standings(), ['confirmed', 'confirmed']);
});

test('a number saved by hand is tied at once, to the Signal account that has it', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { signal, bob } = alice;
  const byHand = async (chat) => alice.verify(await alice.proof(chat, 'sample-bob'), { contact: 'Sample Bob', number: signal.number(chat) });
  await byHand(bob);
  const heir = signal.takeOver(signal.unregister(bob));
  assert.equal((await alice.attention())[0], 'number-moved Sample Bob');
  await byHand(heir);
  await signal.changeKey(heir);
  assert.deepEqual(await alice.attention(), ['key-changed Sample Bob']);
});

test('the phone number’s key is no key change, in whatever order it comes', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  signal.changePniKey(bob);
  signal.markVerified(bob);
  assert.deepEqual(await alice.attention(), []);

  await signal.changeKey(bob);
  signal.receive(bob, await alice.proof(bob, 'sample-bob'));
  await alice.sync();
  signal.markVerified(bob);
  signal.changePniKey(bob);
  assert.deepEqual(await alice.attention(), []);
});

test('a namesake lasts until the user says who it is', async (t) => {
  const alice = await knowingBob(t);
  const { signal } = alice;
  const [one, other] = [signal.addChat({ name: 'Sample Bob' }), signal.addChat({ name: 'Sample Bob' })];
  assert.deepEqual(await alice.attention(), ['namesake Sample Bob', 'namesake Sample Bob']);
  await alice.succeed('dismiss', 'namesake', '--chat', one.aci);
  signal.change(one, { active_at: null });
  await save(alice, other, 'Sample Bob (school)');
  assert.deepEqual(await alice.attention(), []);
});

test('names and numbers show as in Signal, and so does a key that it has not looked up for long', async (t) => {
  const alice = await knowingBob(t);
  const { signal, bob } = alice;
  signal.change(signal.addChat({ name: 'たろう' }), { profileFamilyName: '見本' });
  signal.addChat({ phone: '+12025550150', details: { sharingPhoneNumber: false, username: 'sample.01' } });
  signal.addChat({ phone: '+12025550151' });
  const names = (await alice.succeed('signal', 'chats', '--json')).json.map(({ name }) => name);
  assert.deepEqual(names.sort(), ['+12025550151', 'Sample Bob', 'sample.01', '見本たろう']);

  signal.change(bob, { profileLastFetchedAt: Date.now() });
  assert.doesNotMatch((await alice.succeed('contacts')).stdout, /last looked up/);
  assert.match((await cli(alice.home, ['contacts'], { clock: '+9d' })).stdout, /Signal last looked up Sample Bob’s key on/);
});

test('with a plain key beside a wrapped one, no keyring is needed', async (t) => {
  const alice = await linkedAlice(t, scene);
  const { key } = JSON.parse(readFileSync(`${alice.signal.folder}/config.json`, 'utf8'));
  alice.signal.writeConfig({ key, encryptedKey: Buffer.from('v11 sample').toString('hex') });
  assert.equal((await alice.succeed('signal', 'chats', '--json')).json.length, 1);
});
