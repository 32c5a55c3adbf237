import { Identifier, type Problem, type Registration, Scope } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';

/** Gives the ids in a registry, such as `item` or `block`, or `undefined` if it does not know that registry. */
export type IdSource = (registry: string) => Iterable<Identifier> | undefined;

/** What knows the ids that mods have registered. */
export const modSources: Set<IdSource> = /* @__PURE__ */ new Set<IdSource>();

/** Tells data packs of the items and blocks that mods have registered. `source` is asked at each load. */
export function addModIds(source: IdSource): Registration {
  modSources.add(source);
  return Scope.track('source of ids', 'data packs', () => modSources.delete(source));
}

interface RegistryIds {
  readonly ids: ReadonlySet<Identifier>;
  /** The namespaces whose ids are all known. */
  readonly namespaces: ReadonlySet<string>;
}

/** What the game and the mods have registered, as of one load. */
export class KnownIds {
  /** Each use of an item or block in a namespace that has none registered. Stacks of such items work all the same. */
  readonly unregistered: Problem[] = [];
  readonly #sources: readonly IdSource[];
  readonly #registries = new Map<string, RegistryIds>();
  readonly #notesUnregistered: boolean;

  constructor(sources: readonly IdSource[], notesUnregistered: boolean) {
    this.#sources = sources;
    this.#notesUnregistered = notesUnregistered;
  }

  /** Whether `id` is registered. Where the host does not know the game's ids, each of the game's counts. */
  contains(registry: string, id: Identifier): boolean {
    const { ids, namespaces } = this.#of(registry);
    return ids.has(id) || (id.startsWith('minecraft:') && !namespaces.has('minecraft'));
  }

  /** Returns `id`, which is written at `node`, unless its namespace is known to lack it. */
  require(registry: string, node: JsonNode, id: Identifier = node.identifier()): Identifier {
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
    const ids = this.#sources.flatMap((source) => [...(source(registry) ?? [])]);
    const found = { ids: new Set(ids), namespaces: new Set(ids.map(Identifier.namespace)) };
    this.#registries.set(registry, found);
    return found;
  }
}
