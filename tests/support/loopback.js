// Servers on 127.0.0.1, plain or with a certificate made for the occasion.
import { execFileSync } from 'node:child_process';
import { X509Certificate, createHash, randomInt } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { tempDir } from './paths.js';

/** Listens on a free port, or on `port`. Returns { port, stop }. */
export async function listen(server, port = 0) {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  async function stop() {
    if (!server.listening) return;
    const closed = once(server.close(), 'close');
    server.closeAllConnections();
    await closed;
  }
  return { port: server.address().port, stop };
}

/** For a program that must be told its port. It is below those that Linux hands out, so no other test is given it meanwhile. */
export async function freePort() {
  try {
    const { port, stop } = await listen(createServer(), randomInt(11_000, 32_768));
    await stop();
    return port;
  } catch (error) {
    if (error.code === 'EADDRINUSE') return freePort();
    throw error;
  }
}

/**
 * A self-signed certificate for a name such as 'IP:127.0.0.1' or 'DNS:provider.test'.
 * Returns `key` and `cert` for a server, the certificate's `file`, and its `spki` hash for Chromium.
 */
export function newCertificate(name) {
  const folder = tempDir('certificate');
  const [keyFile, file] = [join(folder, 'key.pem'), join(folder, 'certificate.pem')];
  const args = [
    ['req', '-x509', '-nodes', '-days', '2', '-subj', '/CN=Sample Server'],
    ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1'],
    ['-addext', `subjectAltName=${name}`, '-keyout', keyFile, '-out', file],
  ];
  execFileSync('openssl', args.flat(), { stdio: 'pipe' });
  const cert = readFileSync(file);
  const publicKey = new X509Certificate(cert).publicKey.export({ type: 'spki', format: 'der' });
  const spki = createHash('sha256').update(publicKey).digest('base64');
  return { key: readFileSync(keyFile), cert, file, spki };
}
