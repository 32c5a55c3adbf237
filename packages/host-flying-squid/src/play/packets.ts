import { BlockPos, Direction, TwillError, type Vec3 } from '@twillmc/core';
import type { Hand } from '@twillmc/game';
import {
  attack,
  chat,
  dropHeld,
  editSign,
  finishDigging,
  move,
  resendBlock,
  runCommand,
  setFlying,
  setSneaking,
  setSprinting,
  startDigging,
  stopEating,
  stopTimedDigging,
  swapHands,
  useBlock,
  useEntity,
  useItem,
} from '@twillmc/server/internal';
import type { SquidPlayer } from '../game/squid-player.js';
import type { SquidVisit } from '../game/squid-visit.js';
import { handleScreenPackets } from '../screens/receive-screens.js';
import { sendSuggestions } from './commands.js';

const DIG_STATUSES = ['start', 'abort', 'finish', 'dropStack', 'dropOne', 'release', 'swapHands'] as const;
const FLYING_FLAG = 0b10;
const [ATTACK, USE_AT] = [1, 2];

type MoveFields = Partial<Vec3> & {
  readonly yaw?: number;
  readonly pitch?: number;
  readonly flags: { onGround: boolean };
};

interface DigFields {
  readonly status: number;
  readonly location: Vec3;
  readonly face: number;
  readonly sequence: number;
}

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

function sideOf(number: number): Direction {
  const side = Direction.VALUES[number];
  if (side) return side;
  throw new TwillError('MALFORMED_PACKET', `${number} is not a side of a block`);
}

/** A client shows its own prediction of an action until this arrives, so send any correction first. */
function acknowledge({ client }: SquidPlayer, sequenceId: number): void {
  client.write('acknowledge_player_digging', { sequenceId });
}

function receiveDig(player: SquidPlayer, { status, location, face, sequence }: DigFields): void {
  const pos = BlockPos.ofFloored(location);
  switch (DIG_STATUSES[status]) {
    case 'start':
      startDigging(player, pos, sideOf(face));
      if (player.creative) resendBlock(player, pos);
      acknowledge(player, sequence);
      break;
    case 'finish':
      finishDigging(player, pos);
      resendBlock(player, pos);
      acknowledge(player, sequence);
      break;
    case 'release':
      stopEating(player);
      break;
    case 'abort':
      stopTimedDigging(player);
      acknowledge(player, sequence);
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
  const { client } = visit;

  client.on('teleport_confirm', ({ teleportId }) => visit.confirmTeleport(teleportId));
  for (const name of ['position', 'position_look', 'look']) {
    client.on(name, (fields: MoveFields) => {
      if (!visit.teleporting) receiveMove(current(), fields);
    });
  }
  client.on('client_command', ({ actionId }) => {
    if (actionId === 'perform_respawn') visit.respawn();
  });
  client.on('entity_action', ({ actionId }) => {
    if (actionId.endsWith?.('_sneaking')) setSneaking(current(), actionId === 'start_sneaking');
    if (actionId.endsWith?.('_sprinting')) setSprinting(current(), actionId === 'start_sprinting');
  });

  client.on('abilities', ({ flags }) => setFlying(current(), (flags & FLYING_FLAG) !== 0));

  client.on('block_dig', (fields: DigFields) => receiveDig(current(), fields));
  client.on('block_place', async ({ hand, location, direction, cursorX: x, cursorY: y, cursorZ: z, sequence }) => {
    const player = current();
    const side = sideOf(direction);
    const pos = BlockPos.ofFloored(location);
    await useBlock(player, { hand: handOf(hand), pos, side, cursor: { x, y, z } });
    acknowledge(player, sequence);
  });
  client.on('use_item', ({ hand, sequence }) => {
    const player = current();
    useItem(player, handOf(hand));
    acknowledge(player, sequence);
  });
  client.on('update_sign', ({ location, text1, text2, text3, text4 }) =>
    editSign(current(), BlockPos.ofFloored(location), [text1, text2, text3, text4]),
  );
  client.on('use_entity', ({ mouse, target, hand, x, y, z }) => {
    if (mouse === ATTACK) attack(current(), target);
    else useEntity(current(), target, handOf(hand), mouse === USE_AT ? { x, y, z } : undefined);
  });

  handleScreenPackets(client, current);

  client.on('chat_message', ({ message }) => chat(current(), message));
  client.on('chat_command', ({ command }) => runCommand(current(), command));
  client.on('chat_command_signed', (fields) => client.emit('chat_command', fields));
  client.on('tab_complete', ({ transactionId, text }) => sendSuggestions(current(), transactionId, text));
}
