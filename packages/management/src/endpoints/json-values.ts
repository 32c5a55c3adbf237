import { TwillError } from '@twillmc/core';
import { z } from 'zod';
import { RpcError } from './rpc-error.js';

const ISSUES_SHOWN = 3;
const MAX_ISSUE_LENGTH = 300;

/** Whether a JSON value is an object, and not an array or `null`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function explain(name: string, { issues }: z.ZodError): string {
  return issues
    .slice(0, ISSUES_SHOWN)
    .map(({ path, message }) => `${[name, ...path.map(String)].join('.')}: ${message}`.slice(0, MAX_ISSUE_LENGTH))
    .join('; ');
}

/** Removes the `null` at a path below `root`, and gives whether there was one. */
function dropNull(root: unknown, path: readonly PropertyKey[]): boolean {
  const parent = path.slice(0, -1).reduce((value, key) => (value as Record<PropertyKey, unknown>)?.[key], root);
  const key = String(path.at(-1));
  if (!isRecord(parent) || parent[key] !== null) return false;
  delete parent[key];
  return true;
}

/** Reads a parameter. Clients send `null` for what is unset, so it counts as absent wherever the schema refuses it. */
export function readParameter(schema: z.ZodType, name: string, value: unknown): unknown {
  let result = schema.safeParse(value);
  if (result.success) return result.data;
  const holder: { value?: unknown } = { value };
  let dropped = 0;
  for (const { path } of result.error.issues) {
    const wasNull = dropNull(holder, ['value', ...path]);
    if (wasNull) dropped++;
  }
  if (dropped > 0) result = schema.safeParse(holder.value);
  if (result.success) return result.data;
  throw new RpcError(explain(name, result.error));
}

/** The kinds of schema that do anything else on the way out than on the way in. */
const ONE_WAY_KINDS: readonly string[] = ['pipe', 'transform', 'default', 'prefault', 'catch', 'success'];

/** Whether parsing a value gives what encoding does. Zod compiles only its parsers. */
function isSymmetric(schema: z.ZodType): boolean {
  let symmetric = true;
  const override = ({ zodSchema }: { zodSchema: z.core.$ZodTypes }): void => {
    if (ONE_WAY_KINDS.includes(zodSchema._zod.def.type)) symmetric = false;
  };
  z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any', metadata: z.registry(), override });
  return symmetric;
}

/**
 * Makes the function that gives a result or payload as JSON text, with only what its schema has. That throws
 * `INVALID_VALUE` for a value that does not fit.
 */
export function valueWriter(schema: z.ZodType, name: string): (value: unknown) => string {
  let symmetric: boolean | undefined;
  return (value) => {
    symmetric ??= isSymmetric(schema);
    const result = symmetric ? schema.safeParse(value) : z.safeEncode(schema, value);
    if (result.success) return JSON.stringify(result.data) ?? 'null';
    throw new TwillError('INVALID_VALUE', explain(name, result.error));
  };
}
