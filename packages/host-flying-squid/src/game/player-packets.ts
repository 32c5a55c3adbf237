import type { ItemStack } from '@twillmc/game';
import type { Tracked } from '@twillmc/server/internal';
import { toSlot } from '../screens/item-slots.js';
import { toAngle } from '../squid/handles.js';
import { library } from '../squid/library.js';
import type { VisitClient } from '../squid/visit-client.js';
import { entityData } from './game-data.js';
import type { SquidPlayer } from './squid-player.js';

const ITEM_METADATA_KEY = 8;

type DimensionTypes = Record<string, { entries: { key: string }[] }>;

/** The part of `login` and `respawn` that describes a player's world. */
export function worldState({ world, handle }: SquidPlayer): object {
  const types = (library().registry.loginPacket as unknown as { dimensionCodec: DimensionTypes }).dimensionCodec;
  return {
    dimension: types['minecraft:dimension_type']?.entries.findIndex(({ key }) => key === world.id),
    name: world.id,
    hashedSeed: [0, 0],
    gamemode: handle.gameMode,
    previousGamemode: 255,
    isDebug: false,
    // Or the sky turns black below y = 63, where flying-squid's ground is.
    isFlat: true,
    portalCooldown: 0,
    seaLevel: 20,
  };
}

/** The fields of a `player_info` that lists players, or only updates their mode and latency. */
export function playerInfo(players: readonly SquidPlayer[], add: boolean): object {
  return {
    action: { add_player: add, update_listed: add, update_game_mode: true, update_latency: true },
    data: players.map(({ uuid, name, handle, client }) => ({
      uuid,
      player: { name, properties: client.profile?.properties ?? [] },
      listed: 1,
      gamemode: handle.gameMode,
      latency: client.latency,
    })),
  };
}

/** What others see a player hold and wear, in the order of `entity_equipment`. */
export function equipmentOf({ inventory }: SquidPlayer): ItemStack[] {
  return [inventory.selectedSlot, 40, 36, 37, 38, 39].map((slot) => inventory.getStack(slot));
}

/** Shows a client what a player holds and wears. */
export function writeEquipment(client: VisitClient, player: SquidPlayer): void {
  const equipments = equipmentOf(player).map((stack, slot) => ({ slot, item: toSlot(stack) }));
  client.write('entity_equipment', { entityId: player.id, equipments });
}

/** Gives a client an entity. One of a type that the game lacks, from the sandbox, is an invisible marker. */
export function writeEntity(client: VisitClient, entity: Tracked): void {
  const { id: entityId, pos, stack } = entity;
  client.write('spawn_entity', {
    entityId,
    objectUUID: entity.uuid,
    type: (entityData(entity.type) ?? entityData('minecraft:marker'))?.id,
    ...pos,
    pitch: toAngle(entity.pitch),
    yaw: toAngle(entity.yaw),
    headPitch: toAngle(entity.yaw),
    objectData: 0,
    velocity: { x: 0, y: 0, z: 0 },
  });
  if (entity.type === 'minecraft:player') writeEquipment(client, entity as SquidPlayer);
  if (!stack) return;
  const metadata = [{ key: ITEM_METADATA_KEY, type: 'item_stack', value: toSlot(stack) }];
  client.write('entity_metadata', { entityId, metadata });
}
