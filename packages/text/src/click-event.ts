import { Identifier } from '@twillmc/core';
import { checkString, invalid } from './checks.js';
import type { JsonValue } from './json-value.js';

/** What a click on a text does. */
export type ClickEvent =
  | { readonly action: 'open_url'; readonly url: string }
  | { readonly action: 'run_command'; readonly command: string }
  | { readonly action: 'suggest_command'; readonly command: string }
  | { readonly action: 'change_page'; readonly page: number }
  | { readonly action: 'copy_to_clipboard'; readonly value: string }
  | { readonly action: 'show_dialog'; readonly dialog: JsonValue }
  | { readonly action: 'custom'; readonly id: Identifier; readonly payload?: JsonValue };

// Since 1.21.5 a client that cannot parse an event disconnects, so each is checked where it is made.
function checkCommand(command: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  if (!/[\x00-\x1f\x7f§]/.test(checkString(command, 'A command'))) return command;
  return invalid(`The command ${JSON.stringify(command)} has a control character or "§", which the chat refuses`);
}

function checkUrl(url: string): string {
  if (!/^https?:\/\//i.test(checkString(url, 'A link')) || !URL.canParse(url)) {
    invalid(`"${url}" is not a link that begins with http:// or https://`);
  }
  const { href, protocol, host, pathname, search, hash } = new URL(url);
  if (!/^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/.test(host)) invalid(`"${url}" has no valid host`);
  // Browsers leave characters in a link that the game's parser refuses.
  const escapeStrictly = (part: string): string => part.replace(/[[\]{}|\\^`#]|%(?![\da-f]{2})/gi, encodeURIComponent);
  const login = href.slice(protocol.length + 2, href.indexOf('/', protocol.length + 2) - host.length);
  const fragment = hash === '' ? '' : `#${escapeStrictly(hash.slice(1))}`;
  return `${protocol}//${escapeStrictly(login)}${host}${escapeStrictly(pathname + search)}${fragment}`;
}

/**
 * Makes click events. Each call throws `INVALID_TEXT` for what a game client would refuse.
 *
 * @example
 * Text.literal('[Home]').styled({ clickEvent: ClickEvent.runCommand('/home') });
 */
export const ClickEvent = {
  /**
   * Offers to open an `http` or `https` link.
   *
   * @throws `INVALID_TEXT` if `url` is not such a link.
   */
  openUrl(url: string): ClickEvent {
    return { action: 'open_url', url: checkUrl(url) };
  },
  /**
   * Runs a command as the player who clicks. The `/` is optional.
   *
   * @throws `INVALID_TEXT` if the command has `§` or a control character.
   */
  runCommand(command: string): ClickEvent {
    return { action: 'run_command', command: checkCommand(command).replace(/^\/?/, '/') };
  },
  /**
   * Puts this into the player's chat box.
   *
   * @throws `INVALID_TEXT` if the command has `§` or a control character.
   */
  suggestCommand(command: string): ClickEvent {
    return { action: 'suggest_command', command: checkCommand(command) };
  },
  /**
   * In a book, turns to a page. The first is 1.
   *
   * @throws `INVALID_TEXT` if `page` is not a whole number from 1.
   */
  changePage(page: number): ClickEvent {
    if ((page | 0) !== page || page < 1) invalid(`A page is a whole number from 1, not ${page}`);
    return { action: 'change_page', page };
  },
  /** Copies this to the player's clipboard. */
  copyToClipboard(value: string): ClickEvent {
    return { action: 'copy_to_clipboard', value: checkString(value, 'What is copied') };
  },
} as const;

/** A checked copy of an event, which may have been written out by hand. */
export function checkClickEvent(event: ClickEvent): ClickEvent {
  switch (event.action) {
    case 'open_url':
      return ClickEvent.openUrl(event.url);
    case 'run_command':
      return ClickEvent.runCommand(event.command);
    case 'suggest_command':
      return ClickEvent.suggestCommand(event.command);
    case 'change_page':
      return ClickEvent.changePage(event.page);
    case 'copy_to_clipboard':
      return ClickEvent.copyToClipboard(event.value);
    case 'show_dialog':
      return { action: event.action, dialog: event.dialog ?? invalid('show_dialog needs a dialog') };
    case 'custom':
      return { action: event.action, id: Identifier.parse(event.id), payload: event.payload };
    default:
      return invalid(`"${(event as ClickEvent).action}" is not an action of a click`);
  }
}
