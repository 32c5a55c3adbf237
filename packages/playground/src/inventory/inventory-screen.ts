import { type ItemStack, PlayerInventory } from '@twillmc/game';
import { css, html, nothing, type TemplateResult } from 'lit';
import { PlaygroundElement } from '../element.js';
import { BASE_STYLES } from '../theme.js';
import { nameOf, renderSlot, SLOT_STYLES } from './item-slot.js';
import { closingListener, DIALOG_STYLES } from './screen-dialog.js';

const { HOTBAR_SIZE, MAIN_SIZE, OFF_HAND_SLOT } = PlayerInventory;
const ARMOR = ['Feet', 'Legs', 'Chest', 'Head'];
const range = (start: number, length: number): number[] => Array.from({ length }, (_, i) => start + i);
/** The game's layout, with the armour and the off hand at the ends of the rows. */
const ROWS: readonly number[][] = [
  [...range(9, 9), MAIN_SIZE + 3],
  [...range(18, 9), MAIN_SIZE + 2],
  [...range(27, 9), MAIN_SIZE + 1],
  [...range(0, 9), MAIN_SIZE],
  [OFF_HAND_SLOT],
];

function labelOf(slot: number): string {
  if (slot < HOTBAR_SIZE) return `Hotbar ${slot + 1}`;
  return slot < MAIN_SIZE ? `Slot ${slot}` : (ARMOR[slot - MAIN_SIZE] ?? 'Off hand');
}

function renderDetails(stack: ItemStack | undefined): TemplateResult {
  if (!stack || stack.isEmpty) return html`<p class="muted">Pick a stack, then the slot to move it to.</p>`;
  return html`<p>${stack.count} ${nameOf(stack)} <code class="muted">${stack.item}</code></p>
    ${stack.components.isEmpty ? nothing : html`<pre class="muted">${stack.components.toString()}</pre>`}`;
}

/** All of the player's slots, in a dialog. Two clicks exchange two stacks, and the first shows a stack's components. */
export class InventoryScreen extends PlaygroundElement {
  static readonly tag = 'twill-inventory';
  static override styles = [
    BASE_STYLES,
    SLOT_STYLES,
    DIALOG_STYLES,
    css`
      /* The off hand is alone in the last row, which the details share. */
      .details { grid-area: 5 / 1 / 6 / 10; height: 96px; padding: 8px 8px 0 0; overflow: auto; overflow-wrap: anywhere; }
    `,
  ];

  protected override readonly topics = ['tick'] as const;
  readonly #mayClose = closingListener(() => this.#dialog?.close());
  #picked: number | undefined;

  get #dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  /** Shows it. */
  open(): void {
    this.#picked = undefined;
    this.#dialog?.showModal();
    this.requestUpdate();
  }

  protected override shouldUpdate(): boolean {
    return !this.hasUpdated || this.#dialog?.open === true;
  }

  protected override updated(): void {
    const { client } = this.session;
    // The screens for a death or a lost connection are behind it.
    if (!client?.player || client.dead) this.#dialog?.close();
  }

  protected override render(): TemplateResult {
    const inventory = this.session.client?.player?.inventory;
    const slots =
      inventory &&
      ROWS.flat().map((slot) =>
        renderSlot({
          label: labelOf(slot),
          stack: inventory.getStack(slot),
          icons: this.session.icons,
          pressed: slot === this.#picked,
          hint: slot >= MAIN_SIZE ? labelOf(slot) : slot < HOTBAR_SIZE ? `${slot + 1}` : undefined,
          extra: slot >= MAIN_SIZE,
          onClick: () => this.#click(inventory, slot),
        }),
      );
    const picked = this.#picked === undefined ? undefined : inventory?.getStack(this.#picked);
    return html`<dialog class="glass" aria-label="Inventory" @keydown=${this.#mayClose} @click=${this.#mayClose}>
      <div class="content">
        <header><h2>Inventory</h2><button @click=${() => this.#dialog?.close()}>Close</button></header>
        <div class="slots">${slots}<div class="details" role="status">${renderDetails(picked)}</div></div>
      </div>
    </dialog>`;
  }

  #click(inventory: PlayerInventory, slot: number): void {
    const picked = this.#picked;
    if (picked !== undefined && picked !== slot) this.session.client?.swapSlots(picked, slot);
    this.#picked = picked === undefined && !inventory.getStack(slot).isEmpty ? slot : undefined;
    this.requestUpdate();
  }
}
