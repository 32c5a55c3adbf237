import { css, html, nothing, type TemplateResult } from 'lit';
import { PlaygroundElement } from '../element.js';
import type { CodeFault } from '../inspection/protocol.js';
import { BASE_STYLES } from '../theme.js';

/** The line at fault, and a mark below the place in it. */
function renderLine({ line, column = 1, lineText }: CodeFault): TemplateResult | typeof nothing {
  if (lineText === undefined) return nothing;
  const margin = `${line} │ `;
  // Tabs stay, so that the mark is in line however wide they are.
  const indent = (margin + lineText.slice(0, column - 1)).replace(/[^\t]/gu, ' ');
  return html`<pre><span class="dim">${margin}</span>${lineText}${'\n'}${indent}<b>^</b></pre>`;
}

function renderFault(fault: CodeFault): TemplateResult {
  const { mod, message, file, line, column, oldCodeRuns } = fault;
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return html`<article>
    <h2>${mod === undefined ? nothing : html`<span class="dim">[${mod}]</span> `}${message}</h2>
    ${place ? html`<code>${place}</code>` : nothing}
    ${renderLine(fault)}
    <p class="dim">${oldCodeRuns ? 'The code from before this save still runs.' : 'The mod is not running.'}</p>
  </article>`;
}

/** Covers the game view while a mod's saved code cannot run, with the file, the line and the message. */
export class FaultScreen extends PlaygroundElement {
  static readonly tag = 'twill-fault-screen';
  static override styles = [
    BASE_STYLES,
    css`
      section { display: flex; flex-direction: column; gap: 14px; height: 100%; padding: clamp(12px, 5%, 40px); overflow: auto; background: #0d0e14eb; color: #e7e8f2; pointer-events: auto; }
      article { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; padding: 18px 20px; border-top: 5px solid #ff5c6c; border-radius: 8px; background: #181a24; }
      h2 { color: #ff8b96; font: 600 15px / 1.5 var(--mono); white-space: pre-wrap; overflow-wrap: anywhere; }
      code { color: #7de3ff; font-size: 13px; }
      pre { padding: 10px 12px; overflow: auto; border-radius: 6px; background: #0d0e14; font-size: 13px; white-space: pre; }
      b { color: #ff5c6c; }
      .dim { color: #9b9fb8; }
      footer { display: flex; align-items: center; justify-content: space-between; gap: 12px; }
      button { color: var(--text); }
    `,
  ];

  protected override readonly topics = ['code'] as const;
  /** The faults that were showing when it was closed. */
  #dismissed: string | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('keydown', this.#onKey);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('keydown', this.#onKey);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { faults } = this.session;
    if (faults.length === 0) this.#dismissed = undefined;
    if (faults.length === 0 || JSON.stringify(faults) === this.#dismissed) return nothing;
    document.exitPointerLock?.();
    return html`<section role="alert" aria-label="Errors in the mods' code">
      ${faults.map(renderFault)}
      <footer><p class="dim">Mend the code and save it, or close this with Esc.</p><button @click=${this.#dismiss}>Close</button></footer>
    </section>`;
  }

  #dismiss(): void {
    this.#dismissed = JSON.stringify(this.session.faults);
    this.requestUpdate();
  }

  readonly #onKey = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') this.#dismiss();
  };
}
