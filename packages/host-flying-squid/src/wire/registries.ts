import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { fromLibraryTag, type LibraryTag, toLibraryTag } from '@twillmc/host-protocol/internal';
import minecraftData from 'minecraft-data';
import { MINECRAFT_VERSION } from '../squid/library.js';

// minecraft-data gives 1.21.3's registries for 1.21.4. This file is the one place that corrects them.

/** The pack that holds every entry of the game's own, so that a client which has it needs only their names. */
export const CORE_PACK = { namespace: 'minecraft', id: 'core', version: MINECRAFT_VERSION } as const;

/** A registry that the server sends. An entry's place in it is its raw id. */
export type SyncedRegistry =
  | 'worldgen/biome'
  | 'dimension_type'
  | 'damage_type'
  | 'enchantment'
  | 'trim_material'
  | 'trim_pattern'
  | 'banner_pattern'
  | 'instrument'
  | 'jukebox_song'
  | 'painting_variant';

/** The fields of a `registry_data`. */
export interface RegistryPacket {
  readonly id: string;
  readonly entries: readonly { readonly key: string; readonly value?: LibraryTag }[];
}

type Entries = Map<string, NbtCompound>;

function changed(tag: NbtElement | undefined, changes: Record<string, NbtElement | undefined>): NbtCompound {
  return Nbt.compound({ ...(tag as NbtCompound).value, ...changes });
}

/** A biome now has a weighted list of music. With the single piece that it had, a client cannot join. */
function withMusicList(biome: NbtCompound): NbtCompound {
  const effects = Nbt.get(biome, 'effects');
  const data = Nbt.get(effects, 'music', 'compound');
  const music = data && Nbt.list([Nbt.compound({ data, weight: Nbt.int(1) })]);
  return changed(biome, { effects: changed(effects, { music, music_volume: Nbt.float(1) }) });
}

/** The pale garden is a grey and silent dark forest. */
function paleGarden(darkForest: NbtCompound | undefined): NbtCompound {
  const effects = changed(Nbt.get(darkForest, 'effects'), {
    grass_color_modifier: undefined,
    grass_color: Nbt.int(0x778272),
    foliage_color: Nbt.int(0x878d76),
    water_color: Nbt.int(0x76889d),
    water_fog_color: Nbt.int(0x556980),
    fog_color: Nbt.int(0x817770),
    sky_color: Nbt.int(0xb9b9b9),
    music: Nbt.list(),
    music_volume: Nbt.float(0),
  });
  return changed(darkForest, { effects });
}

function correctBiomes(biomes: Entries): Entries {
  const all: Entries = new Map([...biomes].map(([key, biome]) => [key, withMusicList(biome)]));
  all.set('minecraft:pale_garden', paleGarden(all.get('minecraft:dark_forest')));
  // In the game's order, by name, which is also how minecraft-data and so flying-squid's plugins number them.
  return new Map([...all].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function correctTrimMaterials(materials: Entries): Entries {
  const renamed = (material: NbtCompound): NbtCompound =>
    changed(material, {
      item_model_index: undefined,
      override_armor_materials: undefined,
      override_armor_assets: Nbt.get(material, 'override_armor_materials'),
    });
  const resin = Nbt.compound({
    asset_name: Nbt.string('resin'),
    ingredient: Nbt.string('minecraft:resin_brick'),
    description: Nbt.compound({ translate: Nbt.string('trim_material.minecraft.resin'), color: Nbt.string('#FC7812') }),
  });
  // Last, because items saved from the creative menu hold the raw ids of the others.
  return new Map([...materials].map(([key, material]) => [key, renamed(material)])).set('minecraft:resin', resin);
}

const CORRECTIONS: Readonly<Record<string, (entries: Entries) => Entries>> = {
  'minecraft:worldgen/biome': correctBiomes,
  'minecraft:trim_material': correctTrimMaterials,
};

/** The registries that minecraft-data has for a version, as they are. */
export function uncorrectedRegistries(version: string): RegistryPacket[] {
  const login = minecraftData(version).loginPacket as unknown as { dimensionCodec: Record<string, RegistryPacket> };
  return Object.values(login.dimensionCodec);
}

function correct(packet: RegistryPacket): RegistryPacket {
  const correction = CORRECTIONS[packet.id];
  if (!correction) return packet;
  const tags = packet.entries.map(({ key, value }) => [key, fromLibraryTag(value as LibraryTag)] as const);
  const entries = [...correction(new Map(tags) as Entries)];
  return { id: packet.id, entries: entries.map(([key, tag]) => ({ key, value: toLibraryTag(tag) })) };
}

let packets: readonly RegistryPacket[] | undefined;
const names = new Map<SyncedRegistry, readonly string[]>();

/** Every synced registry. A client that has the core pack gets the names alone. */
export function registryPackets(hasCorePack: boolean): readonly RegistryPacket[] {
  packets ??= uncorrectedRegistries(MINECRAFT_VERSION).map(correct);
  if (!hasCorePack) return packets;
  return packets.map(({ id, entries }) => ({ id, entries: entries.map(({ key }) => ({ key })) }));
}

/** The identifiers of a registry, by raw id. */
export function registryNames(registry: SyncedRegistry): readonly string[] {
  if (!names.has(registry)) {
    const packet = registryPackets(false).find(({ id }) => id === `minecraft:${registry}`);
    names.set(registry, packet?.entries.map(({ key }) => key) ?? []);
  }
  return names.get(registry) as readonly string[];
}

/** The raw id of an entry, with or without its `minecraft:`, if the registry has it. */
export function rawIdIn(registry: SyncedRegistry, id: string): number | undefined {
  const rawId = registryNames(registry).indexOf(id.includes(':') ? id : `minecraft:${id}`);
  return rawId < 0 ? undefined : rawId;
}
