import { type ConfigData, isList, isTable, type Keys } from './data.js';
import { childShape, shapeFor, takesNull } from './shape-matching.js';
import type { ValueShape } from './value-shape.js';

/** How a scalar without quotes was typed, which its value may not tell: `007` for 7. */
export interface ScalarSource {
  readonly text: string;
  /** Whether the format lets text go without quotes, as YAML does. */
  readonly mayBeText: boolean;
  /** The value in YAML, where the text starts with what YAML takes for an anchor or a tag. */
  readonly unmarked?: ConfigData;
}

type TypedAt = (keys: Keys) => ScalarSource | undefined;

const TRUTH = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;

function coerceChoice(choices: readonly ConfigData[], spellings: readonly ConfigData[]): ConfigData | undefined {
  const exact = spellings.find((spelling) => choices.includes(spelling));
  if (exact !== undefined) return exact;
  const words = spellings.map((spelling) => String(spelling).trim().toLowerCase());
  return choices.find((choice) => words.includes(String(choice).toLowerCase()));
}

function coerceScalar(
  value: ConfigData,
  { kind, choices = [] }: ValueShape,
  typed: ScalarSource | undefined,
): ConfigData {
  const unmarked = typed?.unmarked ?? value;
  const word = String(unmarked).trim().toLowerCase();
  switch (kind) {
    case 'toggle':
      return TRUTH.get(word) ?? value;
    case 'integer':
    case 'number':
      return DECIMAL.test(word) ? Number(word) : value;
    case 'enum':
      return coerceChoice(choices, [value, typed?.text ?? value, unmarked]) ?? value;
    case 'text':
      return typed?.text ?? value;
    case 'color':
    case 'item': {
      // In JSON and TOML, 112233 may be a colour in decimal, as Java's mods write them.
      if (!typed || !(typed.mayBeText || /^0x/i.test(typed.text))) return value;
      return typed.unmarked === undefined ? typed.text : typed.text.replace(/^([&!]\S*\s+)+/, '');
    }
    default:
      return value;
  }
}

/**
 * Reads what people mean: `"10"` for 10, `"TRUE"` for true, an enum's word in any letter case, the digits of a number
 * for text, nothing for an empty list or table, and a missing field for `null` where it may be that.
 */
export function coerce(
  value: ConfigData,
  given: ValueShape | undefined,
  typedAt?: TypedAt,
  keys: Keys = [],
): ConfigData {
  if (!given) return value;
  const shape = shapeFor(given, value);
  const inner = (entry: ConfigData, key: string): ConfigData =>
    coerce(entry, childShape(shape, key), typedAt, [...keys, key]);
  if (isList(value)) return value.map((entry, index) => inner(entry, String(index)));
  if (isTable(value)) {
    const nulls = (shape.required ?? []).filter((key) => {
      const field = shape.fields?.get(key);
      return field && !Object.hasOwn(value, key) && takesNull(field);
    });
    const entries = Object.entries(value).map(([key, entry]) => [key, inner(entry, key)]);
    return Object.fromEntries([...entries, ...nulls.map((key) => [key, null])]);
  }
  const typed = typedAt?.(keys);
  if (value !== null) return coerceScalar(value, shape, typed);
  if (typed?.text !== '' || takesNull(given)) return value;
  if (shape.kind === 'list') return [];
  return shape.kind === 'map' || shape.kind === 'object' ? coerce({}, shape) : value;
}
