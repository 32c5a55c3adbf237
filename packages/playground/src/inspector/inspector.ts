import { css, html, nothing, type TemplateResult } from 'lit';
import { mount, PlaygroundElement } from '../element.js';
import { BASE_STYLES } from '../theme.js';
import type { Panel, PanelClass } from './panel.js';
import { PANELS } from './panels.js';

/** The tabs, and the panel that is chosen. The choice is in the URL, so it outlasts a reload. */
export class Inspector extends PlaygroundElement {
  static readonly tag = 'twill-inspector';
  static override styles = [
    BASE_STYLES,
    css`
      :host { display: flex; flex-direction: column; background: var(--surface); }
      [role='tablist'] { display: flex; flex: none; padding: 0 4px; overflow-x: auto; box-shadow: inset 0 -1px var(--line); }
      [role='tab'] { flex: 1 0 auto; gap: 4px; min-height: 44px; padding: 0 6px; border: 0; border-radius: 0; background: none; color: var(--muted); font-size: 13px; outline-offset: -4px; }
      [role='tab']:hover { color: var(--text); }
      [role='tab'][aria-selected='true'] { box-shadow: inset 0 -2px var(--accent); color: var(--accent); }
      [role='tabpanel'] { flex: 1; min-height: 0; }
      .tag { padding: 0 6px; }
      @media (max-width: 440px) { [role='tab'] { padding: 0 4px; font-size: 12px; } }
    `,
  ];

  protected override readonly topics = ['inspector'] as const;
  // A panel keeps its filter while another is shown.
  readonly #mounted = new Map<PanelClass, Panel>();
  #index = Math.max(
    0,
    PANELS.findIndex(({ label }) => `#${label.toLowerCase()}` === location.hash),
  );

  #choose(index: number): void {
    this.#index = (index + PANELS.length) % PANELS.length;
    history.replaceState(null, '', `#${PANELS[this.#index]?.label.toLowerCase()}`);
    this.renderRoot.querySelector<HTMLElement>(`#tab-${this.#index}`)?.focus();
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const index = { ArrowLeft: this.#index - 1, ArrowRight: this.#index + 1, Home: 0, End: -1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    this.#choose(index);
  }

  #renderTab(type: PanelClass, index: number): TemplateResult {
    const chosen = index === this.#index;
    const alerts = type.alerts?.(this.session);
    return html`<button role="tab" id="tab-${index}" aria-selected=${chosen} aria-controls="panel"
      tabindex=${chosen ? 0 : -1} @click=${() => this.#choose(index)}>
      ${type.label} ${alerts ? html`<span class="tag bad">${alerts}</span>` : nothing}
    </button>`;
  }

  protected override render(): TemplateResult {
    const type = PANELS[this.#index] as PanelClass;
    const panel = this.#mounted.get(type) ?? mount(type, this.session);
    this.#mounted.set(type, panel);
    return html`
      <div role="tablist" aria-label="Inspector" @keydown=${this.#onKey}>
        ${PANELS.map((each, index) => this.#renderTab(each, index))}
      </div>
      <div role="tabpanel" id="panel" aria-labelledby="tab-${this.#index}">${panel}</div>
    `;
  }
}
