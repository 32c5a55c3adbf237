import type { Problem } from '@twillmc/core';
import type { PackFilterPattern } from './filter-pattern.js';
import type { JsonNode } from './json-node.js';
import { LIMITS } from './limits.js';
import { PackFileError } from './pack-file-error.js';
import { type FormatRange, readNewRange, readOldRange } from './pack-format.js';

/** A folder of a pack that applies only to some formats. */
export interface PackOverlay {
  readonly directory: string;
  readonly formats: FormatRange;
}

/** An entry of a pack's filter. A missing pattern matches everything. */
export interface PackFilterEntry {
  readonly namespace?: PackFilterPattern;
  readonly path?: PackFilterPattern;
}

/** What `pack.mcmeta` says. */
export interface PackMetadata {
  /** The description as plain text, without its formatting. */
  readonly description: string;
  /** The formats that the pack was made for, if it says. */
  readonly formats: FormatRange | undefined;
  /** Its overlays, lowest first. */
  readonly overlays: readonly PackOverlay[];
  /** What it hides of lower packs. */
  readonly filter: readonly PackFilterEntry[];
}

/** The metadata of a pack that has no `pack.mcmeta`. */
export const NO_METADATA: PackMetadata = { description: '', formats: undefined, overlays: [], filter: [] };

function plainText(component: unknown): string {
  if (component === undefined || component === null) return '';
  if (Array.isArray(component)) return component.map(plainText).join('');
  if (typeof component !== 'object') return String(component).replace(/§./g, '');
  const { text, fallback, translate, extra } = component as Record<string, unknown>;
  return plainText(text ?? fallback ?? translate) + plainText(extra);
}

function readFormats(pack: JsonNode): FormatRange {
  const range =
    readNewRange(pack) ?? readOldRange(pack.get('supported_formats')) ?? readOldRange(pack.get('pack_format'));
  if (!range) throw pack.error(pack.exists ? 'needs min_format and max_format, or pack_format' : 'is missing');
  return range;
}

function readOverlay(entry: JsonNode): PackOverlay {
  const directory = entry.get('directory').string();
  if (!/^[-_.a-zA-Z0-9]+$/.test(directory) || /^\.\.?$/.test(directory)) {
    throw entry.get('directory').expected('the name of a folder at the top of the pack, of letters, digits and "-_."');
  }
  const formats = readNewRange(entry) ?? readOldRange(entry.get('formats'));
  if (!formats) throw entry.error('needs min_format and max_format, or formats');
  return { directory, formats };
}

function filterEntries(root: JsonNode): JsonNode[] {
  const block = root.get('filter').get('block');
  if (block.items().length <= LIMITS.filterEntries) return block.items();
  throw block.error(`has more than ${LIMITS.filterEntries} entries`, 'LIMIT_EXCEEDED');
}

/** Reads `pack.mcmeta`. A part that is wrong is left out, and added to `problems`. */
export function readPackMetadata(root: JsonNode, problems: Problem[]): PackMetadata {
  if (!root.isObject) throw root.expected('an object');
  const attempt = <Part>(read: () => Part): Part | undefined => {
    try {
      return read();
    } catch (error) {
      problems.push(PackFileError.toProblem(error, root.file));
      return undefined;
    }
  };
  const attemptEach = <Part>(list: () => JsonNode[], read: (item: JsonNode) => Part): Part[] =>
    (attempt(list) ?? []).flatMap((item) => attempt(() => [read(item)]) ?? []);
  const pack = root.get('pack');
  const budget = { terms: LIMITS.filterTerms };
  const patternAt = (node: JsonNode): PackFilterPattern | undefined =>
    node.exists ? node.patternWithin(budget) : undefined;
  return {
    description: pack.isObject ? plainText(pack.get('description').value) : '',
    formats: attempt(() => readFormats(pack)),
    overlays: attemptEach(() => root.get('overlays').get('entries').items(), readOverlay),
    filter: attemptEach(
      () => filterEntries(root),
      (entry) => ({
        namespace: patternAt(entry.get('namespace')),
        path: patternAt(entry.get('path')),
      }),
    ),
  };
}
