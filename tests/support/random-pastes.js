// Seeded pastes for comparing two implementations: proofs that are sound or wrong in one or two ways,
// and numbers among the things that surround them in messages.
import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { argon2id } from 'hash-wasm';
import { HALVES, signalNumber } from './numbers.js';
import { newKey, signParts } from './scripted-provider.js';

const NOW = 1_797_000_000;
const NUMBER = signalNumber();
const TEMPLATE = 'https://login.example/{tenantid}/v2.0';
const encode = (bytes) => Buffer.from(bytes).toString('base64url');

/** The choices follow from the seed. The keys are new each time, so a failure prints its paste. */
function dice(seed) {
  let count = 0;
  const bytes = () => createHash('sha256').update(`${seed} ${count++}`).digest();
  const below = (limit) => bytes().readUInt32BE() % limit;
  return { bytes, below, pick: (list) => list[below(list.length)], oneIn: (times) => below(times) === 0 };
}

async function bound(number, salt) {
  const password = `soapstone-1\0signal\0${number}`;
  return encode(await argon2id({ password, salt, memorySize: 19456, iterations: 2, parallelism: 1, hashLength: 32, outputType: 'binary' }));
}

/** Returns what `examples/judge` and the page's `judge` take. */
export async function randomPastes(seed, count) {
  const roll = dice(seed);
  const keys = ['RS256', 'RS512', 'PS256', 'ES256', 'ES384', 'ES512', 'EdDSA'].map((alg) => newKey(alg));
  const odd = [
    newKey('RS256', { bits: 1024 }),
    newKey('ES256', { use: 'enc' }),
    newKey('ES256', { alg: 'ES384' }),
    newKey('ES256', { key_ops: ['encrypt'] }),
    newKey('ES256', { kid: undefined }),
    newKey('ES256', { issuer: 'https://login.example/other/v2.0' }),
  ];
  const unlisted = [newKey('ES256'), newKey('ES256', { kid: keys[3].jwk.kid })];
  const padded = { ...keys[0].jwk, n: Buffer.concat([Buffer.of(0), Buffer.from(keys[0].jwk.n, 'base64url')]).toString('base64') };
  const jwks = { keys: [7, { kty: 'oct', k: 'AA' }, padded, ...[...keys.slice(1), ...odd].map((key) => key.jwk)] };
  const accepted = [
    ['https://a.example', 'standard'],
    ['https://forge.example/', 'no-address'],
    ['https://hello.example', 'hello'],
    [TEMPLATE, 'standard'],
    ['https://down.example', 'standard'],
  ].map(([issuer, dialect]) => ({ issuer, client_id: 'client', dialect }));
  accepted.push({ ...accepted[0], client_id: 'second' });
  const own = { nonces: [encode(roll.bytes())], accounts: [{ issuer: 'https://a.example', subject: 'sample-alice' }] };
  const salt = roll.bytes();
  const hashes = [await bound(NUMBER, salt), await bound(signalNumber(HALVES.alice, HALVES.bobsNewPhone), salt)];
  const proof = () => block(roll, salt, token(roll, { keys, others: [...odd, ...unlisted], accepted, own, hashes }));
  const text = (index) => (index % 2 ? numberText(roll) : paste(roll, proof));
  return {
    accepted,
    own,
    keys: Object.fromEntries(accepted.slice(0, 4).map(({ issuer }) => [issuer, jwks])),
    number: NUMBER,
    now: NOW,
    cases: Array.from({ length: count }, (_, index) => ({ text: text(index), strict: roll.oneIn(5) })),
  };
}

function token({ bytes, below, pick, oneIn }, { keys, others, accepted, own, hashes }) {
  const key = pick(oneIn(8) ? others : keys);
  const header = { alg: key.alg, kid: key.jwk.kid };
  const state = encode(bytes());
  const claims = {
    iss: pick(accepted).issuer.replace('{tenantid}', 'tenant-1'),
    tid: 'tenant-1',
    sub: oneIn(20) ? 'sample-alice' : 'sample-bob',
    aud: 'client',
    iat: NOW - 10,
    exp: NOW + 100,
    nonce: `${oneIn(40) ? own.nonces[0] : state}.${hashes[0]}`,
    email: 'sample-bob@example.org',
    email_verified: true,
  };
  const junk = [undefined, null, '', 0, true, [], {}, 'sample'];
  const flags = [true, false, 'true', 'TRUE', 'False', '1', 1, 0, 'yes', ['true'], '"true"', null];
  const changes = [
    [header, 'alg', [...junk, 'none', 'HS256', 'RS256', 'PS256', 'ES256', 'Ed25519', 'rs256', 'RS256\n']],
    [header, 'kid', junk],
    [header, pick(['crit', 'b64', 'typ', 'jwk']), [...junk, ['b64'], false]],
    [claims, 'iss', [...junk, 'https://a.example/', 'https://forge.example', TEMPLATE, 'https://login.example//v2.0']],
    [claims, 'tid', [...junk, 'other', 'a/b', '$&', '{tenantid}']],
    [claims, 'sub', [...junk, 'sample-alice']],
    [claims, 'aud', [...junk, 'second', ['client'], ['client', 'second'], [['client']], ['other', 'client']]],
    [claims, 'azp', [...junk, 'client', 'second']],
    [claims, 'iat', [...junk, `${NOW}`, NOW + 300, NOW + 300.9, NOW + 301, NOW - 604_800, NOW - 604_801, 1e30, -1e30]],
    [claims, 'exp', [...junk, NOW - 60, NOW - 60.5, NOW - 61, 1e30]],
    [claims, 'nbf', [...junk, NOW + 300, NOW + 301, `${NOW + 301}`, `+${NOW + 301}`, ` ${NOW + 301}`, '9'.repeat(20), '1e12']],
    [claims, 'nonce', [...junk, `${state}.${hashes[1]}`, `${own.nonces[0]}.${hashes[0]}`, `${claims.nonce}.`, `${claims.nonce}=`, `${state.slice(0, -1)}B.${hashes[0]}`]],
    [claims, pick(['email', 'preferred_username', 'nickname', 'oid']), [...junk, 'sample\u202e@example.org']],
    [claims, pick(['email_verified', 'xms_edov']), flags],
    [claims, pick(['github', 'twitter']), [...junk, { username: 'sample-bob' }, { username: 7 }]],
  ];
  for (let left = below(3); left > 0; left--) {
    const [part, name, values] = pick(changes);
    part[name] = pick(values);
  }
  const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`;
  const extra = ['"x":"\\ud800"', '"x":1e999', `"x":${nested(126)}`, `"x":${nested(127)}`, '"sub":"first"', '"__proto__":{"oid":"sample"}', '"x":01'];
  const payload = JSON.stringify(claims).replace('{', oneIn(12) ? `${pick(['', '', '', '\ufeff', ' '])}{${pick(extra)},` : '{');
  const signed = signParts(key, JSON.stringify(header), payload);
  return oneIn(15) ? pick([`${signed}.`, `${signed}=`, signed.slice(0, -1), signed.slice(0, -4), signed.replace(/[^.]*$/, ''), `${signed}\n`]) : signed;
}

function block({ bytes, below, pick, oneIn }, salt, compact) {
  const content = Buffer.concat([oneIn(25) ? bytes() : salt, Buffer.from(compact)]);
  const size = pick([0, 31, 32, 32_768, 32_769, 100_000]);
  let packed = deflateSync(oneIn(30) ? Buffer.alloc(size, 97) : content, { level: below(10) });
  if (oneIn(20)) packed[below(packed.length)] ^= 1 << below(8);
  if (oneIn(30)) packed = pick([packed.subarray(0, -1), Buffer.concat([packed, Buffer.of(0)])]);
  const body = packed.toString(oneIn(30) ? 'base64url' : 'base64');
  const label = oneIn(12) ? pick(['Soapstone-Proof-1', 'soapstone-proof-2', 'soapstone-proof-99', 'soapstone-proof-01', 'soapstone-invite-1', 'ſoapstone-proof-1']) : 'soapstone-proof-1';
  return `${label}[${oneIn(2) ? body : body.replaceAll('=', '')}]`;
}

function mangle({ below, pick }, text, insertions, times) {
  const chars = [...text];
  for (; times > 0; times--) chars.splice(below(chars.length + 1), pick([0, 0, 0, 1]), pick(insertions));
  return chars.join('');
}

function paste(roll, proof) {
  const { below, pick, oneIn } = roll;
  const link = () => `https://soap-proto.net/verify?${['alg=2a', 'fp=1', 'id_token=e30.e30.AA', 'rounds=10', `salt=${'s'.repeat(21)}${pick(['s', 's', '', 'é'])}`, 'alg=2b'].filter((_, at) => (at < 5 ? !oneIn(8) : oneIn(8))).join('&')}`;
  const parts = Array.from({ length: oneIn(80) ? 17 : pick([1, 1, 1, 1, 2, 3]) }, () => (oneIn(15) ? link() : proof()));
  if (oneIn(10)) parts.push(parts[0], pick(['Hello', NUMBER]));
  const text = parts.join(pick(['\n', '\n', ' ', '\r\n> ', '']));
  const noise = ['\n', '\r\n> ', ' ', '\u200b', '\u00ad', '\ufeff', '\u0085', '\u3164', '\n[10:43] Sample Bob: ', '[', ']', '=', ':', '😀'];
  if (oneIn(15)) return [...text].slice(0, below(text.length)).join('');
  return oneIn(4) ? mangle(roll, text, noise, 1 + below(3)) : text;
}

function numberText(roll) {
  const { below, pick, oneIn } = roll;
  const digits = (length) => Array.from({ length }, () => below(10)).join('');
  const spelt = (number) => {
    const [size, zero] = [pick([5, 5, 5, 5, 4, 6, 10, 30, 60]), pick([48, 48, 48, 48, 0x660, 0x6f0, 0xff10, 0x1d7d8])];
    const groups = number.match(new RegExp(`.{1,${size}}`, 'g')).map((group) => group.replace(/\d/g, (it) => String.fromCodePoint(zero + Number(it))));
    const [gap, lineEnd] = [pick([' ', ' ', ' ', '-', '\u00a0', ', ', '.', '–', '|', '/']), pick(['\n', '\r\n', '\n  ', '\u2028', null])];
    return groups.map((group, at) => (at === 0 ? '' : at % 4 === 0 ? (lineEnd ?? gap) : gap) + group).join('');
  };
  const around = () => pick(['Our safety number:', '[10:42]', '20/12/2026', '2026-12-20', '20.12.2026, 9:05', `+44 ${digits(5)} ${digits(5)}`, `+${digits(11)}`, `${digits(3)}-${digits(3)}-${digits(4)}`, digits(1 + below(8)), 'Sample 2', '3 words', 'номер', '', '', '[soapstone-copy]'.slice(oneIn(4) ? 0 : 1), spelt(oneIn(2) ? NUMBER : digits(60)).slice(0, oneIn(3) ? undefined : 0)]);
  const number = pick([NUMBER, NUMBER, NUMBER, NUMBER, NUMBER.slice(5), NUMBER.slice(10), NUMBER + digits(1 + below(6)), digits(1 + below(12))]);
  const text = [around(), around(), spelt(number), around()].map((part) => part + pick([' ', '\n', '\n', ': '])).join('');
  return oneIn(4) ? mangle(roll, text, ['\u200e', '\u202c', ' ', '\n', '7', 'x', '+', ':', '²', '*'], 1 + below(3)) : text;
}
