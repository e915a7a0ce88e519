// What the window does when the link has found something.
import { app, type Toast } from '../app.svelte';
import type { Remark } from '../bindings';
import { allowed } from '../remarks/actions';
import { copyRequest } from '../remarks/steps';
import { say, t } from '../words';

export async function onNews(worst?: Remark): Promise<void> {
  app.linkVersion++;
  app.bookVersion++;
  if (!worst?.title) return;
  const [about] = allowed(worst, 'open-contact');
  app.toast = null;
  if (app.route.view === 'home') await app.refreshLink();
  const rows = app.route.view === 'home' && worst.tone !== 'info' ? app.home?.rows : [];
  const hasRow = rows?.some((row) => row.contact === about?.id && row.tone !== 'info');
  app.toast = hasRow
    ? null
    : { text: say(worst.title), tone: worst.tone, action: actionFor(worst) };
}

function actionFor(news: Remark): Toast['action'] {
  const [contact] = allowed(news, 'open-contact');
  const [request] = allowed(news, 'copy-request');
  if (!contact) return undefined;
  async function run(id: number): Promise<void> {
    app.toast = null;
    app.go({ view: 'contact', id });
    if (request) await copyRequest(request);
  }
  return {
    label: t(request ? 'alert-copy' : 'alert-show'),
    run: () => void app.do(() => run(contact.id)),
  };
}
