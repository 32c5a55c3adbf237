import { Identifier, TwillError } from '@twillmc/core';

/** The name of a tag. Its registry is part of its type, so a block cannot be looked for in a tag of items. */
export interface TagKey<Registry extends string = string> {
  /** Its folder below `tags/`, such as `item`, `block`, `entity_type`, `fluid` or `worldgen/biome`. */
  readonly registry: Registry;
  readonly id: Identifier;
}

/**
 * Names tags.
 *
 * @example
 * const TIN_INGOTS = TagKey.of('item', 'c:ingots/tin');
 */
export const TagKey = {
  /**
   * Creates the key of a tag, which need not exist.
   *
   * @param registry - The folder below `tags/`, such as `item`, `block`, `entity_type` or `fluid`.
   * @param id - The tag's id, without `#`.
   * @throws `INVALID_IDENTIFIER` for a malformed id, and `INVALID_ARGUMENT` if `registry` cannot be a folder's name.
   */
  of<const Registry extends string>(registry: Registry, id: Identifier): TagKey<Registry> {
    if (typeof registry !== 'string' || !/^(worldgen\/)?[a-z0-9_.-]+$/.test(registry))
      throw new TwillError(
        'INVALID_ARGUMENT',
        `A tag's registry is a name such as "item" or "block", not "${registry}"`,
      );
    return Object.freeze({ registry, id: Identifier.parse(id) });
  },
};
