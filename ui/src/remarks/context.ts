import type { Aci, NameView } from '../bindings';

/** What a remark's buttons act on. */
export type Context = {
  contact?: NameView | null;
  chat?: Aci;
  /** The sign-in that it is about. */
  step?: number;
  checkAgain?: () => void;
};
