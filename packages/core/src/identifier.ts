import { messageOf, TwillError } from './errors.js';

/** A `namespace:path` name. It is a plain string, so it works with `===`, in a `Map` and in JSON. */
export type Identifier = `${string}:${string}`;

const VALID = /^[a-z0-9_.-]+:[a-z0-9_./-]*$/;

function isValid(value: unknown): value is Identifier {
  return typeof value === 'string' && VALID.test(value);
}

function tryParse(text: string): Identifier | undefined {
  if (typeof text !== 'string') return undefined;
  const colon = text.indexOf(':');
  const full = colon > 0 ? text : `minecraft:${text.slice(colon + 1)}`;
  return isValid(full) ? full : undefined;
}

function refuse(text: unknown): never {
  throw new TwillError(
    'INVALID_IDENTIFIER',
    `${JSON.stringify(messageOf(text).slice(0, 200))} is not an identifier: ` +
      'write namespace:path with a-z, 0-9, "_", "." and "-", and also "/" in the path',
  );
}

function parse(text: string): Identifier {
  return tryParse(text) ?? refuse(text);
}

function namespace(id: Identifier): string {
  return id.slice(0, id.indexOf(':'));
}

function path(id: Identifier): string {
  return id.slice(id.indexOf(':') + 1);
}

function compareCodeUnits(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/**
 * Makes, checks and takes apart identifiers.
 *
 * @example
 * Identifier.of('thirst', 'level'); // 'thirst:level'
 * Identifier.parse('stone'); // 'minecraft:stone'
 */
export const Identifier = {
  /**
   * Joins a namespace and a path.
   *
   * @throws `INVALID_IDENTIFIER` if either has a character other than a-z, 0-9, `_`, `.`, `-` and, in the path, `/`.
   */
  of(namespace: string, path: string): Identifier {
    const id = `${namespace}:${path}`;
    return isValid(id) ? id : refuse(id);
  },
  /**
   * Reads an identifier. A missing or empty namespace means `minecraft`.
   *
   * @throws `INVALID_IDENTIFIER` if the text has a character that identifiers do not allow.
   */
  parse,
  /** Like `parse`, but returns `undefined` for invalid text. */
  tryParse,
  /** Whether `value` is a valid identifier, namespace included. */
  isValid,
  /** The part before the colon. */
  namespace,
  /** The part after the colon. */
  path,
  /** The game's order: by path, then by namespace. */
  compare(a: Identifier, b: Identifier): number {
    return compareCodeUnits(path(a), path(b)) || compareCodeUnits(namespace(a), namespace(b));
  },
};
