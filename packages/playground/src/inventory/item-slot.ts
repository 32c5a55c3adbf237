import type { ItemStack } from '@twillmc/game';
import { type CSSResult, css, html, nothing, type TemplateResult } from 'lit';
import type { ItemIcons } from './item-icons.js';
import { hueOf, nameOf } from './item-look.js';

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
  .slot img { width: min(32px, 100%); margin-block: auto; image-rendering: pixelated; }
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
  /** Its number, by which events find it. */
  readonly slot: number;
  /** Its place in the grid. Default: the next that is free. */
  readonly row?: number;
  readonly column?: number;
  readonly stack: ItemStack;
  readonly icons: ItemIcons | undefined;
  readonly pressed: boolean;
  /** Shown in its corner, such as the key that selects it. */
  readonly hint?: string;
  /** Whether it stands apart, at the end of its row. */
  readonly extra?: boolean;
}

/** A stack's icon and count. An item that no pack has shows its name. */
export function renderStack(stack: ItemStack, icons: ItemIcons | undefined): TemplateResult | typeof nothing {
  if (stack.isEmpty) return nothing;
  const icon = icons?.urlOf(stack);
  return html`${icon ? html`<img alt="" draggable="false" src=${icon}>` : html`<span class="name">${String(nameOf(stack))}</span>`}
    ${stack.count > 1 ? html`<span class="count">${stack.count}</span>` : nothing}`;
}

/** A slot as a button. */
export function renderSlot({
  label,
  slot,
  row,
  column,
  stack,
  icons,
  pressed,
  hint,
  extra,
}: SlotOptions): TemplateResult {
  const place = row === undefined ? '' : `grid-area: ${row} / ${column}`;
  return html`<button
    class="slot ${stack.isEmpty || icons?.urlOf(stack) ? '' : 'filled'} ${extra ? 'extra' : ''}"
    data-slot=${slot}
    .style=${`--hue: ${hueOf(stack.item)}; ${place}`}
    aria-label="${label}: ${stack.isEmpty ? 'empty' : `${stack.count} ${nameOf(stack)}`}"
    aria-pressed=${pressed}
  >
    ${renderStack(stack, icons)}
    <span class="hint">${hint}</span>
  </button>`;
}
