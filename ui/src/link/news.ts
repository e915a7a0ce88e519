// What the window does when the link has found something.
import { call } from '../api';
import { app } from '../app.svelte';
import type { Alert, ArrivalView, Remark } from '../bindings';
import { allowed } from '../remarks/actions';
import { say, t } from '../words';

export async function openArrival({ id, chat, verdict }: ArrivalView): Promise<void> {
  const given = { chat: chat.aci, message: id, contact: chat.contact ?? undefined };
  if (verdict) app.go({ view: 'check', ...given });
  else await app.prove(given);
}

export async function onAlerts(alerts: Alert[], worst?: Remark): Promise<void> {
  app.linkVersion++;
  app.bookVersion++;
  if (worst?.title)
    app.toast = { text: say(worst.title), tone: worst.tone, action: actionFor(worst) };
  if (!alerts.some((it) => it.kind === 'arrived') || app.route.view !== 'welcome') return;
  // Nothing else is on screen, so a proof is shown at once. An invitation would end a sign-in under
  // way.
  const [latest] = (await call('inbox')).arrivals;
  if (latest?.verdict && app.route.view === 'welcome') await openArrival(latest);
}

function actionFor(news: Remark): { label: string; run: () => void } | undefined {
  const contact = allowed(news, 'open-contact')[0]?.id;
  const request = allowed(news, 'copy-request')[0]?.text;
  if (contact === undefined) return undefined;
  async function run(id: number): Promise<void> {
    if (request) await call('copy', { text: request });
    app.toast = null;
    app.go({ view: 'contact', id });
    if (request) app.toast = { tone: 'info', text: t('alert-copied') };
  }
  return {
    label: t(request ? 'alert-copy' : 'alert-show'),
    run: () => void app.do(() => run(contact)),
  };
}
