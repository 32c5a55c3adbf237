import { PlayerInventory } from '@twillmc/game';
import type { OpenScreen } from '@twillmc/sandbox/client';
import { css, html, nothing, type TemplateResult } from 'lit';
import { PlaygroundElement } from '../element.js';
import { BASE_STYLES } from '../theme.js';
import { renderSlot, SLOT_STYLES } from './item-slot.js';
import { closingListener, DIALOG_STYLES } from './screen-dialog.js';

const { HOTBAR_SIZE, MAIN_SIZE } = PlayerInventory;

function labelOf({ title, containerSize }: OpenScreen, slot: number): string {
  if (slot < containerSize) return `${title} ${slot + 1}`;
  const own = slot - containerSize + HOTBAR_SIZE;
  return own < MAIN_SIZE ? `Slot ${own}` : `Hotbar ${own - MAIN_SIZE + 1}`;
}

/** The container that the server has opened for the player, in a dialog. A click moves a stack to the other side. */
export class ContainerScreen extends PlaygroundElement {
  static readonly tag = 'twill-container';
  static override styles = [
    BASE_STYLES,
    SLOT_STYLES,
    DIALOG_STYLES,
    css`
      div.slots { grid-template-columns: repeat(9, minmax(0, 1fr)); }
    `,
  ];

  protected override readonly topics = ['tick'] as const;
  readonly #mayClose = closingListener(() => this.#close());

  get #dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  protected override updated(): void {
    if (!this.session.client?.screen) this.#dialog?.close();
    else if (!this.#dialog?.open) this.#dialog?.showModal();
  }

  protected override render(): TemplateResult {
    const screen = this.session.client?.screen;
    return html`<dialog class="glass" aria-label=${screen?.title ?? ''} @cancel=${this.#close} @keydown=${this.#mayClose} @click=${this.#mayClose}>
      ${screen ? this.#renderContent(screen) : nothing}
    </dialog>`;
  }

  #renderContent(screen: OpenScreen): TemplateResult {
    const slots = screen.slots.map((stack, slot) =>
      renderSlot({
        label: labelOf(screen, slot),
        stack,
        icons: this.session.icons,
        pressed: false,
        onClick: () => this.session.client?.clickSlot(slot, 0, 'quick_move'),
      }),
    );
    return html`<div class="content">
      <header><h2>${screen.title}</h2><button @click=${this.#close}>Close</button></header>
      <div class="slots">${slots.slice(0, screen.containerSize)}</div>
      <p class="muted">Click a stack to move it in or out.</p>
      <div class="slots">${slots.slice(screen.containerSize)}</div>
    </div>`;
  }

  #close(): void {
    this.session.client?.closeScreen();
    this.#dialog?.close();
  }
}
