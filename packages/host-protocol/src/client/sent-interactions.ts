import { BlockPos, Direction, type Vec3 } from '@twillmc/core';
import {
  type ActionResult,
  AttackBlockCallback,
  AttackEntityCallback,
  type ClientPlayerEntity,
  type Hand,
  type MinecraftClient,
  UseBlockCallback,
  UseEntityCallback,
  UseItemCallback,
} from '@twillmc/game';
import type { Client } from 'minecraft-protocol';
import { type Fields, rewritePackets } from '../client-internals.js';

const [START_DIGGING, ABORT_DIGGING, FINISH_DIGGING] = [0, 1, 2];
const [INTERACT, ATTACK] = [0, 1];

function handOf({ hand }: Fields): Hand {
  return hand === 1 || hand === 'off_hand' ? 'off_hand' : 'main_hand';
}

function sideOf(id: unknown): Direction {
  return Direction.VALUES[id as number] ?? 'up';
}

function plus(origin: Vec3, { x = 0, y = 0, z = 0 }: Partial<Vec3>): Vec3 {
  return { x: origin.x + x, y: origin.y + y, z: origin.z + z };
}

function useBlock(player: ClientPlayerEntity, fields: Fields): ActionResult {
  const blockPos = BlockPos.ofFloored(fields.location as Vec3);
  const pos = plus(blockPos, { x: fields.cursorX, y: fields.cursorY, z: fields.cursorZ } as Vec3);
  const hit = { blockPos, side: sideOf(fields.direction), pos };
  return UseBlockCallback.CLIENT_EVENT.invoker()(player, player.world, handOf(fields), hit);
}

/** From 26.1 on an attack has a packet of its own, and a use has a `location` and no `mouse`. */
function clickEntity(player: ClientPlayerEntity, fields: Fields, attacks: boolean): ActionResult {
  const { world } = player;
  const entity = world.entities.get((fields.target ?? fields.entityId) as number);
  if (!entity) return 'pass';
  if (attacks) return AttackEntityCallback.CLIENT_EVENT.invoker()(player, world, 'main_hand', entity);
  const offset = (fields.x === undefined ? (fields.location ?? {}) : fields) as Partial<Vec3>;
  const hit = fields.mouse === INTERACT ? undefined : { entity, pos: plus(entity.pos, offset) };
  return UseEntityCallback.CLIENT_EVENT.invoker()(player, world, handOf(fields), entity, hit);
}

/**
 * Fires the client's interaction events for the packets that are written, and holds back those that fail.
 *
 * @param onDigRefused Tells a library that times its own digging.
 */
export function fireInteractionEvents(game: MinecraftClient, client: Client, onDigRefused: () => void): void {
  let refusedDig: BlockPos | undefined;
  const dig = (player: ClientPlayerEntity, { status, location, face }: Fields): ActionResult => {
    if (status !== START_DIGGING && status !== ABORT_DIGGING && status !== FINISH_DIGGING) return 'pass';
    const pos = BlockPos.ofFloored(location as Vec3);
    if (status !== START_DIGGING) return refusedDig && BlockPos.equals(refusedDig, pos) ? 'fail' : 'pass';
    const result = AttackBlockCallback.CLIENT_EVENT.invoker()(player, player.world, 'main_hand', pos, sideOf(face));
    refusedDig = result === 'fail' ? pos : undefined;
    if (refusedDig) onDigRefused();
    return result;
  };
  const fireEvent = (player: ClientPlayerEntity, name: string, fields: Fields): ActionResult => {
    switch (name) {
      case 'block_dig':
        return dig(player, fields);
      case 'block_place':
        return useBlock(player, fields);
      case 'use_item':
        return UseItemCallback.CLIENT_EVENT.invoker()(player, player.world, handOf(fields));
      case 'use_entity':
      case 'attack':
        return clickEntity(player, fields, name === 'attack' || Number(fields.mouse) === ATTACK);
      default:
        return 'pass';
    }
  };
  rewritePackets(client, (name, fields) => {
    if (!game.player) return fields;
    const result = fireEvent(game.player, name, fields);
    return result === 'fail' ? undefined : fields;
  });
}
