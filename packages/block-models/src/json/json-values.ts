import { JsonNode } from '@twillmc/resources';

/** Three numbers: x, y and z. */
export type Triple = readonly [number, number, number];

/** The largest of the game's whole numbers. */
export const INT_MAX = 2 ** 31 - 1;

/** A list of exactly `count` numbers. */
export function numbers(node: JsonNode, count: number): number[] {
  const { value } = node;
  if (!Array.isArray(value) || value.length !== count) throw node.expected(`a list of ${count} numbers`);
  return value.every(Number.isFinite) ? value : node.items().map((item) => item.number());
}

/** A list of three numbers. */
export function triple(node: JsonNode, fallback?: Triple): Triple {
  return !node.exists && fallback ? fallback : (numbers(node, 3) as unknown as Triple);
}

/** One of some words, in any letter case. */
export function oneOf<Word extends string>(node: JsonNode, words: readonly Word[]): Word {
  const word = words.find((candidate) => typeof node.value === 'string' && candidate === node.value.toLowerCase());
  if (word === undefined) throw node.expected(`one of ${words.join(', ')}`);
  return word;
}

/** What `read` makes of a node, if it exists. */
export function optional<Value>(node: JsonNode, read: (node: JsonNode) => Value): Value | undefined {
  return node.exists ? read(node) : undefined;
}

/** A value that code made, as if it were the file `name`. */
export function jsonOf(value: object, name: string): JsonNode {
  return JsonNode.parse(new TextEncoder().encode(JSON.stringify(value, undefined, 2)), name);
}

/** The first of these members that exists, or else the first. */
export function firstOf(node: JsonNode, name: string, ...others: string[]): JsonNode {
  const members = node.isObject ? (node.value as Record<string, unknown>) : {};
  return node.get([name, ...others].find((key) => members[key] !== undefined && members[key] !== null) ?? name);
}
