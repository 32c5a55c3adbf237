import { Event } from '@twillmc/core';
import {
  type MessageParameters,
  type MinecraftServer,
  ServerMessageDecoratorEvent,
  ServerMessageEvents,
  type ServerPlayerEntity,
  ServerPlayerEvents,
  type SignedMessage,
  type TextCommandSource,
} from '@twillmc/game';
import { chatLineOf, displayNameOf } from '@twillmc/game/internal';
import { Text } from '@twillmc/text';
import { announce } from './announce.js';

const AFTER_MODS = 'twill:announcement';

/** Something that is said, as the events have it. The console is no sender. */
export type ChatArguments<Sender = ServerPlayerEntity | undefined> = [
  message: SignedMessage,
  sender: Sender,
  params: MessageParameters,
];

/** What someone has typed, after the decorators. */
export function compose<Sender extends ServerPlayerEntity | undefined>(
  sender: Sender,
  type: string,
  typed: string,
): ChatArguments<Sender> {
  const content = ServerMessageDecoratorEvent.EVENT.invoker()(sender, Text.literal(typed));
  const name = sender ? displayNameOf(sender) : Text.literal('Server');
  return [{ signedContent: typed, content }, sender, { type, name }];
}

function lineOf(...chat: ChatArguments): Text {
  const [{ content }, , params] = chat;
  return ServerMessageEvents.MODIFY_LINE.invoker()(chatLineOf(content, params), ...chat);
}

function deliver(receivers: readonly ServerPlayerEntity[], ...chat: ChatArguments): Text {
  const line = lineOf(...chat);
  for (const receiver of receivers) {
    if (ServerMessageEvents.ALLOW_DELIVERY.invoker()(receiver, ...chat)) receiver.sendMessage(line);
  }
  return line;
}

/** Sends everyone what a player was allowed to say. */
export function sendChat(...chat: ChatArguments<ServerPlayerEntity>): void {
  ServerMessageEvents.CHAT_MESSAGE.invoker()(...chat);
  const [, sender] = chat;
  deliver(sender.server.players, ...chat);
}

/** `/say` and `/me`. The console is answered with its own line. */
export function speak(source: TextCommandSource, type: 'say_command' | 'emote_command', typed: string): void {
  const [message, sender, params] = compose(source.player, type, typed);
  if (!ServerMessageEvents.ALLOW_COMMAND_MESSAGE.invoker()(message, source, params)) return;
  ServerMessageEvents.COMMAND_MESSAGE.invoker()(message, source, params);
  if (!sender) source.sendFeedback(deliver(source.server.players, message, sender, params));
  else if (ServerMessageEvents.ALLOW_CHAT_MESSAGE.invoker()(message, sender, params)) sendChat(message, sender, params);
}

/** `/msg`. */
export function whisper(source: TextCommandSource, receivers: readonly ServerPlayerEntity[], typed: string): void {
  const [message, sender, params] = compose(source.player, 'msg_command_incoming', typed);
  for (const receiver of receivers) {
    if (!ServerMessageEvents.ALLOW_PRIVATE_MESSAGE.invoker()(message, source, receiver)) continue;
    ServerMessageEvents.PRIVATE_MESSAGE.invoker()(message, source, receiver);
    const echo = lineOf(message, sender, {
      ...params,
      type: 'msg_command_outgoing',
      targetName: displayNameOf(receiver),
    });
    if (sender) sender.sendMessage(echo);
    else source.sendFeedback(echo);
    deliver([receiver], message, sender, params);
  }
}

function announceJoinOrLeave(player: ServerPlayerEntity, what: 'joined' | 'left'): void {
  const text = Text.translatableWithFallback(
    `multiplayer.player.${what}`,
    `%s ${what} the game`,
    displayNameOf(player),
  );
  announce(player, what === 'joined' ? 'join' : 'leave', text.formatted('yellow'));
}

/** Has these servers tell everyone who joins and leaves, once the mods have seen to the player. Call it once. */
export function announcePlayers(servers: WeakSet<MinecraftServer>): void {
  const { JOIN, LEAVE } = ServerPlayerEvents;
  for (const event of [JOIN, LEAVE]) event.addPhaseOrdering(Event.DEFAULT_PHASE, AFTER_MODS);
  JOIN.register(AFTER_MODS, (player) => {
    if (servers.has(player.server) && !player.removed) announceJoinOrLeave(player, 'joined');
  });
  LEAVE.register(AFTER_MODS, (player) => {
    if (servers.has(player.server)) announceJoinOrLeave(player, 'left');
  });
}
