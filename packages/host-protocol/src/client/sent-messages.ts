import type { MinecraftClient } from '@twillmc/game';
import { ClientMessages } from '@twillmc/game/host';
import type { Client } from 'minecraft-protocol';

/** The library would run a message that begins with a slash. */
export function asChat(message: string): string {
  return message.startsWith('/') ? ` ${message}` : message;
}

/** Has client mods take part in what `client.chat` sends, before the library signs it. Call it at each login. */
export function fireSendMessageEvents(game: MinecraftClient, client: Client): void {
  const send = (client as { _signedChat?: (message: string, ...rest: unknown[]) => void })._signedChat;
  // If `chat` is another function, this has been called before, and the user may have wrapped the result since.
  if (!send || client.chat !== send) return;
  client.chat = (typed: string, ...rest: unknown[]): void => {
    const isCommand = typed.startsWith('/');
    const passed = isCommand ? ClientMessages.sendCommand(game, typed) : ClientMessages.sendChat(game, typed);
    if (passed !== undefined) send(isCommand ? `/${passed}` : asChat(passed), ...rest);
  };
}
