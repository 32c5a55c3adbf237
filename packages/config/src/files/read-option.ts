import { didYouMean } from '@twillmc/core/text';
import { explain, findIssues, type SchemaIssue, showValue } from '../model/check-value.js';
import { coerce } from '../model/coerce.js';
import { type ConfigData, getIn, isList, isTable, type Keys, pathKey, prefixesOf } from '../model/data.js';
import type { OptionInfo } from '../model/metadata.js';
import { childShape, shapeAt, shapeFor } from '../model/shape-matching.js';
import type { ValueShape } from '../model/value-shape.js';
import { type FileNode, nearestNode, nodeAt } from './formats/format.js';

/** Something wrong with one entry of a file. */
export interface Finding {
  readonly code: string;
  readonly message: string;
  readonly line: number;
}

/** What a file says of one option. */
export interface OptionReading {
  /** A valid value, or `undefined` if nothing of it can be used. */
  readonly value: ConfigData | undefined;
  /** The places of the faulty entries and unknown keys that the file has and the value lacks, from the option on. */
  readonly skipped: ReadonlySet<string>;
  readonly findings: readonly Finding[];
}

/** How often a value is checked again without its faulty entries. Leaving one out may make its holder faulty. */
const MAX_ROUNDS = 64;

function* unknownKeysIn(value: ConfigData, given: ValueShape | undefined, keys: Keys): Generator<[Keys, string]> {
  if (!given || typeof value !== 'object' || value === null) return;
  const shape = shapeFor(given, value);
  if (shape.isPreprocessed) return;
  for (const [key, entry] of Object.entries(value)) {
    const inner = childShape(shape, key);
    if (!inner && shape.fields && isTable(value)) yield [[...keys, key], didYouMean(key, shape.fields.keys())];
    else yield* unknownKeysIn(entry, inner, [...keys, key]);
  }
}

/** A value without its skipped parts, and where in the file each part of that is. */
function without(whole: ConfigData, skipped: ReadonlySet<string>): { value: ConfigData; inFile(keys: Keys): Keys } {
  const keptOfList = new Map<string, readonly string[]>();
  const copy = (value: ConfigData, keys: Keys): ConfigData => {
    if (typeof value !== 'object' || value === null || skipped.size === 0) return value;
    const kept = Object.keys(value).filter((key) => !skipped.has(pathKey([...keys, key])));
    const entries = kept.map((key) => [key, copy(getIn(value, [key]) as ConfigData, [...keys, key])] as const);
    if (!isList(value)) return Object.fromEntries(entries);
    keptOfList.set(pathKey(keys), kept);
    return entries.map(([, entry]) => entry);
  };
  const step = (above: Keys, key: string): Keys => [...above, keptOfList.get(pathKey(above))?.[Number(key)] ?? key];
  return { value: copy(whole, []), inFile: (keys) => keys.reduce(step, []) };
}

/** The part to leave out for a fault at `keys`: one that is there, and whose neighbours keep their meaning. */
function partToSkip({ shape }: OptionInfo, value: ConfigData, keys: Keys): Keys {
  const canGo = (part: Keys): boolean => {
    const above = part.slice(0, -1);
    const holder = shapeAt(shape, value, above);
    return getIn(value, part) !== undefined && !(holder && shapeFor(holder, getIn(value, above)).places);
  };
  return prefixesOf(keys).findLast(canGo) ?? [];
}

function describe(option: OptionInfo, whole: ConfigData, root: FileNode, issue: SchemaIssue): string {
  const found = getIn(whole, issue.keys);
  const shape = shapeAt(option.shape, whole, issue.keys);
  const { typed } = nodeAt(root, issue.keys) ?? {};
  // A long number has been rounded by now.
  const shown = typeof found === 'number' && typed ? typed.text.slice(0, 60) : showValue(found);
  let { detail } = issue;
  if (shape && shapeFor(shape, '').kind === 'text') {
    // In YAML, an unquoted # starts a comment and leaves nothing.
    if (found === null && typed) detail ||= 'text that is empty or starts with # needs quotes';
    else if (found !== undefined && found !== null && typeof found !== 'string') detail ||= 'put the text in quotes';
  }
  if (/^[!&]\S*:/.test(typed?.text ?? '')) detail ||= 'a key that starts with & or ! needs quotes';
  return explain(option, { ...issue, detail }, shape, found === undefined ? undefined : shown);
}

/** Reads the value `raw` of an option, which the file has at `root`. A faulty entry of it is left out alone. */
export function readOption(option: OptionInfo, raw: ConfigData, root: FileNode): OptionReading {
  // A migration may have made another value of the node's.
  const whole = coerce(raw, option.shape, (keys) => {
    const node = nodeAt(root, keys);
    return Object.is(node?.value, getIn(raw, keys)) ? node?.typed : undefined;
  });
  const pathOf = (keys: Keys): string => [option.path, ...keys].join('.').slice(0, 200);
  const skipped = new Set<string>();
  const findings: Finding[] = [];
  for (const [keys, advice] of unknownKeysIn(whole, option.shape, [])) {
    skipped.add(pathKey(keys));
    const message = `${JSON.stringify(pathOf(keys))} is an unknown key and has no effect${advice}`;
    findings.push({ code: 'CONFIG_UNKNOWN_KEY', message, line: nearestNode(root, keys).line });
  }

  const causes: SchemaIssue[] = [];
  const explained = new Set<string>();
  let valid: ConfigData | undefined;
  for (let round = 0; round < MAX_ROUNDS && !skipped.has(pathKey([])); round++) {
    const { value, inFile } = without(whole, skipped);
    const faults = findIssues(option, value).map((one) => ({ ...one, part: partToSkip(option, value, one.keys) }));
    if (faults.length === 0) {
      valid = value;
      break;
    }
    // The innermost first: a list may be too long only by its faulty entries.
    const depth = faults.reduce((most, { part }) => Math.max(most, part.length), 0);
    for (const fault of faults.filter(({ part }) => part.length === depth)) {
      const keys = inFile(fault.keys);
      skipped.add(pathKey(inFile(fault.part)));
      if (!explained.has(pathKey(keys))) causes.push({ keys, detail: fault.detail });
      for (const holder of prefixesOf(keys)) explained.add(pathKey(holder));
    }
  }

  const fallback = `Using the default${option.side === 'server' ? '' : `, ${showValue(option.defaultValue)}`}`;
  for (const cause of causes) {
    const part = prefixesOf(cause.keys).find((keys) => skipped.has(pathKey(keys))) ?? [];
    const subject = part.length === cause.keys.length ? 'It' : pathOf(part);
    const outcome = valid === undefined ? fallback : `${subject} is ignored, and stays in the file`;
    const message = `${describe(option, whole, root, cause)}. ${outcome}`;
    findings.push({ code: 'CONFIG_BAD_VALUE', message, line: nearestNode(root, cause.keys).line });
  }
  return { value: valid, skipped, findings };
}
