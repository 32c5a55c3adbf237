import { Item } from '@twillmc/content';
import { Identifier } from '@twillmc/core';
import { type ComponentType, DataComponentTypes, type ItemStack } from '@twillmc/game';
import { Text } from '@twillmc/text';
import { type CSSResult, css, html, nothing, type TemplateResult } from 'lit';
import { styledText } from '../game-view/styled-text.js';

const { STYLED_NAME, ITEM_NAME, LORE, ENCHANTMENTS, STORED_ENCHANTMENTS, DAMAGE } = DataComponentTypes;
const SHOWN_IN_WORDS = new Set<string>(
  [STYLED_NAME, ITEM_NAME, LORE, ENCHANTMENTS, STORED_ENCHANTMENTS, DAMAGE].map(({ id }) => id),
);
const MAX_COMPONENT_TEXT = 400;

interface Look {
  readonly name: Text;
  readonly lore: readonly Text[];
}

const looks = new WeakMap<ItemStack, Look>();
const inWords = (id: string): string => Identifier.path(id as Identifier).replaceAll('_', ' ');

/** The look of {@link renderTooltip}. */
export const TOOLTIP_STYLES: CSSResult = css`
  .tooltip { position: fixed; z-index: 2; width: max-content; max-width: min(320px, 48vw); padding: 6px 10px; border: 1px solid #5a48a8; border-radius: 7px; background: #150f24f2; color: #fff; color-scheme: dark; font-size: 13px; overflow-wrap: anywhere; pointer-events: none; }
  .tooltip p { min-height: 1.45em; white-space: pre-wrap; }
  .tooltip .lore { color: #d29bff; font-style: italic; }
  .tooltip code { display: block; color: #9b9fb8; font-size: 11px; }
`;

/** A component that is not what its type says must not hide the item. */
function read<Value>(stack: ItemStack, type: ComponentType<Value>): Value | undefined {
  try {
    return stack.get(type);
  } catch {
    return undefined;
  }
}

function lookOf(stack: ItemStack): Look {
  const look = looks.get(stack) ?? {
    name:
      read(stack, STYLED_NAME) ?? read(stack, ITEM_NAME) ?? Text.of(Item.get(stack.item)?.name ?? inWords(stack.item)),
    lore: read(stack, LORE) ?? [],
  };
  looks.set(stack, look);
  return look;
}

/** What a stack is called: by its components, by the mod that defines it, or else by its id in words. */
export function nameOf(stack: ItemStack): Text {
  return lookOf(stack).name;
}

/** A hue for what no pack has a picture of. */
export function hueOf(id: string): number {
  return [...id].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 359, 0);
}

/** A stack's name, enchantments and lore, then its id and other components, beside a point of the window. */
export function renderTooltip(stack: ItemStack | undefined, { x, y }: DOMPointInit): TemplateResult | typeof nothing {
  if (!stack || stack.isEmpty || x === undefined || y === undefined) return nothing;
  const { name, lore } = lookOf(stack);
  const enchantments = Object.entries({ ...read(stack, ENCHANTMENTS), ...read(stack, STORED_ENCHANTMENTS) });
  const damage = read(stack, DAMAGE);
  const others = Object.keys(stack.components.toNbt().value).some((id) => !SHOWN_IN_WORDS.has(id))
    ? stack.components.toString()
    : '';
  const [flipsX, flipsY] = [x > innerWidth / 2, y > innerHeight / 2];
  const place = `left: ${x}px; top: ${y}px; translate: ${flipsX ? 'calc(-100% - 12px)' : '14px'} ${flipsY ? 'calc(-100% - 8px)' : '12px'}`;
  return html`<div class="tooltip" role="tooltip" .style=${place}>
    <p>${styledText(name)}</p>
    ${enchantments.map(([id, level]) => html`<p class="muted">${inWords(id)} ${level}</p>`)}
    ${lore.map((line) => html`<p class="lore">${styledText(line)}</p>`)}
    ${damage ? html`<p class="muted">Used ${damage} times</p>` : nothing}
    <code>${stack.item}</code><code>${others.length > MAX_COMPONENT_TEXT ? `${others.slice(0, MAX_COMPONENT_TEXT)}…` : others}</code>
  </div>`;
}
