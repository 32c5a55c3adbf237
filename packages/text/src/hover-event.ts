import { Identifier } from '@twillmc/core';
import { invalid } from './checks.js';
import type { JsonValue } from './json-value.js';
import type { Text } from './text.js';

/** The tooltip of a text. */
export type HoverEvent =
  | { readonly action: 'show_text'; readonly value: string | Text }
  | {
      readonly action: 'show_item';
      readonly id: Identifier;
      readonly count: number;
      readonly components?: Readonly<Record<string, JsonValue>>;
    }
  | { readonly action: 'show_entity'; readonly type: Identifier; readonly uuid: string; readonly name?: string | Text };

/**
 * Makes hover events. Each call throws `INVALID_TEXT` or `INVALID_IDENTIFIER` for what is malformed.
 *
 * @example
 * Text.literal('Alex').styled({ hoverEvent: HoverEvent.showText('Joined today') });
 */
export const HoverEvent = {
  /** Shows a text. */
  showText(value: string | Text): HoverEvent {
    return { action: 'show_text', value: value ?? invalid('show_text needs a text') };
  },
  /**
   * Shows an item's tooltip. The client must know the item.
   *
   * @param count - From 1 to 99. Default: 1.
   * @param components - As JSON, in the form of the client's version: they are sent as they are.
   * @throws `INVALID_IDENTIFIER` if `id` is malformed, and `INVALID_TEXT` for air or a count out of range.
   * @example
   * Text.literal('[Loot]').styled({ hoverEvent: HoverEvent.showItem(stack.item, stack.count) });
   */
  showItem(id: string, count = 1, components?: Readonly<Record<string, JsonValue>>): HoverEvent {
    const item = Identifier.parse(id);
    if (item === 'minecraft:air') invalid('Air has no tooltip');
    if (!Number.isInteger(count) || count < 1 || count > 99) invalid(`An item's count is from 1 to 99, not ${count}`);
    return { action: 'show_item', id: item, count, components };
  },
  /**
   * Shows an entity's name, type and uuid, to players who have advanced tooltips on.
   *
   * @throws `INVALID_IDENTIFIER` if `type` is malformed, and `INVALID_TEXT` if `uuid` is not a uuid with dashes.
   * @example
   * Text.literal(player.name).styled({ hoverEvent: HoverEvent.showEntity(player.type, player.uuid, player.name) });
   */
  showEntity(type: string, uuid: string, name?: string | Text): HoverEvent {
    if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(uuid)) invalid(`"${uuid}" is not a uuid with dashes`);
    return { action: 'show_entity', type: Identifier.parse(type), uuid: uuid.toLowerCase(), name };
  },
} as const;

/** A checked copy of an event, which may have been written out by hand. */
export function checkHoverEvent(event: HoverEvent): HoverEvent {
  if (event.action === 'show_text') return HoverEvent.showText(event.value);
  if (event.action === 'show_item') return HoverEvent.showItem(event.id, event.count, event.components);
  if (event.action === 'show_entity') return HoverEvent.showEntity(event.type, event.uuid, event.name);
  return invalid(`"${(event as HoverEvent).action}" is not an action of a tooltip`);
}
