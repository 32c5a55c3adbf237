import { BlockPos, Direction, TwillError, type Vec3 } from '@twillmc/core';
import type { Hand } from '@twillmc/game';
import { windowSlotOf } from '@twillmc/game/internal';
import {
  attack,
  chat,
  dropHeld,
  editSign,
  finishDigging,
  move,
  runCommand,
  startDigging,
  swapHands,
  useBlock,
  useItem,
} from '@twillmc/server/internal';
import { shownStateId } from '../game/game-data.js';
import type { SquidPlayer } from '../game/squid-player.js';
import type { SquidVisit } from '../game/squid-visit.js';
import { handleScreenPackets } from '../screens/receive-screens.js';
import { suggestions } from './commands.js';

const DIG_STATUSES = ['start', 'abort', 'finish', 'dropStack', 'dropOne', 'release', 'swapHands'] as const;
const ATTACK = 1;
const SNEAKING_FLAG = 0x02;
const CROUCHING_POSE = 5;

type MoveFields = Partial<Vec3> & {
  readonly yaw?: number;
  readonly pitch?: number;
  readonly flags: { onGround: boolean };
};

function handOf(hand: number): Hand {
  return hand === 1 ? 'off_hand' : 'main_hand';
}

function receiveMove(
  player: SquidPlayer,
  { x, y, z, yaw = player.yaw, pitch = player.pitch, flags }: MoveFields,
): void {
  const pos = x === undefined ? player.pos : ({ x, y, z } as Vec3);
  move(player, { pos, yaw, pitch, onGround: flags.onGround });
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

function receiveDig(player: SquidPlayer, status: number, pos: BlockPos, sequence: number): void {
  switch (DIG_STATUSES[status]) {
    case 'start':
      startDigging(player, pos);
      answer(player, sequence, undefined, player.creative ? [pos] : []);
      break;
    case 'finish':
      finishDigging(player, pos);
      answer(player, sequence, undefined, [pos]);
      break;
    case 'abort':
      answer(player, sequence, undefined, []);
      break;
    case 'dropStack':
      dropHeld(player, true);
      break;
    case 'dropOne':
      dropHeld(player, false);
      break;
    case 'swapHands':
      swapHands(player);
  }
}

/** Turns a player's packets into actions. What this throws is the client's fault. */
export function handlePackets(visit: SquidVisit, current: () => SquidPlayer): void {
  const { client, handle } = visit;

  client.on('teleport_confirm', ({ teleportId }) => visit.confirmTeleport(teleportId));
  for (const name of ['position', 'position_look', 'look']) {
    client.on(name, (fields: MoveFields) => !visit.teleporting && receiveMove(current(), fields));
  }
  client.on('client_command', ({ actionId }) => actionId === 'perform_respawn' && visit.respawn());
  client.on('entity_action', ({ actionId }) => {
    if (actionId !== 'start_sneaking' && actionId !== 'stop_sneaking') return;
    const sneaking = actionId === 'start_sneaking';
    current().sneaking = sneaking;
    handle.setAndUpdateMetadata([
      { key: 0, type: 'byte', value: sneaking ? SNEAKING_FLAG : 0 },
      { key: 6, type: 'pose', value: sneaking ? CROUCHING_POSE : 0 },
    ]);
  });

  client.on('block_dig', ({ status, location, sequence }) =>
    receiveDig(current(), status, BlockPos.ofFloored(location), sequence),
  );
  client.on('block_place', async ({ hand, location, direction, cursorY, sequence }) => {
    const [player, side, pos] = [current(), Direction.VALUES[direction], BlockPos.ofFloored(location)];
    if (!side) throw new TwillError('MALFORMED_PACKET', `${direction} is not a side of a block`);
    await useBlock(player, { hand: handOf(hand), pos, side, cursorY });
    answer(player, sequence, handOf(hand), [pos, BlockPos.offset(pos, side)]);
  });
  client.on('use_item', ({ hand, sequence }) => {
    const player = current();
    useItem(player, handOf(hand));
    answer(player, sequence, handOf(hand), []);
  });
  client.on('update_sign', ({ location, text1, text2, text3, text4 }) =>
    editSign(current(), BlockPos.ofFloored(location), [text1, text2, text3, text4]),
  );
  client.on('use_entity', ({ mouse, target }) => mouse === ATTACK && attack(current(), target));

  handleScreenPackets(client, current);

  client.on('chat_message', ({ message }) => chat(current(), message));
  client.on('chat_command', ({ command }) => runCommand(current(), command));
  client.on('chat_command_signed', (fields) => client.emit('chat_command', fields));
  client.on('tab_complete', ({ transactionId, text }) =>
    client.write('tab_complete', { transactionId, ...suggestions(current(), text) }),
  );
}
