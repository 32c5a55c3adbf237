import { Identifier } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';
import type { Tags } from '../tags/tags.js';
import type { KnownIds } from './known-ids.js';

/** What the ids in a file are read against. */
export interface ReadContext {
  readonly ids: KnownIds;
  readonly tags: Tags;
  /** Whether the host has only some of the game's tags, so that a missing one is no fault of the file. */
  readonly lacksGameTags: boolean;
}

/** The id of the tag that `#id` at `node` names, if that is how it is written. */
export function tagIdAt(node: JsonNode): Identifier | undefined {
  const text = node.string();
  if (!text.startsWith('#')) return undefined;
  const id = Identifier.tryParse(text.slice(1));
  if (!id) throw node.expected('"#" and the id of a tag, in lower case');
  return id;
}

/** Whether a file may name this tag although no pack has it. */
export function mayBeMissing(id: Identifier, { lacksGameTags }: Pick<ReadContext, 'lacksGameTags'>): boolean {
  return lacksGameTags && id.startsWith('minecraft:');
}

/** Reads an id, a `#tag` or a list of ids. */
export function readEntryList(node: JsonNode, registry: string, context: ReadContext): ReadonlySet<Identifier> {
  if (Array.isArray(node.value)) {
    const tag = node.items().find(tagIdAt);
    if (tag) throw tag.error('is a tag, which cannot be in a list. Write it alone, or make a tag of the list');
    return new Set(node.items().map((item) => context.ids.check(registry, item)));
  }
  const id = tagIdAt(node);
  if (!id) return new Set([context.ids.check(registry, node)]);
  if (!context.tags.has({ registry, id }) && !mayBeMissing(id, context))
    throw node.error(`names the unknown ${registry} tag #${id}`, 'UNKNOWN_ID');
  return context.tags.getEntries({ registry, id });
}
