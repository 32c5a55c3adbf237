import { messageOf, type Problem } from '@twillmc/core';
import { decodeText, didYouMean, findJsonFault, lineFinder } from '@twillmc/core/text';
import { getNodeValue, type Node, parseTree } from 'jsonc-parser';
import { Variable, type VariableSpec } from './variable.js';

/** The file's place in a server's folder. */
export const SCHEMA_PATH = 'world/player_data_schema.json';

/** The largest schema file. */
export const MAX_SCHEMA_BYTES = 1_048_576;

/** What a new schema file holds. */
export const NEW_SCHEMA: string = `${JSON.stringify(
  {
    $comment:
      'Add variables like the example, without the $, then restart. Keys: type, defaultValue, minValue, maxValue, null, array.',
    $example: { type: 'int', defaultValue: 0, minValue: 0, maxValue: 5, null: false },
  },
  undefined,
  2,
)}\n`;

const MAX_DEPTH = 64;
const KEYS = ['type', 'defaultValue', 'minValue', 'maxValue', 'null', 'array'] as const;

/** What a schema file holds: its good variables with their lines, and a problem for each fault. */
export interface SchemaFile {
  readonly variables: { readonly variable: Variable; readonly line: number }[];
  readonly problems: Problem[];
}

/** A number or a boolean that was written in quotes, as the value it spells. */
function unquote(value: unknown, type: string): unknown {
  if (Array.isArray(value)) return value.map((element) => unquote(element, type));
  const word = typeof value === 'string' ? value.trim().toLowerCase() : '';
  if (type === 'int' && /^[+-]?\d+$/.test(word)) return Number(word);
  if (type === 'boolean' && (word === 'true' || word === 'false')) return word === 'true';
  return value;
}

function toSpec(name: string, entry: Node | undefined): VariableSpec {
  const refuse = (reason: string): never => {
    throw new Error(`The variable ${JSON.stringify(name.slice(0, 80))} ${reason}`);
  };
  if (entry?.type !== 'object') refuse('must be an object such as { "type": "int", "defaultValue": 0 }');
  const fields = new Map<string, unknown>();
  for (const { children: [key, value] = [] } of entry?.children ?? []) {
    const written = String(key?.value);
    if (written.startsWith('$')) continue;
    const simplified = written.replace(/[\s_-]/g, '').toLowerCase();
    const known = KEYS.find((candidate) => candidate.toLowerCase() === simplified);
    if (!known) {
      const hint = didYouMean(written, KEYS);
      return refuse(`has the key ${JSON.stringify(written)}, which is not one of ${KEYS.join(', ')}${hint}`);
    }
    if (fields.has(known)) refuse(`has "${known}" twice`);
    fields.set(known, value && getNodeValue(value));
  }
  const type = fields.get('type');
  if (typeof type !== 'string') return refuse('needs a "type", such as "int", "string" or "boolean"');
  const flag = (key: string): boolean => {
    const value = unquote(fields.get(key) ?? false, 'boolean');
    return typeof value === 'boolean' ? value : refuse(`has a "${key}" that is neither true nor false`);
  };
  const bound = (key: string): number | undefined => unquote(fields.get(key) ?? undefined, 'int') as number | undefined;
  const defaultValue = unquote(fields.get('defaultValue'), type.trim().toLowerCase());
  return {
    type: type.trim(),
    defaultValue,
    minValue: bound('minValue'),
    maxValue: bound('maxValue'),
    null: flag('null'),
    array: flag('array'),
  };
}

/** Reads a schema file. A faulty entry costs only itself; a file that is not JSON has no variables. */
export function parseSchemaFile(bytes: Uint8Array, file: string): SchemaFile {
  const result: SchemaFile = { variables: [], problems: [] };
  const fault = (message: string, line?: number): SchemaFile => {
    result.problems.push({ code: 'INVALID_SCHEMA', file, line, message });
    return result;
  };
  let text: string;
  try {
    text = decodeText(bytes, 'It');
  } catch (error) {
    return fault(messageOf(error));
  }
  const broken = findJsonFault(text, { maxDepth: MAX_DEPTH });
  if (broken) return fault(`${broken.message}. None of its variables is loaded`, broken.line);
  const lineAt = lineFinder(text);
  const root = parseTree(text, [], { allowTrailingComma: true, allowEmptyContent: true });
  if (root && root.type !== 'object')
    return fault('It must be an object with an entry for each variable', lineAt(root.offset));

  const seen = new Set<string>();
  for (const { offset, children: [key, entry] = [] } of root?.children ?? []) {
    const name = String(key?.value).trim();
    if (name.startsWith('$')) continue;
    try {
      if (seen.has(name)) throw new Error(`The variable "${name}" is defined twice. The first is used`);
      seen.add(name);
      result.variables.push({ variable: new Variable(name, toSpec(name, entry)), line: lineAt(offset) });
    } catch (error) {
      fault(messageOf(error), lineAt(offset));
    }
  }
  return result;
}
