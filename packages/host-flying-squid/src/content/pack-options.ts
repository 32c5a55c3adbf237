import { TwillError } from '@twillmc/core';
import { Text } from '@twillmc/text';

/**
 * Where the server offers the resource pack that it builds from its mods' `assets/`. It offers one if the mods have
 * blocks or items with models, or if `host`, `port` or `url` is given.
 */
export interface ResourcePackOptions {
  /** The address that its HTTP server listens on. Default: `127.0.0.1`, from which only this machine's players get it. */
  readonly host?: string;
  /** Default: a free one. */
  readonly port?: number;
  /**
   * What players reach that port as, such as `https://example.com/pack`, if it is behind a proxy. The file's name is
   * added to it. Default: the address that each player has joined at, with `port`.
   */
  readonly url?: string;
  /** Whether a player who does not load it is turned away. Default: no, and they see fallbacks. */
  readonly required?: boolean;
  /** What a player is told when they are asked to download it. */
  readonly prompt?: string | Text;
}

const MAX_URL_LENGTH = 2000;

function refuse(fault: string): never {
  throw new TwillError('INVALID_ARGUMENT', `The resource pack's ${fault}`);
}

/** Returns `options` if they can be followed, with no slash at the end of `url`, and throws otherwise. */
export function checkPackOptions(options: ResourcePackOptions): ResourcePackOptions {
  const { host = '127.0.0.1', port = 0, url, prompt = '' } = options;
  // Node would take an empty address to mean every interface.
  if (typeof host !== 'string' || host.trim() === '') refuse('host is an address or a name, such as 127.0.0.1');
  if (!Number.isInteger(port) || port < 0 || port > 65_535) refuse(`port is from 0 to 65535, not ${port}`);
  if (typeof prompt !== 'string' && !(prompt instanceof Text)) refuse('prompt is a string or a Text');
  if (url === undefined) return options;
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol) || /[?#]/.test(url) || url.length > MAX_URL_LENGTH)
    refuse(`url begins with http:// or https:// and has no ? or #, unlike ${String(url).slice(0, 200)}`);
  return { ...options, url: parsed.href.replace(/\/+$/, '') };
}
