import { TwillError } from '@twillmc/core';
import type { SharedCommit } from '../commits/commit-point.js';
import type { EncodedRecord } from '../commits/journal.js';
import type { SaveKey } from '../stores/save-store.js';

const FORMAT = 1;
const FIRST_LINE = /^twill-journal (\d+) (\S*)$/;
const NEWLINE = 0x0a;

/** One commit, as a file of the journal has it. */
export interface JournalEntry {
  /** Whether its records belong in the layout from 26.1 on. */
  readonly modern: boolean;
  readonly records: readonly EncodedRecord[];
  /** The part that a database must have committed for it to count. */
  readonly shared: SharedCommit | undefined;
}

interface Header {
  readonly modern: boolean;
  readonly records: readonly { readonly key: SaveKey; readonly length: number }[];
  readonly shared?: Omit<SharedCommit, 'writes'> & {
    readonly writes: readonly { uuid: string; fence: string; revision: number; length: number }[];
  };
}

async function checksumOf(bytes: Buffer): Promise<string> {
  return Buffer.from(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>)).toString('hex');
}

function withLength<Part extends { readonly bytes: Uint8Array }>({ bytes, ...rest }: Part): object {
  return { ...rest, length: bytes.length };
}

/** A line with the format and a checksum of the rest, a line of JSON that lists the records, and then their bytes. */
export async function encodeEntry({ modern, records, shared }: JournalEntry): Promise<Buffer> {
  const header = {
    modern,
    records: records.map(withLength),
    shared: shared && { ...shared, writes: shared.writes.map(withLength) },
  };
  const contents = [...records, ...(shared?.writes ?? [])].map(({ bytes }) => bytes);
  const body = Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...contents]);
  return Buffer.concat([Buffer.from(`twill-journal ${FORMAT} ${await checksumOf(body)}\n`), body]);
}

/** Gives `undefined` for a file that is damaged. Throws `UNSUPPORTED_FORMAT` for one from a later release. */
export async function decodeEntry(bytes: Buffer, file: string): Promise<JournalEntry | undefined> {
  const body = bytes.subarray(bytes.indexOf(NEWLINE) + 1);
  const [, format, checksum] = FIRST_LINE.exec(bytes.toString('latin1', 0, bytes.length - body.length).trim()) ?? [];
  if (Number(format) > FORMAT)
    throw new TwillError('UNSUPPORTED_FORMAT', `${file} has format ${format}, from a later release of Twill`);
  if (checksum !== (await checksumOf(body))) return undefined;

  let offset = body.indexOf(NEWLINE) + 1;
  const { modern, records, shared } = JSON.parse(body.toString('utf8', 0, offset)) as Header;
  const withBytes = <Part extends { readonly length: number }>(part: Part): Part & { bytes: Buffer } => {
    offset += part.length;
    return { ...part, bytes: body.subarray(offset - part.length, offset) };
  };
  return {
    modern,
    records: records.map(withBytes),
    shared: shared && { ...shared, writes: shared.writes.map(withBytes) },
  };
}
