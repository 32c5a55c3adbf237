import { css, html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { PacketRow } from '../inspection/protocol.js';
import { Panel, timeOfDay } from '../inspector/panel.js';

function renderPacket({ time, player, phase, flow, channel, size, value, hex }: PacketRow): TemplateResult {
  return html`<li><details>
    <summary>
      <span class="line">
        <span class="tag ${flow === 'C2S' ? 'accent' : 'good'}">${flow === 'C2S' ? 'from' : 'to'} ${player}</span>
        <code class="name">${channel}</code>
        <code class="end muted">${size} B · ${timeOfDay(time)}</code>
      </span>
      <code class="value muted">${value ?? hex}</code>
    </summary>
    <pre>${flow} in ${phase}${value === undefined ? ', not decoded' : ''}\n${hex || 'no bytes'}</pre>
  </details></li>`;
}

/** The payloads that the server sent and received, decoded, newest first. */
export class PacketsPanel extends Panel {
  static readonly tag = 'twill-packets-panel';
  static readonly label = 'Packets';
  static override styles = [
    Panel.styles,
    css`
      summary { display: block; }
      .value { display: -webkit-box; margin-top: 3px; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
      [open] .value { display: block; color: var(--text); }
    `,
  ];

  protected readonly emptyText = 'Payloads appear here as they cross the connections.';
  #paused: readonly PacketRow[] | undefined;

  #togglePause(): void {
    this.#paused = this.#paused ? undefined : this.session.inspector.packets;
    this.requestUpdate();
  }

  #clear(): void {
    this.session.inspector.packets = [];
    this.#paused &&= [];
    this.requestUpdate();
  }

  protected override renderTools(): TemplateResult {
    return html`
      <button aria-pressed=${this.#paused !== undefined} @click=${this.#togglePause}>Pause</button>
      <button @click=${this.#clear}>Clear</button>
    `;
  }

  protected renderRows(): PacketRow[] {
    return (this.#paused ?? this.session.inspector.packets)
      .filter(({ player, phase, flow, channel, value }) => this.passesFilter(player, phase, flow, channel, value))
      .reverse();
  }

  // Keyed, so that an opened row stays open as new ones arrive above it.
  protected override renderList(rows: readonly PacketRow[]): unknown {
    return repeat(rows, ({ number }) => number, renderPacket);
  }
}
