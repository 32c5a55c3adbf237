import { type CSSResult, css } from 'lit';

/** The look of a dialog that shows slots. Its `.content` fills it, so a click on the dialog itself is on its backdrop. */
export const DIALOG_STYLES: CSSResult = css`
  dialog.glass { width: 664px; max-width: calc(100vw - 12px); padding: 0; background: var(--surface); color: inherit; container-type: inline-size; }
  dialog::backdrop { background: #0006; }
  .content { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; padding: 14px min(14px, 2cqw); }
  header { display: flex; align-items: center; justify-content: space-between; }
  h2 { font-size: 16px; }
`;

/** A listener for a dialog's `keydown` and `click`, which calls `close` at the E key or a click on the backdrop. */
export function closingListener(close: () => void): (event: KeyboardEvent | MouseEvent) => void {
  return (event) => {
    const dialog = event.currentTarget as HTMLDialogElement;
    const asked =
      event instanceof KeyboardEvent
        ? event.key.toLowerCase() === 'e' && !event.repeat && !event.ctrlKey && !event.metaKey
        : event.target === dialog;
    // The focus can stay in a closed dialog until the next frame.
    if (!asked || !dialog.open) return;
    event.preventDefault();
    close();
  };
}
