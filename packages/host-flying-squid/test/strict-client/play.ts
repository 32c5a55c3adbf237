import { BLOCK_ENTITY_TYPE_COUNT, Chunk, STATE_COUNT } from './chunks.js';
import { game } from './decode.js';
import { checkIdentifier, checkIndex, demand } from './reader.js';
import type { Registries } from './registries.js';

/** The slots of each type of menu, without the player's 36. The lectern shows none of those. */
const MENU_SLOTS = [9, 18, 27, 36, 45, 54, 9, 10, 3, 1, 3, 5, 10, 2, 3, 3, 5, -35, 4, 3, 27, 4, 3, 3, 2];
const OWN_SLOTS = 46;
const ANIMATIONS = [0, 2, 3, 4, 5];
/** The type of the entity data that most entities share. */
const DATA_TYPES = {
  shared_flags: 'byte',
  air_supply: 'int',
  custom_name: 'optional_component',
  custom_name_visible: 'boolean',
  silent: 'boolean',
  no_gravity: 'boolean',
  pose: 'pose',
  ticks_frozen: 'int',
  living_entity_flags: 'byte',
  health: 'float',
  item: 'item_stack',
  item_stack: 'item_stack',
  player_mode_customisation: 'byte',
  player_main_hand: 'byte',
  mob_flags: 'byte',
  baby: 'boolean',
};

function checkCommands({ nodes, rootIndex }) {
  demand(nodes[rootIndex]?.flags.command_node_type === 0, 'the commands have no root');
  for (const { children, redirectNode = 0 } of nodes)
    for (const index of [...children, redirectNode]) checkIndex(index, nodes.length, 'command node');
}

/** What the client knows from `login` on. A method named for a packet applies it. */
export class Play {
  readonly chunks = new Map<string, Chunk>();
  readonly entities = new Map<number, { kind; uuid?: string; data: object }>();
  readonly listed = new Map<string, string>();
  /** The open menu's slots, and the player's own under 0. */
  readonly menus = new Map<number, object[]>([[0, Array(OWN_SLOTS)]]);
  entityId: number;
  world: string;
  pos: { x: number; y: number; z: number } | undefined;
  #dimension;
  #worlds: string[];
  #viewDistance: number;
  #center = { chunkX: 0, chunkZ: 0 };
  /** Whether the loading screen has been told to wait for chunks. Until then it stays. */
  #expectsChunks = false;

  constructor(
    readonly registries: Registries,
    readonly uuid: string,
  ) {}

  apply(name: string, fields) {
    if (name !== 'login' && !/^(keep_alive|ping|custom_payload|kick_disconnect|bundle_delimiter)$/.test(name))
      demand(this.world, 'it came before login');
    if (name in Play.prototype) this[name](fields);
  }

  chunkAt({ x, z }) {
    return this.chunks.get(`${x >> 4},${z >> 4}`);
  }

  blockAt(pos) {
    return game.blocksByStateId[this.chunkAt(pos)?.stateAt(pos)]?.name;
  }

  biomeAt(pos) {
    return this.registries.names('worldgen/biome')[this.chunkAt(pos).biomeAt(pos)];
  }

  login({ entityId, worldNames, viewDistance, worldState }) {
    demand(!this.world, 'it came twice');
    this.entityId = entityId;
    this.#worlds = worldNames;
    this.#viewDistance = viewDistance;
    this.respawn({ worldState });
  }

  respawn({ worldState: { dimension, name } }) {
    this.registries.checkId('dimension_type', dimension);
    checkIdentifier(name, 'the world');
    demand(this.#worlds.includes(name), `login did not list the world ${name}`);
    if (name !== this.world) {
      this.chunks.clear();
      this.entities.clear();
      this.#center = { chunkX: 0, chunkZ: 0 };
    }
    this.world = name;
    this.pos = undefined;
    this.#dimension = this.registries.entries.get('dimension_type')[dimension].value;
    this.#expectsChunks = false;
    this.entities.set(this.entityId, { kind: game.entitiesByName.player, data: {} });
    this.menus.clear();
    this.menus.set(0, Array(OWN_SLOTS));
  }

  tags(fields) {
    this.registries.addTags(fields);
    this.registries.checkTags();
  }

  position({ x, y, z }) {
    this.pos = { x, y, z };
  }

  game_state_change({ reason, gameMode }) {
    if (reason === 'level_chunks_load_start') this.#expectsChunks = true;
    if (reason === 'change_game_mode') checkIndex(gameMode, 4, 'game mode');
  }

  update_view_position(center) {
    this.#center = center;
  }

  update_view_distance({ viewDistance }) {
    this.#viewDistance = viewDistance;
  }

  map_chunk(packet) {
    const { x, z } = packet;
    demand(this.#expectsChunks, 'the loading screen was not told that chunks follow');
    demand(this.pos, 'it came before the position');
    demand(this.listed.has(this.uuid), 'the player is not in their own player list');
    const distance = Math.max(Math.abs(x - this.#center.chunkX), Math.abs(z - this.#center.chunkZ));
    demand(distance <= Math.max(2, this.#viewDistance) + 3, `chunk ${x}, ${z} is out of view, so it is ignored`);
    const biomes = this.registries.entries.get('worldgen/biome').length;
    this.chunks.set(`${x},${z}`, new Chunk(packet, this.#dimension, biomes, this.registries.own?.stateCount));
  }

  unload_chunk({ chunkX, chunkZ }) {
    this.chunks.delete(`${chunkX},${chunkZ}`);
  }

  update_light(packet) {
    const chunk = this.chunks.get(`${packet.chunkX},${packet.chunkZ}`);
    demand(chunk, 'the client does not have that chunk');
    chunk.setLight(packet);
  }

  block_change({ location, type }) {
    checkIndex(type, this.registries.own?.stateCount ?? STATE_COUNT, 'block state');
    this.chunkAt(location)?.setState(location, type);
  }

  multi_block_change({ chunkCoordinates: { x, y, z }, records }) {
    for (const record of records) {
      const location = {
        x: x * 16 + ((record >> 8) & 15),
        y: y * 16 + (record & 15),
        z: z * 16 + ((record >> 4) & 15),
      };
      this.block_change({ location, type: record >>> 12 });
    }
  }

  tile_entity_data({ location, action, nbtData }) {
    checkIndex(action, BLOCK_ENTITY_TYPE_COUNT, 'block entity type');
    demand(nbtData, 'it has no data');
    this.chunkAt(location)?.setBlockEntity(location, action, nbtData);
  }

  open_sign_entity({ location }) {
    demand(/_sign$/.test(this.blockAt(location)), `the client has ${this.blockAt(location)} there`);
  }

  block_action({ blockId }) {
    this.registries.checkId('block', blockId);
  }

  player_info({ action, data }) {
    for (const { uuid, player, gamemode = 0 } of data) {
      checkIndex(gamemode, 4, 'game mode');
      demand(action.add_player || this.listed.has(uuid), `${uuid} is not listed`);
      if (!action.add_player) continue;
      demand(player.name.length <= 16 && player.properties.length <= 16, `the profile of ${player.name} is too long`);
      this.listed.set(uuid, player.name);
    }
  }

  player_remove({ players }) {
    for (const uuid of players) this.listed.delete(uuid);
  }

  spawn_entity({ entityId, objectUUID: uuid, type, objectData }) {
    this.registries.checkId('entity_type', type);
    const kind = game.entities[type];
    demand(entityId !== this.entityId, "it has the player's own id");
    demand(kind.name !== 'player' || this.listed.has(uuid), 'the player is not listed, so they are skipped');
    demand(kind.name !== 'painting' || (objectData >= 2 && objectData <= 5), 'a painting must face sideways');
    this.entities.set(entityId, { kind, uuid, data: {} });
  }

  entity_destroy({ entityIds }) {
    for (const id of entityIds) this.entities.delete(id);
  }

  entity_metadata({ entityId, metadata }) {
    const entity = this.entities.get(entityId);
    for (const { key, type, value } of entity ? metadata : []) {
      const name = entity.kind.metadataKeys[key];
      demand(name, `a ${entity.kind.name} has no datum ${key}`);
      demand(type === (DATA_TYPES[name] ?? type), `the ${name} of a ${entity.kind.name} is no ${type}`);
      entity.data[name] = value;
    }
  }

  entity_equipment({ equipments }) {
    for (const { slot } of equipments) checkIndex(slot, 7, 'equipment slot');
  }

  entity_status({ entityId, entityStatus }) {
    const only = { 21: /guardian$/, 63: /^sniffer$/ }[entityStatus];
    demand(only?.test(this.entities.get(entityId)?.kind.name) ?? true, `it cannot have the status ${entityStatus}`);
  }

  animation({ entityId, animation }) {
    demand(ANIMATIONS.includes(animation), `there is no animation ${animation}`);
    this.#demandLiving(entityId);
  }

  collect({ collectorEntityId }) {
    this.#demandLiving(collectorEntityId);
  }

  damage_event({ sourceTypeId }) {
    this.registries.checkId('damage_type', sourceTypeId);
  }

  entity_effect({ effectId }) {
    checkIndex(effectId, game.effectsArray.length, 'effect');
  }

  remove_entity_effect(fields) {
    this.entity_effect(fields);
  }

  entity_update_attributes({ entityId }) {
    this.#demandLiving(entityId);
  }

  sound_effect({ pitch }) {
    demand(pitch >= 0.5 && pitch <= 2, `a pitch of ${pitch} is outside 0.5 to 2`);
  }

  held_item_slot({ slot }) {
    checkIndex(slot, 9, 'hotbar slot');
  }

  open_window({ windowId, inventoryType }) {
    checkIndex(inventoryType, MENU_SLOTS.length, 'menu type');
    this.close_window();
    this.menus.set(windowId, Array(MENU_SLOTS[inventoryType] + 36));
  }

  close_window() {
    for (const id of this.menus.keys()) if (id !== 0) this.menus.delete(id);
  }

  window_items({ windowId, items }) {
    const slots = this.menus.get(windowId);
    demand(!slots || items.length === slots.length, `the menu has ${slots?.length} slots, not ${items.length}`);
    if (slots) this.menus.set(windowId, items);
  }

  set_slot({ windowId, slot, item }) {
    const slots = this.menus.get(windowId);
    if (!slots) return;
    checkIndex(slot, slots.length, 'slot');
    slots[slot] = item;
  }

  declare_commands(fields) {
    checkCommands(fields);
  }

  #demandLiving(entityId: number) {
    const kind = this.entities.get(entityId)?.kind;
    demand(!kind || kind.metadataKeys.includes('health'), `a ${kind?.name} is not alive`);
  }
}
