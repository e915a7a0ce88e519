import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { person } from '../support/story.js';

test('a newcomer runs both sides in practice mode, and nothing of it remains', async (t) => {
  const user = await person(t);
  await user.app.screenshot('welcome');
  await user.app.click('Try it with a pretend contact');
  await user.app.see('Practice: nothing here is real');
  await user.app.screenshot('practice');
  const number = (await user.copy('Copy safety number')).replace(/\D/g, '');
  const theirs = await user.copy('Copy text');
  await user.check(number, theirs);
  await user.app.see('Whoever is in this chat controls sample-sam@example.org');
  await user.saveAs('Sample Sam');
  await user.app.see('Confirmed · 1 account');

  await user.begin('Prove who I am', number);
  await user.app.click('Sign in');
  const page = await (await fetch(await user.nextBrowserUrl())).text();
  const allow = page.match(/href="([^"]+)">Allow/)[1].replaceAll('&amp;', '&');
  assert.match(await (await fetch(allow)).text(), /You can close this tab/);
  await user.copy('Copy proof');
  await user.app.click('Paste and send');
  await user.app.see('That checks out: you are sample-you@example.org');

  for (const [story, outcome] of [['new phone', 'Confirmed · 1 account'], ['impostor', 'Different accounts · 1 account']]) {
    const before = await user.copy('Copy safety number');
    await user.app.click(`Story: ${story}`);
    const after = await user.app.waitFor('a new number', async () => {
      const copied = await user.copy('Copy safety number');
      return copied !== before && copied.replace(/\D/g, '');
    });
    await user.check(after, await user.copy('Copy text'));
    await user.from('Sample Sam');
    await user.app.see('Sample Sam’s key has changed. Yours is the same.');
    await user.app.screenshot(`practice-${story.replace(' ', '-')}`);
    await user.app.click('Save');
    await user.app.see('Timeline');
    await user.app.see(outcome);
  }

  await user.app.click('Leave practice');
  await user.app.see('No contacts yet');
  await user.check(number, theirs);
  await user.app.see('a provider you have not set up');

  const issuer = allow.split('/allow')[0];
  user.home.providers(`[[provider]]\nid = "p"\nissuer = "${issuer}"\nclient_id = "soapstone-practice"\n`);
  await user.check(number, theirs);
  await user.app.see('works only in practice mode');
});

test('the pretend chat shows the linked way too', async (t) => {
  const user = await person(t);
  await user.app.click('Try it with a pretend contact');
  await user.app.click('Try it linked');
  await user.app.see('sample-sam@example.org');
  await user.app.screenshot('practice-linked');
  await user.app.click('Save');
  await user.app.see('Confirmed · 1 account');
    // A proof counts only from the second after the one in which the chat last had another key.
  await sleep(1000);
  await user.app.click('Story: new phone');
  await user.app.see('Sample Sam is confirmed');
  await sleep(1000);

  await user.app.click('Story: impostor');
  await user.app.see('Different accounts · 1 account');
    await sleep(1000);
  await user.app.click('Story: new phone');
  await user.app.see('Nothing needs you');
  await user.app.click('Story: takeover');
  await user.app.see(/Number moved[^]*Another Signal account has Sample Sam’s phone number[^]*Sample Sam sent a proof/);
    await user.app.screenshot('practice-takeover');
  for (const label of ['Story: a group', 'Sample Desk']) await user.app.click(label);
  await user.app.see(/Proved as your team expects[^]*Sample Robin[^]*Sample Yuki[^]*This proof is not for the sender’s key/);
  await user.app.click('Save the 2 ticked');
  await user.app.see('Not confirmed · 2 of 4');
  await user.app.screenshot('practice-group');

  await user.app.click('Leave practice');
  await user.app.see('Link Signal Desktop');
});
