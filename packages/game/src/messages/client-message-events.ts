import type { Text } from '@twillmc/text';
import type { GameProfile } from '../entities/server-player-entity.js';
import { notification } from '../events/notification.js';
import { veto } from '../events/veto.js';
import type { MinecraftClient } from '../minecraft-client.js';
import type { MessageParameters, SignedMessage } from './message.js';
import { modifyingEvent } from './modifying-event.js';

type SendArguments = [message: string, client: MinecraftClient];
type GameArguments = [message: Text, overlay: boolean, client: MinecraftClient];
type ChatArguments = [
  line: Text,
  message: SignedMessage | undefined,
  sender: GameProfile | undefined,
  params: MessageParameters,
  receivedAt: Date,
  client: MinecraftClient,
];

/**
 * What a client is about to send. A command comes without its `/`, and client commands pass here too.
 *
 * @example
 * ClientSendMessageEvents.MODIFY_CHAT.register((message) => message.replaceAll(':shrug:', '¯\\_(ツ)_/¯'));
 */
export const ClientSendMessageEvents = {
  /** The first `false` holds a chat message back. */
  ALLOW_CHAT: /* @__PURE__ */ veto<SendArguments>('ClientSendMessageEvents.ALLOW_CHAT'),
  /** Returns the message to send in its place. */
  MODIFY_CHAT: /* @__PURE__ */ modifyingEvent<SendArguments, string>({ name: 'ClientSendMessageEvents.MODIFY_CHAT' }),
  /** It is being sent. */
  CHAT: /* @__PURE__ */ notification<SendArguments>('ClientSendMessageEvents.CHAT'),
  /** It was held back. */
  CHAT_CANCELED: /* @__PURE__ */ notification<SendArguments>('ClientSendMessageEvents.CHAT_CANCELED'),
  /** The first `false` holds a command back. */
  ALLOW_COMMAND: /* @__PURE__ */ veto<SendArguments>('ClientSendMessageEvents.ALLOW_COMMAND'),
  /** Returns the command to run in its place. */
  MODIFY_COMMAND: /* @__PURE__ */ modifyingEvent<SendArguments, string>({
    name: 'ClientSendMessageEvents.MODIFY_COMMAND',
  }),
  /** It is being run or sent. */
  COMMAND: /* @__PURE__ */ notification<SendArguments>('ClientSendMessageEvents.COMMAND'),
  /** It was held back. */
  COMMAND_CANCELED: /* @__PURE__ */ notification<SendArguments>('ClientSendMessageEvents.COMMAND_CANCELED'),
} as const;

/**
 * What a client is about to show. Chat is what a player or the console said; all else is a game message.
 *
 * @example
 * ClientReceiveMessageEvents.ALLOW_CHAT.register((line, message, sender) => sender?.name !== 'Griefer');
 */
export const ClientReceiveMessageEvents = {
  /** The first `false` hides a chat message. */
  ALLOW_CHAT: /* @__PURE__ */ veto<ChatArguments>('ClientReceiveMessageEvents.ALLOW_CHAT'),
  /** It is being shown. */
  CHAT: /* @__PURE__ */ notification<ChatArguments>('ClientReceiveMessageEvents.CHAT'),
  /** It was hidden. */
  CHAT_CANCELED: /* @__PURE__ */ notification<ChatArguments>('ClientReceiveMessageEvents.CHAT_CANCELED'),
  /** The first `false` hides a game message. */
  ALLOW_GAME: /* @__PURE__ */ veto<GameArguments>('ClientReceiveMessageEvents.ALLOW_GAME'),
  /** Returns the message to show in its place. */
  MODIFY_GAME: /* @__PURE__ */ modifyingEvent<GameArguments, Text>({ name: 'ClientReceiveMessageEvents.MODIFY_GAME' }),
  /** It is being shown. */
  GAME: /* @__PURE__ */ notification<GameArguments>('ClientReceiveMessageEvents.GAME'),
  /** It was hidden. */
  GAME_CANCELED: /* @__PURE__ */ notification<GameArguments>('ClientReceiveMessageEvents.GAME_CANCELED'),
} as const;
