import { type CSSResult, css } from 'lit';

/** The look of a `.screen`, which covers the view with a heading, some text and a button. */
export const SCREEN_STYLES: CSSResult = css`
  .screen {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 12px;
    height: 100%;
    padding: 24px;
    background: var(--glass);
    backdrop-filter: blur(8px);
    text-align: center;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  h2 { font-size: 26px; letter-spacing: -0.02em; }
  button { padding: 8px 24px; }
`;
