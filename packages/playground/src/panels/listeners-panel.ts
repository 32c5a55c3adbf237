import { css, html, type TemplateResult } from 'lit';
import type { RegistrationRow, Side } from '../inspection/protocol.js';
import { Panel, SIDES, sideTag } from '../inspector/panel.js';

type Row = RegistrationRow & { readonly side: Side };

/** Listeners, receivers, commands and whatever else the mods have registered, by event or by owner. */
export class ListenersPanel extends Panel {
  static readonly tag = 'twill-listeners-panel';
  static readonly label = 'Listeners';
  static override styles = [Panel.styles, css`.line { margin-top: 3px; padding-left: 12px; }`];

  protected readonly emptyText = 'No mod has registered anything.';
  #byOwner = false;

  #group({ target }: Event): void {
    this.#byOwner = (target as HTMLSelectElement).value === 'mod';
    this.requestUpdate();
  }

  protected override renderTools(): TemplateResult {
    return html`<select aria-label="Grouping" @change=${this.#group}>
      <option value="event">By event</option><option value="mod">By mod</option>
    </select>`;
  }

  #renderRow({ kind, name, mod, count, side }: Row): TemplateResult {
    return html`<div class="line">
      <code>${this.#byOwner ? name : mod}${count > 1 ? ` × ${count}` : ''}</code>
      <small class="end muted">${kind}</small>${sideTag(side)}
    </div>`;
  }

  protected renderRows(): TemplateResult[] {
    const groups = new Map<string, Row[]>();
    for (const side of SIDES) {
      for (const row of this.session.inspector[side].registrations) {
        if (!this.passesFilter(row.kind, row.name, row.mod, side)) continue;
        const key = this.#byOwner ? row.mod : row.name;
        groups.set(key, [...(groups.get(key) ?? []), { ...row, side }]);
      }
    }
    return [...groups]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([key, rows]) => html`<li><code class="name">${key}</code>${rows.map((row) => this.#renderRow(row))}</li>`);
  }
}
