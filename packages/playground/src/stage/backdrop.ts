import { css, html, nothing, type TemplateResult } from 'lit';
import { PlaygroundElement } from '../element.js';
import { BASE_STYLES } from '../theme.js';

/** Stands for the world: a block, and where the player is. */
export class Backdrop extends PlaygroundElement {
  static readonly tag = 'twill-backdrop';
  static override styles = [
    BASE_STYLES,
    css`
      :host {
        display: grid;
        place-content: center;
        justify-items: center;
        gap: 4px;
        padding-bottom: 96px;
        background:
          repeating-linear-gradient(135deg, light-dark(#ffffff38, #ffffff05) 0 2px, transparent 2px 14px),
          linear-gradient(light-dark(#c9dcff, #151a38), light-dark(#f1f0ff, #23203c));
      }
      svg { width: clamp(64px, 15vmin, 128px); margin-bottom: 12px; filter: drop-shadow(0 16px 14px #10123a40); }
      p { font-weight: 600; }
    `,
  ];

  protected override readonly topics = ['tick'] as const;

  protected override render(): TemplateResult {
    const player = this.session.client?.player;
    const place = player && [player.pos.x, player.pos.y, player.pos.z].map((value) => value.toFixed(1)).join('  ');
    return html`
      <svg viewBox="0 0 96 108" aria-hidden="true">
        <path d="M0 26l48 26v56L0 82z" fill="#97694a" /><path d="M96 26L48 52v56l48-26z" fill="#79513a" />
        <path d="M0 26l48 26v16l-12-6.5v6L24 61v-6l-12-6.5v6L0 48z" fill="#5aa650" />
        <path d="M96 26L48 52v22l12-6.5v-6L72 55v6l12-6.5v-6L96 42z" fill="#468a42" />
        <path d="M48 0l48 26-48 26L0 26z" fill="#7cc867" />
      </svg>
      ${player ? html`<p>${player.world.id}</p><pre class="muted">${place}</pre>` : nothing}
    `;
  }
}
