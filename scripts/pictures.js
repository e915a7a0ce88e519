// Takes the screenshots in docs/images from the real window. Run it through `./dev pictures`.
import { createHash } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { newBrowser } from '../tests/support/browser.js';
import { grouped, newHome, signalNumber, startProve } from '../tests/support/cli.js';
import { colleague, teamFile } from '../tests/support/colleagues.js';
import { startGateway } from '../tests/support/gateway.js';
import { root } from '../tests/support/paths.js';
import { newSignalProfile } from '../tests/support/signal-profile.js';
import { person, provider } from '../tests/support/story.js';

const half = (seed) => BigInt(`0x${createHash('sha256').update(seed).digest('hex')}`).toString().slice(-30);
const numberWith = (key) => signalNumber(half('Alice'), half(key));

test('the pictures', async (t) => {
  const forge = await provider(t, { id: 'forge', name: 'Sample Forge', issuer: 'https://forge.example' });
  const work = await provider(t, { id: 'work', name: 'Sample Work', issuer: 'https://work.example' });
  const { env, chromium } = await startGateway(t, { 'forge.example': forge.port, 'work.example': work.port });
  const browser = newBrowser(process.env, chromium);
  t.after(browser.close);

  async function proof(number, account, providers, home = newHome()) {
    home.providers(...providers);
    const command = startProve(home, number && home.write('number.txt', number), providers, [], { env });
    for (let left = providers.length; left > 0; left--) await browser.signIn(await command.nextUrl(), account, { deliver: true });
    return (await command.done).stdout;
  }

  const alice = await person(t, [forge, work], { env });
  async function take(name, user = alice) {
    await user.run('xdotool', ['mousemove', '0', '0']);
    copyFileSync(await user.app.screenshot(`docs-${name}`), join(root, 'docs/images', `${name}.png`));
  }
async function save(name, providers) {
    const files = [alice.home.write('number.txt', numberWith(name)), alice.home.write('proof.txt', await proof(numberWith(name), `sample-${name.toLowerCase()}`, providers))];
    await alice.cli(['verify', '--contact', `Sample ${name}`, '--number', ...files], { env });
    await alice.app.see(`Sample ${name}`);
  }

  await alice.app.see('Link Signal');
  await take('welcome');
  await alice.setClipboard('No number');
  await alice.app.click('Prove who I am');
  await alice.app.click('Three ways to get the number');
  await take('number');

  await alice.check(numberWith('Bob'), await proof(numberWith('Bob'), 'sample-bob', [forge, work]));
  await alice.fromNew('Sample Bob');
  await take('first-proof');
  await alice.app.click('Save');
  for (const [name, ...providers] of [['Carol', forge, work], ['Dana', forge], ['Emil', work]]) await save(name, providers);

  await alice.app.click('Sample Bob');
  await alice.setClipboard(grouped(numberWith('Mallory')));
  for (const button of ['Compare with clipboard', 'Record this number']) await alice.app.click(button);
  await alice.app.see('No proof supports this number');
  await alice.app.click('Record this number');
    await alice.app.see('Sample Bob’s key has changed');

await alice.check(numberWith('Mallory'), await proof(numberWith('Mallory'), 'sample-mallory', [forge]));
  await alice.app.see('These are not the accounts you know Sample Bob by');
    await take('impostor');

  const linked = await person(t, [forge, work], { env });
  const signal = newSignalProfile({ folder: join(linked.env.XDG_CONFIG_HOME, 'Signal') });
  t.after(signal.close);
  const names = ['Bob', 'Carol', 'Dana', 'Emil'];
  const chats = names.map((name, at) => signal.addChat({ name: `Sample ${name}`, phone: `+1202555010${at}` }));
  await linked.cli(['signal', 'link', '--agree']);
  for (const [at, chat] of chats.entries()) {
    signal.receive(chat, await proof(signal.number(chat), `sample-${names[at].toLowerCase()}`, [forge]));
    if (at < 3) await linked.cli(['verify', '--chat', chat.aci, '--contact', `Sample ${names[at]}`], { env });
  }
  signal.takeOver(signal.unregister(chats[0]));
  signal.changeKey(chats[1]);
  await linked.app.see(/phone number[^]*key has changed[^]*Is this Sample Emil’s account/);
    await linked.app.waitFor('the rows to settle', () => linked.app.script(() => !globalThis.document.querySelector('fieldset:disabled')));
  await take('attention', linked);

  const people = ['Finn', 'Greta'].map((name, at) => [`Sample ${name}`, `+1202555011${at}`, `sample-${name.toLowerCase()}@example.org`]);
  await linked.cli(['team', 'join', linked.home.write('team.toml', teamFile('Sample Newsroom', [work], people)), '--agree'], { env });
  const [group, members] = [signal.addGroup('Sample Desk'), []];
  let posted;
  for (const [name, phone, address] of people) {
    const sender = await colleague(t, work, name, phone);
    members.push(sender.meet(signal));
    signal.receive(group, (posted = await proof(null, address.split('@')[0], [work], sender.home)), { from: members.at(-1) });
  }
  members.push(signal.addMember({ name: 'Sample Mallory' }));
  signal.receive(group, posted, { from: members.at(-1) });
  signal.setMembers(group, members);
  await linked.app.resize(1000, 960);
  for (const label of ['Groups and team', 'Sample Desk']) await linked.app.click(label);
  await linked.app.see('Save the 2 ticked');
  await take('group', linked);


});
