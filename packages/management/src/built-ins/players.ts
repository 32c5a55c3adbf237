import { findOnline, MAX_TEXT_LENGTH } from '@twillmc/access-lists/internal';
import { ServerPlayerEvents } from '@twillmc/game';
import { Text } from '@twillmc/text';
import { z } from 'zod';
import type { BuiltIns } from './built-ins.js';
import { personOf, Types, toWire, type WirePlayer } from './types.js';

const TRANSLATION_KEY = /^[\w./:-]+$/;
const MAX_ARGUMENTS = 100;

type Message = z.output<typeof Types.systemMessage>['message'];

/** A message as the game shows one whose key it does not know. */
function plainTextOf({ literal = '', translatable, translatableParams = [] }: Message = {}): string {
  if (translatable === undefined) return literal;
  let next = 0;
  let room = MAX_TEXT_LENGTH;
  const fill = (match: string, position: string | undefined): string => {
    let value = '%';
    if (match !== '%%') {
      const index = position ? Number(position) - 1 : next;
      if (!position) next++;
      value = translatableParams[index] ?? match;
    }
    const fitting = value.slice(0, room);
    room -= fitting.length;
    return fitting;
  };
  return translatable.replace(/%%|%(?:(\d+)\$)?s/g, fill).slice(0, MAX_TEXT_LENGTH);
}

/** A message for players. A key is left for their clients to translate, and a pattern is filled in here. */
function textOf(message: Message = {}): string | Text {
  const { translatable = '', translatableParams = [] } = message;
  if (!TRANSLATION_KEY.test(translatable) || translatableParams.length > MAX_ARGUMENTS) return plainTextOf(message);
  return Text.translatable(translatable, ...translatableParams);
}

/** Listing, kicking and addressing the players in the game. */
export function addPlayers(builtIns: BuiltIns): void {
  builtIns.method('players', {
    description: 'Lists the players in the game',
    result: Types.players,
    handler: ({ players }) => players.map(toWire),
  });
  builtIns.method('players/kick', {
    description: 'Disconnects players, and lists those who were in the game',
    paramName: 'kick',
    params: z.array(Types.kickPlayer),
    result: Types.players,
    handler(server, kicks) {
      const found = new Map(kicks.map(({ player, message }) => [findOnline(server, personOf(player)), message]));
      const kicked: WirePlayer[] = [];
      for (const [player, message] of found) {
        if (!player) continue;
        player.disconnect(textOf(message) || 'Kicked by an operator');
        kicked.push(toWire(player));
      }
      return kicked;
    },
  });
  builtIns.method('server/system_message', {
    description: 'Shows a message to some players, or to all',
    paramName: 'message',
    params: Types.systemMessage,
    result: z.boolean(),
    handler(server, { message, overlay, receivingPlayers }) {
      const text = textOf(message);
      if (text === '' || receivingPlayers?.length === 0) return false;
      const receivers = receivingPlayers?.map((player) => findOnline(server, personOf(player))) ?? server.players;
      for (const player of new Set(receivers)) player?.sendMessage(text, overlay);
      return true;
    },
  });

  const joined = builtIns.notification('players/joined', 'A player has joined', Types.player);
  const left = builtIns.notification('players/left', 'A player has left', Types.player);
  ServerPlayerEvents.JOIN.register((player) => {
    if (player.server === builtIns.server) joined(toWire(player));
  });
  ServerPlayerEvents.LEAVE.register((player) => {
    if (player.server === builtIns.server) left(toWire(player));
  });
}
