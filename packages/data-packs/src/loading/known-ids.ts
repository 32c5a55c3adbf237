import { Identifier, type Problem } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';

/** Gives the ids in a registry, such as `item` or `block`, or `undefined` if it knows none. It gives all of a namespace, or nothing of it. */
export type IdSource = (registry: string) => Iterable<Identifier> | undefined;

interface RegistryIds {
  readonly ids: ReadonlySet<Identifier>;
  /** The namespaces whose ids are all known. */
  readonly namespaces: ReadonlySet<string>;
}

/** What the game and the mods have registered, as of one load. */
export class KnownIds {
  /** Each use of an item or block in a namespace that has none registered. Stacks of such items work all the same. */
  readonly unregistered: Problem[] = [];
  readonly #source: IdSource | undefined;
  readonly #registries = new Map<string, RegistryIds>();
  readonly #notesUnregistered: boolean;

  constructor(source: IdSource | undefined, notesUnregistered: boolean) {
    this.#source = source;
    this.#notesUnregistered = notesUnregistered;
  }

  /** Whether `id` is registered. Where the host does not know the game's ids, each of the game's counts. */
  contains(registry: string, id: Identifier): boolean {
    const { ids, namespaces } = this.#of(registry);
    return ids.has(id) || (id.startsWith('minecraft:') && !namespaces.has('minecraft'));
  }

  /** Returns `id`, which is written at `node`, unless its namespace is known to lack it. */
  check(registry: string, node: JsonNode, id: Identifier = node.identifier()): Identifier {
    if (this.contains(registry, id)) return id;
    const fault = (): ReturnType<JsonNode['error']> => node.error(`names the unknown ${registry} ${id}`, 'UNKNOWN_ID');
    if (this.#of(registry).namespaces.has(Identifier.namespace(id))) throw fault();
    if (this.#notesUnregistered && (registry === 'item' || registry === 'block'))
      this.unregistered.push(fault().problem);
    return id;
  }

  #of(registry: string): RegistryIds {
    const known = this.#registries.get(registry);
    if (known) return known;
    const ids = [...(this.#source?.(registry) ?? [])];
    const found = { ids: new Set(ids), namespaces: new Set(ids.map(Identifier.namespace)) };
    this.#registries.set(registry, found);
    return found;
  }
}
