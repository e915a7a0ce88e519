import type { Placement } from '../bindings';
import { loaded } from '../shared/loaded.svelte';

type Asked = { name: string | null; answer: Placement | null };

/** An outcome that depends on whose number it is, and on the user's answer to "Which chat?". */
export class Placing<Screen> {
  readonly #name: () => string | null;
  #answer: Asked = $state.raw({ name: null, answer: null });
  readonly #judged: { readonly value: (Asked & { screen: Screen }) | null };

  constructor(name: () => string | null, judge: (asked: Asked) => Promise<Screen> | null) {
    this.#name = name;
    this.#judged = loaded(() => {
      const asked = this.#asked;
      return judge(asked)?.then((screen) => ({ ...asked, screen })) ?? null;
    });
  }

  get #asked(): Asked {
    const name = this.#name();
    return { name, answer: this.#answer.name === name ? this.#answer.answer : null };
  }

  /** What was said of another contact is never shown under this one's name. */
  get screen(): Screen | null {
    const judged = this.#judged.value;
    return judged && judged.name === this.#name() ? judged.screen : null;
  }

  /** Whether the screen is for the latest answer. What is saved must be what was shown. */
  get isCurrent(): boolean {
    return !!this.screen && this.#judged.value?.answer === this.#asked.answer;
  }

  answer = (answer: Placement): void => {
    this.#answer = { name: this.#name(), answer };
  };
}
