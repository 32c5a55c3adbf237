import { messageOf, type Problem, TwillError } from '@twillmc/core';
import { decodeText } from '@twillmc/core/text';
import type { ConfigSpec } from '../model/config-spec.js';
import { isTable } from '../model/data.js';
import type { ConfigSide } from '../model/metadata.js';
import { ConfigFileError, type Format } from './formats/format.js';
import { type FileValues, readValues } from './read-values.js';
import { withPlainLineEnds } from './rewrite.js';

/** The largest file that is read or written. */
const MAX_FILE_BYTES: number = 256 * 1024;

/** What was found in a file. */
export interface FileReading {
  /** Its text, unless it is missing or not text at all. */
  readonly text: string | undefined;
  /** Its bytes, if it has values. A save keeps their encoding. */
  readonly bytes?: Uint8Array;
  /** Its values, unless it is missing, empty or broken. */
  readonly values: FileValues | undefined;
  /** Whether writing to it would destroy something. */
  readonly broken: boolean;
  readonly problems: readonly Problem[];
}

export function checkSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new ConfigFileError(`It has ${bytes} bytes; the limit is ${MAX_FILE_BYTES}`, undefined, 'LIMIT_EXCEEDED');
}

export function formatOf(path: string, formats: readonly Format[]): Format | undefined {
  const extension = path.slice(path.lastIndexOf('.') + 1).toLowerCase();
  return formats.find(({ extensions }) => extensions.includes(extension));
}

/** What gets into a file by pasting, and which parsers describe by its effect alone. */
const PASTED: readonly [RegExp, string][] = [
  [/[\u00a0\u2000-\u200d\u202f\u3000]/, 'a no-break or invisible space. Retype it'],
  [/[\u2018\u2019\u201c-\u201e]/, 'curly quotes. Use straight ones'],
  [/^```/, 'a Markdown fence. Remove it'],
];

function withPastingHint(message: string, text: string | undefined, line: number | undefined): string {
  const faulty = text === undefined || line === undefined ? '' : (withPlainLineEnds(text).split('\n')[line - 1] ?? '');
  const hint = PASTED.find(([pattern]) => pattern.test(faulty))?.[1];
  return hint === undefined || message.includes(hint) ? message : `${message}. The line has ${hint}`;
}

/** Reads the file that `load` fetches, and that people know as `file`. It never throws. */
export function readConfigFile(
  spec: ConfigSpec,
  side: ConfigSide,
  file: string,
  format: Format,
  load: () => Uint8Array | undefined,
): FileReading {
  const place = { mod: spec.mod, id: spec.id, file };
  let text: string | undefined;
  try {
    const bytes = load();
    if (bytes === undefined) return { text, values: undefined, broken: false, problems: [] };
    checkSize(bytes.length);
    if (bytes.length > 0 && bytes.every((byte) => byte === 0)) {
      throw new ConfigFileError('It holds only NUL bytes, as after a crash. Restore it, or delete it to get a new one');
    }
    text = decodeText(bytes, 'It');
    if (text.trim() === '') {
      const message = 'The file is empty, so it sets nothing. Delete it to get a new one at the next start';
      return { text, values: undefined, broken: false, problems: [{ code: 'CONFIG_EMPTY', message, ...place }] };
    }
    const root = format.parse(withPlainLineEnds(text));
    if (!isTable(root.value))
      throw new ConfigFileError('It must hold a table of options, each a key with a value', root.line);
    const values = readValues(spec, side, root);
    return {
      text,
      bytes,
      values,
      broken: false,
      problems: values.findings.map((finding) => ({ ...finding, ...place })),
    };
  } catch (error) {
    const code = error instanceof TwillError ? error.code : 'UNREADABLE_FILE';
    const line = error instanceof ConfigFileError ? error.line : undefined;
    const message = `${withPastingHint(messageOf(error), text, line)}. The file is ignored, and left as it is`;
    return { text, values: undefined, broken: true, problems: [{ code, message, line, ...place }] };
  }
}
