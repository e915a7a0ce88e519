// Bob has only a browser. Alice has the real window.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EMAIL_BROKER, signInByMail, startBroker } from '../support/broker.js';
import { HALVES, grouped, signalNumber } from '../support/cli.js';
import { startDesktop } from '../support/desktop.js';
import { startGateway } from '../support/gateway.js';
import { onPage, openWebKit, startPhones } from '../support/phone.js';
import { startHost } from '../support/site.js';
import { person, provider } from '../support/story.js';

const number = signalNumber();

/** Returns the invitation. */
async function acceptAndInvite(alice, address, clients) {
  await alice.app.click('Providers');
  await alice.app.fill('The page’s address', address);
  await alice.app.click('Show its clients');
  await alice.app.see(clients);
  await alice.app.see('could make a proof in the name of anyone who signs in there');
  await alice.app.screenshot('page-accept');
  assert.ok(!(await alice.cli(['providers', '--json'])).json.some(({ id }) => id.startsWith('page-')), 'looking accepts nothing');
  await alice.app.click('Accept this page');
  await alice.app.see('Your invitations link to');
  await alice.app.screenshot('page-accepted');
  await alice.app.click('Ask to prove');
    await alice.app.click('They sign in with');
  await alice.app.see('where they need only a browser');
  return alice.copy('Copy the request');
}

test('Chromium on a phone: an e-mail page, with a broker that allows no page to call it', async (t) => {
  const [broker, host] = [await startBroker(t, { issuer: EMAIL_BROKER }), await startHost(t)];
  const { env, chromium } = await startGateway(t, { 'broker.portier.io': broker.port, 'page.example': host.port });
  await host.publish('https://page.example', undefined, env);
  const alice = await person(t, [], { env });
  const invitation = await acceptAndInvite(alice, 'page.example', /E-mail\s*broker\.portier\.io\s+Client ID: https:\/\/page\.example/);
  assert.deepEqual(invitation.match(/https:\S+|soapstone-/g), ['https://page.example/']);

  const first = await (await startPhones(t, chromium)).open('https://page.example/');
  await first.see('choose “View safety number”');
  await first.see('Never pass the mail’s code');
  await first.enter(number);
  await first.click('Sign in');
  const bob = onPage(await signInByMail(first.page, broker, 'sample-bob@example.org'));
  await bob.see('Your proof is ready');
  assert.equal(bob.page.url(), 'https://page.example/');
  const proof = await bob.copyProof();
  await alice.check(number, proof);
  await alice.saveAs('Sample Bob');
  await alice.app.see(/Confirmed by one account[^]*By e-mail only[^]*sample-bob@example\.org/);

  await alice.begin('Prove who I am', number);
  await alice.app.click('Use my e-mail address');
  await alice.app.click('Trust it');
  await alice.app.click('Sign in');
  const url = await alice.nextBrowserUrl();
  await broker.signIn(url, 'sample-alice@example.org');
  await bob.check(number, await alice.copy('Copy proof'));
  await bob.see('sample-alice@example.org (e-mail)');
  await bob.see('weakest kind');
  await bob.check(number, proof);
  await bob.see('this is your own proof');
  assert.deepEqual(first.errors, []);
  assert.deepEqual([...new Set(first.requests.map((it) => new URL(it.url()).host))].sort(), ['broker.portier.io', 'page.example']);

  const changed = alice.home.write('changed.txt', signalNumber(HALVES.alice, HALVES.bobsNewPhone));
  await alice.cli(['verify', '--number', changed, '--contact', 'Sample Bob', alice.home.write('old.txt', proof)], { env });
  await alice.app.click('Sample Bob');
  assert.match(await alice.copy('Copy the request'), /https:\/\/page\.example\/\n.*\nsoapstone-invite-1/);
});

test('Chromium on a phone: two providers as one run, under a path', async (t) => {
  const host = await startHost(t);
  const address = `${host.origin}/soapstone`;
  const forge = await provider(t, { id: 'forge', name: 'Sample Forge', page: address, accounts: { 'sample-bob': { groups: ['sample-desk'] } } });
  const work = await provider(t, { id: 'work', name: 'Sample Work', page: address });
  await host.publish(address, `homepage = "https://get.example/"\n${forge.pageEntry()}${work.pageEntry()}${forge.entry({ id: 'desktop' })}`);
  const alice = await person(t, [forge]);
  const [link] = (await acceptAndInvite(alice, address, /Client ID: page-at-forge[^]*Client ID: page-at-work/)).match(/http:\S+/);

  const bob = await (await startPhones(t)).open(link);
  await bob.enter(number);
  for (const name of ['Sample Forge', 'Sample Work']) await bob.page.getByLabel(name).check();
  await bob.click('Sign in');
  await bob.signIn('sample-bob');
  await bob.page.waitForURL(({ origin }) => origin === work.issuer);
  await bob.signIn('sample-robert');
  await bob.see('Signed in to 2 of 2');
  await bob.see('This proof also reveals: Groups (sample-desk)');
  const proof = await bob.copyProof();
  assert.match(proof, /The app is at https:\/\/get\.example\/\n/);
  await alice.check(number, proof);
  await alice.saveAs('Sample Bob');
  await alice.app.see('Confirmed by 2 accounts');

  await alice.begin('Prove who I am', number);
  await alice.app.see(/Accounts to show\s+Sample Forge\s*\S+\s+Use my/);
  await alice.app.click('Sign in');
  await alice.signIn('sample-alice');
  await bob.check(number, await alice.copy('Copy proof'));
  await bob.see('sample-alice@example.org at');
  assert.deepEqual(bob.errors, []);
});

for (const kind of ['a provider', 'the broker']) {
  test(`WebKit: the story with ${kind}`, async (t) => {
    const host = await startHost(t);
    const at = kind === 'the broker' ? await startBroker(t) : await provider(t, { page: host.origin });
    const config = at.pageEntry ? at.pageEntry() + at.entry() : `[[provider]]\nid = "mail"\nissuer = "${at.issuer}"\nclient_id = "${host.origin}"\n`;
    await host.publish(host.origin, config);
    const alice = await person(t, at.entry ? [at] : []);
    const [link] = (await acceptAndInvite(alice, host.origin, 'Client ID:')).match(/http:\S+/);

    const phone = await startDesktop({ keyring: false });
    t.after(phone.stop);
    const bob = await openWebKit(phone, link);
    async function paste(field, text) {
      await phone.setClipboard(text);
      await bob.fill(field, '\uE009v\uE000');
    }
    await paste('Signal safety number', grouped(number));
    await bob.click('Sign in');
    if (at.nextMail) {
      await bob.see('Login with your email address');
      await bob.script(() => document.querySelector('[name=login_hint]').setAttribute('aria-label', 'Address'));
      await bob.fill('Address', 'sample-bob@example.org');
      await bob.click('Login');
      const { link } = await at.nextMail();
      await bob.see('We\'ve sent you an email');
      await bob.send('POST', '/url', { url: link });
      await bob.click('Click here to login');
    } else {
      await bob.fill('Account', 'sample-bob');
      await bob.click('Sign in');
      await bob.click('Allow');
    }
    await bob.see('Your proof is ready');
    await bob.click('Copy proof');
    await bob.see('Copied.');
    await alice.check(number, await phone.clipboard());
    await alice.saveAs('Sample Bob');
    await alice.app.see('Confirmed by one account');

    if (at.nextMail) await alice.cli(['trust-broker', at.issuer, '--agree']);
    await alice.begin('Prove who I am', number);
    await alice.app.click('Sign in');
    await (at.nextMail ? at.signIn(await alice.nextBrowserUrl(), 'sample-alice@example.org') : alice.signIn('sample-alice'));
    await bob.click('Check a proof');
    await paste('Signal safety number', grouped(number));
    await paste('Their proof', await alice.copy('Copy proof'));
    await bob.see(/A real sign-in[^]*sample-alice@example\.org/);
  });
}
