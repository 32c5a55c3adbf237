import type { Text } from '@twillmc/text';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { GameRules } from '../game-rules/game-rules.js';
import { acceptsText, asString } from '../hosting/text-receivers.js';
import type { ServerCommandSource, TextCommandSource } from './command-source.js';

// Functions are marked and not sources, because a copy of a source may have others in their place.
const functionsTakingText = /* @__PURE__ */ new WeakSet<object>();
const stringProxies = /* @__PURE__ */ new WeakMap<ServerCommandSource, TextCommandSource>();

/**
 * Declares that the `sendFeedback` and `sendError` of a source take a `Text`. Returns the same source.
 *
 * @example
 * const show = (message: string | Text): void => console.log(Text.of(message).getString());
 * const source = acceptText({ server, permissionLevel: 4, sendFeedback: show, sendError: show });
 */
export function acceptText(source: TextCommandSource): TextCommandSource {
  functionsTakingText.add(source.sendFeedback).add(source.sendError);
  return source;
}

function createStringProxy(source: ServerCommandSource): TextCommandSource {
  const sender = (name: 'sendFeedback' | 'sendError'): ((text: string | Text) => void) => {
    return (text) => source[name](functionsTakingText.has(source[name]) ? (text as string) : asString(text));
  };
  const senders = { sendFeedback: sender('sendFeedback'), sendError: sender('sendError') };
  functionsTakingText.add(senders.sendFeedback).add(senders.sendError);
  // A proxy may not differ from a frozen target.
  const target = Object.isFrozen(source) ? Object.setPrototypeOf({ ...source }, Object.getPrototypeOf(source)) : source;
  return new Proxy(target, {
    get(_, key) {
      if (key === 'sendFeedback' || key === 'sendError') return senders[key];
      const value = Reflect.get(source, key);
      // The methods of a class may use its private fields.
      const isMethod = typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(source, key);
      return isMethod ? value.bind(source) : value;
    },
    set: (_, key, value) => Reflect.set(source, key, value),
  });
}

/**
 * The source itself if it takes a `Text`. Otherwise a proxy, always the same one, that converts a `Text` to a string.
 */
export function asTextSource(source: ServerCommandSource): TextCommandSource {
  if (functionsTakingText.has(source.sendFeedback) && functionsTakingText.has(source.sendError)) return source;
  const proxy = stringProxies.get(source) ?? createStringProxy(source);
  stringProxies.set(source, proxy);
  return proxy;
}

/** A player as the source of a command. Answers go to their chat. */
export function sourceOfPlayer(player: ServerPlayerEntity): TextCommandSource {
  const say = (text: string | Text): void => player.sendMessage(acceptsText(player) ? text : asString(text));
  const { server, permissionLevel } = player;
  const sendFeedback = (text: string | Text): void => {
    // A test's own player may have no server.
    if (server?.gameRules?.get(GameRules.SEND_COMMAND_FEEDBACK) !== false) say(text);
  };
  return { server, player, permissionLevel, sendFeedback, sendError: say };
}
