import { type CSSResult, css } from 'lit';

/** The document's styles, with the colours that every element uses. */
export const PAGE_STYLES: CSSResult = css`
  :root {
    color-scheme: light dark;
    --page: light-dark(#f3f3f7, #0f1017);
    --surface: light-dark(#ffffff, #181a24);
    --raised: light-dark(#f3f3f8, #222533);
    --glass: light-dark(#ffffffe0, #14161fd9);
    --line: light-dark(#dfe0ea, #2d3042);
    --text: light-dark(#1c1d2b, #e7e8f2);
    --muted: light-dark(#5f6279, #9b9fb8);
    --accent: light-dark(#4450c8, #9ba5ff);
    --on-accent: light-dark(#ffffff, #12142b);
    --good: light-dark(#14733f, #62d394);
    --warn: light-dark(#8f5a00, #f0bd5c);
    --bad: light-dark(#bd2638, #ff8b96);
    --shadow: 0 4px 18px light-dark(#1c1d2b1a, #00000059);
    --mono: ui-monospace, 'SF Mono', 'Cascadia Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  }
  body {
    margin: 0;
    background: var(--page);
    color: var(--text);
    font: 14px / 1.45 system-ui, sans-serif;
  }
`;

/** The controls and text styles that every element starts from. */
export const BASE_STYLES: CSSResult = css`
  *, :host { box-sizing: border-box; scrollbar-width: thin; }
  [hidden] { display: none !important; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
  h1, h2, h3, p, ul, ol { margin: 0; padding: 0; }
  ul, ol { list-style: none; }
  button, input, select, .button {
    min-height: 32px;
    padding: 4px 12px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
    color: inherit;
    font: inherit;
  }
  input { min-width: 0; }
  input::placeholder { color: var(--muted); }
  button, .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    font-weight: 500;
    text-decoration: none;
    cursor: pointer;
  }
  button:hover, .button:hover { border-color: var(--accent); }
  button.primary, button[aria-pressed='true'] { border-color: var(--accent); background: var(--accent); color: var(--on-accent); }
  code, pre, kbd { font: 12px / 1.5 var(--mono); overflow-wrap: anywhere; }
  pre { margin: 0; white-space: pre-wrap; }
  .muted { color: var(--muted); }
  .tag {
    padding: 1px 8px;
    border-radius: 99px;
    background: color-mix(in srgb, currentColor 12%, transparent);
    color: var(--muted);
    font-size: 11.5px;
    font-weight: 500;
    white-space: nowrap;
  }
  .good { color: var(--good); }
  .warn { color: var(--warn); }
  .bad { color: var(--bad); }
  .accent { color: var(--accent); }
  .glass { border: 1px solid var(--line); border-radius: 12px; background: var(--glass); box-shadow: var(--shadow); }
  @media (pointer: coarse) {
    button, input, select, .button { min-height: 40px; }
    /* Phones zoom in on a field with smaller text. */
    input, select { font-size: 16px !important; }
  }
  @media (prefers-reduced-motion: reduce) {
    * { animation: none !important; transition: none !important; }
  }
`;
