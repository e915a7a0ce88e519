// web/callback.html over TLS on loopback, and a real Chromium that trusts only that certificate more.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { launchChromium } from './browser.js';
import { listen, newCertificate } from './loopback.js';
import { root, tempDir } from './paths.js';
import { PATIENCE_MS } from './poll.js';

export const PAGE = readFileSync(join(root, 'web/callback.html'), 'utf8');

/** Serves the page at every path, so that the page alone decides which are valid. */
export async function startForwardingSite() {
  const { key, cert, spki } = newCertificate('IP:127.0.0.1');
  const requests = [];
  const server = createServer({ key, cert }, ({ url, headers }, response) => {
    requests.push({ url, headers });
    response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
  });

  const browser = await launchChromium({ PATH: process.env.PATH, HOME: tempDir('browser') }, [`--ignore-certificate-errors-spki-list=${spki}`]);
  const { port, stop } = await listen(server);

  /** A tab with fresh storage. `sent` fills with its requests, and `forwarded()` gives those to the scheme. */
  async function openTab(t, options) {
    const page = await browser.newPage(options);
    t.after(() => page.close());
    page.setDefaultTimeout(PATIENCE_MS);
    const sent = [];
    const errors = [];
    const devtools = await page.context().newCDPSession(page);
    devtools.on('Network.requestWillBeSent', ({ request }) => sent.push(request));
    await devtools.send('Network.enable');
    page.on('pageerror', (error) => errors.push(error.message));
    const forwarded = () => sent.filter(({ url }) => url.startsWith('soapstone:'));
    return { page, devtools, sent, forwarded, errors };
  }

  const origin = `https://127.0.0.1:${port}`;
  return { origin, base: `${origin}/app`, requests, openTab, stop: () => browser.close().finally(stop) };
}
