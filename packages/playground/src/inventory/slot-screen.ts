import { ItemStack } from '@twillmc/game';
import type { OpenScreen, SandboxClient } from '@twillmc/sandbox/client';
import { css, html, nothing, type TemplateResult } from 'lit';
import { PlaygroundElement } from '../element.js';
import { styledText } from '../game-view/styled-text.js';
import { BASE_STYLES } from '../theme.js';
import { nameOf, renderTooltip, TOOLTIP_STYLES } from './item-look.js';
import { renderSlot, renderStack, SLOT_STYLES } from './item-slot.js';
import { DIALOG_STYLES } from './screen-dialog.js';
import {
  layoutOf,
  OWN_LAYOUT,
  OWN_SCREEN_MAIN,
  type PlacedIndicator,
  type PlacedSlot,
  playerSlots,
} from './screen-layouts.js';
import { isCarrying, OUTSIDE, SlotGestures, slotAt } from './slot-gestures.js';

const MAX_TEXT_LENGTH = 50;
const ANVIL_RESULT = 2;
const INDICATORS = {
  arrow: { label: 'Progress', path: 'M1 6h8V2l6 6-6 6v-4H1z' },
  flame: { label: 'Fuel left', path: 'M8 1c1 3 5 5 5 9a5 5 0 0 1-10 0c0-2 1-3 2-4 0 1 1 2 2 2 0-3 0-5 1-7z' },
};

function renderIndicator({ shape, share, row, column }: PlacedIndicator): TemplateResult {
  const icon = html`<svg viewBox="0 0 16 16"><path d=${INDICATORS[shape].path}></path></svg>`;
  const place = `grid-area: ${row} / ${column}`;
  if (share === undefined) return html`<div class="sign" .style=${place}><span>${icon}</span></div>`;
  const rest = `${100 - share * 100}%`;
  return html`<div class="sign" role="progressbar" aria-label=${INDICATORS[shape].label} aria-valuenow=${Math.round(share * 100)} .style=${place}>
    <span>${icon}</span><span class=${shape} .style=${`clip-path: inset(${shape === 'arrow' ? `0 ${rest} 0 0` : `${rest} 0 0`})`}>${icon}</span>
  </div>`;
}

/** The container or menu that the server has opened, or else the player's own slots, in a dialog. Clicks are the game's. */
export class SlotScreen extends PlaygroundElement {
  static readonly tag = 'twill-slot-screen';
  static override styles = [
    BASE_STYLES,
    SLOT_STYLES,
    DIALOG_STYLES,
    TOOLTIP_STYLES,
    css`
      div.slots { grid-template-columns: repeat(9, minmax(0, 1fr)); user-select: none; }
      .sign { display: grid; place-content: center; color: var(--line); }
      .sign span { display: flex; grid-area: 1 / 1; }
      .sign svg { width: 32px; fill: currentColor; }
      .arrow { color: var(--accent); }
      .flame { color: #f07a1e; }
      .carried { position: fixed; z-index: 2; display: grid; place-content: center; width: 48px; height: 44px; font-size: 11px; text-align: center; translate: -50% -50%; pointer-events: none; }
      @media (max-height: 760px) { button.slot { height: 42px; } }
    `,
  ];

  protected override readonly topics = ['tick'] as const;
  readonly #gestures = new SlotGestures();
  #showsOwnSlots = false;
  /** The slot under the pointer or the focus, and where that is. */
  #pointed: { readonly slot: number | undefined; readonly x: number; readonly y: number } | undefined;
  /** The name of the stack from which the text field got its first text. */
  #firstText: string | undefined;

  get #dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  /** The client, if it has a screen to show. A death or a lost connection has a screen of its own. */
  get #client(): SandboxClient | undefined {
    const { client } = this.session;
    return client?.player && !client.dead && (client.screen || this.#showsOwnSlots) ? client : undefined;
  }

  /** Shows the player's own slots. */
  openInventory(): void {
    this.#showsOwnSlots = true;
    this.requestUpdate();
    this.performUpdate();
  }

  protected override updated(): void {
    const [client, dialog] = [this.#client, this.#dialog];
    if (!client || client.screen) this.#showsOwnSlots = false;
    if (!client) {
      this.#pointed = undefined;
      dialog?.close();
    } else if (!dialog?.open) dialog?.showModal();
    const field = this.renderRoot.querySelector('input');
    const input = field && client?.screen?.slots[0];
    let firstText: string | undefined;
    if (input) firstText = input.isEmpty ? '' : String(nameOf(input));
    if (field && firstText !== this.#firstText) {
      field.value = firstText ?? '';
      field.focus();
      field.select();
    }
    this.#firstText = firstText;
  }

  protected override render(): TemplateResult {
    const client = this.#client;
    return html`<dialog class="glass" aria-label=${client?.screen?.title ?? 'Inventory'}
      @cancel=${this.#close} @keydown=${this.#onKey} @click=${this.#onClick} @focusin=${this.#onFocus}
      @pointerdown=${this.#onPress} @pointermove=${this.#onMove} @pointerup=${this.#onRelease}
      @contextmenu=${this.#onContextMenu}>
      ${client ? this.#renderContent(client, client.screen) : nothing}
    </dialog>`;
  }

  #renderContent(client: SandboxClient, screen: OpenScreen | undefined): TemplateResult {
    const { icons } = this.session;
    const stacks = screen?.slots ?? client.ownSlots;
    const { slots, indicators } = screen ? layoutOf(screen) : OWN_LAYOUT;
    const { dragged } = this.#gestures;
    const draw = (placed: PlacedSlot): TemplateResult =>
      renderSlot({
        ...placed,
        stack: stacks[placed.slot] ?? ItemStack.EMPTY,
        icons,
        pressed: dragged.has(placed.slot),
      });
    const carried = client.player?.inventory.cursor.getStack(0) ?? ItemStack.EMPTY;
    const { slot = OUTSIDE, x = innerWidth / 2, y = innerHeight / 2 } = this.#pointed ?? {};
    const field = html`<input aria-label="Text" maxlength=${MAX_TEXT_LENGTH} autocomplete="off" enterkeyhint="done"
      @input=${({ target }: InputEvent) => client.enterText((target as HTMLInputElement).value)}>`;
    return html`<div class="content">
        <header><h2>${styledText(screen?.styledTitle ?? screen?.title ?? 'Inventory')}</h2><button @click=${this.#close}>Close</button></header>
        ${screen?.type === 'anvil' ? field : nothing}
        <div class="slots">${slots.map(draw)}${indicators.map(renderIndicator)}</div>
        <div class="slots">${playerSlots(screen?.containerSize ?? OWN_SCREEN_MAIN).map(draw)}</div>
      </div>
      ${
        carried.isEmpty
          ? renderTooltip(stacks[slot], { x, y })
          : html`<div class="carried slot" role="status" aria-label="Carrying ${carried.count} ${nameOf(carried)}" .style=${`left: ${x}px; top: ${y}px`}>${renderStack(carried, icons)}</div>`
      }`;
  }

  /** A right-click is the game's, except in the text field. */
  #onContextMenu(event: Event): void {
    if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
  }

  #onPress(event: PointerEvent): void {
    this.#gestures.press(event);
    const client = this.#client;
    // The content fills the dialog, so a press on the dialog itself is on its backdrop.
    if (!client || event.target !== this.#dialog) return;
    if (isCarrying(client)) client.clickSlot(OUTSIDE, Number(event.button !== 0), 'pickup');
    else this.#close();
  }

  #onMove(event: PointerEvent): void {
    this.#pointed = { slot: slotAt(event), x: event.clientX, y: event.clientY };
    if (this.#client) this.#gestures.move(this.#client, event);
    this.requestUpdate();
  }

  #onRelease(event: PointerEvent): void {
    if (this.#client) this.#gestures.release(this.#client, event);
  }

  /** Only a click by the keyboard is left, which has no press. */
  #onClick(event: MouseEvent): void {
    const slot = event.detail === 0 ? slotAt(event) : undefined;
    if (this.#client && slot !== undefined) this.#gestures.click(this.#client, slot, event);
  }

  #onFocus(event: FocusEvent): void {
    const { right, bottom } = (event.target as Element).getBoundingClientRect();
    if (slotAt(event) !== this.#pointed?.slot) this.#pointed = { slot: slotAt(event), x: right, y: bottom };
  }

  #onKey(event: KeyboardEvent): void {
    const client = this.#client;
    // The focus can stay in a closed dialog until the next frame.
    if (!client || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (event.target instanceof HTMLInputElement) {
      if (event.key === 'Enter') client.clickSlot(ANVIL_RESULT);
    } else if (event.key.toLowerCase() === 'e' && !event.repeat) {
      event.preventDefault();
      this.#close();
    } else if (this.#pointed?.slot !== undefined) this.#gestures.key(client, this.#pointed.slot, event);
  }

  #close(): void {
    this.#showsOwnSlots = false;
    this.session.client?.closeScreen();
    this.#dialog?.close();
  }
}
