import { isIPv6 } from 'node:net';
import { InvalidArgumentError } from 'commander';

/** Where a server listens. */
export interface Address {
  readonly host: string;
  readonly port: number;
}

const DEFAULT_PORT = 25_565;

/** Reads `host`, `host:port` or `[::1]:port` from the command line. */
export function parseAddress(text: string): Address {
  if (isIPv6(text)) return { host: text, port: DEFAULT_PORT };
  const [, bracketed, name, digits] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?$/i.exec(text.trim()) ?? [];
  const host = bracketed ?? name;
  const port = Number(digits ?? DEFAULT_PORT);
  if (host && port >= 1 && port <= 65_535) return { host, port };
  throw new InvalidArgumentError('Give a host, with a port from 1 to 65535 if it has one, such as 127.0.0.1:25565.');
}
