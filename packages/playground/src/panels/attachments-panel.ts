import { css, html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Side } from '../inspection/protocol.js';
import { Panel, SIDES, sideTag } from '../inspector/panel.js';

/** The values attached to game objects now: what the server holds, beside what this client was told. */
export class AttachmentsPanel extends Panel {
  static readonly tag = 'twill-attachments-panel';
  static readonly label = 'Attachments';
  static override styles = [
    Panel.styles,
    css`
      .value { display: grid; grid-template-columns: 56px 1fr; align-items: baseline; justify-items: start; gap: 8px; margin-top: 4px; }
      .value code { padding: 0 4px; border-radius: 4px; animation: changed 1s; }
      @keyframes changed { from { background: color-mix(in srgb, var(--accent) 35%, transparent); } }
    `,
  ];

  protected readonly emptyText = 'Nothing is attached to a player, entity, block, chunk or world.';

  protected renderRows(): TemplateResult[] {
    const { inspector } = this.session;
    const entries = new Map<string, { holder: string; id: string } & Partial<Record<Side, string>>>();
    for (const side of SIDES) {
      for (const { holder, id, value } of inspector[side].attachments) {
        entries.set(`${holder} ${id}`, { ...entries.get(`${holder} ${id}`), holder, id, [side]: value });
      }
    }
    const rows = [...entries.values()]
      .filter(({ holder, id, server, client }) => this.passesFilter(holder, id, server, client))
      .map(
        (entry) => html`<li>
          <div class="line"><span class="name">${entry.holder}</span> <code class="muted">${entry.id}</code></div>
          ${SIDES.map((side) => {
            const value = entry[side];
            const shown = value === undefined ? html`<small class="muted">none</small>` : html`<code>${value}</code>`;
            return html`<div class="value" data-side=${side}>${sideTag(side)} ${keyed(value, shown)}</div>`;
          })}
        </li>`,
      );
    const more = Math.max(inspector.server.moreAttachments, inspector.client.moreAttachments);
    return more > 0 ? [...rows, html`<li class="note">${more} more are not listed.</li>`] : rows;
  }
}
