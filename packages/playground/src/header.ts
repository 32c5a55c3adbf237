import { css, html, type TemplateResult } from 'lit';
import { PlaygroundElement } from './element.js';
import { freeName, urlFor } from './player-names.js';
import type { ConnectionState } from './session.js';
import { BASE_STYLES } from './theme.js';

const STATES: Readonly<Record<ConnectionState, [label: string, tone: string]>> = {
  connecting: ['Connecting', 'warn'],
  connected: ['Connected', 'good'],
  waiting: ['Waiting for the server', 'warn'],
  disconnected: ['Disconnected', 'bad'],
};

/** Who is playing, how the connection is, and the way to a second player. */
export class Header extends PlaygroundElement {
  static readonly tag = 'twill-header';
  static override styles = [
    BASE_STYLES,
    css`
      header { display: flex; align-items: center; gap: 10px; padding: 10px 14px; white-space: nowrap; }
      h1 { display: flex; align-items: center; gap: 9px; margin-right: auto; font-size: 17px; letter-spacing: -0.01em; }
      h1 small { font-size: 13px; font-weight: 400; letter-spacing: 0; }
      input { width: 9.5em; font-weight: 600; }
      [role='status'] { padding: 4px 10px; overflow: hidden; font-size: 12.5px; text-overflow: ellipsis; }
      [role='status']::before { content: '● '; }
      @media (max-width: 680px) {
        header { gap: 8px; padding: 8px; }
        .wide { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
        input { width: 6em; }
      }
    `,
  ];

  protected override readonly topics = ['connection', 'inspector'] as const;

  protected override updated(): void {
    document.title = this.session.name ? `${this.session.name} · Twill` : 'Twill playground';
  }

  #rename(event: SubmitEvent): void {
    event.preventDefault();
    location.assign(urlFor(String(new FormData(event.target as HTMLFormElement).get('name'))));
  }

  protected override render(): TemplateResult {
    const { name = '', state, inspector, options } = this.session;
    const [label, tone] = STATES[state];
    return html`<header>
      <h1>
        <img src="/icon.svg" alt="" width="26" height="26"><span class="wide">Twill</span>
        <small class="wide muted">Minecraft ${options.minecraftVersion}</small>
      </h1>
      <span role="status" class="tag ${tone}" data-state=${state}>${label}</span>
      <form @submit=${this.#rename}>
        <input name="name" aria-label="Player name" title="1 to 16 letters, digits or underscores. Enter joins as that player."
          required pattern="\\w{1,16}" autocomplete="off" spellcheck="false" .value=${name}>
      </form>
      <a class="button" target="_blank" rel="noopener" href=${urlFor(freeName([name, ...inspector.server.players]))}>
        <span aria-hidden="true">+</span><span class="wide">Open another player</span>
      </a>
    </header>`;
  }
}
