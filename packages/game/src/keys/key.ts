import { TwillError } from '@twillmc/core';

type CharactersOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharactersOf<Rest> : never;
type Digit = CharactersOf<'0123456789'>;

/** The game's names for keys, by the `code` of a browser's keyboard event. Letters, digits and F keys follow a rule. */
const NAMED_KEYS = {
  Space: 'space',
  Enter: 'enter',
  Escape: 'escape',
  Tab: 'tab',
  Backspace: 'backspace',
  Delete: 'delete',
  Insert: 'insert',
  Home: 'home',
  End: 'end',
  PageUp: 'page.up',
  PageDown: 'page.down',
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ShiftLeft: 'left.shift',
  ShiftRight: 'right.shift',
  ControlLeft: 'left.control',
  ControlRight: 'right.control',
  AltLeft: 'left.alt',
  AltRight: 'right.alt',
  MetaLeft: 'left.win',
  MetaRight: 'right.win',
  CapsLock: 'caps.lock',
  NumLock: 'num.lock',
  ScrollLock: 'scroll.lock',
  PrintScreen: 'print.screen',
  Pause: 'pause',
  ContextMenu: 'menu',
  Quote: 'apostrophe',
  Backslash: 'backslash',
  Comma: 'comma',
  Equal: 'equal',
  Backquote: 'grave.accent',
  BracketLeft: 'left.bracket',
  BracketRight: 'right.bracket',
  Minus: 'minus',
  Period: 'period',
  Semicolon: 'semicolon',
  Slash: 'slash',
  NumpadAdd: 'keypad.add',
  NumpadSubtract: 'keypad.subtract',
  NumpadMultiply: 'keypad.multiply',
  NumpadDivide: 'keypad.divide',
  NumpadDecimal: 'keypad.decimal',
  NumpadEnter: 'keypad.enter',
  NumpadEqual: 'keypad.equal',
} as const;
const MOUSE_BUTTONS = ['left', 'middle', 'right', '4', '5'] as const;
const REGULAR_KEY = /^key\.keyboard\.([a-z\d]|keypad\.\d|f([1-9]|1\d|2[0-5])|unknown)$/;

type KeyboardKey =
  | CharactersOf<'abcdefghijklmnopqrstuvwxyz'>
  | Digit
  | `keypad.${Digit}`
  | `f${Exclude<Digit, '0'> | `1${Digit}` | `2${CharactersOf<'012345'>}`}`
  | (typeof NAMED_KEYS)[keyof typeof NAMED_KEYS]
  | 'unknown';

/** A key or a mouse button, as the game names it. `key.keyboard.unknown` is none. */
export type Key = `key.keyboard.${KeyboardKey}` | `key.mouse.${(typeof MOUSE_BUTTONS)[number]}`;

/**
 * Names keys.
 *
 * @example
 * Key.fromCode('ShiftLeft'); // 'key.keyboard.left.shift'
 * Key.getName('key.keyboard.left.shift'); // 'Left Shift'
 */
export const Key = {
  /** Whether a string names a key. */
  isValid(name: string): name is Key {
    if (REGULAR_KEY.test(name) || MOUSE_BUTTONS.some((button) => name === `key.mouse.${button}`)) return true;
    return Object.values(NAMED_KEYS).some((key) => name === `key.keyboard.${key}`);
  },

  /** The key for the `code` of a browser's keyboard event, such as `KeyB`. */
  fromCode(code: string): Key | undefined {
    const named = Object.hasOwn(NAMED_KEYS, code) ? NAMED_KEYS[code as keyof typeof NAMED_KEYS] : undefined;
    const name = `key.keyboard.${named ?? code.replace(/^(Key|Digit)/, '').replace(/^Numpad/, 'keypad.')}`;
    const key = name.toLowerCase();
    return Key.isValid(key) ? key : undefined;
  },

  /** The key for the `button` of a browser's mouse event. */
  fromMouseButton(button: number): Key | undefined {
    const name = MOUSE_BUTTONS[button];
    return name && `key.mouse.${name}`;
  },

  /** What to call a key on the screen, such as `B` or `Left Shift`. */
  getName(key: Key): string {
    if (key === 'key.keyboard.unknown') return 'Not bound';
    const words = key.replace(/^key\.(keyboard\.)?/, '').split('.');
    return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
  },
};

/** Returns `key` if it names one, and throws `INVALID_ARGUMENT` otherwise. */
export function checkKey(key: string): Key {
  if (Key.isValid(key)) return key;
  const advice = 'Write one like "key.keyboard.b", "key.keyboard.left.shift" or "key.mouse.middle"';
  throw new TwillError('INVALID_ARGUMENT', `${JSON.stringify(key)} is not a key. ${advice}`);
}
