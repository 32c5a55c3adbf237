import { css, html, type TemplateResult } from 'lit';
import { mount, PlaygroundElement } from './element.js';
import { GameView } from './game-view/game-view.js';
import { Header } from './header.js';
import { Inspector } from './inspector/inspector.js';
import { BASE_STYLES } from './theme.js';

/** The whole page: the header, the game view, and the inspector beside or below it. */
export class App extends PlaygroundElement {
  static readonly tag = 'twill-app';
  static override styles = [
    BASE_STYLES,
    css`
      :host { display: flex; flex-direction: column; height: 100dvh; }
      main { display: flex; flex: 1; gap: 12px; min-height: 0; padding: 0 12px 12px; }
      main > * { min-width: 0; border: 1px solid var(--line); border-radius: 14px; overflow: hidden; }
      twill-game-view { flex: 1; }
      twill-inspector { width: clamp(440px, 38%, 680px); }
      @media (max-width: 860px) {
        :host { height: auto; }
        main { flex-direction: column; gap: 8px; padding: 0 8px 8px; }
        twill-game-view { flex: none; height: max(420px, 100svh - 118px); }
        twill-inspector { width: auto; height: 85svh; }
      }
    `,
  ];

  protected override readonly topics = [];
  #parts: PlaygroundElement[] | undefined;

  protected override render(): TemplateResult {
    this.#parts ??= [mount(Header, this.session), mount(GameView, this.session), mount(Inspector, this.session)];
    const [header, ...rest] = this.#parts;
    return html`${header}<main>${rest}</main>`;
  }
}
