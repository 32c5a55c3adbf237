import { fieldsShortcut } from './generate.js';
import { checkedSize } from './modified-utf8.js';
import { EMPTY_KEY } from './schema-nbt-layout.js';
import type { Shape, ShapeOf } from './schema-shape.js';
import { hasDefault, writeTag } from './schema-to-nbt.js';
import { optionIndex } from './schema-validation.js';
import { attempt, elementsShortcut, LEFT_OUT, type Shortcut, UNSURE } from './shortcut.js';

// No UTF-16 unit takes more than three of the 65,535 bytes that NBT allows a string.
const SURELY_FITS = 21_845;

const unsure: Shortcut = () => UNSURE;

function tagged(type: 'list' | 'compound', convert: Shortcut): Shortcut {
  return (input) => {
    const value = convert(input);
    return value === UNSURE ? UNSURE : { type, value };
  };
}

function compoundShortcut({ fields, rest }: ShapeOf<'object'>): Shortcut {
  const isPlainName = (name: string): boolean =>
    name !== EMPTY_KEY && !(name in Object.prototype) && attempt(() => checkedSize(name), name) !== UNSURE;
  if ((rest && rest.kind !== 'never') || !fields.every(({ name }) => isPlainName(name))) return unsure;
  const converters = fields.map((field) => {
    const write = shortcutOf(field.shape);
    const writeUnlessNull: Shortcut = (input) => (input !== null || hasDefault(field) ? write(input) : LEFT_OUT);
    const isNeverNull = field.shape.kind === 'string' || field.shape.kind === 'int';
    return { name: field.name, convert: isNeverNull ? write : writeUnlessNull, convertMissing: () => LEFT_OUT };
  });
  return tagged('compound', fieldsShortcut(converters));
}

function make(shape: Shape): Shortcut {
  switch (shape.kind) {
    case 'string':
      return (value) => (typeof value === 'string' && value.length <= SURELY_FITS ? { type: 'string', value } : UNSURE);
    case 'int':
      return (value) =>
        typeof value === 'number' && (value | 0) === value ? { type: 'int', value: value | 0 } : UNSURE;
    case 'optional':
    case 'nullable': {
      const inner = shortcutOf(shape.inner);
      return (input) => (input === undefined || input === null ? writeTag(shape, input) : inner(input));
    }
    case 'catch':
      return shortcutOf(shape.inner);
    case 'array':
      return tagged('list', elementsShortcut(shortcutOf(shape.inner)));
    case 'object':
      return compoundShortcut(shape);
    case 'union': {
      const options = shape.options.map((option) => shortcutOf(option.shape));
      return (input) => options[optionIndex(shape, input)]?.(input);
    }
    case 'recursion':
      // Only `writeTag` counts the levels, and so notices a value that contains itself.
      return unsure;
    default:
      return (input) => writeTag(shape, input);
  }
}

const shortcuts = /* @__PURE__ */ new WeakMap<Shape, Shortcut>();

function shortcutOf(shape: Shape): Shortcut {
  let shortcut = shortcuts.get(shape);
  if (!shortcut) {
    shortcut = make(shape);
    shortcuts.set(shape, shortcut);
  }
  return shortcut;
}

/** What {@link writeTag} returns, sooner, or {@link UNSURE}. */
export function writeTagQuickly(shape: Shape, input: unknown): unknown {
  return attempt(shortcutOf(shape), input);
}
