import type { Fields } from '@twillmc/host-protocol/internal';
import type { Bot } from 'mineflayer';

/**
 * Mineflayer's answer about a resource pack, as the server needs it. Mineflayer gives the uuid as an object, which is
 * written as zeros, so the server waits for ever. It also follows a refusal with an answer that cannot be written.
 */
export function repairPackAnswer(bot: Bot, fields: Fields): Fields | undefined {
  if (!bot.supportFeature('resourcePackUsesUUID')) return fields;
  return fields.uuid === undefined ? undefined : { ...fields, uuid: String(fields.uuid) };
}
