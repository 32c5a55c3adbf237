/** Whether a key press is free to be a shortcut: it has no modifier, and is not meant for a field or an open dialog. */
export function isShortcut(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return false;
  return !event
    .composedPath()
    .some((node) => node instanceof Element && node.matches('input, textarea, select, dialog[open]'));
}

/** Whether the focus is in a field that has text in it. */
export function isTyping(): boolean {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused instanceof HTMLInputElement && focused.value !== '';
}
