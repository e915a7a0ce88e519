// What the window does when the link has found something.
import { app, type Toast } from '../app.svelte';
import type { Remark } from '../bindings';
import { allowed } from '../remarks/actions';
import { copyRequest } from '../remarks/steps';
import { say, t } from '../words';

export function onNews(worst?: Remark): void {
  app.linkVersion++;
  app.bookVersion++;
  // The first screen has a row for each warning.
  if (worst?.title && (worst.tone === 'info' || app.route.view !== 'home'))
    app.toast = { text: say(worst.title), tone: worst.tone, action: actionFor(worst) };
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
