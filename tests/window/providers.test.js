import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { DEVICE_GRANT } from '../support/provider.js';
import { startScripted } from '../support/scripted-provider.js';
import { person, provider } from '../support/story.js';

const config = (user) => readFileSync(join(user.home.path, 'providers.toml'), 'utf8');

async function startAdding(user, preset, issuer) {
  await user.app.click('Providers');
  await user.app.click('Add a provider');
  await user.app.click(preset);
  if (!issuer) return;
  await user.app.fill('Issuer address', issuer);
  await user.app.click('Continue');
}

test('the guided form shows what to register, adds the provider and tests it', async (t) => {
  const forge = await provider(t);
  const user = await person(t, ['# Kept by hand.\nstrict_expiry = true\n']);
  await startAdding(user, 'GitLab (self-managed)', `${forge.issuer}/`);
  assert.equal(await user.copy('Copy: Redirect URI'), `http://127.0.0.1/callback/${forge.tag}`);
  await user.app.click('Open the registration page');
  assert.equal(await user.nextBrowserUrl(), `${forge.issuer}/-/user_settings/applications`);
  await user.app.fill('Client ID', forge.clientId);
  await user.app.screenshot('provider-form');
  await user.app.click('Save and test');
  await user.signIn('sample-alice');
  await user.app.see('The provider works');
  await user.app.dontSee('Copy proof');
  assert.match(config(user), /^# Kept by hand\.\nstrict_expiry = true\n/);
  assert.ok(config(user).includes(`issuer = "${forge.issuer}"\nclient_id = "${forge.clientId}"`));
});

test('rule 3: set-up insists on an exact redirect URI where the provider sends no iss', async (t) => {
  const silent = await startScripted(t);
  const user = await person(t, ['']);
  await startAdding(user, 'Any other provider', silent.issuer);
  await user.app.fill('Client ID', 'sample-client');
  await user.app.click('Save and test');
  await user.app.see('does not name itself when it returns');
  assert.equal(config(user).trim(), '');
  await user.app.click('This client is for Soapstone alone');
  await user.app.click('Save and test');
  await user.app.see('Testing the provider');
});

test('one click registers where the provider allows it, even if ports must match', async (t) => {
  const open = await provider(t, { registration: true, matchesPorts: true });
  const user = await person(t);
  await startAdding(user, 'Any other provider', open.issuer);
  await user.app.click('Register in one click');
  await user.app.see(/Discovery: fine\s+Signing keys: fine\s+Clock: fine\s+Port and redirect: fine\s+Device grant: fine/);
    await user.app.click('Not working?');
  await user.app.see(/An error page in the browser\?[^]*http:\/\/127\.0\.0\.1:17\d+\/callback/);
  await user.app.screenshot('provider-test');
  await user.signIn('sample-alice');
  await user.app.see('The provider works');
});

test('a refused click leads straight to the steps, and rule 9 holds there too', async (t) => {
  const clients = [{ client_id: 'open', grant_types: ['authorization_code', DEVICE_GRANT] }];
  const guarded = await provider(t, { registration: 'guarded', deviceFlow: true, clients });
  const user = await person(t, ['']);
  await startAdding(user, 'Any other provider', guarded.issuer);
  await user.app.click('Register in one click');
  await user.app.see(/One click did not work[^]*http:\/\/127\.0\.0\.1:17\d+\/callback/);
  await user.app.fill('Client ID', 'open');
  await user.app.click('Save and test');
  await user.app.see('This client is open to the device grant');
  assert.equal(config(user).trim(), '');
  await user.app.fill('Client ID', guarded.clientId);
  await user.app.click('Save and test');
  await user.app.see('Sign in in your browser');
});

test('“Test” names the fix, and opens no browser for an entry that cannot work', async (t) => {
  const strict = await provider(t, { matchesPorts: true });
  const user = await person(t, [strict, strict.entry({ id: 'mail', name: 'Sample Mail', redirect_base: 'http://127.0.0.1:7627' })]);
  await user.app.click('Providers');
  await user.app.click('Test: Sample Provider');
  await user.app.see(/does not work yet[^]*Port and redirect: failed[^]*needs a fixed port[^]*Sign in anyway/);
  await user.app.screenshot('provider-test-fails');
  await user.app.click('Close');
  await user.app.click('Test: Sample Mail');
  await user.app.see(/not safe to use[^]*belongs to an e-mail broker/);
  await user.app.dontSee('Sign in anyway');
  assert.deepEqual(user.browserUrls(), []);
});

test('every well-known preset has its steps, and the prototype’s links are off until turned on', async (t) => {
  // Turning them on fetches keys. This proxy hangs up, so that nothing leaves the machine.
  const proxy = createServer((socket) => socket.destroy());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  t.after(() => proxy.close());
  const user = await person(t, [''], { env: { HTTPS_PROXY: `http://127.0.0.1:${proxy.address().port}` } });
  for (const [preset, shown] of [
    ['GitLab Works', /http:\/\/127\.0\.0\.1\/callback\/[0-9a-f]{32}/],
    ['Microsoft (personal)', /http:\/\/localhost\/callback\/[0-9a-f]{32}/],
    ['Microsoft (work', /xms_edov/],
    ['Google', /Client secret/],
    ['Codeberg', /Confidential client/],
    ['Hugging Face', /Register in one click/],
    ['Hellō', /needs an HTTPS address/],
  ]) {
    await startAdding(user, preset);
    await user.app.see(shown);
    await user.app.dontSee(/step-/);
  }

  await user.app.click('Providers');
  await user.app.see('This trusts whoever controls soap-proto.net');
  const entries = () => config(user).match(/^prototype_links = true$/gm)?.length ?? 0;
  assert.equal(entries(), 0);
  await user.app.click('Accept links');
  await user.app.waitFor('two entries', () => entries() === 2);
  await user.app.click('Accept links');
  await user.app.waitFor('no entries', () => entries() === 0);
});
