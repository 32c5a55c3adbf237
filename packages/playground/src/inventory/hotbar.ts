import { PlayerInventory } from '@twillmc/game';
import { css, html, nothing, type TemplateResult } from 'lit';
import { mount, PlaygroundElement } from '../element.js';
import { isShortcut } from '../shortcuts.js';
import { BASE_STYLES } from '../theme.js';
import { ContainerScreen } from './container-screen.js';
import { InventoryScreen } from './inventory-screen.js';
import { renderSlot, SLOT_STYLES } from './item-slot.js';

const { HOTBAR_SIZE, OFF_HAND_SLOT } = PlayerInventory;

/** The hotbar and the off hand, with the game's keys: 1 to 9 select, E opens the inventory, Q drops, F swaps hands. */
export class Hotbar extends PlaygroundElement {
  static readonly tag = 'twill-hotbar';
  static override styles = [
    BASE_STYLES,
    SLOT_STYLES,
    css`
      :host { display: block; container-type: inline-size; }
      .bar { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: 6px 12px; padding: 6px; border-top: 1px solid var(--line); }
      .slots { flex: 1 1 500px; max-width: 632px; }
      .actions { display: flex; gap: 4px; }
      .actions button { padding-inline: 7px; font-size: 12px; }
    `,
  ];

  protected override readonly topics = ['tick'] as const;
  #screen: InventoryScreen | undefined;
  #container: ContainerScreen | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('keydown', this.#onShortcut);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('keydown', this.#onShortcut);
  }

  protected override render(): TemplateResult {
    this.#screen ??= mount(InventoryScreen, this.session);
    this.#container ??= mount(ContainerScreen, this.session);
    const inventory = this.session.client?.player?.inventory;
    return html`${inventory ? this.#renderBar(inventory) : nothing}${this.#screen}${this.#container}`;
  }

  #renderBar(inventory: PlayerInventory): TemplateResult {
    const slots = Array.from({ length: HOTBAR_SIZE }, (_, slot) =>
      renderSlot({
        label: `Hotbar ${slot + 1}`,
        stack: inventory.getStack(slot),
        icons: this.session.icons,
        pressed: slot === inventory.selectedSlot,
        hint: `${slot + 1}`,
        onClick: () => this.#act(`${slot + 1}`),
      }),
    );
    const offHand = renderSlot({
      label: 'Off hand',
      stack: inventory.getStack(OFF_HAND_SLOT),
      icons: this.session.icons,
      pressed: false,
      hint: 'F',
      extra: true,
      onClick: () => this.#act('f'),
    });
    return html`<div class="bar" role="group" aria-label="Hotbar">
      <div class="slots">${slots}${offHand}</div>
      <div class="actions">
        <button title="Use the item in your hand" @click=${() => this.session.client?.useItem()}>Use</button>
        <button title="Throw the stack in your hand (Q)" @click=${() => this.#act('q')}>Drop</button>
        <button title="Show all slots (E)" @click=${() => this.#act('e')}>Inventory</button>
      </div>
    </div>`;
  }

  /** Does what a key stands for. */
  #act(key: string): void {
    const { client } = this.session;
    if (!client?.player || client.dead) return;
    if (/^[1-9]$/.test(key)) client.selectSlot(Number(key) - 1);
    else if (key === 'e') this.#screen?.open();
    else if (key === 'q') client.dropHeld();
    else if (key === 'f') client.swapSlots(client.player.inventory.selectedSlot, OFF_HAND_SLOT);
  }

  readonly #onShortcut = (event: KeyboardEvent): void => {
    if (!event.repeat && isShortcut(event)) this.#act(event.key.toLowerCase());
  };
}
