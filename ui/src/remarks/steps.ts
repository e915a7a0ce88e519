// What the buttons of concerns do.
import { call } from '../api';
import { app } from '../app.svelte';
import { say, t } from '../words';
import type { ActionOf } from './actions';

export async function copyRequest({ text, contact }: ActionOf<'copy-request'>): Promise<void> {
  await call('copy', { text });
  app.toast = { tone: 'info', text: t('alert-copied') };
  if (contact !== null) await app.change(call('note_asked', { id: contact }));
}

export async function openTask({ task, contact, chat, message }: ActionOf<'open'>): Promise<void> {
  const about = {
    contact: contact ?? undefined,
    chat: chat ?? undefined,
    message: message ?? undefined,
  };
  if (task === 'check') app.go({ view: 'check', ...about });
  else await app.prove(about);
}

export async function saveWaiting(id: string): Promise<void> {
  const saved = await call('contact', { id: await app.change(call('save_waiting', { id })) });
  const words = { name: saved.name.shown, standing: say(saved.mark.phrase) };
  app.toast = { tone: 'info', text: t('attention-saved', words) };
}
