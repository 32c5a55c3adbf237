import { isIP, SocketAddress } from 'node:net';

/** The longest name, reason or message, in characters. At three bytes each, it fits the game's packets. */
export const MAX_TEXT_LENGTH = 8192;

/** Stands for a uuid that is not known. */
export const NIL_UUID = '00000000-0000-0000-0000-000000000000';

const TIME = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([+-]\d\d):?(\d\d))$/i;
// The years 0 to 9999, which is all that four digits hold.
const [EARLIEST, LATEST] = [-62_167_219_200_000, 253_402_300_799_000];

/** A uuid in lower case and with dashes, if `text` is one other than the nil uuid. */
export function normalizeUuid(text: unknown): string | undefined {
  if (typeof text !== 'string') return undefined;
  const parts = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/.exec(
    text.trim().toLowerCase(),
  );
  const uuid = parts?.slice(1).join('-');
  return uuid === NIL_UUID ? undefined : uuid;
}

/** The one way to write an address, if `text` is one. A dual-stack socket gives IPv4 addresses in IPv6 form. */
export function normalizeIp(text: unknown): string | undefined {
  const address = typeof text === 'string' ? text.trim().replace(/%.*/, '') : '';
  const family = isIP(address);
  if (family !== 6) return family === 4 ? address : undefined;
  return new SocketAddress({ address, family: 'ipv6' }).address.replace(/^::ffff:(?=\d+\.)/, '');
}

function clampTime(milliseconds: number): number {
  return Math.min(Math.max(milliseconds, EARLIEST), LATEST);
}

/** A time in the form of the game's files, or in ISO 8601. One without its zone could mean many, and gives nothing. */
export function parseTime(text: string): number | undefined {
  const [, date, time, hours = '+00', minutes = '00'] = TIME.exec(text.trim()) ?? [];
  const milliseconds = Date.parse(`${date}T${time}${hours}:${minutes}`);
  // The parser would take 30 February for a day in March.
  if (date === undefined || Number.isNaN(milliseconds) || !new Date(date).toISOString().startsWith(date))
    return undefined;
  return clampTime(milliseconds);
}

/** A time as the game's files have it: `2030-01-31 18:00:00 +0000`. */
export function formatTime(milliseconds: number): string {
  return `${new Date(clampTime(milliseconds)).toISOString().slice(0, 19).replace('T', ' ')} +0000`;
}
