import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Identifier, messageOf, TwillError } from '@twillmc/core';
import { decodeText, findJsonFault } from '@twillmc/core/text';
import type { OwnBlock } from './own-content.js';

/** A block's properties with their values, sorted by name. The last counts fastest. */
export type PropertyValueLists = readonly (readonly [name: string, values: readonly string[]])[];

/** What the game's `blocks.json` says of a block. Its state numbers are left out: they hold for one order of blocks. */
export interface ReportedBlock {
  readonly properties: PropertyValueLists;
  /** The properties of its default state. */
  readonly defaults: Readonly<Record<string, string>>;
  /** Its class, such as `minecraft:slab`, which reports give from 1.20.5. */
  readonly type: string | undefined;
  /** What a Twill server has said of it, in place of a report. */
  readonly own?: OwnBlock;
}

/** A block report by the blocks' ids. */
export type BlockReport = ReadonlyMap<Identifier, ReportedBlock>;

const MAX_BYTES = 500 * 1024 * 1024;
const MAX_STATES = 2 ** 24;
const NAME = /^[a-z0-9_]+$/;

// A hundred bots with one report read it once.
const cache = new Map<string, { stamp: string; report: BlockReport }>();

/** How many states a block with these properties has. */
export function countStates(properties: PropertyValueLists): number {
  return properties.reduce((count, [, values]) => count * values.length, 1);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function readProperties(properties: unknown): PropertyValueLists {
  if (!isRecord(properties)) throw new Error('has "properties" that are not an object');
  return Object.keys(properties)
    .sort()
    .map((name) => {
      const values = Array.isArray(properties[name]) ? properties[name].map(String) : [];
      if (values.length === 0 || ![name, ...values].every((text) => NAME.test(text)))
        throw new Error(`has no list of lower-case values for ${JSON.stringify(name)}`);
      return [name, values];
    });
}

function readBlock(entry: unknown): ReportedBlock {
  if (!isRecord(entry)) throw new Error('is not an object');
  // A file that is written by hand can leave the states out.
  const states = Array.isArray(entry.states) ? entry.states : undefined;
  const unknownKey = states
    ? undefined
    : Object.keys(entry).find((key) => key !== 'properties' && key !== 'definition');
  if (unknownKey)
    throw new Error(`has ${JSON.stringify(unknownKey)}, where "properties" or a list of "states" belongs`);
  const properties = readProperties(entry.properties ?? {});
  if (states && countStates(properties) !== states.length)
    throw new Error(`lists ${states.length} states, but its properties make ${countStates(properties)}`);
  const defaults: unknown = states?.find((state) => state?.default)?.properties;
  const type = isRecord(entry.definition) ? entry.definition.type : undefined;
  return {
    properties,
    defaults: isRecord(defaults) ? (defaults as Record<string, string>) : {},
    type: typeof type === 'string' ? type : undefined,
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = findJsonFault(text, { maxDepth: 64, strict: true });
    throw new Error(fault ? `Line ${fault.line}: ${fault.message}` : messageOf(error));
  }
}

function parseReport(text: string): BlockReport {
  const json = parseJson(text);
  if (!isRecord(json) || Object.keys(json).length === 0)
    throw new Error('It is not an object with a key for each block');
  const report = new Map<Identifier, ReportedBlock>();
  let states = 0;
  for (const [key, entry] of Object.entries(json)) {
    try {
      const block = readBlock(entry);
      states += countStates(block.properties);
      report.set(Identifier.parse(key), block);
    } catch (error) {
      throw new Error(`${JSON.stringify(key)} ${error instanceof TwillError ? 'is not an id' : messageOf(error)}`);
    }
  }
  if (states > MAX_STATES) throw new Error(`It has over ${MAX_STATES} states`);
  return report;
}

/** Reads the game's `reports/blocks.json`. Throws `INVALID_BLOCK_REPORT`, naming the file and the fault. */
export function readBlockReport(file: string | URL): BlockReport {
  try {
    const path = file instanceof URL ? fileURLToPath(file) : resolve(file);
    const { size, mtimeMs } = statSync(path);
    if (size > MAX_BYTES) throw new Error(`It has over ${MAX_BYTES} bytes`);
    const stamp = `${size} ${mtimeMs}`;
    const cached = cache.get(path);
    if (cached?.stamp === stamp) return cached.report;
    const report = parseReport(decodeText(readFileSync(path), path));
    cache.set(path, { stamp, report });
    return report;
  } catch (cause) {
    const message = `${file} cannot be used as a block report, the game's reports/blocks.json. ${messageOf(cause)}`;
    throw new TwillError('INVALID_BLOCK_REPORT', message, { cause });
  }
}
