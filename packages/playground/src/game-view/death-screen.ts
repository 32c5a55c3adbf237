import { css, html, nothing, type TemplateResult } from 'lit';
import { PlaygroundElement } from '../element.js';
import { isTyping } from '../shortcuts.js';
import { BASE_STYLES } from '../theme.js';
import { SCREEN_STYLES } from './screen-styles.js';

/** Covers the view while the player is dead. */
export class DeathScreen extends PlaygroundElement {
  static readonly tag = 'twill-death-screen';
  static override styles = [
    BASE_STYLES,
    SCREEN_STYLES,
    css`.screen { background: #6d0f1cd9; color: #fff; } button { color: var(--text); }`,
  ];

  protected override readonly topics = ['tick'] as const;
  #button: HTMLButtonElement | null = null;

  protected override updated(): void {
    const button = this.renderRoot.querySelector('button');
    // In the middle of a command, the next space would press the button.
    if (button && button !== this.#button && !isTyping()) button.focus();
    this.#button = button;
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.session.client?.dead) return nothing;
    return html`<div class="screen" role="alert">
      <h2>You died</h2>
      <button @click=${() => this.session.client?.respawn()}>Respawn</button>
    </div>`;
  }
}
