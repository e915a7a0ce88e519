// The page's protocol code, answering as `examples/judge` does. It is bundled and run in a browser.
import { bind } from '../../web/src/protocol/binding';
import { findProofs } from '../../web/src/protocol/proof';
import { keysIn } from '../../web/src/protocol/keys';
import { readNumber } from '../../web/src/protocol/reading';
import { fromBase64, toBase64 } from '../../web/src/protocol/text';
import { verdictOf } from '../../web/src/protocol/verdict';
import { check, clientFor } from '../../web/src/protocol/verifier';

const hashes = new Map();

/** Most cases share a salt, and the hash is slow. */
function hash(domain, value, salt) {
  const key = `${domain} ${value} ${salt}`;
  if (!hashes.has(key)) hashes.set(key, bind(domain, value, salt));
  return hashes.get(key);
}

globalThis.judge = async ({ accepted, own, keys, number, now, cases }) => {
  const results = [];
  for (const { text, strict, own_half } of cases) {
    const verdict = async (proof) => {
      const verifier = { accepted, own, now, hash, isOwnHalf: async (half) => half === own_half, isStrict: !!strict };
      const found = typeof proof === 'string' ? proof : await check(verifier, proof, keysIn(keys[clientFor(accepted, proof)?.issuer]), number);
      return typeof found === 'string' ? { verdict: verdictOf(found), reason: found } : { verdict: found.verdict, identity: found.identity };
    };
    const proofs = findProofs(text);
    results.push({ number: readNumber(text), proofs: Array.isArray(proofs) ? await Promise.all(proofs.map(verdict)) : proofs });
  }
  return JSON.stringify(results);
};

globalThis.bound = async ({ domain, value, salt }) => toBase64(await bind(domain, value, fromBase64(salt)));
