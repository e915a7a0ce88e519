// Proofs for all chats, and Signal's groups, on the command line.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { cli, grouped, newHome } from '../support/cli.js';
import { colleague } from '../support/colleagues.js';
import { readBlocks } from '../support/proof-text.js';
import { proofFrom, provider } from '../support/story.js';

const work = await provider({ after }, { id: 'work' });

async function desk(t) {
  const [alice, bob] = await Promise.all([colleague(t, work, 'Sample Alice'), colleague(t, work, 'Sample Bob', '+12025550101')]);
  const member = bob.meet(alice.signal);
  const group = alice.signal.addGroup('Sample Desk', [member]);
  const json = async (...args) => (await alice.run(...args, '--json')).json;
  return {
    alice,
    bob,
    member,
    group,
    signal: alice.signal,
    json,
    post: (text, from = member) => alice.signal.receive(group, text, { from }),
    reasons: async (chat, ...args) => (await json('verify', '--chat', chat.aci, ...args)).proofs.map((it) => it.reason ?? it.verdict),
    attention: async () => (await json('attention')).map(({ kind, contact }) => `${kind} ${contact ?? ''}`.trim()),
    isConfirmed: async () => (await json('signal', 'groups'))[0].confirmed,
  };
}

test('rule 11: only the link gives the key, and the prover is told what they give up', async (t) => {
  const { bob } = await desk(t);
  const unlinked = newHome();
  unlinked.providers(work);
  const number = unlinked.write('number.txt', grouped(bob.signal.number(bob.signal.addChat({ name: 'Sample Carol' }))));
  await cli(unlinked, ['own-key', 'additional', '--number', number]);
  for (const more of [[], ['--number', number]]) {
    const { status, stdout } = await cli(unlinked, ['prove', '--all-chats', '--provider', 'work', '--no-browser', ...more]);
    assert.deepEqual([status, stdout], [2, '']);
  }
  assert.match(await bob.prove('sample-bob'), /^[^\n]*update[^\n]*\nsoapstone-proof-2\[/);
  bob.signal.unlink();
  assert.equal((await bob.run('prove', '--all-chats', '--provider', 'work', '--no-browser')).status, 2, 'no earlier reading stands in');
});

test('one proof serves every chat of its maker, and none of anyone who passes it on', async (t) => {
  const { alice, bob, member, signal, post, reasons } = await desk(t);
  const [proof, mallory] = [await bob.prove('sample-bob'), signal.addMember({ name: 'Sample Mallory' })];
  post(proof);
  post(proof, mallory);
  assert.deepEqual([await reasons(member), await reasons(mallory)], [['verified'], ['wrong-number']]);

  const carol = newHome();
  carol.providers(work);
  const verify = async (number, ...args) => (await cli(carol, ['verify', '--json', '--number', carol.write('n.txt', number), ...args, '-'], { input: proof })).json.proofs[0];
  const withCarol = bob.signal.number(bob.signal.addChat({ name: 'Sample Carol' }));
  assert.equal((await verify(withCarol)).identity.subject, 'sample-bob');
  assert.equal((await verify(withCarol, '--kind', 'whatsapp')).reason, 'wrong-number');

  // Made with her key, but on a computer whose nonces and accounts her book does not know.
  const elsewhere = await colleague(t, work);
  await elsewhere.run('signal', 'link', '--profile', alice.signal.folder, '--agree');
  post(await elsewhere.prove('sample-alice'), mallory);
  assert.deepEqual(await reasons(mallory), ['wrong-number', 'wrong-number']);
});

test('in a group only a proof for all chats counts, and no other word leaves Signal', async (t) => {
  const { alice, bob, member, signal, group, post, attention } = await desk(t);
  post(await proofFrom(signal.number(member), [work, 'sample-bob']));
  post((await bob.run('invite', '--provider', 'work')).stdout);
  signal.receive(group, 'Look at this', { from: member, quote: await bob.prove('sample-bob') });
  signal.send(group, await alice.prove('sample-alice'));
  assert.deepEqual(await attention(), []);
  assert.equal((await alice.run('verify', '--chat', member.aci)).status, 2);
});

test('members without a key, invited ones and a group that was left each show truly', async (t) => {
  const { alice, bob, member, signal, group, post, json, reasons, isConfirmed } = await desk(t);
  post(await bob.prove('sample-bob'));
  await reasons(member, '--contact', 'Robert');
  const [keyless, invited, unheard] = [signal.addMember({ name: 'Sample Keyless', hasKey: false }), signal.addMember({ name: 'Sample Invited' }), { aci: randomUUID() }];
  signal.setMembers(group, [member], { invited: [invited] });
  const [listed] = await json('signal', 'groups');
  assert.deepEqual([listed.id, listed.name, listed.confirmed], [group.groupId, 'Sample Desk', true]);
  assert.deepEqual(listed.members, [{ id: member.aci, name: 'Sample Bob', contact: 'Robert', standing: 'confirmed', confirmed: true, has_key: true }]);
  assert.deepEqual(listed.invited.map(({ id }) => id), [invited.aci]);

  for (const other of [keyless, unheard, { aci: `PNI:${randomUUID()}` }]) {
    signal.setMembers(group, [member, other]);
    const [{ confirmed, members }] = await json('signal', 'groups');
    assert.deepEqual([confirmed, members[0].id, members[0].contact, members[0].standing, members[0].has_key], [false, other.aci, null, null, false]);
  }
  signal.setMembers(group, [member], { left: true });
  assert.equal(await isConfirmed(), false);
  assert.match((await alice.run('signal', 'groups')).stdout, /Sample Desk: You have left/);
});

test('a followed group is a concern while anyone in it is not confirmed', async (t) => {
  const { alice, bob, member, signal, group, post, reasons, attention, isConfirmed } = await desk(t);
  assert.deepEqual(await attention(), []);
  assert.equal((await alice.run('signal', 'follow', 'no such group')).status, 2);
  await alice.run('signal', 'follow', group.groupId);
  post(await bob.prove('sample-bob'));
  assert.deepEqual(await attention(), ['group-unconfirmed', 'proof-waiting']);
  await reasons(member, '--contact', 'Sample Bob');
  assert.deepEqual([await attention(), await isConfirmed()], [[], true]);

  const namesake = signal.addMember({ name: 'Sample Bob' });
  signal.setMembers(group, [member, namesake]);
  assert.deepEqual([await attention(), await isConfirmed()], [['group-unconfirmed'], false]);
  signal.setMembers(group, [member]);

  const first = await bob.prove('sample-bob');
  bob.signal.changeOwnKey();
  await signal.changeKey(member, { publicKey: bob.signal.publicKey });
  post(first);
  assert.deepEqual(await attention(), ['key-changed Sample Bob', 'group-unconfirmed', 'proof-waiting Sample Bob']);
  assert.match((await alice.run('attention')).stdout, /Sample Desk is not a confirmed group\s+Not confirmed: Sample Bob\./);
  await alice.run('dismiss', 'proof-waiting', '--chat', group.groupId);
  post(await bob.prove('sample-bob'));
  assert.deepEqual([await attention(), await isConfirmed()], [[], true]);

  signal.unregister(member);
  assert.deepEqual([await attention(), await isConfirmed()], [['account-gone Sample Bob', 'group-unconfirmed'], false]);
  await alice.run('signal', 'unfollow', group.groupId);
  assert.deepEqual(await attention(), ['account-gone Sample Bob']);
});

test('an impostor’s proof in a group raises the alarm by itself, and the evidence survives a backup', async (t) => {
  const { alice, bob, member, signal, post, reasons, attention } = await desk(t);
  post(await bob.prove('sample-bob'));
  await reasons(member, '--contact', 'Sample Bob');
  const mallory = await colleague(t, work);
  await mallory.run('signal', 'link', '--profile', bob.signal.folder, '--agree');
  bob.signal.changeOwnKey();
  await signal.changeKey(member, { publicKey: bob.signal.publicKey });
  post(await mallory.prove('sample-mallory'));
  assert.deepEqual(await attention(), ['different-accounts Sample Bob']);

  const [backup, other, env] = [join(alice.home.path, 'backup.age'), newHome(), { SOAPSTONE_BACKUP_PASSPHRASE: 'sample' }];
  await cli(alice.home, ['export', backup], { env });
  assert.equal((await cli(other, ['import', backup], { env })).status, 0);
  assert.equal((await cli(other, ['contacts', '--json'])).json[0].standing, 'different-accounts');
});

test('a proof for all chats settles what is owed only for whoever is said to get it', async (t) => {
  const { alice, bob, member, post, reasons, attention } = await desk(t);
  post(await bob.prove('sample-bob'));
  await reasons(member, '--contact', 'Sample Bob');
  const [before] = readBlocks(await alice.prove('sample-alice', '--contact', 'Sample Bob'));
  alice.signal.changeOwnKey();
  assert.notEqual(readBlocks(await alice.prove('sample-alice'))[0].claims.nonce, before.claims.nonce);
  assert.deepEqual(await attention(), ['proof-owed Sample Bob']);
  await alice.prove('sample-alice', '--contact', 'Sample Bob');
  assert.deepEqual(await attention(), []);
});
