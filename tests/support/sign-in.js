// Signs in at a test provider without a browser.
import { createHash, randomBytes } from 'node:crypto';

const MAX_STEPS = 20;

/**
 * Walks the login and consent pages from a sign-in URL, and returns the URL that the provider
 * redirects to at the end. A loopback redirect is also requested, unless `follow` is false.
 */
export async function signInOverHttp(url, account, { deny = false, follow = true } = {}) {
  const cookies = new Map();
  let next = new URL(url);
  const { origin } = next;

  for (let step = 0; next.origin === origin; step++) {
    if (step === MAX_STEPS) throw new Error(`The provider keeps redirecting: ${next}`);
    let response = await visit(next, cookies);
    if (response.status === 200) {
      const form = response.page.includes('name="account"')
        ? { account }
        : { answer: deny ? 'deny' : 'allow' };
      response = await visit(next, cookies, { method: 'POST', body: new URLSearchParams(form) });
    }
    if (!response.location) {
      throw new Error(`The provider answered ${response.status}: ${response.page}`);
    }
    next = new URL(response.location, next);
  }

  if (follow && isLoopback(next)) await visit(next, new Map());
  return next.href;
}

/** Obtains an ID token with a chosen nonce, as any program that knows a client ID can. */
export async function tokenOverHttp(provider, account, { nonce, clientId = provider.clientId }) {
  const verifier = randomBytes(32).toString('base64url');
  const client = { client_id: clientId, redirect_uri: `http://127.0.0.1/callback/${provider.tag}` };
  const query = new URLSearchParams({
    ...client,
    response_type: 'code',
    scope: 'openid email',
    nonce,
    code_challenge: createHash('sha256').update(verifier).digest('base64url'),
    code_challenge_method: 'S256',
  });
  const url = `${provider.issuer}/auth?${query}`;
  const redirect = new URL(await signInOverHttp(url, account, { follow: false }));

  const code = redirect.searchParams.get('code');
  const form = { ...client, grant_type: 'authorization_code', code, code_verifier: verifier };
  const body = new URLSearchParams(form);
  const reply = await (await fetch(`${provider.issuer}/token`, { method: 'POST', body })).json();
  if (!reply.id_token) throw new Error(`The provider gave no token: ${JSON.stringify(reply)}`);
  return reply.id_token;
}

function isLoopback({ protocol, hostname }) {
  return protocol === 'http:' && ['127.0.0.1', '[::1]', 'localhost'].includes(hostname);
}

async function visit(url, cookies, init = {}) {
  const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
  const headers = { accept: 'text/html', ...(cookie && { cookie }) };
  const response = await fetch(url, { ...init, headers, redirect: 'manual' });
  for (const line of response.headers.getSetCookie()) {
    const [, name, value] = line.match(/^([^=]+)=([^;]*)/);
    if (value) cookies.set(name, value);
    else cookies.delete(name);
  }
  const location = response.headers.get('location');
  return { status: response.status, location, page: await response.text() };
}
