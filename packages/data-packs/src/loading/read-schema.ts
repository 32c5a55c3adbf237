import { TwillError } from '@twillmc/core';
import { JsonNode, PackFileError } from '@twillmc/resources';
import { z } from 'zod';
import { type $ZodIssue, type $ZodType, safeParse } from 'zod/v4/core';
import type { ReadContext } from './read-context.js';

/** Reads one value of a file. */
export type Reader<Value> = (node: JsonNode, context: ReadContext) => Value;

/** The file being parsed. zod cannot pass it down to the parts of a schema, and parsing is synchronous. */
let reading: { readonly file: JsonNode; readonly context: ReadContext } | undefined;

function nodeAt(root: JsonNode, path: readonly PropertyKey[]): JsonNode {
  let node = root;
  for (const key of path) {
    if (Array.isArray(node.value)) node = node.items()[Number(key)] ?? node;
    else if (node.isObject) node = node.get(String(key));
  }
  return node;
}

/** The error for an issue. One of Twill's own readers is run again where the value is, for its key and line. */
function errorOf(issue: $ZodIssue, root: JsonNode, context: ReadContext | undefined): PackFileError {
  const node = nodeAt(root, issue.path);
  const reader = issue.code === 'custom' ? (issue.params?.reader as Reader<unknown> | undefined) : undefined;
  // This throws the reader's own error.
  if (reader && context) reader(node, context);
  return node.error(node.exists ? `is wrong: ${issue.message}` : `is missing: ${issue.message}`);
}

/** Reads `node` with a mod's schema. Throws a `PackFileError` with the key at fault. */
export function readSchema<Value>(schema: $ZodType<Value>, node: JsonNode, context?: ReadContext): Value {
  const outer = reading;
  reading = context && { file: node, context };
  try {
    const result = safeParse(schema, node.value);
    if (result.success) return result.data;
    throw errorOf(result.error.issues[0] as $ZodIssue, node, context);
  } finally {
    reading = outer;
  }
}

/** One of Twill's readers as a part for mods' schemas. */
export function schemaOf<Value>(reader: Reader<Value>, name: string): z.ZodType<Value> {
  return z.unknown().transform((input, { issues }) => {
    if (!reading)
      throw new TwillError('INVALID_STATE', `${name} needs the tags, so it works only while data packs load`);
    try {
      return reader(JsonNode.of(input, reading.file.file), reading.context);
    } catch (error) {
      if (!(error instanceof PackFileError)) throw error;
      issues.push({ code: 'custom', message: error.problem.message, input, params: { reader } });
      return z.NEVER;
    }
  });
}

/** Throws unless `schema` is one of zod's. */
export function checkSchema(schema: unknown, role: string): void {
  if (typeof schema !== 'object' || schema === null || !('_zod' in schema))
    throw new TwillError('INVALID_ARGUMENT', `${role} needs a zod 4 schema`);
}
