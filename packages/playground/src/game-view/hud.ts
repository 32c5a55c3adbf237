import { type HudAnchor, HudElementRegistry, type HudWidget, type RenderedHudElement } from '@twillmc/game';
import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { PlaygroundElement } from '../element.js';
import { BASE_STYLES } from '../theme.js';
import { DISPLAY_STYLES, renderBossBar, renderSidebar, renderTabList, renderTitle } from './displays.js';
import { styledText } from './styled-text.js';

const TOP: readonly HudAnchor[] = ['top_left', 'top', 'top_right'];
const BOTTOM: readonly HudAnchor[] = ['bottom_left', 'bottom', 'bottom_right'];

const tint = (color: number | undefined): string =>
  typeof color === 'number' ? `--tint: #${(color & 0xffffff).toString(16).padStart(6, '0')};` : '';

const round = (value: number): number => Math.round(value * 100) / 100;

// Styles are set as properties, which the content security policy allows. Text goes through `String`, so that
// whatever a JavaScript mod passes stays text.
function renderWidget(widget: HudWidget): TemplateResult | typeof nothing {
  switch (widget.type) {
    case 'text':
      return html`<p class=${widget.color === undefined ? '' : 'tinted'} .style=${tint(widget.color)}>${String(widget.text)}</p>`;
    case 'button':
      return html`<button @click=${() => widget.onPress()}>${String(widget.label)}</button>`;
    case 'bar': {
      const { label, value, max, color } = widget;
      const share = Math.min(1, Math.max(0, value / max || 0));
      return html`<div role="meter" aria-label=${label} aria-valuemin="0" aria-valuenow=${value} aria-valuemax=${max}>
        <span>${String(label)}</span><code class="muted">${round(value)} / ${round(max)}</code>
        <div class="track"><div .style=${`${tint(color)} width: ${share * 100}%`}></div></div>
      </div>`;
    }
    default:
      return nothing;
  }
}

function renderAnchor(anchor: HudAnchor, elements: readonly RenderedHudElement[], first?: unknown): TemplateResult {
  return html`<div data-anchor=${anchor}>${first}${repeat(
    elements.filter((element) => element.anchor === anchor && element.widgets.length > 0),
    ({ id }) => id,
    ({ id, widgets }) => html`<div class="glass" data-hud=${id}>${widgets.map(renderWidget)}</div>`,
  )}</div>`;
}

/** What the mods' HUD elements show, at their anchors, and what the server puts on the screen. */
export class Hud extends PlaygroundElement {
  static readonly tag = 'twill-hud';
  static override styles = [
    BASE_STYLES,
    DISPLAY_STYLES,
    css`
      :host { display: flex; flex-direction: column; gap: 8px; padding: 12px; overflow: auto; container-type: inline-size; }
      .edge { display: grid; grid-template-columns: minmax(0, 1fr) fit-content(min(340px, 44%)) minmax(0, 1fr); align-items: start; gap: 8px; }
      .edge.last { align-items: end; }
      [data-anchor] { display: flex; flex-direction: column; align-items: center; gap: 8px; }
      [data-anchor$='left'] { align-items: start; }
      [data-anchor$='right'] { align-items: end; }
      [data-hud] {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 6px 12px;
        max-width: min(340px, 100%);
        padding: 8px 12px;
        overflow-wrap: anywhere;
        pointer-events: auto;
      }
      /* Small, so that the world shows between many mods' elements. */
      [data-hud] button { min-height: 26px; padding: 1px 10px; font-size: 12.5px; }
      [data-hud]:has(> button:only-child) { padding: 0; border: 0; border-radius: 8px; }
      @media (pointer: coarse) { [data-hud] button { min-height: 40px; } }
      [data-hud] p { flex-basis: 100%; white-space: pre-wrap; }
      /* Mods choose colours for a dark game, so their lightness is fitted to the theme. */
      .tinted { color: light-dark(oklch(from var(--tint) min(l, 0.5) c h), oklch(from var(--tint) max(l, 0.72) c h)); }
      [role='meter'] { display: grid; flex: 1 1 170px; grid-template-columns: 1fr auto; align-items: baseline; gap: 3px 12px; min-width: 150px; font-weight: 500; }
      .track { grid-column: span 2; height: 8px; overflow: hidden; border-radius: 4px; background: var(--line); }
      .track div { height: 100%; border-radius: inherit; background: var(--tint, var(--accent)); transition: width 0.25s; }
      .middle { display: flex; flex: 1; align-items: center; }
      .overlay { align-self: center; }
      @container (max-width: 620px) {
        .edge { grid-template-columns: repeat(2, minmax(0, 1fr)); row-gap: 4px; }
        [data-hud] { padding: 6px 10px; font-size: 13px; }
        [data-anchor='top'], [data-anchor='bottom'] { grid-column: span 2; order: 1; }
      }
    `,
  ];

  protected override readonly topics = ['tick'] as const;

  protected override render(): TemplateResult {
    const { client, keys, showsTabList } = this.session;
    const elements = client ? HudElementRegistry.render(client) : [];
    const displays = client?.displays;
    const bossBars = displays?.bossBars.map(renderBossBar);
    return html`
      <div class="edge">${TOP.map((anchor) => renderAnchor(anchor, elements, anchor === 'top' ? bossBars : nothing))}</div>
      <div class="middle">${renderSidebar(displays?.sidebar)}</div>
      <div class="overlay" aria-live="polite">${displays?.actionBar ? html`<p class="display box">${styledText(displays.actionBar)}</p>` : nothing}</div>
      <div class="edge last">${BOTTOM.map((anchor) => renderAnchor(anchor, elements))}</div>
      ${renderTitle(displays?.title)}
      ${displays && (showsTabList || keys.has('Tab')) ? renderTabList(displays) : nothing}
    `;
  }
}
