import { Identifier } from '@twillmc/core';
import { DataComponentTypes, type ItemStack } from '@twillmc/game';
import { type CSSResult, css, html, nothing, type TemplateResult } from 'lit';
import type { ItemIcons } from './item-icons.js';

/** The look of a `.slot`, and of the `.slots` rows that hold nine and one more. */
export const SLOT_STYLES: CSSResult = css`
  .slots { display: grid; grid-template-columns: repeat(9, minmax(0, 60px)) 2px minmax(0, 60px); gap: 3px; }
  .slots > .extra { grid-column: 11; }
  button.slot {
    position: relative;
    flex-direction: column;
    justify-content: end;
    height: 50px;
    min-width: 0;
    padding: 2px 1px;
    overflow: hidden;
    border-radius: 7px;
    background: var(--raised);
    color: var(--text);
    font-size: 10px;
    line-height: 1.1;
  }
  button.slot.filled { background: color-mix(in srgb, oklch(70% 0.15 var(--hue)) 30%, var(--surface)); }
  button.slot[aria-pressed='true'] { box-shadow: inset 0 0 0 2px var(--accent); }
  .slot .name { max-width: 100%; max-height: 3.3em; overflow: hidden; text-overflow: ellipsis; }
  .slot img { width: min(32px, 100%); margin-bottom: 3px; image-rendering: pixelated; }
  .slot .count, .slot .hint { position: absolute; top: 3px; }
  .slot .count { right: 5px; font-weight: 700; }
  .slot .hint { left: 5px; color: var(--muted); font-weight: 400; }
  @container (max-width: 480px) {
    .slots { gap: 2px; }
    button.slot { font-size: 9px; }
  }
`;

/** One slot to draw. */
export interface SlotOptions {
  /** What to call the slot, such as `Hotbar 1`. */
  readonly label: string;
  readonly stack: ItemStack;
  readonly icons: ItemIcons | undefined;
  readonly pressed: boolean;
  /** Shown in its corner, such as the key that selects it. */
  readonly hint?: string;
  /** Whether it stands apart, at the end of its row. */
  readonly extra?: boolean;
  readonly onClick: () => void;
}

/** A stack's custom name, or else its item in words. */
export function nameOf(stack: ItemStack): string {
  const plain = Identifier.path(stack.item).replaceAll('_', ' ');
  try {
    return stack.get(DataComponentTypes.CUSTOM_NAME) ?? plain;
  } catch {
    // A name that is not plain text must not hide the item.
    return plain;
  }
}

/** An item that no pack has gets a colour from its id. */
function hueOf({ item }: ItemStack): number {
  return [...item].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 359, 0);
}

/** A slot as a button. */
export function renderSlot({ label, stack, icons, pressed, hint, extra, onClick }: SlotOptions): TemplateResult {
  const name = nameOf(stack);
  const icon = icons?.urlOf(stack);
  const face = icon ? html`<img alt="" src=${icon}>` : html`<span class="name">${name}</span>`;
  return html`<button
    class="slot ${stack.isEmpty || icon ? '' : 'filled'} ${extra ? 'extra' : ''}"
    .style=${`--hue: ${hueOf(stack)}`}
    aria-label="${label}: ${stack.isEmpty ? 'empty' : `${stack.count} ${name}`}"
    aria-pressed=${pressed}
    title=${stack.isEmpty ? label : `${name} (${stack.item})`}
    @click=${onClick}
  >
    ${stack.isEmpty ? nothing : face}
    <span class="hint">${hint}</span>
    ${stack.count > 1 ? html`<span class="count">${stack.count}</span>` : nothing}
  </button>`;
}
