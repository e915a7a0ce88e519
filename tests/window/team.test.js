// A team rolls Soapstone out: one file, and one sign-in and one post for each colleague.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { colleague, teamFile } from '../support/colleagues.js';
import { startNotifications } from '../support/notifications.js';
import { newSignalProfile } from '../support/signal-profile.js';
import { person, provider } from '../support/story.js';

const PEOPLE = ['Alice', 'Bob', 'Carol'].map((name, at) => [`Sample ${name}`, `+1202555011${at}`, `sample-${name.toLowerCase()}@example.org`]);

async function inWindow(t, providers) {
  let notification;
  const user = await person(t, providers, { before: async (desktop) => (notification = await startNotifications(desktop)) });
    await user.app.see('Go on without');
  const signal = newSignalProfile({ folder: join(user.env.XDG_CONFIG_HOME, 'Signal') });
  t.after(signal.close);
  let clicks = 0;
  return Object.assign(user, {
    signal,
    notification,
    clicks: () => clicks,
    async press(...labels) {
      for (const label of labels) await user.app.click(label).then(() => clicks++);
    },
    meet: (other, [name, phone]) => other.addMember({ serviceId: signal.own.aci, publicKey: signal.publicKey, name, phone }),
    ticks: () => user.app.script(() => [...document.querySelectorAll('li .choice')].map((it) => `${it.querySelector('bdi').innerText}: ${it.control.checked ? 'ticked' : it.control.disabled ? 'barred' : 'open'}`)),
    standings: async () => (await user.cli(['contacts', '--json'])).json.map(({ name, standing }) => `${name} ${standing}`),
  });
}

async function proveToGroup(user, account, start = ['Groups and team', 'Sample Desk']) {
  await user.press(...start, 'Prove to the group');
  await user.app.see('whoever gets this proof can show anyone');
  await user.app.screenshot('all-chats');
  await user.press('Sign in');
  await user.signIn(account);
  await user.app.see('post it in Sample Desk');
  await user.app.screenshot('all-chats-ready');
  await user.setClipboard('nothing yet');
  await user.press('Copy proof');
  const proof = await user.app.waitFor('the copy', async () => (await user.clipboard()).match(/[^]*proof-2[^]*/)?.[0]);
  await user.press('Done');
  return proof;
}

test('a desk confirms itself, is told of a newcomer and a new phone, and is not fooled by a relayed proof', async (t) => {
  const work = await provider(t, { id: 'work', name: 'Sample Work' });
  const [alice, bob, carol] = [await inWindow(t, [work]), await inWindow(t, []), await colleague(t, work, ...PEOPLE[2])];
  const file = join(alice.home.path, 'desk.toml');
  for (const label of ['Groups and team', 'Make a team file', 'Choose an address book']) await alice.app.click(label);
  await alice.chooseFile('Address book', alice.home.write('staff.csv', `Name,Phone,E-mail\n${PEOPLE.join('\n')}\n`));
  await alice.app.see('People with an address: 3');
  await alice.app.fill('The team’s name', 'Sample Newsroom');
  await alice.app.screenshot('team-make');
  await alice.app.click('Save the file');
  await alice.chooseFile('Team file', file);
  await alice.app.see('Join Sample Newsroom?');
  const [code] = (await alice.app.text()).match(/\d{5}( \d{5}){3}/);
  await alice.app.click('It is the same: join');

  for (const label of ['Groups and team', 'Open a team file']) await bob.app.click(label);
  await bob.chooseFile('Team file', file);
  await bob.app.see(new RegExp(`${code}[^]*You will accept proofs from[^]*${work.issuer}`));
  await bob.app.screenshot('team-join');
  await bob.app.click('It is the same: join');
  await bob.app.see(`Short code: ${code}`);

  const hers = [bob.meet(alice.signal, PEOPLE[1]), carol.meet(alice.signal)];
  const his = [alice.meet(bob.signal, PEOPLE[0]), carol.meet(bob.signal)];
  const groups = [alice.signal.addGroup('Sample Desk', hers), bob.signal.addGroup('Sample Desk', his)];
  alice.signal.addGroup('Sample Book Club', hers, { left: true });
  for (const user of [alice, bob]) await user.cli(['signal', 'link', '--agree']);
  await alice.app.see(/Sample Desk\s+Not confirmed · 0 of 2[^]*You have left/);
  await alice.app.screenshot('groups');
  await alice.app.click('Sample Desk');
  assert.match(await alice.copy('Ask the group'), /a proof from each of you/);

  const [bobs, carols] = [await proveToGroup(bob, 'sample-bob'), await carol.prove('sample-carol')];
  bob.signal.receive(groups[1], await proveToGroup(alice, 'sample-alice', []), { from: his[0] });
  bob.signal.receive(groups[1], carols, { from: his[1] });
  await bob.app.see(/Sample Desk is not a confirmed group[^]*2 proofs wait in Sample Desk/);
  await bob.press('Open the group', 'Save the 2 ticked');
  await bob.app.see('Every other member has proved');
  t.diagnostic(`Clicks after linking, with one sign-in and one paste: ${bob.clicks()}.`);
  assert.ok(bob.clicks() <= 12);
  await bob.app.screenshot('group-confirmed');

  const mallory = alice.signal.addMember({ name: 'Sample Mallory', phone: '+12025550199' });
  alice.signal.setMembers(groups[0], [...hers, mallory]);
  for (const [from, proof] of [[mallory, bobs], [hers[0], bobs], [hers[1], carols], [hers[1], await carol.prove('sample-carol')]]) alice.signal.receive(groups[0], proof, { from });
  await alice.app.see('3 proofs wait');
  await alice.app.screenshot('group-row');
  await alice.app.click('Open the group');
  await alice.app.see('This proof is not for the sender’s key');
  assert.deepEqual(await alice.ticks(), ['Sample Bob: ticked', 'Sample Carol: ticked', 'Sample Mallory: barred']);
  await alice.app.screenshot('group-review');
  await alice.app.click('Save the 2 ticked');
  await alice.app.see('Not confirmed · 2 of 3');
  await alice.app.click('Undo');
  await alice.app.see('Not confirmed · 0 of 3');
  assert.deepEqual(await alice.standings(), []);
  await alice.restart();
  for (const label of ['Open the group', 'Save the 2 ticked']) await alice.app.click(label);
  await alice.app.see('2 members are saved');
  await alice.app.click('Needs you');
  await alice.app.see('Not confirmed: Sample Mallory.');
  await alice.app.click('Open the group');
  await alice.app.click('Dismiss');
  alice.signal.setMembers(groups[0], hers);
  await alice.app.see('Every other member has proved');

  await alice.app.click('Needs you');
  bob.signal.changeOwnKey();
  await alice.signal.changeKey(hers[0], { publicKey: bob.signal.publicKey });
  await alice.app.see(/Sample Bob’s key has changed[^]*Not confirmed: Sample Bob\./);
  await bob.app.click('Needs you');
  await bob.app.see('Sample Desk needs a proof of your new key');
  alice.signal.receive(groups[0], await proveToGroup(bob, 'sample-bob', []), { from: hers[0] });
  for (const user of [alice, bob]) await user.app.see('Nothing needs you');
  assert.deepEqual(await alice.standings(), ['Sample Bob confirmed', 'Sample Carol confirmed']);

  alice.signal.setMembers(groups[0], [...hers, alice.signal.addMember({ name: 'Sample Newcomer' })]);
  await alice.app.see('Not confirmed: Sample Newcomer.');
});

test('only the expected address at the expected phone number is ticked, and Undo loses no alarm', async (t) => {
  const work = await provider(t, { id: 'work', accounts: { 'sample-unvouched': { email: PEOPLE[0][2], email_verified: false } } });
  const user = await inWindow(t, []);
    const joined = await user.cli(['team', 'join', user.home.write('team.toml', teamFile('Sample Newsroom', [work], PEOPLE)), '--agree']);
  assert.equal(joined.status, 0, joined.stderr);
  const senders = [
    ['Bobby', PEOPLE[1][1], 'sample-bob'],
    ['Sample Alice', PEOPLE[0][1], 'sample-unvouched'],
    ['Sample Hidden', undefined, 'sample-carol'],
    ['Sample Bob', '+12025550190', 'sample-mallory'],
    ['Sample Lookalike', '+12025550191', 'sample-b0b'],
    ['Sample Guest', '+12025550192', 'sample-guest'],
  ];
  const group = user.signal.addGroup('Sample Desk');
  const members = await Promise.all(
    senders.map(async ([name, phone, account]) => {
      const sender = await colleague(t, work, name, phone);
      const from = sender.meet(user.signal);
      user.signal.receive(group, await sender.prove(account), { from });
      return from;
    }),
  );
  user.signal.setMembers(group, members);
  await user.cli(['signal', 'link', '--agree']);
  await user.app.see('6 proofs wait in Sample Desk');
  await user.app.click('Open the group');
  await user.app.see(/does not vouch[^]*Signal does not show their phone number[^]*Looks like Sample Bob’s/);
  await user.app.screenshot('group-doubts');
  assert.deepEqual(await user.ticks(), ['Sample Bob: ticked', 'Sample Alice: open', 'Sample Bob: barred', 'Sample Guest: open', 'Sample Hidden: open', 'Sample Lookalike: barred']);

  for (const label of ['Sample Guest', 'Save the 2 ticked']) await user.app.click(label);
  await user.app.see('2 members are saved');
  await user.signal.changeKey(members[0]);
  await user.app.see('Key changed');
  await user.app.click('Undo');
  await user.app.see('One contact has changed since the save');
  assert.deepEqual(await user.standings(), ['Sample Bob key-changed']);
    await user.app.waitFor('the group’s notification', async () => /Sample Desk is not a confirmed group/.test(await user.notification.all()));
});
