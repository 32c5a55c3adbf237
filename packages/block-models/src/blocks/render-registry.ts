import { Identifier, type Registration, Scope, TwillError } from '@twillmc/core';

/** Counts the changes to all render registries, so that a mesher can tell when what it remembers is stale. */
export const renderRegistries = { changes: 0 };

/** One value for each block, fluid or block entity type, until the mod that gave it is unloaded. */
export class RenderRegistry<Value> {
  readonly #kind: string;
  readonly #entries = new Map<Identifier, { value: Value; mod: string | undefined }>();

  constructor(kind: string) {
    this.#kind = kind;
  }

  /** Throws `DUPLICATE_ID`, naming the other mod, if an id has a value already. */
  register(given: Identifier | readonly Identifier[], value: Value): Registration {
    const ids = [given].flat().map(Identifier.parse);
    for (const id of ids) {
      const taken = this.#entries.get(id);
      if (taken)
        throw new TwillError(
          'DUPLICATE_ID',
          `The ${this.#kind} of ${id} is already set${taken.mod ? ` by ${taken.mod}` : ''}`,
        );
    }
    for (const id of ids) this.#entries.set(id, { value, mod: Scope.current?.owner });
    renderRegistries.changes++;
    return Scope.track(this.#kind, ids.join(', '), () => {
      for (const id of ids) this.#entries.delete(id);
      renderRegistries.changes++;
    });
  }

  /** The value of an id. */
  get(id: Identifier): Value | undefined {
    return this.#entries.get(id)?.value;
  }

  /** The ids that have a value. */
  ids(): Identifier[] {
    return [...this.#entries.keys()];
  }

  /** All values. */
  values(): Value[] {
    return [...this.#entries.values()].map(({ value }) => value);
  }
}
