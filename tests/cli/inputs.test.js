// Files as people have them. tests/fixtures/inputs holds the samples, with their right results.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli, newHome } from '../support/cli.js';
import { root, tempDir } from '../support/paths.js';
import { assertCouldNotRun } from '../support/scene.js';

const sample = (name) => join(root, 'tests/fixtures/inputs', name);
const expected = JSON.parse(readFileSync(sample('expected.json')));
const home = newHome();

for (const [file, people] of Object.entries(expected['address books'])) {
  test(`${file} gives its people, in the book and in the CSV export`, async () => {
    const own = newHome();
    assert.equal((await cli(own, ['import-addresses', sample(file)])).status, 0);
    const { json } = await cli(own, ['contacts', '--json']);
    assert.deepEqual(Object.fromEntries(json.map(({ name, expected }) => [name, expected])), people);
    const { stdout } = await cli(own, ['export-csv', '-']);
    for (const addresses of Object.values(people)) assert.ok(stdout.includes(`,"${addresses.join(' / ')}",""\r\n`), stdout);
  });
}

test('the sample numbers are read, and an old Signal code is named', async () => {
  for (const [file, { kind, value }] of Object.entries(expected.numbers)) {
    assert.equal((await cli(home, ['number', '--kind', kind, '--json', sample(file)])).json?.value, value, file);
  }
  assertCouldNotRun(await cli(home, ['number', sample('version-1-code.png')]), /old version of Signal, whose numbers differ/);
});

/** Expects 'Name: addresses' for each person, and 'reason: text' for each thing left out. */
async function assertRead(input, people, leftOut = []) {
  const { json, stderr } = await cli(home, ['import-addresses', '--dry-run', '-'], { input });
  assert.deepEqual(json?.people.map(({ name, addresses }) => `${name}: ${addresses.join(' ')}`), people, `${input}\n${stderr}`);
  assert.deepEqual(json.left_out.map(({ reason, name, text }) => `${reason}: ${text || name}`), leftOut, `${input}`);
  return json;
}

const ADA = ['Ada Sample: ada@example.org'];

test('a table’s columns are found in any language', async () => {
  for (const header of [
    'Nombre;Segundo nombre;Apellidos;Dirección de correo electrónico',
    'Nome;Secondo nome;Cognome;Indirizzo posta elettronica',
    'Voornaam;Middelste naam;Achternaam;E-mailadres',
    'Имя;Отчество;Фамилия;Адрес эл. почты',
    '名;ミドル ネーム;姓;電子メール アドレス',
    'Vorname;Ort;Name;Kontakt',
  ]) {
    assert.equal((await assertRead(`${header}\nAda;;Sample;ada@example.org\n`, ADA)).guessed_names, false, header);
  }
  for (const table of ['Eesnimi,Teine,Perenimi,Aadress\nAda,,Sample,ada@example.org', 'Ada,Sample,Ada Sample,,ada@example.org', 'A\tB\nAda Sample\tAda <ada@example.org>']) {
    assert.equal((await assertRead(table, ADA)).guessed_names, true, table);
  }
});

test('what is not the person’s own address is left out, counted and listed', async () => {
  const table = [
    'Name,E-mail Address,E-mail Type,E-mail Display Name,Assistant Email,Notes,Other',
    'Ada Sample,ada@example.org,SMTP,Ada (ada@example.org),desk@example.org,Ask ben@example.org.,',
    'Ben Sample,/o=Sample/cn=Ben,EX,,,,Sample text',
    'Cy Sample,cy@example.org cy@broken,SMTP,,,,More text or old@example.org',
  ].join('\n');
  const leftOut = ['other-column: desk@example.org', 'other-column: ben@example.org', 'not-an-address: /o=Sample/cn=Ben', 'no-address: Ben Sample', 'not-an-address: cy@example.org cy@broken', 'other-column: old@example.org'];
  await assertRead(table, [...ADA, 'Cy Sample: cy@example.org'], leftOut);
  assert.match((await cli(newHome(), ['import-addresses', '-'], { input: table })).stderr, /left out: 6\. With --dry-run/);
});

test('another person’s address is never taken for theirs', async () => {
  for (const heading of ['Custom 1', 'Custom Field 1 - Value', 'Emergency contact email', 'Parent email', 'E-Mail Eltern', 'Invited by', 'Имя помощника', 'Juhendaja']) {
    await assertRead(`Name,Email,${heading}\nAda Sample,ada@example.org,ben@example.org`, ADA, ['other-column: ben@example.org']);
  }
  for (const table of [
    'Name,Email,Name,Email\nAda Sample,ada@example.org,Ben Sample,ben@example.org',
    'Name,E-mail 1 - Label,E-mail 1 - Value,E-mail 2 - Label,E-mail 2 - Value\nAda Sample,Home,ada@example.org,Assistant,ben@example.org',
    'Name,Email\nAda Sample,ada@example.org (assistant: ben@example.org)',
    'Name,Email\nAda Sample,ada@example.org\nBen Sample;ben@example.org',
    'Exported by ben@example.org\nName,Email\nAda Sample,ada@example.org',
  ]) {
    await assertRead(table, ADA, ['other-column: ben@example.org']);
  }
  await assertRead('BEGIN:VCARD\nFN:Ada Sample\nitem1.EMAIL:ben@example.org\nitem1.X-ABLabel:Assistant\nitem2.EMAIL:ada@example.org\nitem2.X-ABLabel:_$!<Other>!$_\nEND:VCARD', ADA, ['someone-elses: ben@example.org']);
  for (const heading of ['Work', 'Other address', 'Email 2']) {
    await assertRead(`Name,Email,${heading}\nAda Sample,ada@example.org,ada@work.example`, [`${ADA} ada@work.example`]);
  }
  for (const input of ['Name,Email\nAda,"ada@example.org\nBen,ben@example.org', 'Name,City,Email\nAda,",ada@example.org\nBen,",ben@example.org']) {
    assertCouldNotRun(await cli(home, ['import-addresses', '--dry-run', '-'], { input }), /line 2 is cut off or broken/);
  }
});

test('no entry is mistaken for the header, and no company for the name', async () => {
  const both = [...ADA, 'Cy Sample: cy@example.org'];
  await assertRead('Contact,Email,Type\nAda Sample,ada@example.org,\nSample Works,,Company\nCy Sample,cy@example.org,', both, ['no-address: Sample Works']);
  await assertRead('Ada,Sample,ada@example.org\nNimi,Sample,\nCy,Sample,cy@example.org', both, ['no-address: Nimi Sample']);
  await assertRead('Who,,Where\nAda Sample,,ada@example.org\nPost Office,Company,\nCy Sample,,cy@example.org', both, ['no-address: Post Office Company']);
  for (const title of ['Exported by,me@example.org,', 'me@example.org,,', 'Sample list,,\nme@example.org,,']) {
    const leftOut = ['other-column: me@example.org', 'other-column: ben@example.org'];
    await assertRead(`${title}\nName,Email,Assistant\nAda Sample,ada@example.org,ben@example.org`, ADA, leftOut);
  }
  await assertRead('Contact name,Organization,Email\nAda Sample,Sample Works,ada@example.org\nCy Sample,Sample Works,cy@example.org', both);
});

test('an address that a remark or a neighbouring column gives to someone else is left out', async () => {
  const ben = ['other-column: ben@example.org'];
  for (const cell of [
    'ada@example.org; ben@example.org (assistant)',
    'ada@example.org (assistant: ben@example.org)',
    'Ada (ada@example.org); Ben (assistant: ben@example.org)',
    'Ada (work) ada@example.org; ben@example.org (assistant)',
    'ada@example.org; Ben (assistant) ben@example.org',
    'ada@example.org; Assistant (ben@example.org)',
  ]) {
    await assertRead(`Name,Email\nAda Sample,${cell}`, ADA, ben);
  }
  await assertRead('Email,Name,Email 2,Name 2\nada@example.org,Ada Sample,ben@example.org,Ben Sample', ADA, ben);
  for (const beside of ['Emergency contact,Relationship', 'Spouse,Phone']) await assertRead(`Name,Email,${beside},Email\nAda Sample,ada@example.org,Ben Sample,,ben@example.org`, ADA, ben);
  for (const remark of ['not always read', 'Sample Children’s Hospital', 'note: prefers mornings']) await assertRead(`Name,Email\nAda Sample,ada@example.org (${remark})`, ADA);
  for (const cell of ['(assistant: ben@example.org)', 'ben@example.org (assistant)']) await assertRead(`Name,Email,Email 2\nAda Sample,ada@example.org,${cell}`, ADA, ben);
  for (const beside of ['Spouse,Email', 'Spouse,Email address', 'Spouse,Email 2', 'Name 2,Email 2']) await assertRead(`Name,Email,${beside}\nAda Sample,ada@example.org,Ben Sample,ben@example.org`, ADA, ben);
  for (const cell of ['ada@example.org (work)', 'Ada (ada@example.org)', 'Ada Sample (Manager) <ada@example.org>']) await assertRead(`Name,Email\nAda Sample,${cell}`, ADA);
  await assertRead('Name,Email,Email Display Name,Email 2\nAda Sample,ada@example.org,Ada,ada@work.example', [`${ADA} ada@work.example`]);
});

test('namesakes stay apart over several imports', async () => {
  const own = newHome();
  async function assertAfter(rows, contacts) {
    const input = `Name,Email\n${rows.replace(/@/g, '@example.org')}`;
    assert.equal((await cli(own, ['import-addresses', '-'], { input })).status, 0);
    const { json } = await cli(own, ['contacts', '--json']);
    assert.deepEqual(json.map(({ name, expected }) => `${name}: ${expected}`.replaceAll('example.org', '')).sort(), contacts.toSorted(), rows);
  }
  const first = ['Sample: a@', 'Sample (2): b@', 'Sample (2) (2): c@', 'Other Sample: d@'];
  await assertAfter('Sample,a@\nSample,b@\nSample (2),c@\nOther Sample,d@', first);
  await assertAfter('Sample,b@\nSample,a@\nSample (2),c@', first);
  await assertAfter('Sample,b@', first);
  const second = [...first.slice(0, 3), 'Sample (3): e@', 'Other Sample: d@,f@'];
  await assertAfter('Sample,e@\nOther Sample,f@', second);
  await assertAfter('Other Sample,g@\nOther Sample,', [...second, 'Other Sample (2): g@']);
  await cli(own, ['rename', 'Sample (2)', 'Sample (work)']);
  const renamed = [...second.with(1, 'Sample (work): b@'), 'Other Sample (2): g@'];
  for (const row of ['Sample,e@', 'Sample,b@']) await assertAfter(row, renamed);
  await cli(own, ['rename', 'Other Sample (2)', 'Third Example']);
  const third = [...renamed, 'Third Example: g@'];
  await assertAfter('Other Sample,g@', third);
  await assertAfter('Sam Example,s@\nSam Example (plumber),p@', [...third, 'Sam Example: s@', 'Sam Example (plumber): p@']);
  await assertAfter('Sam Example,s@ t@\nSam Example (plumber),p@', [...third, 'Sam Example: s@,t@', 'Sam Example (plumber): p@']);
});

test('cards are told apart however they are joined, folded or nested', async () => {
  const card = (...lines) => ['BEGIN:VCARD', 'VERSION:2.1', ...lines, 'END:VCARD'].join('\r\n');
  const [name, mail] = ['FN:Ada Sample', 'EMAIL:ada@example.org'];
  const [ada, ben] = [card(name, mail), card('FN:Ben Sample', 'item1.EMAIL;type=INTERNET:ben@example.org')];
  for (const glue of ['', ' ', '\ufeff', '\r', '\r\r\n', '\n\n']) await assertRead(ada + glue + ben.replace('BEGIN:VCARD', 'begin:vCard'), [...ADA, 'Ben Sample: ben@example.org']);
  const agent = ['someone-elses: ben@example.org'];
  for (const type of ['TYPE=X-Assistant', 'X-Assistant', 'TYPE=INTERNET,spouse']) await assertRead(card(name, mail, `EMAIL;${type}:ben@example.org`), ADA, agent);
  await assertRead(card(name, 'EMAIL;TYPE=Notebook:ada@example.org'), ADA);
  await assertRead(card('AGENT:', ben, name, mail), ADA, agent);
  await assertRead(card(name, `AGENT:${ben}`, mail), ADA, agent);
  await assertRead(card(name, 'AGENT:BEGIN:VCARD\\nFN:Ben\\nEMAIL:ben@example.org\\n', ' END:VCARD', mail), ADA, agent);
  await assertRead(card(name, 'NOTE;ENCODING=QUOTED-PRINTABLE:Write to=', 'EMAIL:ben@example.org', mail), ADA);
  await assertRead(card(name, 'EMAIL;TYPE=INTERNET;', ' TYPE=HOME:ada@exa', '\tmple.org', 'PHOTO;ENCODING=BASE64:AA==', '', 'EMAIL:none'), ADA, ['not-an-address: none']);
  for (const [line, shown] of [
    ['N;quoted-printable;CHARSET=ISO-8859-1:Sample;Zo=EB', 'Zoë Sample'],
    ['FN;CHARSET=windows-1251;ENCODING=QUOTED-PRINTABLE:=C8=F0=E8=\r\n=ED=E0', 'Ирина'],
    ['FN;CHARSET=SHIFT_JIS;ENCODING=QUOTED-PRINTABLE:=8C=A9=96=7B', '見本'],
    ['FN;ENCODING=QUOTED-PRINTABLE:Zo=C3=\r\n\t=AB=\r\n Sample', 'Zoë Sample'],
  ]) {
    await assertRead(card(line, mail), [`${shown}: ada@example.org`]);
  }
});

test('each of gpg’s listings gives the primary key’s fingerprint', async (t) => {
  const env = { PATH: process.env.PATH, GNUPGHOME: tempDir('gpg'), LANG: 'C' };
  t.after(() => execFileSync('gpgconf', ['--kill', 'all'], { env }));
  const gpg = (args) => execFileSync('sh', ['-c', `gpg --batch --passphrase '' ${args} 2>&1`], { env, encoding: 'utf8' });
  const read = (input) => cli(home, ['number', '--kind', 'key', '--json', '-'], { input });
  gpg(`--quick-generate-key 'Ada Sample (${'AB12'.repeat(10)}) <ada@example.org>' ed25519 cert`);
  const [, primary] = gpg('--list-keys --with-colons').match(/^fpr:+(\w+)/m);
  gpg(`--quick-add-key ${primary} ed25519 sign`);
  gpg(`--quick-add-key ${primary} cv25519 encr`);
  for (const args of [
    '--list-keys',
    '--fingerprint --fingerprint --keyid-format 0xlong',
    '--list-secret-keys --with-subkey-fingerprints --with-keygrip',
    '--list-secret-keys --with-colons --with-keygrip',
    '--check-signatures --with-subkey-fingerprints',
    '--sign </dev/null | gpg --with-fingerprint --verify',
  ]) {
    const listing = gpg(args);
    for (const text of [listing, listing.replace(/^/gm, '> ').replaceAll('\n', '\r\n')]) assert.equal((await read(text)).json?.value, primary.toLowerCase(), text);
  }
  assertCouldNotRun(await read(`${gpg('--list-keys')}\nOr ${'CD34'.repeat(10)}`), /two different numbers/);
  for (const subkeyOnly of [gpg('--sign </dev/null | gpg --verify'), gpg('--list-keys --with-subkey-fingerprints').match(/^sub[^]*?\n.*/m)[0]]) {
    assertCouldNotRun(await read(subkeyOnly), /No fingerprint was found[^]*gpg --fingerprint/);
  }
  gpg('--quick-generate-key ben@example.org ed25519');
  assertCouldNotRun(await read(gpg('--list-keys')), /two different numbers/);
});
