import type { Identifier } from '@twillmc/core';
import type { JsonNode, Resource, ResourceManager } from '@twillmc/resources';
import { type DataFiles, SKIPPED } from '../loading/data-files.js';
import type { ConditionContext } from '../loading/load-conditions.js';
import { mayBeMissing, tagIdAt } from '../loading/read-context.js';
import { requiredItems, UnknownTypeError } from '../loading/unknown-type.js';
import type { TagGroup } from './tags.js';

/** The registries whose folders were plural before 1.21. */
const ONCE_PLURAL = ['item', 'block', 'fluid', 'entity_type', 'game_event', 'function'];
/** Far more than any pack has, and far less than the call stack takes. */
const MAX_DEPTH = 64;

/** The registries that have tags outside the built-in packs. */
export function registriesIn(manager: ResourceManager, files: DataFiles): Set<string> {
  const written = manager.findResources('tags').filter((id) => files.anyNotBuiltIn(manager.getAllResources(id)));
  const folders = written.flatMap((id) => /:tags\/((?:worldgen\/)?[^/]+)\//.exec(id)?.[1] ?? []);
  return new Set(folders.map((folder) => ONCE_PLURAL.find((registry) => folder === `${registry}s`) ?? folder));
}

/** Resolves the tags of one registry. A file with a missing entry, or one that closes a cycle, is left out whole. */
class TagResolver {
  readonly #registry: string;
  readonly #folders: readonly string[];
  readonly #files: DataFiles;
  readonly #context: ConditionContext & { readonly lacksGameTags: boolean };
  readonly #resolved = new Map<Identifier, ReadonlySet<Identifier> | undefined>();
  /** The tags that are being resolved, each included by the one before it. */
  readonly #chain: Identifier[] = [];

  constructor(registry: string, files: DataFiles, context: ConditionContext & { readonly lacksGameTags: boolean }) {
    this.#registry = registry;
    this.#folders = [`tags/${registry}`, ...(ONCE_PLURAL.includes(registry) ? [`tags/${registry}s`] : [])];
    this.#files = files;
    this.#context = context;
  }

  resolveAll(): TagGroup {
    const group = new Map<Identifier, ReadonlySet<Identifier>>();
    for (const id of this.#files.idsIn(this.#folders)) {
      const entries = this.#resolve(id);
      if (entries) group.set(id, entries);
    }
    return group;
  }

  #resolve(id: Identifier): ReadonlySet<Identifier> | undefined {
    if (this.#resolved.has(id)) return this.#resolved.get(id);
    this.#chain.push(id);
    let entries: Set<Identifier> | undefined;
    for (const file of this.#files.filesOf(this.#folders, id)) entries = this.#withFile(entries, file);
    this.#chain.pop();
    this.#resolved.set(id, entries);
    return entries;
  }

  #withFile(lower: Set<Identifier> | undefined, file: Resource): Set<Identifier> | undefined {
    const entries = this.#files.read(file, this.#context, (root) => {
      const removal = [root.get('remove'), root.get('fabric:remove')].find((list) => list.items().length > 0);
      if (removal) throw new UnknownTypeError(removal, 'tag key remove');
      const values = requiredItems(root.get('values')).flatMap((value) => [...this.#entriesOf(value)]);
      return new Set(root.get('replace').boolean(false) ? values : [...(lower ?? []), ...values]);
    });
    return entries === SKIPPED ? lower : (entries ?? lower);
  }

  #entriesOf(value: JsonNode): Iterable<Identifier> {
    const node = value.isObject ? value.get('id') : value;
    const required = !value.isObject || value.get('required').boolean(true);
    const { ids } = this.#context;
    const tag = tagIdAt(node);
    if (!tag) {
      const id = node.identifier();
      return required || ids.contains(this.#registry, id) ? [ids.check(this.#registry, node, id)] : [];
    }
    if (this.#chain.includes(tag)) {
      if (!required) return [];
      const cycle = [...this.#chain.slice(this.#chain.indexOf(tag)), tag].map((id) => `#${id}`).join(' includes ');
      throw node.error(`makes a cycle: ${cycle}`, 'TAG_CYCLE');
    }
    if (this.#chain.length >= MAX_DEPTH) throw node.error(`nests tags more than ${MAX_DEPTH} deep`, 'LIMIT_EXCEEDED');
    const entries = this.#resolve(tag);
    if (entries || !required || mayBeMissing(tag, this.#context)) return entries ?? [];
    throw node.error(`names the unknown ${this.#registry} tag #${tag}`, 'UNKNOWN_ID');
  }
}

/** Reads the tags of one registry from every pack. */
export function readTags(
  registry: string,
  files: DataFiles,
  context: ConditionContext & { readonly lacksGameTags: boolean },
): TagGroup {
  return new TagResolver(registry, files, context).resolveAll();
}
