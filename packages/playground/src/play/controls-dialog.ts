import { Key, type KeyBinding, KeyBindingHelper } from '@twillmc/game';
import { css, html, nothing, type TemplateResult } from 'lit';
import { PlaygroundElement } from '../element.js';
import { DIALOG_STYLES } from '../inventory/screen-dialog.js';
import { BASE_STYLES } from '../theme.js';

const OWN_KEYS = [
  ['Walk; twice to sprint', 'W A S D'],
  ['Jump or swim; twice to fly', 'Space'],
  ['Sneak', 'Shift'],
  ['Look', 'Mouse, or arrows'],
  ['Dig or hit', 'Left button'],
  ['Place or use', 'Right button'],
  ['Hotbar', '1 to 9, or the wheel'],
  ['Inventory, drop, swap hands', 'E, Q, F'],
  ['Chat, command', 'T, /'],
  ['Players, view from behind', 'Tab, F5'],
  ['Free the mouse', 'Esc'],
];

/** Lists the page's keys and the mods' key bindings, and lets the player choose other keys for those. */
export class ControlsDialog extends PlaygroundElement {
  static readonly tag = 'twill-controls';
  static override styles = [
    BASE_STYLES,
    DIALOG_STYLES,
    css`
      dialog.glass { width: 440px; pointer-events: auto; }
      li { display: flex; align-items: center; justify-content: space-between; gap: 8px; min-height: 26px; overflow-wrap: anywhere; }
      li span { flex: 1; }
      li button { min-height: 28px; margin-block: 2px; }
    `,
  ];

  /** The binding that takes the next key. */
  #choosing: KeyBinding | undefined;

  /** Shows it. */
  open(): void {
    this.#choosing = undefined;
    this.renderRoot.querySelector('dialog')?.showModal();
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const bindings = KeyBindingHelper.list();
    return html`<dialog class="glass" aria-label="Controls" @keydown=${this.#onKey}>
      <form class="content" method="dialog">
        <header><h2>Controls</h2><button>Close</button></header>
        <ul>${OWN_KEYS.map(([action, keys]) => html`<li><span>${action}</span><kbd>${keys}</kbd></li>`)}</ul>
        ${bindings.length > 0 ? html`<h2>Mods</h2><ul>${bindings.map((binding) => this.#renderBinding(binding))}</ul>` : nothing}
      </form>
    </dialog>`;
  }

  #renderBinding(binding: KeyBinding): TemplateResult {
    const { client } = this.session;
    const key = client ? KeyBindingHelper.getBoundKeyOf(binding, client) : binding.defaultKey;
    const isChoosing = binding === this.#choosing;
    const choose = (): void => {
      this.#choosing = binding;
      this.requestUpdate();
    };
    const reset = html`<button type="button" @click=${() => this.#bind(binding, undefined)}>Reset</button>`;
    return html`<li>
      <span>${binding.id}</span>${key === binding.defaultKey ? nothing : reset}
      <button type="button" aria-label="Key of ${binding.id}" aria-pressed=${isChoosing} @click=${choose}>
        ${isChoosing ? 'Press a key' : Key.getName(key)}
      </button>
    </li>`;
  }

  #onKey(event: KeyboardEvent): void {
    if (!this.#choosing) return;
    event.preventDefault();
    // As in the game, Esc leaves a binding without a key.
    const key = event.code === 'Escape' ? 'key.keyboard.unknown' : Key.fromCode(event.code);
    if (key) this.#bind(this.#choosing, key);
  }

  #bind({ id }: KeyBinding, key: Key | undefined): void {
    this.session.keys.bind(id, key);
    this.#choosing = undefined;
    this.requestUpdate();
  }
}
