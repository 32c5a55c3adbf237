import { game } from './decode.js';
import { Complaint, checkIdentifier, checkIndex, demand, isCompound, isNumber } from './reader.js';
import { readText } from './text.js';

const LOOKED_UP_DAMAGE = `in_fire campfire lightning_bolt on_fire lava hot_floor in_wall cramming drown starve cactus
  fall ender_pearl fly_into_wall out_of_world generic magic wither dragon_breath dry_out sweet_berry_bush freeze
  stalagmite outside_border generic_kill`.split(/\s+/);

/** The keys without which an entry does not parse. */
const REQUIRED_KEYS = {
  'worldgen/biome': 'has_precipitation temperature downfall effects',
  dimension_type: `has_skylight has_ceiling ultrawarm natural coordinate_scale bed_works respawn_anchor_works min_y
    height logical_height infiniburn ambient_light piglin_safe has_raids monster_spawn_light_level
    monster_spawn_block_light_limit`,
  damage_type: 'message_id scaling exhaustion',
  wolf_variant: 'wild_texture tame_texture angry_texture biomes',
  painting_variant: 'width height asset_id',
  enchantment: 'description supported_items weight max_level min_cost max_cost anvil_cost slots',
  chat_type: 'chat narration',
  trim_pattern: 'asset_id template_item description',
  trim_material: 'asset_name ingredient description',
  banner_pattern: 'asset_id translation_key',
  jukebox_song: 'sound_event description length_in_seconds comparator_output',
  instrument: 'sound_event use_duration range description',
};

const STATIC_NAMES = {
  block: game.blocksArray.map(({ name }) => name),
  item: game.itemsArray.map(({ name }) => name),
  entity_type: game.entitiesArray.map(({ name }) => name),
  fluid: ['empty', 'flowing_water', 'water', 'flowing_lava', 'lava'],
};

/** Tags that the client plays by, each with a pattern that its members, and no other names, match. */
const TAG_PATTERNS = {
  block: {
    climbable: /^(ladder|vine|scaffolding|(weeping|twisting|cave)_vines(_plant)?)$/,
    planks: /_planks$/,
    doors: /_door$/,
    slabs: /_slab$/,
    leaves: /_leaves$/,
    walls: /_wall$/,
    all_signs: /_sign$/,
  },
  item: { pickaxes: /_pickaxe$/, swords: /_sword$/, planks: /_planks$/, bundles: /^(\w+_)?bundle$/ },
  entity_type: { arrows: /^(spectral_)?arrow$/ },
  fluid: { water: /water$/, lava: /lava$/ },
  damage_type: { is_fall: /^(fall|ender_pearl|stalagmite)$/ },
  'worldgen/biome': { is_river: /river$/, is_badlands: /badlands$/ },
};

function path(id: string) {
  return id.replace(/^minecraft:/, '');
}

/** What the core pack holds under a name, as far as the client's checks need it. */
function fromCorePack(registry: string, name: string) {
  const find = (wanted) =>
    game.loginPacket.dimensionCodec[`minecraft:${registry}`].entries.find(({ key }) => path(key) === wanted);
  // minecraft-data has the version before, which lacks these two.
  const entry = find(name) ?? find({ pale_garden: 'plains', resin: 'amethyst' }[name]);
  demand(entry, 'it has no value, and is not in the core pack');
  const plain = ({ type, value }) => {
    if (type === 'list') return value.value.map((element) => plain({ type: value.type, value: element }));
    if (type !== 'compound') return value;
    return Object.fromEntries(Object.entries(value).map(([key, tag]) => [key, plain(tag)]));
  };
  return plain(entry.value);
}

function checkSound(sound) {
  if (!isCompound(sound)) demand(game.soundsByName[path(sound)], `there is no sound ${sound}`);
}

function checkBiome({ effects }) {
  for (const key of ['fog_color', 'water_color', 'water_fog_color', 'sky_color'])
    demand(isNumber(effects[key]), `it has no ${key}`);
  demand(Array.isArray(effects.music ?? []), 'its music is not a list');
  for (const { data, weight } of effects.music ?? []) {
    demand(isCompound(data) && isNumber(weight), 'its music has no data and weight');
    checkSound(data.sound);
  }
  if (effects.ambient_sound) checkSound(effects.ambient_sound);
}

function* stringsIn(tag) {
  if (typeof tag === 'string') yield tag;
  else if (typeof tag === 'object') for (const part of Object.values(tag)) yield* stringsIn(part);
}

/** The registries and tags of one configuration. */
export class Registries {
  /** What a Twill bot knows, once it has taken the server's list of its mods' blocks and items. */
  own: { stateCount: number; itemCount: number } | undefined;
  /** Each registry's entries, in the order of their raw ids. */
  readonly entries = new Map<string, { name: string; value; fromPack: boolean }[]>();
  readonly tags = new Map<string, Map<string, number[]>>();

  names(registry: string): string[] {
    return STATIC_NAMES[registry] ?? (this.entries.get(registry) ?? []).map(({ name }) => name);
  }

  checkId(registry: string, id: number) {
    if (registry === 'item' && this.own) return checkIndex(id, this.own.itemCount, registry);
    checkIndex(id, (STATIC_NAMES[registry] ?? this.entries.get(registry) ?? []).length, registry);
  }

  addEntries({ id, entries }, hasCorePack: boolean) {
    const registry = path(id);
    demand(REQUIRED_KEYS[registry], `${id} is not a synced registry`);
    const list = this.entries.get(registry) ?? [];
    this.entries.set(registry, list);
    for (const { key, value } of entries) {
      checkIdentifier(key, 'the key');
      const name = path(key);
      demand(!list.some((entry) => entry.name === name), `${key} is in ${id} twice`);
      demand(value || hasCorePack, `${key} has no value, and the client has not said that it has the core pack`);
      list.push({ name, value: value ?? fromCorePack(registry, name), fromPack: !value });
    }
  }

  addTags({ tags }) {
    for (const { tagType, tags: list } of tags)
      this.tags.set(path(tagType), new Map(list.map(({ tagName, entries }) => [path(tagName), entries])));
  }

  /** What the client does at the end of the configuration. */
  build() {
    for (const [registry, entries] of this.entries) {
      for (const entry of entries) {
        try {
          this.#checkEntry(registry, entry);
        } catch (error) {
          if (error instanceof Complaint) error.message = `${registry} ${entry.name}: ${error.message}`;
          throw error;
        }
      }
    }
    for (const registry of ['dimension_type', 'wolf_variant', 'painting_variant'])
      demand(this.names(registry).length > 0, `the registry ${registry} is missing or empty`);
    this.#demandAll('damage_type', LOOKED_UP_DAMAGE);
    this.#demandAll('worldgen/biome', Object.keys(game.biomesByName));
    // The creative menu's items name these.
    this.#demandAll('trim_material', ['resin']);
    this.checkTags();
  }

  checkTags() {
    for (const [registry, tags] of this.tags) {
      if (STATIC_NAMES[registry] || REQUIRED_KEYS[registry])
        for (const ids of tags.values()) for (const id of ids) this.checkId(registry, id);
    }
    for (const [registry, patterns] of Object.entries(TAG_PATTERNS)) {
      for (const [tag, pattern] of Object.entries(patterns)) {
        const wanted = this.names(registry).filter((name) => pattern.test(name));
        const members = this.members(registry, tag);
        demand(`${members.sort()}` === `${wanted.sort()}`, `the ${registry} tag ${tag} holds ${members.slice(0, 9)}`);
      }
    }
    // minecraft-data knows the tool of most blocks.
    for (const tag of ['mineable/axe', 'mineable/shovel', 'mineable/hoe', 'mineable/pickaxe']) {
      const members = new Set(this.members('block', tag));
      const missing = game.blocksArray.find(({ name, material }) => material.includes(tag) && !members.has(name));
      demand(!missing, `the block tag ${tag} lacks ${missing?.name}`);
    }
  }

  members(registry: string, tag: string) {
    const names = this.names(registry);
    return (this.tags.get(registry)?.get(tag) ?? []).map((id) => names[id]);
  }

  #demandAll(registry: string, names: string[]) {
    const missing = names.filter((name) => !this.names(registry).includes(name));
    demand(missing.length === 0, `the registry ${registry} lacks ${missing.slice(0, 9)}`);
  }

  #checkEntry(registry: string, { value, fromPack }) {
    for (const key of REQUIRED_KEYS[registry].split(/\s+/)) demand(key in value, `it has no "${key}"`);
    if (value.description !== undefined) readText(value.description);
    if (registry === 'worldgen/biome' && !fromPack) checkBiome(value);
    for (const item of [value.ingredient, value.template_item])
      demand(!item || game.itemsByName[path(item)], `there is no item ${item}`);
    if (value.sound_event) checkSound(value.sound_event);
    if (registry === 'wolf_variant' && !value.biomes.startsWith('#'))
      this.#demandAll('worldgen/biome', [path(value.biomes)]);
    for (const text of stringsIn(value)) {
      const bound = !text.startsWith('#minecraft:') || [...this.tags.values()].some((tags) => tags.has(text.slice(11)));
      demand(bound, `it needs the tag ${text}`);
    }
  }
}
