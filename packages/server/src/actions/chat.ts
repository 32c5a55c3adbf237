import { CommandManager, PlayerCommandEvents, ServerMessageEvents } from '@twillmc/game';
import { compose, sendChat } from '../messages/send-message.js';
import type { ManagedPlayer } from '../players/managed-player.js';

const MAX_CHAT_LENGTH = 256;
// No game client can type these. A line break would forge a line of the log, and "§" begins a formatting code.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const ILLEGAL_CHARACTERS = /[\x00-\x1f\x7f§]/g;

/** Text that a player typed, such as an item's name, without the characters that the game does not allow in it. */
export function stripIllegalCharacters(text: string): string {
  return text.replace(ILLEGAL_CHARACTERS, '');
}

/** Disconnects a player who sent an illegal character, as the game does. Returns whether the text can be used. */
function checkCharacters(player: ManagedPlayer, text: string): boolean {
  if (stripIllegalCharacters(text) === text) return true;
  player.disconnect('Illegal characters in chat');
  return false;
}

/** A player says something to everyone. */
export function chat(player: ManagedPlayer, message: string): void {
  if (!checkCharacters(player, message)) return;
  player.noteAction();
  if (message.length > MAX_CHAT_LENGTH) {
    player.disconnect(`A chat message has at most ${MAX_CHAT_LENGTH} characters`);
    return;
  }
  const composed = compose(player, 'chat', message);
  if (!ServerMessageEvents.ALLOW_CHAT_MESSAGE.invoker()(...composed)) return;
  const send = (text: string): void => {
    // A plugin may have changed the words.
    const final = text === message ? composed : compose(player, 'chat', String(text));
    sendChat(...final);
  };
  if (player.plugins.chat) player.plugins.chat(message, send);
  else send(message);
}

/** A player runs a command. */
export function runCommand(player: ManagedPlayer, line: string): void {
  if (!checkCharacters(player, line)) return;
  player.noteAction();
  if (!PlayerCommandEvents.ALLOW_COMMAND.invoker()(player, line.replace(/^\//, ''))) return;
  if (player.plugins.command) player.plugins.command(line);
  else void CommandManager.execute(player.commandSource, line);
}
