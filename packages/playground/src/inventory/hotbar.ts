import { type ClientPlayerEntity, PlayerInventory } from '@twillmc/game';
import { css, html, nothing, type TemplateResult } from 'lit';
import { mount, PlaygroundElement } from '../element.js';
import { isShortcut } from '../shortcuts.js';
import { BASE_STYLES } from '../theme.js';
import { renderTooltip, TOOLTIP_STYLES } from './item-look.js';
import { renderSlot, SLOT_STYLES } from './item-slot.js';
import { slotAt } from './slot-gestures.js';
import { SlotScreen } from './slot-screen.js';
import { renderVitals, VITALS_STYLES } from './vitals.js';

const { HOTBAR_SIZE, OFF_HAND_SLOT } = PlayerInventory;

const keyOf = (slot: number): string => (slot === OFF_HAND_SLOT ? 'f' : `${slot + 1}`);

/** Health, hunger, the hotbar and the off hand, with the game's keys: 1 to 9 select, E opens the inventory, Q drops, F swaps hands. */
export class Hotbar extends PlaygroundElement {
  static readonly tag = 'twill-hotbar';
  static override styles = [
    BASE_STYLES,
    SLOT_STYLES,
    TOOLTIP_STYLES,
    VITALS_STYLES,
    css`
      :host { display: block; }
      .bar { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: 6px 12px; padding: 6px; border-top: 1px solid var(--line); container-type: inline-size; }
      .slots { flex: 1 1 500px; max-width: 632px; }
      .actions { display: flex; gap: 4px; }
      .actions button { padding-inline: 7px; font-size: 12px; }
    `,
  ];

  protected override readonly topics = ['tick'] as const;
  #screen: SlotScreen | undefined;
  #pointed: { readonly slot: number; readonly x: number; readonly y: number } | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('keydown', this.#onShortcut);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('keydown', this.#onShortcut);
  }

  protected override render(): TemplateResult {
    this.#screen ??= mount(SlotScreen, this.session);
    const player = this.session.client?.player;
    const pointed = this.#pointed;
    const tooltip = pointed ? renderTooltip(player?.inventory.getStack(pointed.slot), pointed) : nothing;
    return html`${player ? this.#renderBar(player) : nothing}${tooltip}${this.#screen}`;
  }

  #renderBar(player: ClientPlayerEntity): TemplateResult {
    const { inventory } = player;
    const slots = [...Array(HOTBAR_SIZE).keys(), OFF_HAND_SLOT].map((slot) =>
      renderSlot({
        label: slot === OFF_HAND_SLOT ? 'Off hand' : `Hotbar ${slot + 1}`,
        slot,
        stack: inventory.getStack(slot),
        icons: this.session.icons,
        pressed: slot === inventory.selectedSlot,
        hint: keyOf(slot).toUpperCase(),
        extra: slot === OFF_HAND_SLOT,
      }),
    );
    return html`<div class="bar" role="group" aria-label="Hotbar">
      ${renderVitals(player)}
      <div class="slots" @click=${this.#onClick} @pointermove=${this.#onPoint} @pointerleave=${this.#onPoint}>${slots}</div>
      <div class="actions">
        <button title="Use the item in your hand" @click=${() => this.session.client?.useItem()}>Use</button>
        <button title="Throw the stack in your hand (Q)" @click=${() => this.#act('q')}>Drop</button>
        <button title="Show all slots (E)" @click=${() => this.#act('e')}>Inventory</button>
      </div>
    </div>`;
  }

  #onClick(event: MouseEvent): void {
    const slot = slotAt(event);
    if (slot !== undefined) this.#act(keyOf(slot));
  }

  #onPoint(event: PointerEvent): void {
    const slot = slotAt(event);
    this.#pointed = slot === undefined ? undefined : { slot, x: event.clientX, y: event.clientY };
  }

  /** Does what a key stands for. */
  #act(key: string): void {
    const { client } = this.session;
    if (!client?.player || client.dead) return;
    if (/^[1-9]$/.test(key)) client.selectSlot(Number(key) - 1);
    else if (key === 'e') this.#screen?.openInventory();
    else if (key === 'q') client.dropHeld();
    else if (key === 'f') client.swapSlots(client.player.inventory.selectedSlot, OFF_HAND_SLOT);
  }

  readonly #onShortcut = (event: KeyboardEvent): void => {
    // With Shift held to sneak, a digit's key gives another character.
    const key = /^Digit(\d)$/.exec(event.code)?.[1] ?? event.key.toLowerCase();
    if (!event.repeat && isShortcut(event)) this.#act(key);
  };
}
