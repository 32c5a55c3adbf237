// zod makes objects for each value that it looks at, and runs a schema twice to go backwards. These shortcuts return
// its result for valid values of the common schemas, and hand it any other part. They never refuse a value: that is
// zod's job.
import type {
  $ZodDiscriminatedUnionDef,
  $ZodObjectDef,
  $ZodPipeDef,
  $ZodRecordDef,
  $ZodTupleDef,
  $ZodType,
  $ZodTypes,
  $ZodUnionDef,
  ParsePayload,
} from 'zod/v4/core';
import { fieldsShortcut } from './generate.js';
import { isCompound, isElement } from './nbt-element.js';
import { holdsProtoKey } from './proto-key.js';
import { type Checks, checksOf } from './schema-checks.js';
import { type Direction, discardIfPromise, run } from './schema-run.js';
import { attempt, chain, elementsShortcut, type FieldShortcut, LEFT_OUT, type Shortcut, UNSURE } from './shortcut.js';

// A schema with another trait, such as `z.xor` or a library's own kind, does not behave as its `type` says.
const KNOWN_TRAIT =
  /^[$_]?Zod(Mini)?(Type|Check|(Check)?NumberFormat|String|Number|Boolean|Null|Enum|Literal|Optional|Nullable|Default|Readonly|Array|Tuple|Object(JIT)?|Record|(Discriminated)?Union|Pipe|Codec|Custom|InstanceOf)$/;
// Getters can make new schemas without end.
const MAX_PARTS = 2000;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Whether a schema is of one value, which it does not convert. */
function isSameBothWays({ _zod: { def } }: $ZodType): boolean {
  const converts = 'coerce' in def || def.checks?.some((check) => check._zod.def.check === 'overwrite');
  return !converts && /^(string|number|bigint|boolean|date|null|enum|literal)$/.test(def.type);
}

function numberShortcut({ min, max, isInteger }: Checks): Shortcut {
  if (!isInteger) return (value) => (typeof value === 'number' && value >= min && value <= max ? value : UNSURE);
  return (value) => (Number.isInteger(value) && (value as number) >= min && (value as number) <= max ? value : UNSURE);
}

function codecStep(transform: (value: never, payload: ParsePayload<never>) => unknown): Shortcut {
  return (value) => {
    const payload = { value: value as never, issues: [] };
    const result = transform(value as never, payload);
    return discardIfPromise(result) || payload.issues.length > 0 ? UNSURE : result;
  };
}

class ShortcutMaker {
  readonly #direction: Direction;
  readonly #made = new Map<$ZodType, Shortcut>();

  constructor(direction: Direction) {
    this.#direction = direction;
  }

  of(schema: $ZodType): Shortcut {
    let shortcut = this.#made.get(schema);
    if (!shortcut) {
      // Where a schema contains itself, zod takes over.
      shortcut = this.#byZod(schema);
      this.#made.set(schema, shortcut);
      if (this.#made.size < MAX_PARTS) shortcut = this.#withoutZod(schema) ?? shortcut;
      this.#made.set(schema, shortcut);
    }
    return shortcut;
  }

  #byZod(schema: $ZodType): Shortcut {
    const direction = isSameBothWays(schema) ? 'forward' : this.#direction;
    return (value) => {
      if (holdsProtoKey(value)) return UNSURE;
      const result = run(schema, value, direction);
      return result.issues.length === 0 ? result.value : UNSURE;
    };
  }

  #withoutZod(schema: $ZodType): Shortcut | undefined {
    const isKnownKind = [...schema._zod.traits].every((trait) => KNOWN_TRAIT.test(trait));
    const checks = isKnownKind ? checksOf(schema) : undefined;
    const convert = checks && this.#ofType(schema, checks);
    if (!convert || checks.others.length === 0) return convert;
    const { others } = checks;
    const isForward = this.#direction === 'forward';
    return (value) => {
      const result = convert(value);
      if (result === UNSURE) return UNSURE;
      // Checks are about the output, whichever way it goes.
      for (const passes of others) if (!passes((isForward ? result : value) as never)) return UNSURE;
      return result;
    };
  }

  #ofType(schema: $ZodType, checks: Checks): Shortcut | undefined {
    const { def, values } = (schema as $ZodTypes)._zod;
    switch (def.type) {
      case 'string':
        return (value) => (typeof value === 'string' ? value : UNSURE);
      case 'boolean':
        return (value) => (typeof value === 'boolean' ? value : UNSURE);
      case 'number':
        return numberShortcut(checks);
      case 'null':
      case 'enum':
      case 'literal':
        return (value) => (values?.has(value as never) ? value : UNSURE);
      case 'custom':
        if (def.fn === isElement || def.fn === isCompound) return (value) => value;
        return (value) => (holdsProtoKey(value) ? UNSURE : value);
      case 'optional': {
        if (def.innerType._zod.optin !== undefined) return undefined;
        const inner = this.of(def.innerType);
        return (value) => (value === undefined ? value : inner(value));
      }
      case 'nullable': {
        const inner = this.of(def.innerType);
        return (value) => (value === null ? value : inner(value));
      }
      case 'default': {
        const inner = this.of(def.innerType);
        if (this.#direction === 'backward') return inner;
        return (value) => {
          const result = value === undefined ? value : inner(value);
          return result === undefined ? def.defaultValue : result;
        };
      }
      case 'readonly':
        return this.#direction === 'backward' ? this.of(def.innerType) : chain(this.of(def.innerType), Object.freeze);
      case 'array':
        return elementsShortcut(this.of(def.element));
      case 'tuple':
        return this.#ofTuple(def);
      case 'object':
        return this.#ofObject(def);
      case 'record':
        return this.#ofRecord(def);
      case 'union':
        return 'discriminator' in def ? this.#ofTaggedUnion(def as $ZodDiscriminatedUnionDef) : this.#ofUnion(def);
      case 'pipe':
        return this.#ofPipe(def as $ZodPipeDef);
      default:
        return undefined;
    }
  }

  #ofTuple(def: $ZodTupleDef): Shortcut | undefined {
    if (def.rest || def.items.some(({ _zod }) => _zod.optin || _zod.optout)) return undefined;
    const items = def.items.map((item) => this.of(item));
    return (value) => {
      if (!Array.isArray(value) || value.length !== items.length) return UNSURE;
      const result = items.map((item, index) => item(value[index]));
      return result.includes(UNSURE) ? UNSURE : result;
    };
  }

  #ofField(name: string, schema: $ZodType): FieldShortcut {
    const convert = this.of(schema);
    const { optin, optout } = schema._zod;
    const convertMissing = (object: object): unknown => {
      if (name in object) return convert(undefined);
      if (optin === 'optional' && optout === 'optional') return LEFT_OUT;
      const filled = optin && convert(undefined);
      return filled === undefined ? UNSURE : filled;
    };
    return { name, convert, convertMissing };
  }

  #ofObject({ shape, catchall }: $ZodObjectDef): Shortcut | undefined {
    const names = Object.keys(shape);
    if (names.includes('__proto__') || Object.getOwnPropertySymbols(shape).length > 0) return undefined;
    if (catchall && catchall._zod.def.type !== 'never') return undefined;
    const convert = fieldsShortcut(names.map((name) => this.#ofField(name, shape[name] as $ZodType)));
    if (!catchall) return convert;
    const known = new Set(names);
    return (value) => {
      for (const key in value as object) if (!known.has(key)) return UNSURE;
      return convert(value);
    };
  }

  #ofRecord({ keyType, valueType, mode }: $ZodRecordDef): Shortcut | undefined {
    if (keyType._zod.def.type !== 'string' || mode === 'loose') return undefined;
    const convertKey = this.of(keyType);
    const convert = this.of(valueType);
    return (value) => {
      if (!isObject(value) || value.constructor !== Object || Object.getOwnPropertySymbols(value).length > 0)
        return UNSURE;
      const result: Record<string, unknown> = {};
      for (const key of Object.keys(value)) {
        const converted = key !== '__proto__' && convertKey(key) === key ? convert(value[key]) : UNSURE;
        if (converted === UNSURE) return UNSURE;
        result[key] = converted;
      }
      return result;
    };
  }

  #ofTaggedUnion({ options, discriminator }: $ZodDiscriminatedUnionDef): Shortcut | undefined {
    const byTag = new Map<unknown, Shortcut>();
    for (const option of options) {
      for (const tag of option._zod.propValues?.[discriminator] ?? [undefined]) {
        if (tag === undefined || byTag.has(tag)) return undefined;
        byTag.set(tag, this.of(option));
      }
    }
    return (value) => {
      const option = isObject(value) ? byTag.get(value[discriminator]) : undefined;
      return option ? option(value) : UNSURE;
    };
  }

  /** Only for options that never change a value, so that it does not matter which of them accepts it first. */
  #ofUnion(def: $ZodUnionDef): Shortcut | undefined {
    const options = def.options.map((option) => (isSameBothWays(option) ? this.#withoutZod(option) : undefined));
    if (options.includes(undefined)) return undefined;
    return (value) => (options.some((option) => option?.(value) !== UNSURE) ? value : UNSURE);
  }

  #ofPipe(def: $ZodPipeDef): Shortcut {
    const [first, transform, last] =
      this.#direction === 'forward' ? [def.in, def.transform, def.out] : [def.out, def.reverseTransform, def.in];
    const input = this.of(first);
    const transformed = transform ? chain(input, codecStep(transform)) : input;
    return chain(transformed, this.of(last));
  }
}

const shortcuts = {
  forward: /* @__PURE__ */ new WeakMap<$ZodType, Shortcut>(),
  backward: /* @__PURE__ */ new WeakMap<$ZodType, Shortcut>(),
};

/** What zod makes of a valid value, but faster. Returns {@link UNSURE} for an invalid one, and for some valid ones. */
export function validateQuickly(schema: $ZodType, value: unknown, direction: Direction): unknown {
  const made = direction === 'forward' ? shortcuts.forward : shortcuts.backward;
  let shortcut = made.get(schema);
  if (!shortcut) {
    const attempted = attempt(() => new ShortcutMaker(direction).of(schema), undefined);
    if (attempted === UNSURE) return UNSURE;
    shortcut = attempted as Shortcut;
    made.set(schema, shortcut);
  }
  return attempt(shortcut, value);
}
