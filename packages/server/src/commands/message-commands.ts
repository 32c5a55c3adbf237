import { ArgumentTypes, type ServerCommandSource } from '@twillmc/game';
import { registerFallbackCommand } from '@twillmc/game/internal';
import { speak, whisper } from '../messages/send-message.js';

const { message, players, text } = ArgumentTypes;

/** Adds `/say`, `/me`, `/msg` and `/tellraw`. */
export function registerMessageCommands(requires: (source: ServerCommandSource) => boolean): void {
  registerFallbackCommand('say', {
    requires,
    permissionLevel: 2,
    description: 'Announces something to everyone',
    args: { message: message() },
    executes: ({ message }, source) => speak(source, 'say_command', message),
  });
  registerFallbackCommand('me', {
    requires,
    description: 'Tells everyone what you do',
    args: { action: message() },
    executes: ({ action }, source) => speak(source, 'emote_command', action),
  });
  registerFallbackCommand('msg', {
    requires,
    aliases: ['tell', 'w'],
    description: 'Sends a private message',
    args: { players: players(), message: message() },
    executes: ({ players, message }, source) => whisper(source, players, message),
  });
  registerFallbackCommand('tellraw', {
    requires,
    permissionLevel: 2,
    description: 'Shows players a text component',
    args: { players: players(), text: text() },
    executes({ players, text }) {
      for (const player of players) player.sendMessage(text);
    },
  });
}
