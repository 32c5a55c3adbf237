import { CommandManager } from '@twillmc/game';
import {
  attack,
  chat,
  dropHeld,
  finishDigging,
  move,
  runCommand,
  setFlying,
  setSneaking,
  setSprinting,
  startDigging,
  useBlock,
  useEntity,
  useItem,
} from '@twillmc/server/internal';
import { fitText, type Handlers, type Serverbound } from '../protocol.js';
import { screenHandlers } from '../screens/server-screens.js';
import type { SandboxPlayer } from './sandbox-player.js';

const lastAnswers = new WeakMap<object, Promise<void>>();

/** Turns a player's packets into actions. What they throw is the client's fault. */
export function playHandlers(player: SandboxPlayer, respawn: () => void): Handlers<Serverbound> {
  const { session } = player;
  return {
    chat: ({ message }) => chat(player, message),
    command: ({ line }) => runCommand(player, line),
    suggest({ line }) {
      const answer = CommandManager.listSuggestions(player.commandSource, line);
      // The client takes the answers in the order of its questions.
      const inTurn = Promise.all([answer, lastAnswers.get(session)]);
      lastAnswers.set(
        session,
        inTurn.then(([words]) => session.sendInPlay('suggestions', { words: words.map(fitText) })),
      );
    },
    move(fields) {
      if (fields.teleportCount === player.teleportCount) move(player, fields);
    },
    dropHeld: () => dropHeld(player, true),
    stance({ sneaking, sprinting, flying }) {
      setFlying(player, flying);
      setSneaking(player, sneaking);
      setSprinting(player, sprinting);
    },
    dig({ blockPos, side }) {
      startDigging(player, blockPos, side);
      finishDigging(player, blockPos);
    },
    useBlock: ({ hand, blockPos, side, cursor }) =>
      void useBlock(player, { hand, pos: blockPos, side, cursor }).catch((error) => session.connection.refuse(error)),
    useItem: ({ hand }) => useItem(player, hand),
    useEntity: ({ id, hand, offset }) => useEntity(player, id, hand, offset),
    attack: ({ id }) => attack(player, id),
    ...screenHandlers(player),
    respawn,
  };
}
