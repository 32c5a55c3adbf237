import { createHash } from 'node:crypto';

/** Choices that follow from a seed. */
export class Dice {
  readonly #seed: string;
  #throws = 0;

  constructor(seed: string) {
    this.#seed = seed;
  }

  /** A whole number from 0 to `limit - 1`. */
  below(limit: number): number {
    return (
      createHash('sha256')
        .update(`${this.#seed} ${this.#throws++}`)
        .digest()
        .readUInt32BE() % limit
    );
  }

  /** One of the options, of which there must be some. */
  pick<Option>(options: readonly Option[]): Option {
    return options[this.below(options.length)] as Option;
  }
}
