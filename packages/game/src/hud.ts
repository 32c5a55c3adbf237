import { guard, Identifier, type Registration, Scope, TwillError } from '@twillmc/core';
import type { ClientPlayerEntity } from './entities/client-player-entity.js';
import type { MinecraftClient } from './minecraft-client.js';

/** The place on the screen where a HUD element sits. */
export type HudAnchor = 'top_left' | 'top' | 'top_right' | 'bottom_left' | 'bottom' | 'bottom_right';

/** One row of a HUD element. Text is plain text, and a colour is `0xRRGGBB`. */
export type HudWidget =
  | { readonly type: 'text'; readonly text: string; readonly color?: number }
  | {
      readonly type: 'bar';
      readonly label: string;
      readonly value: number;
      readonly max: number;
      readonly color?: number;
    }
  | { readonly type: 'button'; readonly label: string; readonly onPress: () => void };

/** What a HUD element shows at the moment. It is data, so a page can draw it and a test can read it. */
export interface HudContent {
  /** Default: `bottom`. */
  readonly anchor?: HudAnchor;
  readonly widgets: readonly HudWidget[];
}

/** Says what to show a player. It is asked again at every redraw; `undefined` shows nothing. */
export type HudElement = (player: ClientPlayerEntity, client: MinecraftClient) => HudContent | undefined;

/** The content of one element, ready to draw. */
export interface RenderedHudElement extends Required<HudContent> {
  readonly id: Identifier;
}

let elements: readonly { id: Identifier; render: HudElement }[] = [];

function add(name: Identifier, element: HudElement, first: boolean): Registration {
  const id = Identifier.parse(name);
  if (elements.some((other) => other.id === id)) {
    throw new TwillError('DUPLICATE_ID', `The HUD already has an element ${id}`);
  }
  const guardButton = (widget: HudWidget): HudWidget =>
    widget.type === 'button'
      ? { ...widget, onPress: guard(widget.onPress, { role: `A button of ${id}`, id }) }
      : widget;
  const render: HudElement = (player, client) => {
    const content = element(player, client);
    return content && { ...content, widgets: content.widgets.map(guardButton) };
  };
  const entry = { id, render: guard(render, { role: `The HUD element ${id}`, id }) };
  elements = first ? [entry, ...elements] : [...elements, entry];
  return Scope.track('HUD element', id, () => {
    elements = elements.filter((other) => other !== entry);
  });
}

/**
 * Where client mods add to the heads-up display.
 *
 * @example
 * HudElementRegistry.addLast('demo:height', (player) => ({ widgets: [{ type: 'text', text: `y = ${player.pos.y}` }] }));
 */
export const HudElementRegistry = {
  /**
   * Adds an element before the others at its anchor, until the result is disposed or its mod is unloaded.
   *
   * @throws `DUPLICATE_ID` if the id is taken, or `INVALID_IDENTIFIER` if it is malformed.
   */
  addFirst(id: Identifier, element: HudElement): Registration {
    return add(id, element, true);
  },
  /**
   * Adds an element after the others at its anchor, until the result is disposed or its mod is unloaded.
   *
   * @param element - Returns what to show. It is called at every redraw.
   * @throws `DUPLICATE_ID` if the id is taken, or `INVALID_IDENTIFIER` if it is malformed.
   */
  addLast(id: Identifier, element: HudElement): Registration {
    return add(id, element, false);
  },
  /**
   * What the HUD of `client` shows now.
   *
   * @example
   * for (const { id, widgets } of HudElementRegistry.render(client)) console.log(id, widgets);
   */
  render(client: MinecraftClient): RenderedHudElement[] {
    const { player } = client;
    if (!player) return [];
    return elements.flatMap(({ id, render }) => {
      const content = render(player, client);
      return content ? [{ id, anchor: content.anchor ?? 'bottom', widgets: content.widgets }] : [];
    });
  },
};
