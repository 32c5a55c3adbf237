import { ModLoader } from '@twillmc/loader';
import { css, html, nothing, type TemplateResult } from 'lit';
import type { ModRow } from '../inspection/protocol.js';
import { Panel } from '../inspector/panel.js';
import { MOD_ACTIONS } from './mod-actions.js';

/** The mods, and whether each runs on the server and in this page. */
export class ModsPanel extends Panel {
  static readonly tag = 'twill-mods-panel';
  static readonly label = 'Mods';
  static override styles = [
    Panel.styles,
    css`
      li { display: flex; align-items: start; gap: 12px; padding: 12px 14px; }
      .about { display: grid; flex: 1; gap: 2px; min-width: 0; }
      .initial {
        display: grid;
        flex: none;
        place-content: center;
        width: 38px;
        height: 38px;
        border-radius: 10px;
        background: light-dark(oklch(0.92 0.06 var(--hue)), oklch(0.34 0.07 var(--hue)));
        color: light-dark(oklch(0.42 0.14 var(--hue)), oklch(0.88 0.1 var(--hue)));
        font-size: 17px;
        font-weight: 700;
      }
    `,
  ];

  protected readonly emptyText = 'No mods are loaded.';

  #renderMod(mod: ModRow): TemplateResult {
    const { id, name, version, description, depends, running } = mod;
    const hue = [...id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
    const needs = Object.entries(depends).map(([other, range]) => `${other} ${[range].flat().join(' or ')}`);
    const failure = running ? !ModLoader.isModLoaded(id) && 'failed in this page' : 'failed on the server';
    return html`<li data-mod=${id}>
      <span class="initial" aria-hidden="true" .style=${`--hue: ${hue}`}>${[...name][0]?.toUpperCase()}</span>
      <div class="about">
        <div class="line">
          <span class="name">${name}</span><code class="muted">${id} ${version}</code>
          <span class="end tag ${failure ? 'bad' : 'good'}">${failure || 'running'}</span>
        </div>
        <p class="muted">${description}</p>
        ${needs.length > 0 ? html`<code class="muted">needs ${needs.join(', ')}</code>` : nothing}
      </div>
      ${MOD_ACTIONS.map((action) => action(mod, this.session))}
    </li>`;
  }

  protected renderRows(): TemplateResult[] {
    return this.session.inspector.server.mods
      .filter(({ id, name, description }) => this.passesFilter(id, name, description))
      .map((mod) => this.#renderMod(mod));
  }
}
