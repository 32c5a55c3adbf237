import { type CSSResult, css } from 'lit';

export const CONTROL_STYLES: CSSResult = /* @__PURE__ */ css`
  input, select, textarea, button { margin: 0; color: inherit; font: inherit; accent-color: var(--accent); }
  input:not([type='checkbox'], [type='range']), select, textarea, button {
    min-width: 0;
    min-height: 2.25rem;
    padding: 0.3rem 0.6rem;
    border: 1px solid var(--edge);
    border-radius: 6px;
    background: var(--card);
  }
  .control :is(input:not([type='checkbox'], [type='color']), select, textarea) { flex: 1; width: 0; }
  .control input[type='color'] { flex: none; width: 2.75rem; height: 2.25rem; padding: 2px; }
  input[type='range'] { height: 2.25rem; }
  .control [aria-invalid='true'] { border-color: var(--danger); }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
  :disabled { opacity: 0.55; }
  .control :is(input[type='text'], input[type='number'], select, textarea):disabled { opacity: 1; border-style: dashed; background: var(--page); color: var(--faint); }
  ::placeholder { color: var(--faint); }
  .control .entry input[type='number']:not(:first-child, .key + *) { flex: 0 1 4.5rem; }

  button { cursor: pointer; white-space: nowrap; }
  button:disabled { cursor: default; }
  button:enabled:hover { border-color: var(--accent); }
  .buttons button { padding-inline: 0.9rem; }
  button.primary { border-color: var(--accent); background: var(--accent); color: var(--card); font-weight: 600; }
  button.icon { flex: none; width: 2rem; padding: 0; border-color: transparent; color: var(--faint); font-size: 1.2rem; }
  button.add { justify-self: start; }
  .restore:disabled { visibility: hidden; }

  [role='switch'] {
    appearance: none;
    flex: none;
    width: 2.75rem;
    height: 1.5rem;
    border-radius: 1rem;
    background: radial-gradient(circle, var(--card) 0.53rem, transparent 0.58rem) left / 1.5rem no-repeat var(--edge);
    cursor: pointer;
  }
  [role='switch']:checked { background-color: var(--accent); background-position: right; }
  @media (prefers-reduced-motion: no-preference) {
    [role='switch'] { transition: background-position 0.12s; }
  }
  @media (forced-colors: active) {
    [role='switch'] { appearance: auto; }
  }
  /* Below 16px, a phone zooms in on whichever field has the focus. */
  @media (pointer: coarse) {
    input, select, textarea { font-size: 1rem; }
    input:not([type='checkbox'], [type='range']), select, button { min-height: 2.75rem; }
  }
`;
