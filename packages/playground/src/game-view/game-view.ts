import { css, html, type TemplateResult } from 'lit';
import { mount, PlaygroundElement } from '../element.js';
import { BASE_STYLES } from '../theme.js';
import { DOCK, LAYERS } from './layers.js';

/** Where the game is played: the layers of the view, and the dock below them. */
export class GameView extends PlaygroundElement {
  static readonly tag = 'twill-game-view';
  static override styles = [
    BASE_STYLES,
    css`
      :host { display: flex; flex-direction: column; background: var(--surface); }
      section { position: relative; flex: 1; min-height: 0; overflow: hidden; isolation: isolate; pointer-events: none; }
      section > * { position: absolute; inset: 0; }
    `,
  ];

  protected override readonly topics = [];
  #layers: PlaygroundElement[] | undefined;
  #dock: PlaygroundElement[] | undefined;

  protected override render(): TemplateResult {
    this.#layers ??= LAYERS.map((layer) => mount(layer, this.session));
    this.#dock ??= DOCK.map((part) => mount(part, this.session));
    return html`<section aria-label="Game">${this.#layers}</section>${this.#dock}`;
  }
}
