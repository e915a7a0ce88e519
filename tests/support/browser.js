// Real Chromium on a test provider's pages.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { PATIENCE_MS, until } from './poll.js';

/** The headless shell builds no toolbar for each window, which spares much of a test's time. */
const NAMES = ['chromium-headless-shell', 'chromium', 'google-chrome', 'chromium-browser'];
const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** With no display or bus in `env`, Chromium cannot hand a soapstone:// URL over by itself. */
export async function launchChromium(env, flags = []) {
  // It takes long to load, and most test files never open a browser.
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: findChromium(), args: [...FLAGS, ...flags], env });
}

/** A browser that starts when it is first needed. */
export function newBrowser({ PATH, HOME, LANG }, flags) {
  let browser;

  /**
   * Signs in with fresh cookies. Returns the final redirect's `url`, and the `text` of the page
   * there if it is a loopback address and `deliver` is set.
   */
  async function signIn(url, account, { deny, deliver }) {
    browser ??= await launchChromium({ PATH, HOME, LANG }, flags);
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    try {
      const redirect = await watchRedirect(page, new URL(url).origin, deliver);
      await page.goto(url);
      await page.getByLabel('Account').fill(account);
      await page.getByRole('button', { name: 'Sign in' }).click();
      const answer = page.getByRole('button', { name: deny ? 'Deny' : 'Allow' });
      await answer.click({ noWaitAfter: true });

      const end = await until("the provider's redirect", redirect);
      if (!deliver || !end.startsWith('http:')) return { url: end, text: null };
      await page.waitForURL(({ origin }) => origin === new URL(end).origin);
      return { url: end, text: await page.innerText('body') };
    } catch (error) {
      const shown = await page.innerText('body', { timeout: 1000 }).catch(() => '(nothing)');
      throw new Error(`${error.message}\nThe browser shows:\n${shown}`, { cause: error });
    } finally {
      await page.close();
    }
  }

  return { signIn, close: async () => browser?.close() };
}

/**
 * Returns a reader of the redirect that leaves the provider. Only one to plain HTTP is followed,
 * and only if `follow` is set. This needs the DevTools protocol: Playwright's routes skip redirects.
 */
async function watchRedirect(page, providerOrigin, follow) {
  let redirect;
  const devtools = await page.context().newCDPSession(page);
  devtools.on('Fetch.requestPaused', ({ requestId, request, responseHeaders = [] }) => {
    const location = responseHeaders.find(({ name }) => name.toLowerCase() === 'location');
    const target = location && new URL(location.value, request.url);
    const leaves = target && target.origin !== providerOrigin;
    if (leaves) redirect = target.href;
    const reply =
      leaves && !(follow && target.protocol === 'http:')
        ? devtools.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' })
        : devtools.send('Fetch.continueRequest', { requestId });
    reply.catch(() => {}); // The page may have closed meanwhile.
  });
  const patterns = [{ urlPattern: `${providerOrigin}/*`, requestStage: 'Response' }];
  await devtools.send('Fetch.enable', { patterns });
  return () => redirect;
}

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = candidates.find((path) => existsSync(path));
  if (!found) throw new Error(`None of ${NAMES.join(', ')} is on PATH. ./dev test installs one.`);
  return found;
}
