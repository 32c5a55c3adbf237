import type { BossBarColor, ClientDisplays, ShownBossBar, ShownSidebar, ShownTitle } from '@twillmc/game';
import { type CSSResult, css, html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { TICK_MILLISECONDS } from '../world/world-blocks.js';
import { styledText } from './styled-text.js';

type Shown = TemplateResult | typeof nothing;

const BAR_COLORS: Readonly<Record<BossBarColor, string>> = {
  pink: '#f06cc8',
  blue: '#3fa7ff',
  red: '#f0483c',
  green: '#4fd14a',
  yellow: '#f0d43c',
  purple: '#a45cf0',
  white: '#f2f2f2',
};

/** The look of what the server puts on the screen. It is light on dark in both themes, as its colours expect. */
export const DISPLAY_STYLES: CSSResult = css`
  .display { color-scheme: dark; color: #fff; text-shadow: 0 1px 2px #000, 0 0 4px #000a; white-space: pre-wrap; overflow-wrap: anywhere; }
  .box { padding: 6px 12px; border-radius: 8px; background: #14161fb8; }
  .boss { width: min(340px, 44cqw); font-weight: 600; text-align: center; }
  .boss .track { position: relative; height: 9px; border-radius: 3px; background: #14161fb8; box-shadow: 0 0 0 1px #0008; }
  .boss .track::after { content: ''; position: absolute; inset: 0; background: linear-gradient(90deg, #0000 calc(100% - 2px), #0009 0) 0 / calc(100% / var(--notches)); }
  .sidebar { max-width: min(260px, 45%); margin-left: auto; font-size: 13px; }
  .sidebar h2 { margin-bottom: 2px; font-size: 14px; text-align: center; }
  .sidebar li { min-height: 1.45em; }
  .title { position: absolute; inset: 20% 12px auto; text-align: center; opacity: 0; }
  .title h2 { font-size: clamp(24px, 7cqw, 56px); line-height: 1.15; }
  .title p { font-size: clamp(15px, 3cqw, 24px); }
  @keyframes fade-in { to { opacity: 1; } }
  @keyframes fade-out { from { opacity: 1; } to { opacity: 0; } }
  @media (prefers-reduced-motion: reduce) { .title { opacity: 1; } }
  .tab-list { position: absolute; z-index: 1; top: 12px; left: 50%; display: grid; gap: 6px; min-width: 200px; max-width: 80%; background: #14161fe8; text-align: center; translate: -50%; }
  .tab-list ul { display: flex; flex-wrap: wrap; gap: 2px; }
  .tab-list li { flex: 1 1 130px; padding: 1px 8px; background: #fff2; text-align: left; }
`;

/** A boss bar, with its name above it. */
export function renderBossBar({ name, percent, color, style }: ShownBossBar): TemplateResult {
  const notches = Number(style.split('_')[1] ?? 1);
  return html`<div class="display boss" role="progressbar" aria-label=${String(name)} aria-valuenow=${Math.round(percent * 100)}
    >${styledText(name)}<div class="track" .style=${`--tint: ${BAR_COLORS[color]}; --notches: ${notches}`}><div .style=${`width: ${percent * 100}%`}></div></div
  ></div>`;
}

/** The sidebar. */
export function renderSidebar(sidebar: ShownSidebar | undefined): Shown {
  if (!sidebar) return nothing;
  const lines = sidebar.lines.map((line) => html`<li>${styledText(line)}</li>`);
  return html`<aside class="display box sidebar" aria-label="Sidebar"><h2>${styledText(sidebar.title)}</h2><ul>${lines}</ul></aside>`;
}

/** The title, which fades by its own times. A new one begins again. */
export function renderTitle(shown: ShownTitle | undefined): unknown {
  if (!shown) return nothing;
  const [fadeIn, stay, fadeOut] = [shown.fadeIn, shown.stay, shown.fadeOut].map((ticks) => ticks * TICK_MILLISECONDS);
  const animation = `animation: fade-in ${fadeIn}ms forwards, fade-out ${fadeOut}ms ${Number(fadeIn) + Number(stay)}ms forwards`;
  return keyed(
    shown,
    html`<hgroup class="display title" role="status" aria-label="Title" .style=${animation}><h2>${styledText(shown.title)}</h2><p>${styledText(shown.subtitle)}</p></hgroup>`,
  );
}

/** The players on the server, between the list's header and footer. */
export function renderTabList({ tabList, listedPlayers }: ClientDisplays): TemplateResult {
  const names = [...listedPlayers.values()].map((name) => html`<li>${styledText(name)}</li>`);
  const [header, footer] = [tabList?.header, tabList?.footer].map((text) =>
    String(text ?? '') ? html`<p>${styledText(text)}</p>` : nothing,
  );
  return html`<section class="display box tab-list" aria-label="Tab list">${header}<ul>${names}</ul>${footer}</section>`;
}
