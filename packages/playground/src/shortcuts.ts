const FIELD_OR_DIALOG = 'input, textarea, select, dialog[open]';

function focusedElement(): Element | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

function comesFrom(event: Event, selector: string): boolean {
  return event.composedPath().some((node) => node instanceof Element && node.matches(selector));
}

/** Whether a key press is free to be a shortcut: it has no modifier, and is not meant for a field or an open dialog. */
export function isShortcut(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return false;
  return !comesFrom(event, FIELD_OR_DIALOG);
}

/** Whether a key press is meant for the game. A control that has the focus keeps the keys that work it. */
export function isForGame(event: KeyboardEvent): boolean {
  // A mod may bind a modifier itself, but not take one of the browser's shortcuts.
  const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !/^(Control|Alt)/.test(event.code);
  if (isChord || comesFrom(event, FIELD_OR_DIALOG)) return false;
  if (event.code === 'Tab') return document.pointerLockElement !== null;
  return !(
    /^(Space|Enter|Arrow)/.test(event.code) && comesFrom(event, ':is(button, a, summary, [role]):focus-visible')
  );
}

/** Whether the focus is in a field or an open dialog. */
export function isFocusTaken(): boolean {
  let node = focusedElement();
  while (node && !node.closest(FIELD_OR_DIALOG)) node = (node.getRootNode() as Partial<ShadowRoot>).host ?? null;
  return node !== null;
}

/** Whether the focus is in a field that has text in it. */
export function isTyping(): boolean {
  const focused = focusedElement();
  return focused instanceof HTMLInputElement && focused.value !== '';
}
