import { type CSSResult, css } from 'lit';

export const LAYOUT_STYLES: CSSResult = /* @__PURE__ */ css`
  :host {
    color-scheme: var(--twill-color-scheme, light dark);
    --page: light-dark(#f4f5f7, #14171c);
    --card: light-dark(#ffffff, #1e232b);
    --ink: light-dark(#1b2028, #e8ebf0);
    --faint: light-dark(#565f6d, #a3adbb);
    --line: light-dark(#dfe2e7, #323a46);
    --edge: light-dark(#808996, #727d8d);
    --accent: var(--twill-accent, light-dark(#1f5fd0, #7fb0ff));
    --danger: light-dark(#b3261e, #ff9b93);
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    background: var(--page);
    color: var(--ink);
    font: 0.9375rem / 1.4 system-ui, sans-serif;
    overflow-wrap: anywhere;
  }
  :host([hidden]) { display: none; }
  * { box-sizing: border-box; }
  h2, h3, p, ul { margin: 0; padding: 0; }
  h2 { margin-bottom: 0.6rem; font-size: 1.25rem; }
  h3 { font-size: 1rem; }
  p { color: var(--faint); font-size: 0.875rem; white-space: pre-line; }

  .head, .foot { padding: 0.85rem 1.25rem; background: var(--card); }
  .head { border-bottom: 1px solid var(--line); }
  .foot { border-top: 1px solid var(--line); }
  .foot p:not(:empty) { margin-bottom: 0.6rem; }
  .toolbar, .filters, .buttons { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4rem 0.6rem; }
  .toolbar > input { flex: 1 1 8rem; }
  .toolbar > select { flex: none; }
  .filter { display: flex; align-items: center; gap: 0.4rem; min-height: 2rem; padding: 0 0.25rem; }
  .buttons { justify-content: end; }
  .reset { margin-right: auto; }

  .body { position: relative; flex: 1; min-height: 0; padding: 0.6rem 1.25rem 1.25rem; overflow-y: auto; }
  .body h3 { margin-top: 1.25rem; }
  .nothing { padding: 2rem; text-align: center; }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  ul { margin-top: 0.5rem; border: 1px solid var(--line); border-radius: 10px; background: var(--card); list-style: none; }

  .option { display: grid; grid-template-columns: minmax(0, 1fr) 17rem 2rem; align-items: center; column-gap: 0.5rem; padding: 0.7rem 0.5rem 0.7rem 1rem; }
  .option + .option { border-top: 1px solid var(--line); }
  .option.toggle { grid-template-columns: minmax(0, 1fr) auto 2rem; }
  .option:is(.list, .map, .object) { align-items: start; }
  .option label { margin-right: 0.2rem; font-weight: 600; }
  .option.disabled label { color: var(--faint); }
  .option .error { grid-column: 1 / -1; }
  .category { color: var(--faint); font-size: 0.75rem; }
  .badge { display: inline-block; padding: 0 0.5em; border-radius: 1em; font-size: 0.75rem; font-weight: 600; line-height: 1.5; box-shadow: inset 0 0 0 1px #8884; }
  .control, .entry { display: flex; align-items: center; gap: 0.4rem; }
  .collection { display: grid; flex: 1; gap: 0.4rem; min-width: 0; grid-template-columns: minmax(0, 1fr); }
  .entry > .collection { padding-left: 0.5rem; border-left: 2px solid var(--line); }
  .key { flex: 0 0 30%; color: var(--faint); font-size: 0.875rem; }
  .amount { min-width: 2.5rem; text-align: right; font-variant-numeric: tabular-nums; }
  .error { color: var(--danger); }
  .notice { color: light-dark(#7a4b00, #f5c46b); }

  dialog { width: min(26rem, 100vw - 2rem); padding: 1.25rem; border: 1px solid var(--line); border-radius: 12px; background: var(--card); color: inherit; }
  dialog::backdrop { background: #0007; }
  dialog p { margin: 0.5rem 0 1rem; font-size: inherit; }

  @container (max-width: 36rem) {
    .head, .foot, .body { padding-inline: 0.75rem; }
    .option:not(.toggle) { grid-template-columns: minmax(0, 1fr) 2rem; }
    .option:not(.toggle) .words { grid-column: 1 / -1; margin-bottom: 0.4rem; }
  }
`;
