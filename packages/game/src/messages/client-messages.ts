import type { Text } from '@twillmc/text';
import { runClientCommand } from '../commands/client-commands.js';
import type { MinecraftClient } from '../minecraft-client.js';
import { readChatLine } from './chat-lines.js';
import { ClientReceiveMessageEvents, ClientSendMessageEvents } from './client-message-events.js';
import type { ReceivedChat } from './message.js';

function fireSendEvents(kind: 'CHAT' | 'COMMAND', client: MinecraftClient, typed: string): string | undefined {
  const events = ClientSendMessageEvents;
  if (!events[`ALLOW_${kind}`].invoker()(typed, client)) {
    events[`${kind}_CANCELED`].invoker()(typed, client);
    return undefined;
  }
  const sent = events[`MODIFY_${kind}`].invoker()(typed, client);
  events[kind].invoker()(sent, client);
  return sent;
}

/** What a client host calls for each message and command, so that client mods take part. */
export const ClientMessages = {
  /** Its player says something. Returns what to send, if anything. */
  sendChat(client: MinecraftClient, message: string): string | undefined {
    return fireSendEvents('CHAT', client, message);
  },

  /**
   * Its player enters a command. Returns what to send, without a `/`, unless it was held back or is a client command.
   */
  sendCommand(client: MinecraftClient, line: string): string | undefined {
    const command = fireSendEvents('COMMAND', client, line.replace(/^\//, ''));
    return command === undefined || runClientCommand(client, command) ? undefined : command;
  },

  /** A packet that holds chat has come. Returns whether to show its line. */
  receiveChat(client: MinecraftClient, line: Text, { message, sender, params }: ReceivedChat): boolean {
    const args = [line, message, sender, params, new Date(), client] as const;
    const allowed = ClientReceiveMessageEvents.ALLOW_CHAT.invoker()(...args);
    ClientReceiveMessageEvents[allowed ? 'CHAT' : 'CHAT_CANCELED'].invoker()(...args);
    return allowed;
  },

  /**
   * A system message has come. Returns what to show, if anything. One in the form of the game's chat counts as chat.
   */
  receive(client: MinecraftClient, text: Text, overlay: boolean): Text | undefined {
    const chat = overlay ? undefined : readChatLine(text);
    if (chat) return ClientMessages.receiveChat(client, text, chat) ? text : undefined;
    if (!ClientReceiveMessageEvents.ALLOW_GAME.invoker()(text, overlay, client)) {
      ClientReceiveMessageEvents.GAME_CANCELED.invoker()(text, overlay, client);
      return undefined;
    }
    const shown = ClientReceiveMessageEvents.MODIFY_GAME.invoker()(text, overlay, client);
    ClientReceiveMessageEvents.GAME.invoker()(shown, overlay, client);
    return shown;
  },
};
