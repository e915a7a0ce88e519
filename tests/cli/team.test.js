// Making a team file, joining, a newer file, and leaving.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { cli, newHome, signalNumber } from '../support/cli.js';
import { teamFile } from '../support/colleagues.js';
import { installation } from '../support/installation.js';
import { root } from '../support/paths.js';
import { DEVICE_GRANT } from '../support/provider.js';
import { proofFrom, provider } from '../support/story.js';

const work = await provider({ after }, { id: 'work', clients: ['second-client'] });
const forge = await provider({ after }, { id: 'forge', deviceFlow: true, clients: [{ client_id: 'open-client', grant_types: ['authorization_code', DEVICE_GRANT] }] });
const BOB = ['Sample Bob', '+12025550101', 'sample-bob@example.org'];
const entry = (id, issuer, client, more = '') => `[[provider]]\nid = "${id}"\nissuer = "${issuer}"\nclient_id = "${client}"\n${more}\n`;

function member(...config) {
  const self = installation(...config);
  return {
    ...self,
    join: (text, ...args) => self.cli(['team', 'join', self.home.write('team.toml', text), ...args]),
    clients: async () => (await self.cli(['providers', '--json'])).json.map((it) => `${it.id} ${it.client_id}`),
  };
}

for (const [name, book] of Object.entries({
  'people.vcf': `BEGIN:VCARD\nVERSION:4.0\nFN:Sample Bob\nTEL;VALUE=uri;TYPE=cell:tel:+1-202-555-0101\nTEL;TYPE=assistant:+1 202 555 0199\nEMAIL:${BOB[2]}\nEND:VCARD\nBEGIN:VCARD\nVERSION:3.0\nFN:Sample Carol\nTEL:(202) 555-0102\nEMAIL:sample-carol@example.org\nEND:VCARD\n`,
  'people.csv': `Name,Mobile Phone,Notes,E-mail Address\nSample Bob,555 0100 ::: +1 (202) 555-0101,+1 202 555 0199,${BOB[2]}\nSample Carol,(202) 555-0102,,sample-carol@example.org\n`,
})) {
  test(`a team is made from providers and ${name}, and joined only by agreement`, async () => {
    const [lead, colleague] = [member(work), member()];
    const file = join(lead.home.path, 'desk.toml');
    const made = await lead.cli(['team', 'export', file, '--name', 'Sample Desk', '--people', lead.home.write(name, book)]);
    const [code, text] = [made.stdout.trim(), readFileSync(file, 'utf8')];
    assert.match(code, /^\d{5}( \d{5}){3}$/);
    assert.match(made.stderr, /no phone number of their own[^]*Sample Carol/);
    assert.deepEqual(text.match(/\+\d+/g), ['+12025550101']);

    work.requests.length = 0;
    const shown = await colleague.join(text);
    assert.equal(shown.status, 2);
    assert.match(shown.stderr, new RegExp(`${work.issuer}, client ${work.clientId}[^]*Sample Bob[^]*${code}`));
    assert.deepEqual([await colleague.clients(), work.requests], [[], []]);
    const joined = await colleague.join(`\ufeff# From git\n${text}`.replaceAll('\n', '\r\n').replace(' = ', '\u00a0= '), '--agree');
    assert.deepEqual([joined.status, joined.stdout.trim()], [0, code]);
    assert.deepEqual(await colleague.clients(), [`work ${work.clientId}`]);
    assert.deepEqual((await colleague.cli(['contacts', '--json'])).json, []);
    assert.ok(!(await colleague.join(text.replace('0101', '0102'))).stderr.includes(code));
  });
}

test('a released team file keeps its short code', async () => {
  const { stderr } = await member().join(readFileSync(join(root, 'tests/fixtures/team-1.toml')));
  assert.match(stderr, /Join Sample Desk\?[^]*00193 24592 27174 75777/);
});

test('a newer file shows what it changes and whom a new client could pose as; leaving keeps the evidence', async () => {
  const alice = member(forge);
  await alice.join(teamFile('Sample Desk', [work, forge], [BOB]), '--agree');
  await alice.verify(await proofFrom(signalNumber(), [work, 'sample-bob']), { args: ['--contact', 'Sample Robert'] });
  assert.match((await alice.join(teamFile('Sample Desk', [work, forge], [BOB]))).stderr, /changes no provider and no person/);

  const newer = teamFile('sample desk', [entry('forge', work.issuer, 'second-client')], [[BOB[0], BOB[1], 'other@example.org']]);
  const { stderr } = await alice.join(newer, '--agree');
  assert.match(stderr, /could pose as[^\n]*Sample Robert[^]*second-client[^]*no longer accept[^]*other@example.org[^]*No longer expected[^]*sample-bob@/);
  assert.deepEqual(await alice.clients(), [`forge ${forge.clientId}`, 'forge-2 second-client']);

  await alice.join(teamFile('Sample Union', [entry('union', work.issuer, 'second-client')]), '--agree');
  const [backup, second, env] = [join(alice.home.path, 'backup.age'), newHome(), { SOAPSTONE_BACKUP_PASSPHRASE: 'sample' }];
  await alice.cli(['export', backup], { env });
  await cli(second, ['import', backup], { env });
  assert.match((await cli(second, ['team', 'list'])).stdout, /sample desk\n.*Sample Union/);

  await alice.cli(['team', 'leave', 'Sample Desk']);
  assert.equal((await alice.clients()).length, 2, 'the other team still has it');
  await alice.cli(['team', 'leave', 'Sample Union']);
  assert.deepEqual(await alice.clients(), [`forge ${forge.clientId}`]);
  assert.equal((await alice.cli(['contacts', '--json'])).json[0].standing, 'confirmed');
  assert.match((await alice.cli(['team', 'leave', 'Sample Desk'])).stderr, /no team called/);
});

test('a file that is damaged, too large, newer or unsafe is refused, and changes nothing', async () => {
  const alice = member(entry('mail', 'https://broker.portier.io', 'http://127.0.0.1:7627', 'redirect_base = "http://127.0.0.1:7627"'));
  const good = teamFile('Sample Desk', [work], [BOB]);
  const withClient = (...fields) => teamFile('Sample Desk', [work, entry('bad', ...fields)]);
  const before = await alice.clients();
  for (const [text, message] of [
    ['', /not a team file/],
    [work.entry(), /not a team file/],
    [good.slice(0, -12), /damaged at line \d+/],
    [good.replace('+1202', '202'), /damaged at line \d+: not a phone number/],
    [`strict_expiry = false\n${good}`, /damaged at line 1: unknown field/],
    [`${good.replace('team = 1', 'team = 2')}\n[more]`, /newer Soapstone/],
    [`${good}#${' '.repeat(2 << 20)}`, /2 MiB/],
    [teamFile('Sample Desk', []), /has neither/],
    [teamFile('Sample Desk', Array(17).fill(work)), /can hold 16 providers/],
    [withClient('http://id.example', 'client'), /damaged at line/],
    [withClient(work.issuer, 'client', 'prototype_links = true'), /cannot be accepted/],
    [withClient(forge.issuer, 'open-client'), /cannot be accepted[^]*device/i],
    [withClient(forge.issuer, forge.clientId, 'redirect_base = "http://127.0.0.1:7627"'), /cannot be accepted[^]*7627/],
  ]) {
    const { status, stderr } = await alice.join(text, '--agree');
    assert.equal(status, 2, text.slice(0, 400));
    assert.match(stderr, message);
  }
  assert.deepEqual(await alice.clients(), before);
  assert.match(Object.values(await alice.cli(['team', 'list'])).join(), /no team/);
});
