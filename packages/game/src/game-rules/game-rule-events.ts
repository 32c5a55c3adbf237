import type { Event } from '@twillmc/core';
import { notification } from '../events/notification.js';
import type { MinecraftServer } from '../minecraft-server.js';
import type { GameRuleKey } from './game-rule-key.js';
import type { GameRuleValue } from './game-rule-type.js';

/**
 * Events about game rules.
 *
 * @example
 * GameRuleEvents.CHANGED.register((server, key, value) => server.broadcast(`${key.name} is ${value}`));
 */
export const GameRuleEvents: {
  /** Fires after any rule has got another value, and after that rule's own callback. Loading a world fires nothing. */
  readonly CHANGED: Event<(server: MinecraftServer, key: GameRuleKey, value: GameRuleValue) => void>;
} = {
  CHANGED: /* @__PURE__ */ notification('GameRuleEvents.CHANGED'),
};
