import type { Identifier } from '@twillmc/core';
import type { BlockState, Entity, ItemStack, MinecraftServer } from '@twillmc/game';
import { dataOf } from '../loading/server-data.js';
import type { TagKey } from './tag-key.js';

/** What can be looked for in a tag of a registry: an id, or the game object that has one. */
export type TagMember<Registry extends string> =
  | Identifier
  | (Registry extends 'item'
      ? ItemStack
      : Registry extends 'block'
        ? BlockState
        : Registry extends 'entity_type'
          ? Entity
          : never);

/** The tags of one registry: the entries of each, by its id. */
export type TagGroup = ReadonlyMap<Identifier, ReadonlySet<Identifier>>;

const NONE: ReadonlySet<Identifier> = /* @__PURE__ */ new Set();

function idOf(member: Identifier | ItemStack | BlockState | Entity): Identifier {
  if (typeof member === 'string') return member;
  if ('item' in member) return member.item;
  return 'block' in member ? member.block : member.type;
}

/**
 * The tags of one load of the data packs. A reload makes new ones, so ask `Tags.of` each time.
 *
 * @example
 * if (Tags.of(server).isIn(stack, ConventionalItemTags.INGOTS)) console.log(`${stack.item} is an ingot`);
 */
export class Tags {
  readonly #load: (registry: string) => TagGroup;
  readonly #groups = new Map<string, TagGroup>();

  /** @internal */
  constructor(load: (registry: string) => TagGroup) {
    this.#load = load;
  }

  /**
   * A server's tags.
   *
   * @throws `NO_DATA_PACKS` before `SERVER_STARTING`, or if the server's host loads no data packs.
   */
  static of(server: MinecraftServer): Tags {
    return dataOf(server).tags;
  }

  /** Whether a stack, a block state, an entity or an id is in a tag. Nothing is in a tag that does not exist. */
  isIn<Registry extends string>(member: TagMember<NoInfer<Registry>>, tag: TagKey<Registry>): boolean {
    return this.getEntries(tag).has(idOf(member));
  }

  /** Whether a tag exists, even if it is empty. */
  has({ registry, id }: TagKey): boolean {
    return this.getAll(registry).has(id);
  }

  /** The ids in a tag, with those of the tags that it includes, in the order of the files. */
  getEntries({ registry, id }: TagKey): ReadonlySet<Identifier> {
    return this.getAll(registry).get(id) ?? NONE;
  }

  /**
   * Every tag that holds an id.
   *
   * @example
   * const ids = Tags.of(server).getTagsOf('item', stack).map((tag) => tag.id);
   */
  getTagsOf<const Registry extends string>(
    registry: Registry,
    member: TagMember<NoInfer<Registry>>,
  ): TagKey<Registry>[] {
    const wanted = idOf(member);
    return [...this.getAll(registry)].filter(([, entries]) => entries.has(wanted)).map(([id]) => ({ registry, id }));
  }

  /** Every tag of a registry, with its entries. */
  getAll(registry: string): TagGroup {
    const group = this.#groups.get(registry) ?? this.#load(registry);
    this.#groups.set(registry, group);
    return group;
  }
}
