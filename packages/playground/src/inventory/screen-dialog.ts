import { type CSSResult, css } from 'lit';

/** The look of a dialog, which its `.content` fills. */
export const DIALOG_STYLES: CSSResult = css`
  dialog.glass { width: 560px; max-width: calc(100vw - 12px); padding: 0; background: var(--surface); color: var(--text); }
  dialog::backdrop { background: #0006; }
  .content { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; padding: 14px min(14px, 2vw); container-type: inline-size; }
  header { display: flex; align-items: center; justify-content: space-between; }
  h2 { font-size: 16px; }
`;
