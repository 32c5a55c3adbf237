import { html, nothing, type TemplateResult } from 'lit';
import { PlaygroundElement } from '../element.js';
import { BASE_STYLES } from '../theme.js';
import { SCREEN_STYLES } from './screen-styles.js';
import { styledText } from './styled-text.js';

/** Covers the view while the player is out of the game, and says why. */
export class ConnectionScreen extends PlaygroundElement {
  static readonly tag = 'twill-connection-screen';
  static override styles = [BASE_STYLES, SCREEN_STYLES];

  protected override render(): TemplateResult | typeof nothing {
    const { state, closeReason } = this.session;
    if (state === 'connecting') {
      return html`<div class="screen" role="status"><h2>Loading…</h2><p class="muted">Starting the mods, and joining the game.</p></div>`;
    }
    if (state === 'waiting') {
      return html`<div class="screen">
        <h2>The server is away</h2>
        <p class="muted">This page rejoins by itself when <code>twill dev</code> runs again.</p>
      </div>`;
    }
    if (state !== 'disconnected') return nothing;
    return html`<div class="screen" role="alert">
      <h2>Disconnected</h2>
      <p class="muted">${styledText(closeReason)}</p>
      <button class="primary" @click=${() => this.session.join()}>Rejoin</button>
    </div>`;
  }
}
