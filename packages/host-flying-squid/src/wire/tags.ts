import minecraftData from 'minecraft-data';
import { library, MINECRAFT_VERSION } from '../squid/library.js';
import { type RegistryPacket, registryPackets, uncorrectedRegistries } from './registries.js';
import { type Members, TAG_CHANGES, type TagChanges } from './tag-changes.js';

// flying-squid's tags hold the raw ids of this version, whatever version it runs as.
const TAGS_VERSION = '1.21.1';
// Then built into the game, in this order.
const FORMER_INSTRUMENTS = 'ponder sing seek feel admire call yearn dream'
  .split(' ')
  .map((horn) => `${horn}_goat_horn`);

/** The fields of a `tags`. */
export interface TagsPacket {
  readonly tags: readonly {
    readonly tagType: string;
    readonly tags: readonly { readonly tagName: string; readonly entries: readonly number[] }[];
  }[];
}

type Tags = Map<string, Set<string>>;

function pathOf(id: string): string {
  return id.slice('minecraft:'.length);
}

/** A registry's names by raw id. For one that neither version renumbers, such as the fluids, there are none. */
function namesIn(version: string, synced: readonly RegistryPacket[], registry: string): string[] | undefined {
  const { blocksArray, itemsArray, entitiesArray } = minecraftData(version);
  const builtIn = { block: blocksArray, item: itemsArray, entity_type: entitiesArray }[registry];
  const entries = synced.find(({ id }) => pathOf(id) === registry)?.entries;
  return builtIn?.map(({ name }) => name) ?? entries?.map(({ key }) => pathOf(key));
}

function applyChanges(tags: Tags, changes: TagChanges, names: readonly string[], formerNames: Set<string>): void {
  const resolve = (members: Members): string[] =>
    typeof members === 'string'
      ? members.split(' ').flatMap((word) => (word.startsWith('#') ? [...(tags.get(word.slice(1)) ?? [])] : word))
      : names.filter((name) => members.test(name));
  for (const name of names.filter((candidate) => !formerNames.has(candidate))) {
    const rule = changes.models?.find(([pattern]) => pattern.test(name));
    for (const members of rule ? tags.values() : []) if (rule && members.has(name.replace(...rule))) members.add(name);
  }
  for (const [tag, members] of Object.entries(changes.add ?? {}))
    tags.set(tag, new Set([...(tags.get(tag) ?? []), ...resolve(members)]));
  for (const [tag, members] of Object.entries(changes.remove ?? {}))
    for (const name of resolve(members)) tags.get(tag)?.delete(name);
  for (const tag of changes.dropped ?? []) tags.delete(tag);
}

function correct(group: TagsPacket['tags'][number]): TagsPacket['tags'][number] {
  const registry = pathOf(group.tagType);
  const names = namesIn(MINECRAFT_VERSION, registryPackets(false), registry);
  if (!names) return group;
  const formerNames = namesIn(TAGS_VERSION, uncorrectedRegistries(TAGS_VERSION), registry) ?? FORMER_INSTRUMENTS;
  const tags: Tags = new Map(
    group.tags.map(({ tagName, entries }) => [pathOf(tagName), new Set(entries.map((id) => formerNames[id] ?? ''))]),
  );
  applyChanges(tags, TAG_CHANGES[registry] ?? {}, names, new Set(formerNames));
  const rawIds = new Map(names.map((name, rawId) => [name, rawId]));
  return {
    tagType: group.tagType,
    tags: [...tags].map(([tag, members]) => ({
      tagName: `minecraft:${tag}`,
      entries: [...members].flatMap((name) => rawIds.get(name) ?? []),
    })),
  };
}

let packet: TagsPacket | undefined;

/** The game's tags. A client takes from them what can be climbed or swum in, and how fast a tool digs. */
export function tagsPacket(): TagsPacket {
  packet ??= { tags: (library().loginTags as TagsPacket).tags.map(correct) };
  return packet;
}
