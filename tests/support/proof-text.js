// A second implementation of the proof text, so that tests hold the app to the format.
import { deflateSync, inflateSync } from 'node:zlib';

const SALT_BYTES = 32;

/** Every block in `text`, as { text, salt, token, claims }. */
export function readBlocks(text) {
  return [...text.matchAll(/soapstone-proof-[12]\[([A-Za-z0-9+/]+)\]/g)].map(([block, body]) => {
    const bytes = inflateSync(Buffer.from(body, 'base64'));
    const token = bytes.subarray(SALT_BYTES).toString();
    const claims = JSON.parse(Buffer.from(token.split('.')[1], 'base64url'));
    return { text: block, salt: bytes.subarray(0, SALT_BYTES), token, claims };
  });
}

export function writeBlock({ salt, token }) {
  const body = deflateSync(Buffer.concat([salt, Buffer.from(token)])).toString('base64');
  return `soapstone-proof-1[${body.replaceAll('=', '')}]`;
}

/** The ways in which a salt could turn up in a log or a request. */
export function spellings(salt) {
  const encoded = ['hex', 'base64', 'base64url'].map((encoding) => salt.toString(encoding));
  return [...encoded.map((text) => text.replaceAll('=', '')), [...salt].join(', ')];
}

/** An invitation with one offer, and any further members. */
export const writeInvitation = (offer, more) =>
  `soapstone-invite-1[${deflateSync(JSON.stringify({ providers: [offer], ...more })).toString('base64').replaceAll('=', '')}]`;
