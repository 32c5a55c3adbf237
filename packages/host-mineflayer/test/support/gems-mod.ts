// A content mod as a Fabric server shows it, in bytes written by hand. Nothing here may import Twill.
import minecraftData from 'minecraft-data';
import { join, sized, string, strings, varInt } from '../../../host-protocol/test/support/fabric-bytes.js';

export const ALL_VERSIONS =
  '1.20.1 1.20.2 1.20.4 1.20.6 1.21.1 1.21.3 1.21.4 1.21.5 1.21.6 1.21.8 1.21.10 1.21.11 26.1'.split(' ');

export const from = (version, first) => ALL_VERSIONS.indexOf(version) >= ALL_VERSIONS.indexOf(first);

const MOD_BLOCKS = {
  'gems:ore': {},
  // Not in the order of their names, as in the game's reports.
  'gems:lamp': { lit: ['true', 'false'], color: ['red', 'green', 'blue'] },
  'gems:crusher': {},
  'gems:slab': { type: ['top', 'bottom', 'double'], waterlogged: ['true', 'false'] },
};

/** The table of the first mapper for a field with this name. */
function tableOf(layout, field) {
  let found: string[] | undefined;
  JSON.stringify(layout, (_, value) => {
    if (value?.name === field && value.type[0] === 'mapper') found ??= Object.values(value.type[1].mappings);
    return value;
  });
  return found;
}

function vanillaProperties({ states }) {
  return Object.fromEntries(
    states.map(({ name, type, values }) => [name, type === 'bool' ? ['true', 'false'] : values]),
  );
}

export const number = (kind, bytes) => (value) => {
  const buffer = Buffer.alloc(bytes);
  buffer[`write${kind}BE`](value);
  return buffer;
};
export const [i16, i32, f32, f64] = [number('Int16', 2), number('Int32', 4), number('Float', 4), number('Double', 8)];

/** Numbers of `bits` each in longs, the first in the lowest bits. */
function pack(values, bits) {
  const perLong = Math.floor(64 / bits);
  const longs = Buffer.alloc(8 * Math.ceil(values.length / perLong));
  for (let i = 0; i < values.length; i += perLong) {
    const long = values.slice(i, i + perLong).reduceRight((high, value) => (high << BigInt(bits)) | BigInt(value), 0n);
    longs.writeBigUInt64BE(long, (8 * i) / perLong);
  }
  return longs;
}

export class GemsMod {
  constructor(version) {
    this.version = version;
    const data = minecraftData(version);
    this.data = data;
    const types = { ...data.protocol.types, ...data.protocol.play.toClient.types };
    const names = (list) => list.map(({ name }) => name);
    const numbered = (count) => Array.from({ length: count }, (_, i) => `vanilla_${i}`);
    this.serializers = tableOf(types.entityMetadataEntry ?? types.entityMetadata, 'type');
    const recipes = tableOf(types.packet_declare_recipes, 'type')?.filter((name) => !name.endsWith('addpattern'));
    const attributes = tableOf(types.packet_entity_update_attributes, 'key');
    const registries = {
      block: [...names(data.blocksArray), ...Object.keys(MOD_BLOCKS)],
      item: [...names(data.itemsArray), 'gems:ruby', 'gems:wand'],
      entity_type: [...names(data.entitiesArray), 'gems:golem'],
      menu: [...numbered(from(version, '1.20.4') ? 25 : 24), 'gems:crusher'],
      particle_type: [...names(data.particlesArray), 'gems:spark'],
      sound_event: ['entity.allay.ambient_with_item', 'gems:chime'],
      mob_effect: [...numbered(50), 'gems:shine'],
      command_argument_type: [...tableOf(types.command_node, 'parser'), 'gems:range', 'gems:gem'],
      data_component_type: types.SlotComponentType && [
        ...Object.values(types.SlotComponentType[1].mappings),
        'gems:charge',
        'gems:owner',
      ],
      attribute: attributes && [...attributes, 'gems:luster'],
      recipe_serializer: recipes && [...recipes, 'gems:crushing'],
      slot_display: types.SlotDisplay && [...tableOf(types.SlotDisplay, 'type'), 'gems:any_gem'],
      'fabric-object-builder-api-v1:tracked_data_handler': from(version, '1.21.6') && ['gems:mood'],
    };
    this.registries = Object.fromEntries(Object.entries(registries).filter(([, entries]) => entries));
    this.firstState = data.blocksArray.at(-1).maxStateId + 1;
  }

  id(registry, name) {
    const id = this.registries[registry].indexOf(name);
    if (id < 0) throw new Error(`${this.version} has no ${registry} ${name}`);
    return id;
  }

  /** The body of registry sync, with each entry in a run of its own. */
  syncBody() {
    const split = (id) => (id.includes(':') ? id.replace('minecraft:', ':').split(':') : ['', id]);
    const groups = Object.entries(this.registries).map(([registry, entries]) => {
      const [namespace, path] = split(registry);
      const runs = entries.map((entry, rawId) =>
        join(string(split(entry)[0]), varInt(1), varInt(rawId === 0 ? 0 : 1), strings([split(entry)[1]])),
      );
      const flags = from(this.version, '1.21.4') ? [Buffer.of(0)] : [];
      return join(string(namespace), varInt(1), string(path), flags, varInt(runs.length), runs);
    });
    return join(varInt(groups.length), groups);
  }

  /** A `blocks.json` made in another order than the server's. `added` gives vanilla blocks more properties. */
  blockReport(added = {}) {
    const vanilla = this.data.blocksArray.map((block) => [
      `minecraft:${block.name}`,
      { ...vanillaProperties(block), ...added[block.name] },
    ]);
    let id = 0;
    const entries = [...Object.entries(MOD_BLOCKS).reverse(), ...vanilla].map(([name, properties]) => {
      const count = Object.values(properties).reduce((product, values) => product * values.length, 1);
      const states = Array.from({ length: count }, () => ({ id: id++ }));
      const definition = { type: name.endsWith('slab') ? 'minecraft:slab' : name };
      return [name, { definition, ...(count > 1 && { properties }), states }];
    });
    return Object.fromEntries(entries);
  }

  text(words) {
    if (!from(this.version, '1.20.4')) return string(JSON.stringify({ text: words }));
    return join(Buffer.of(8), i16(words.length), Buffer.from(words));
  }

  /** A stack. Each component is its name and its bytes. */
  stack(name, count = 1, components = [], removed = []) {
    if (!name) return Buffer.of(0);
    const item = varInt(this.id('item', name));
    if (!from(this.version, '1.20.6')) return join(Buffer.of(1), item, Buffer.of(count, 0));
    const type = (component) => varInt(this.id('data_component_type', component));
    const added = components.map(([component, bytes]) => join(type(component), Buffer.from(bytes)));
    return join(varInt(count), item, varInt(added.length), varInt(removed.length), added, removed.map(type));
  }

  /** The body of `window_items`, from stacks by slot. */
  windowItems(windowId, size, stacks) {
    const slots = Array.from({ length: size }, (_, slot) => stacks[slot] ?? this.stack());
    return join(Buffer.of(windowId, 1), varInt(size), slots, this.stack());
  }

  /** An entry of entity data. Without a name, it has the mod's serializer. */
  entityData(index, serializer, bytes) {
    const id = serializer ? this.serializers.indexOf(serializer) : this.serializers.length;
    return join(Buffer.of(index), varInt(id), Buffer.from(bytes));
  }

  /** The tree of `/gem <amount>` and `/say <message>`. */
  commands(argumentType, properties) {
    const literal = (name, child) => join(Buffer.of(1, 1, child), string(name));
    const argument = (name, type, bytes) =>
      join(Buffer.of(6, 0), string(name), varInt(this.id('command_argument_type', type)), Buffer.from(bytes));
    const nodes = [
      Buffer.of(0, 2, 1, 2),
      literal('gem', 3),
      literal('say', 4),
      argument('amount', argumentType, properties),
      argument('message', 'minecraft:message', []),
    ];
    return join(varInt(nodes.length), nodes, varInt(0));
  }

  /** Blocks or biomes: one value, values with a palette, or with `bits` raw ids. */
  container(values, bits) {
    const longs = (bytes) => (from(this.version, '1.21.5') ? bytes : join(varInt(bytes.length / 8), bytes));
    if (typeof values === 'number') return join(Buffer.of(0), varInt(values), longs(Buffer.of()));
    if (bits) return join(Buffer.of(bits), longs(pack(values, bits)));
    const palette = [...new Set(values)];
    const indexes = values.map((value) => palette.indexOf(value));
    return join(Buffer.of(8), varInt(palette.length), palette.map(varInt), longs(pack(indexes, 8)));
  }

  /** The body of `map_chunk`. Each section is its blocks and its biomes, by its lowest y. */
  chunk(x, z, sections) {
    const counts = from(this.version, '26.1') ? [i16(4096), i16(0)] : [i16(4096)];
    const data = Array.from({ length: 24 }, (_, i) => {
      const [blocks = this.container(0), biomes = this.container(0)] = sections[16 * i - 64] ?? [];
      return join(counts, blocks, biomes);
    });
    const emptyCompound = from(this.version, '1.20.2') ? [10, 0] : [10, 0, 0, 0];
    const heightmaps = Buffer.from(from(this.version, '1.21.5') ? [0] : emptyCompound);
    return join(i32(x), i32(z), heightmaps, sized(join(data)), Buffer.alloc(7));
  }
}
