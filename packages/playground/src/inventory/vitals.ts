import { Identifier } from '@twillmc/core';
import type { ClientPlayerEntity } from '@twillmc/game';
import { type CSSResult, css, html, nothing, type TemplateResult } from 'lit';
import { styledText } from '../game-view/styled-text.js';
import { nameOf } from './item-look.js';

const MAX_FOOD = 20;
const ICONS = 10;
const HEART = 'M8 14.5C2 10.2 1 7.6 1 5.6a3.7 3.7 0 0 1 7-1.7 3.7 3.7 0 0 1 7 1.7c0 2-1 4.6-7 8.9z';
const LOAF = 'M1 7.5C1 4.5 4 3 8 3s7 1.5 7 4.5c0 1-.7 1.7-1.5 2V14h-11V9.5C1.7 9.2 1 8.5 1 7.5z';

/** The look of {@link renderVitals}. */
export const VITALS_STYLES: CSSResult = css`
  .vitals { display: flex; flex-basis: 100%; flex-wrap: wrap; align-items: center; gap: 2px 14px; min-height: 20px; padding-inline: 6px; font-size: 12.5px; }
  .vitals .held { flex: 1; min-width: 0; overflow: hidden; font-weight: 500; text-align: right; text-overflow: ellipsis; white-space: nowrap; }
  .vitals [role='meter'] { display: grid; color: var(--line); }
  .vitals [role='meter'] > * { display: flex; grid-area: 1 / 1; }
  .vitals svg { width: 15px; height: 15px; fill: currentColor; }
`;

/** Ten icons, filled as far as `value` reaches. */
function renderMeter(label: string, value: number, max: number, icon: string, color: string): TemplateResult {
  const icons = Array.from({ length: ICONS }, () => html`<svg viewBox="0 0 16 16"><path d=${icon}></path></svg>`);
  const shown = Math.ceil(value);
  return html`<div role="meter" aria-label=${label} aria-valuemin="0" aria-valuenow=${shown} aria-valuemax=${max} title="${label}: ${shown} / ${max}">
    <span>${icons}</span><span .style=${`color: ${color}; clip-path: inset(0 ${100 - (100 * shown) / max}% 0 0)`}>${icons}</span>
  </div>`;
}

/** The player's health, hunger, level and effects, and the name of what they hold. */
export function renderVitals(player: ClientPlayerEntity): TemplateResult {
  const { health, maxHealth, foodLevel, experienceLevel, gameMode, statusEffects } = player;
  const held = player.getStackInHand('main_hand');
  const meters = [
    renderMeter('Health', health, maxHealth, HEART, '#e5383b'),
    renderMeter('Hunger', foodLevel, MAX_FOOD, LOAF, '#c98a3c'),
  ];
  const effects = [...statusEffects.values()].map(
    ({ id, amplifier }) =>
      html`<span class="tag accent">${Identifier.path(id).replaceAll('_', ' ')} ${amplifier > 0 ? amplifier + 1 : ''}</span>`,
  );
  return html`<div class="vitals">
    ${gameMode === 'creative' || gameMode === 'spectator' ? nothing : meters}
    ${gameMode === 'survival' ? nothing : html`<span class="tag">${gameMode}</span>`}
    ${experienceLevel > 0 ? html`<span class="tag good">${experienceLevel} levels</span>` : nothing}
    ${effects}
    <span class="held">${held.isEmpty ? nothing : styledText(nameOf(held))}</span>
  </div>`;
}
