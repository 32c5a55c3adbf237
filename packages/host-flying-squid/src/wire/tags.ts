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

const FLUIDS = ['empty', 'flowing_water', 'water', 'flowing_lava', 'lava'];

/** The fields of a `tags`. */
export interface TagsPacket {
  readonly tags: readonly {
    readonly tagType: string;
    readonly tags: readonly { readonly tagName: string; readonly entries: readonly number[] }[];
  }[];
}

/** The members of each tag, all without their namespace. */
export type NamedTags = ReadonlyMap<string, ReadonlySet<string>>;

type Tags = Map<string, Set<string>>;

function pathOf(id: string): string {
  return id.slice('minecraft:'.length);
}

/** A registry's names by raw id. No dependency names those of some, such as the game events. */
function namesIn(version: string, synced: readonly RegistryPacket[], registry: string): string[] | undefined {
  if (registry === 'fluid') return FLUIDS;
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
    if (!rule) continue;
    const model = name.replace(...rule);
    for (const members of tags.values()) if (members.has(model)) members.add(name);
  }
  for (const [tag, members] of Object.entries(changes.add ?? {}))
    tags.set(tag, new Set([...(tags.get(tag) ?? []), ...resolve(members)]));
  for (const [tag, members] of Object.entries(changes.remove ?? {}))
    for (const name of resolve(members)) tags.get(tag)?.delete(name);
  for (const tag of changes.dropped ?? []) tags.delete(tag);
}

/** The names in one of the game's registries, by raw id, if they are known. */
export function namesOf(registry: string): string[] | undefined {
  return namesIn(MINECRAFT_VERSION, registryPackets(false), registry);
}

function correct(group: TagsPacket['tags'][number]): [registry: string, tags: NamedTags][] {
  const registry = pathOf(group.tagType);
  const names = namesOf(registry);
  if (!names) return [];
  const formerNames = namesIn(TAGS_VERSION, uncorrectedRegistries(TAGS_VERSION), registry) ?? FORMER_INSTRUMENTS;
  const tags: Tags = new Map(
    group.tags.map(({ tagName, entries }) => [pathOf(tagName), new Set(entries.map((id) => formerNames[id] ?? ''))]),
  );
  applyChanges(tags, TAG_CHANGES[registry] ?? {}, names, new Set(formerNames));
  const present = new Set(names);
  for (const members of tags.values()) for (const name of members) if (!present.has(name)) members.delete(name);
  return [[registry, tags]];
}

let corrected: ReadonlyMap<string, NamedTags> | undefined;

/** The game's tags, for each registry whose names are known. */
export function gameTags(): ReadonlyMap<string, NamedTags> {
  corrected ??= new Map((library().loginTags as TagsPacket).tags.flatMap(correct));
  return corrected;
}
