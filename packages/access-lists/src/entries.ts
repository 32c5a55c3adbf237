import { formatTime, MAX_TEXT_LENGTH, normalizeIp, normalizeUuid, parseTime } from './values.js';

/** A player, of whom an entry or a request knows the uuid, the name or both. */
export interface Person {
  readonly uuid?: string;
  readonly name?: string;
}

/** The terms of a ban. */
export interface Ban {
  readonly reason?: string;
  readonly source?: string;
  /** In milliseconds since 1970. Absent: never. */
  readonly expires?: number;
}

/** Whom or what an entry is about, and until when. */
export interface Subject extends Person, Pick<Ban, 'expires'> {
  readonly ip?: string;
}

/** An entry of `ops.json`. */
export interface Operator extends Person {
  readonly level: number;
  readonly bypassesPlayerLimit: boolean;
}

/** An entry of `banned-players.json`. */
export type PlayerBan = Person & Ban;

/** An entry of `banned-ips.json`. */
export type IpBan = Ban & { readonly ip: string };

/** An entry's values, by their keys in lower case. */
type Fields = ReadonlyMap<string, unknown>;
type FaultReporter = (fault: string) => undefined;

/** How one of the game's list files is read and written. */
export interface ListFormat<Entry> {
  readonly file: string;
  /** What follows while the file cannot be read. */
  readonly whenBroken: string;
  /** The key that a bare string in the list stands for. */
  readonly shorthand: string;
  /** Reads an entry. If a part of it cannot be read, it grants nothing, but a ban still applies. */
  read(fields: Fields, reportFault: FaultReporter): Entry | undefined;
  write(entry: Entry): Record<string, unknown>;
}

const DEFAULT_REASON = 'Banned by an operator.';

function textIn(fields: Fields, key: string): string | undefined {
  const value = fields.get(key);
  // A name of digits is easily typed without quotes.
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  return text?.slice(0, MAX_TEXT_LENGTH);
}

function readPerson(fields: Fields, reportFault: FaultReporter, grants: boolean): Person | undefined {
  const name = textIn(fields, 'name')?.trim() || undefined;
  const written = fields.get('uuid') ?? '';
  const uuid = normalizeUuid(written);
  if (uuid !== undefined) return { uuid, name };
  if (name === undefined) return reportFault('An entry has neither a valid "uuid" nor a "name", and is ignored');
  if (written === '') return { name };
  reportFault(`The "uuid" of ${name} is not valid, so the entry ${grants ? 'is ignored' : 'goes by the name'}`);
  return grants ? undefined : { name };
}

function readTerms(fields: Fields, reportFault: FaultReporter): Ban {
  const written = String(JSON.stringify(fields.get('expires') ?? 'forever'))
    .replaceAll('"', '')
    .trim();
  const forever = /^(forever)?$/i.test(written);
  const expires = forever ? undefined : parseTime(written);
  if (!forever && expires === undefined)
    reportFault(
      `"expires" must be "forever" or like "2030-01-31 18:00:00 +0000", not "${written.slice(0, 100)}". The ban holds`,
    );
  return { reason: textIn(fields, 'reason'), source: textIn(fields, 'source'), expires };
}

function writeTerms({ source, expires, reason = DEFAULT_REASON }: Ban): Record<string, unknown> {
  return {
    created: formatTime(Date.now()),
    source,
    expires: expires === undefined ? 'forever' : formatTime(expires),
    reason,
  };
}

/** `whitelist.json`. */
export const ALLOWLIST: ListFormat<Person> = {
  file: 'whitelist.json',
  whenBroken: 'it lets nobody in',
  shorthand: 'name',
  read: (fields, reportFault) => readPerson(fields, reportFault, true),
  write: ({ uuid, name }) => ({ uuid, name }),
};

/** `ops.json`. */
export const OPERATORS: ListFormat<Operator> = {
  file: 'ops.json',
  whenBroken: 'it makes nobody an operator',
  shorthand: 'name',
  read(fields, reportFault) {
    const person = readPerson(fields, reportFault, true);
    if (!person) return undefined;
    const level = textIn(fields, 'level')?.trim() ?? '';
    const who = person.name ?? person.uuid;
    if (!/^[0-4]$/.test(level)) return reportFault(`${who} needs a "level" from 0 to 4, and is ignored`);
    const bypass = JSON.stringify(fields.get('bypassesplayerlimit') ?? false);
    if (!/^"?(true|false)"?$/i.test(bypass)) reportFault(`"bypassesPlayerLimit" of ${who} must be true or false`);
    return { ...person, level: Number(level), bypassesPlayerLimit: /^"?true"?$/i.test(bypass) };
  },
  write: ({ uuid, name, level, bypassesPlayerLimit }) => ({ uuid, name, level, bypassesPlayerLimit }),
};

/** `banned-players.json`. */
export const BANS: ListFormat<PlayerBan> = {
  file: 'banned-players.json',
  whenBroken: 'nobody can join',
  shorthand: 'name',
  read(fields, reportFault) {
    const person = readPerson(fields, reportFault, false);
    return person && { ...person, ...readTerms(fields, reportFault) };
  },
  write: (ban) => ({ uuid: ban.uuid, name: ban.name, ...writeTerms(ban) }),
};

/** `banned-ips.json`. */
export const IP_BANS: ListFormat<IpBan> = {
  file: 'banned-ips.json',
  whenBroken: 'nobody can join',
  shorthand: 'ip',
  read(fields, reportFault) {
    const ip = normalizeIp(fields.get('ip'));
    if (ip === undefined) return reportFault('An entry has no "ip" that is one IP address, and is ignored');
    return { ip, ...readTerms(fields, reportFault) };
  },
  write: (ban) => ({ ip: ban.ip, ...writeTerms(ban) }),
};
