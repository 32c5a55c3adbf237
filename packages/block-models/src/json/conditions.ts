import type { JsonNode } from '@twillmc/resources';

/** The properties of a block state. */
export type Properties = Readonly<Record<string, string | undefined>>;

/** A test of a block state. */
export type Condition = (properties: Properties) => boolean;

/** Is told of each value that a file tests a property for. Throws if the block has no such value. */
export type OnTestedValue = (property: string, value: string, node: JsonNode) => void;

const WORD = /^[a-z0-9_]+$/;

function checked(property: string, value: string, node: JsonNode, onTested: OnTestedValue): string {
  if (!WORD.test(property) || !WORD.test(value)) {
    throw node.error(
      `tests ${JSON.stringify(`${property}=${value}`)}, but names and values have only a-z, 0-9 and "_"`,
    );
  }
  onTested(property, value, node);
  return value;
}

/** Reads the key of a variant, such as `facing=east,half=top`. */
export function readSelector(key: string, node: JsonNode, onTested: OnTestedValue): Map<string, string> {
  const pairs = key.split(',').filter((pair) => pair !== '');
  return new Map(
    pairs.map((pair) => {
      const [property = '', value, ...rest] = pair.split('=');
      if (value === undefined || rest.length > 0)
        throw node.error('must be named like "facing=east,half=top", or "" for every state');
      return [property, checked(property, value, node, onTested)];
    }),
  );
}

function readTerms(property: string, node: JsonNode, negatesEach: boolean, onTested: OnTestedValue): Condition {
  const text = typeof node.value === 'object' || !node.exists ? node.string() : String(node.value);
  const negatesAll = !negatesEach && text.startsWith('!');
  const terms = (negatesAll ? text.slice(1) : text).split('|').map((term) => {
    const isNegated = negatesEach && term.startsWith('!');
    return { isNegated, value: checked(property, isNegated ? term.slice(1) : term, node, onTested) };
  });
  return (properties) => {
    const actual = properties[property];
    const matches = terms.some(({ value, isNegated }) => (isNegated ? actual !== value : actual === value));
    return negatesAll ? !matches : matches;
  };
}

/** Reads the `when` of a multipart entry. With `negatesEach`, a `!` belongs to its term and not to the whole list. */
export function readCondition(node: JsonNode, negatesEach: boolean, onTested: OnTestedValue): Condition {
  const entries = node.entries();
  const operator = entries.find(([name]) => name === 'OR' || name === 'AND');
  if (operator && entries.length > 1) throw operator[1].error('must be the only key of its condition');
  const tests = operator
    ? operator[1].items().map((item) => readCondition(item, negatesEach, onTested))
    : entries.map(([property, value]) => readTerms(property, value, negatesEach, onTested));
  if (operator?.[0] === 'OR') return (properties) => tests.some((test) => test(properties));
  return (properties) => tests.every((test) => test(properties));
}
