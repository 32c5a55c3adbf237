import type { Event } from '@twillmc/core';
import { ClickEvent, HoverEvent, Text } from '@twillmc/text';
import type { ServerCommandSource } from '../commands/command-source.js';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { notification } from '../events/notification.js';
import { veto } from '../events/veto.js';
import type { MinecraftServer } from '../minecraft-server.js';
import type { MessageParameters, SignedMessage } from './message.js';
import { modifyingEvent } from './modifying-event.js';

type ChatArguments = [message: SignedMessage, sender: ServerPlayerEntity, params: MessageParameters];
type GameArguments = [server: MinecraftServer, message: Text, overlay: boolean];
type CommandMessageArguments = [message: SignedMessage, source: ServerCommandSource, params: MessageParameters];
type AnnouncementArguments = [player: ServerPlayerEntity, kind: 'join' | 'leave' | 'death'];
type PrivateArguments = [message: SignedMessage, source: ServerCommandSource, receiver: ServerPlayerEntity];
type SentArguments = [message: SignedMessage, sender: ServerPlayerEntity | undefined, params: MessageParameters];
type Decorated = [sender: ServerPlayerEntity | undefined, message: Text];

/**
 * What is said on a server. An `ALLOW_` event stops at the first `false`, which holds the message back. The first six
 * are Fabric's.
 *
 * @example
 * const muted = new Set<string>();
 * ServerMessageEvents.ALLOW_CHAT_MESSAGE.register((message, sender) => !muted.has(sender.uuid));
 */
export const ServerMessageEvents = {
  /** A player speaks to everyone: in the chat, or with `/say` or `/me`. */
  ALLOW_CHAT_MESSAGE: /* @__PURE__ */ veto<ChatArguments>('ServerMessageEvents.ALLOW_CHAT_MESSAGE'),
  /**
   * It was allowed, and is about to be sent.
   *
   * @example
   * ServerMessageEvents.CHAT_MESSAGE.register((message, sender) => console.log(sender.name, message.signedContent));
   */
  CHAT_MESSAGE: /* @__PURE__ */ notification<ChatArguments>('ServerMessageEvents.CHAT_MESSAGE'),
  /** The server tells everyone something: a join, a leave, a death, or what is given to `server.broadcast`. */
  ALLOW_GAME_MESSAGE: /* @__PURE__ */ veto<GameArguments>('ServerMessageEvents.ALLOW_GAME_MESSAGE'),
  /** It was allowed, and is about to be sent. */
  GAME_MESSAGE: /* @__PURE__ */ notification<GameArguments>('ServerMessageEvents.GAME_MESSAGE'),
  /** Someone runs `/say` or `/me`. If it is a player, the two chat events follow. */
  ALLOW_COMMAND_MESSAGE: /* @__PURE__ */ veto<CommandMessageArguments>('ServerMessageEvents.ALLOW_COMMAND_MESSAGE'),
  /** It was allowed. */
  COMMAND_MESSAGE: /* @__PURE__ */ notification<CommandMessageArguments>('ServerMessageEvents.COMMAND_MESSAGE'),
  /** Someone runs `/msg`. It fires for each receiver. */
  ALLOW_PRIVATE_MESSAGE: /* @__PURE__ */ veto<PrivateArguments>('ServerMessageEvents.ALLOW_PRIVATE_MESSAGE'),
  /** It was allowed, and is about to be sent. */
  PRIVATE_MESSAGE: /* @__PURE__ */ notification<PrivateArguments>('ServerMessageEvents.PRIVATE_MESSAGE'),
  /**
   * Whether one player gets to see what was said, as for local chat or ignoring. The sender is not told.
   *
   * @example
   * ServerMessageEvents.ALLOW_DELIVERY.register((receiver, message, sender) => receiver.world === sender?.world);
   */
  ALLOW_DELIVERY: /* @__PURE__ */ veto<[receiver: ServerPlayerEntity, ...sent: SentArguments]>(
    'ServerMessageEvents.ALLOW_DELIVERY',
  ),
  /**
   * Whether everybody is told that a player has joined, left or died.
   *
   * @example
   * ServerMessageEvents.ALLOW_ANNOUNCEMENT.register((player, kind) => kind === 'death');
   */
  ALLOW_ANNOUNCEMENT: /* @__PURE__ */ veto<AnnouncementArguments>('ServerMessageEvents.ALLOW_ANNOUNCEMENT'),
  /**
   * Returns the text that tells them. It is then a game message.
   *
   * @example
   * ServerMessageEvents.MODIFY_ANNOUNCEMENT.register((message, player, kind) =>
   *   kind === 'join' ? text`<green>+ ${player.name}` : message,
   * );
   */
  MODIFY_ANNOUNCEMENT: /* @__PURE__ */ modifyingEvent<[message: Text, ...announced: AnnouncementArguments], Text>({
    name: 'ServerMessageEvents.MODIFY_ANNOUNCEMENT',
  }),
  /**
   * Returns the name that messages show for a player, such as with a rank before it.
   *
   * @example
   * ServerMessageEvents.MODIFY_NAME.register((name, player) => (player.creative ? text`<gold>${name}` : name));
   */
  MODIFY_NAME: /* @__PURE__ */ modifyingEvent<[name: Text, player: ServerPlayerEntity], Text>({
    name: 'ServerMessageEvents.MODIFY_NAME',
  }),
  /**
   * Returns the whole line for what was said, in place of `<name> message`.
   *
   * @example
   * ServerMessageEvents.MODIFY_LINE.register((line, { content }, sender, { type, name }) =>
   *   type === 'chat' ? text`${name}: ${content}` : line,
   * );
   */
  MODIFY_LINE: /* @__PURE__ */ modifyingEvent<[line: Text, ...sent: SentArguments], Text>({
    name: 'ServerMessageEvents.MODIFY_LINE',
  }),
} as const;

/**
 * Changes what was said before anyone sees it. Each listener gets what the one before it gave. The console is no
 * sender.
 *
 * @example
 * ServerMessageDecoratorEvent.EVENT.register(ServerMessageDecoratorEvent.STYLING_PHASE, (sender, message) =>
 *   sender?.creative ? message.formatted('gold') : message,
 * );
 */
export const ServerMessageDecoratorEvent: {
  /** For listeners that change the words. They run first. */
  readonly CONTENT_PHASE: 'fabric:content';
  /** For listeners that only add styles. They run last. */
  readonly STYLING_PHASE: 'fabric:styling';
  readonly EVENT: Event<(...args: Decorated) => Text>;
} = {
  CONTENT_PHASE: 'fabric:content',
  STYLING_PHASE: 'fabric:styling',
  EVENT: /* @__PURE__ */ modifyingEvent<Decorated, Text>(
    { name: 'ServerMessageDecoratorEvent.EVENT', phases: ['fabric:content', 'fabric:default', 'fabric:styling'] },
    1,
  ),
};

/** A player's name as messages show it. As in the game, a click on it begins a private message. */
export function displayNameOf(player: ServerPlayerEntity): Text {
  const name = Text.literal(player.name);
  return Text.empty()
    .styled({
      insertion: player.name,
      clickEvent: ClickEvent.suggestCommand(`/tell ${player.name} `),
      hoverEvent: HoverEvent.showEntity(player.type, player.uuid, name),
    })
    .append(ServerMessageEvents.MODIFY_NAME.invoker()(player.customName ?? name, player));
}

/** Fires the two events of a broadcast. Returns whether it is to be sent. */
export function fireGameMessageEvents(server: MinecraftServer, text: string | Text, overlay: boolean): boolean {
  const message = Text.of(text);
  if (!ServerMessageEvents.ALLOW_GAME_MESSAGE.invoker()(server, message, overlay)) return false;
  ServerMessageEvents.GAME_MESSAGE.invoker()(server, message, overlay);
  return true;
}
