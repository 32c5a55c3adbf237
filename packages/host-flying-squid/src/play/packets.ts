import { BlockPos, Direction, TwillError, type Vec3 } from '@twillmc/core';
import { type Hand, UseItemCallback } from '@twillmc/game';
import { checkPoint } from '@twillmc/game/internal';
import { windowSlotOf } from '@twillmc/host-protocol/host';
import { shownStateId } from '../game/game-data.js';
import type { SquidPlayer } from '../game/squid-player.js';
import type { SquidPresence } from '../game/squid-presence.js';
import type { WindowClick } from '../screens/screens.js';
import { allowedBy, toVec3 } from '../squid/handles.js';
import { suggestions } from './commands.js';
import { dig } from './digging.js';
import { useBlock } from './using.js';

const ACTIONS = ['start', 'abort', 'finish', 'dropStack', 'dropOne', 'release', 'swapHands'] as const;
const SNEAKING_FLAG = 0x02;
const CROUCHING_POSE = 5;

type Move = Partial<Vec3> & { readonly yaw?: number; readonly pitch?: number; readonly flags: { onGround: boolean } };

function handOf(hand: number): Hand {
  return hand === 1 ? 'off_hand' : 'main_hand';
}

function move(player: SquidPlayer, { x, y, z, yaw = player.yaw, pitch = player.pitch, flags }: Move): void {
  if (!Number.isFinite(yaw + pitch)) throw new TwillError('MALFORMED_PACKET', `${yaw}, ${pitch} is not a direction`);
  const pos = x === undefined ? player.pos : checkPoint({ x, y, z } as Vec3);
  const moved = !BlockPos.equals(pos, player.pos);
  if (!moved && yaw === player.yaw && pitch === player.pitch) return;
  if (moved && !allowedBy(player.handle, 'move', { position: toVec3(pos), onGround: flags.onGround })) {
    player.sendPosition();
    return;
  }
  Object.assign(player, { yaw, pitch });
  if (pos.y < player.world.bottomY - 64) player.kill();
  else if (player.world.chunkAt(pos)) player.moveTo(pos);
  // A chunk that cannot be read has been reported; the client is put back.
  else player.teleport(pos).catch(() => player.sendPosition());
}

function useHands(player: SquidPlayer, action: 'dropStack' | 'dropOne' | 'swapHands'): void {
  const held = player.getStackInHand('main_hand');
  if (action === 'swapHands') {
    player.setStackInHand('main_hand', player.getStackInHand('off_hand'));
    player.setStackInHand('off_hand', held);
  } else if (!held.isEmpty) {
    const count = action === 'dropOne' ? 1 : held.count;
    player.setStackInHand('main_hand', held.withCount(held.count - count));
    player.dropItem(held.withCount(count), { retainOwnership: true });
  }
}

/** A client acts on its own guess until the server answers. This sends what is really there, and ends the guess. */
function answer(player: SquidPlayer, sequenceId: number, hand: Hand | undefined, blocks: readonly BlockPos[]): void {
  const { client, world, inventory, screens } = player;
  for (const location of blocks.filter((pos) => world.isPosLoaded(pos))) {
    client.write('block_change', { location, type: shownStateId(world.getBlockState(location)) });
  }
  if (hand) screens.doubt(windowSlotOf(inventory.getHandSlot(hand)));
  client.write('acknowledge_player_digging', { sequenceId });
}

/** Listens to what a player does that flying-squid's plugins do not handle here. What this throws is the client's fault. */
export function handlePackets(presence: SquidPresence, current: () => SquidPlayer): void {
  const { client, handle } = presence;
  const active = (): boolean => current().alive && current().gameMode !== 'spectator';

  client.on('teleport_confirm', ({ teleportId }) => presence.confirmTeleport(teleportId));
  for (const name of ['position', 'position_look', 'look']) {
    client.on(name, (fields: Move) => !presence.teleporting && current().alive && move(current(), fields));
  }
  client.on('client_command', ({ actionId }) => actionId === 'perform_respawn' && presence.respawn());
  client.on('entity_action', ({ actionId }) => {
    if (actionId !== 'start_sneaking' && actionId !== 'stop_sneaking') return;
    handle.crouching = actionId === 'start_sneaking';
    handle.setAndUpdateMetadata([
      { key: 0, type: 'byte', value: handle.crouching ? SNEAKING_FLAG : 0 },
      { key: 6, type: 'pose', value: handle.crouching ? CROUCHING_POSE : 0 },
    ]);
  });

  client.on('block_dig', ({ status, location, sequence }) => {
    const [player, action, pos] = [current(), ACTIONS[status], BlockPos.ofFloored(location)];
    if (action === 'start' || action === 'finish') {
      dig(player, pos, action === 'finish');
      answer(player, sequence, undefined, action === 'finish' || player.creative ? [pos] : []);
    } else if (action === 'abort') answer(player, sequence, undefined, []);
    else if (action && action !== 'release' && active()) useHands(player, action);
  });
  client.on('block_place', async ({ hand, location, direction, cursorY, sequence }) => {
    const [player, side, pos] = [current(), Direction.VALUES[direction], BlockPos.ofFloored(location)];
    if (!side) throw new TwillError('MALFORMED_PACKET', `${direction} is not a side of a block`);
    await useBlock(player, { hand: handOf(hand), pos, side, cursorY });
    answer(player, sequence, handOf(hand), [pos, BlockPos.offset(pos, side)]);
  });
  client.on('use_item', ({ hand, sequence }) => {
    const player = current();
    if (active() && !player.getStackInHand(handOf(hand)).isEmpty)
      UseItemCallback.EVENT.invoker()(player, player.world, handOf(hand));
    answer(player, sequence, handOf(hand), []);
  });

  client.on('held_item_slot', ({ slotId }) => current().screens.select(slotId));
  client.on('window_click', (click: WindowClick) => current().screens.click(click));
  client.on('close_window', () => current().screens.close(false));
  client.on('set_creative_slot', ({ slot, item }) => current().screens.setCreativeSlot(slot, item));

  client.on('chat_command_signed', (fields) => client.emit('chat_command', fields));
  client.on('tab_complete', ({ transactionId, text }) =>
    client.write('tab_complete', { transactionId, ...suggestions(current(), text) }),
  );
}
