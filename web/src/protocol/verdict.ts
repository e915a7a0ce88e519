import type { Reason } from '../../../ui/src/bindings';

export type { Reason };

const ACCUSING: Reason[] = [
  'bad-signature',
  'bad-token',
  'own-proof',
  'wrong-number',
  'not-yet-valid',
  'expired',
];

export function verdictOf(reason: Reason): 'rejected' | 'undecided' {
  return ACCUSING.includes(reason) ? 'rejected' : 'undecided';
}
