import type { Identifier } from '@twillmc/core';
import { type JsonNode, PackFileError } from '@twillmc/resources';
import { type Condition, type Mention, type Properties, readCondition, readSelector } from './conditions.js';
import { quarterTurns, type Triple } from './model-file.js';
import type { ProblemSink } from './model-library.js';

/** A model as a blockstate file places it. */
export interface ModelVariant {
  readonly model: Identifier;
  /** Quarter turns about x, y and z. */
  readonly turns: Triple;
  readonly uvlock: boolean;
  readonly weight: number;
  readonly node: JsonNode;
}

/** The variants that one is picked from. */
export type Choice = readonly ModelVariant[];

/** The values that each property of a block can have. */
export type PropertyValues = Readonly<Record<string, readonly string[]>>;

/** What reading a blockstate file depends on. */
export interface BlockStateFileOptions {
  /** The major pack format. */
  readonly format: number;
  readonly known: PropertyValues | undefined;
  readonly report: ProblemSink;
}

interface Variant {
  readonly selector: ReadonlyMap<string, string>;
  readonly choice: Choice;
}

const MAX_ENTRIES = 4096;
const FIRST_FORMAT_TO_NEGATE_EACH = 55;
// The values that the game's default states mostly have, likeliest first.
const USUAL_VALUES = [
  'false',
  'none',
  '0',
  '1',
  'y',
  'north',
  'bottom',
  'lower',
  'straight',
  'north_south',
  'wall',
  'left',
];

function readVariant(node: JsonNode): ModelVariant {
  if (!node.isObject) throw node.expected('an object with a model');
  return {
    model: node.get('model').identifier(),
    turns: [quarterTurns(node.get('x')), quarterTurns(node.get('y')), quarterTurns(node.get('z'))],
    uvlock: node.get('uvlock').boolean(false),
    weight: node.get('weight').integer(1, 2 ** 31 - 1, 1),
    node: node.get('model'),
  };
}

function readChoice(node: JsonNode): Choice {
  const choice = Array.isArray(node.value) ? node.items().map(readVariant) : [readVariant(node)];
  if (choice.length === 0) throw node.expected('a model, or a list of at least one');
  if (choice.reduce((sum, { weight }) => sum + weight, 0) >= 2 ** 31)
    throw node.error('has weights that add up to 2^31 or more');
  return choice;
}

function overlap(a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): boolean {
  for (const [property, value] of a) if ((b.get(property) ?? value) !== value) return false;
  return true;
}

/** One pack's blockstate file. A wrong entry is reported and left out; a wrong file throws a `PackFileError`. */
export class BlockStateFile {
  readonly root: JsonNode;
  readonly #variants: Variant[] = [];
  readonly #parts: { readonly when: Condition; readonly choice: Choice }[] = [];
  readonly #mentioned = new Map<string, Set<string>>();

  constructor(root: JsonNode, { format, known, report }: BlockStateFileOptions) {
    this.root = root;
    const [variants, multipart] = [root.get('variants').entries(), root.get('multipart').items()];
    if (variants.length + multipart.length === 0)
      throw root.error('needs variants or multipart, with at least one entry');
    if (variants.length + multipart.length > MAX_ENTRIES)
      throw root.error(`has more than ${MAX_ENTRIES} entries`, 'LIMIT_EXCEEDED');

    const mention: Mention = (property, value, node) => {
      if (known && !Object.hasOwn(known, property))
        throw node.error(`tests ${property}, which the block does not have`);
      const values = known?.[property];
      if (values && !values.includes(value))
        throw node.error(`tests ${property}=${value}, but its values are ${values.join(', ')}`);
      this.#mentioned.set(property, (this.#mentioned.get(property) ?? new Set()).add(value));
    };
    const attempt = (read: () => unknown): void => {
      try {
        read();
      } catch (error) {
        report(PackFileError.toProblem(error, root.file));
      }
    };
    for (const [key, node] of variants) attempt(() => this.#addVariant(readSelector(key, node, mention), node));
    for (const node of multipart) {
      const when = (): Condition => readCondition(node.get('when'), format >= FIRST_FORMAT_TO_NEGATE_EACH, mention);
      attempt(() => this.#parts.push({ when: when(), choice: readChoice(node.get('apply')) }));
    }
    this.isWhole = this.#variants.length + this.#parts.length === variants.length + multipart.length;
  }

  /** Whether every entry could be read. */
  readonly isWhole: boolean;

  /** Every model that it places. */
  get variants(): ModelVariant[] {
    return [...this.#variants, ...this.#parts].flatMap(({ choice }) => choice);
  }

  /** What to draw for a state, or `undefined` if this file does not cover it. */
  select(given: Properties): { choices: Choice[]; isMultipart: boolean } | undefined {
    const properties = this.#complete(given);
    const variant = this.#variants.find(({ selector }) =>
      [...selector].every(([name, value]) => properties[name] === value),
    );
    if (variant) return { choices: [variant.choice], isMultipart: false };
    if (this.#parts.length === 0) return undefined;
    return {
      choices: this.#parts.filter(({ when }) => when(properties)).map(({ choice }) => choice),
      isMultipart: true,
    };
  }

  #addVariant(selector: ReadonlyMap<string, string>, node: JsonNode): void {
    const clash = this.#variants.find((other) => overlap(selector, other.selector));
    this.#variants.push({ selector, choice: readChoice(node) });
    if (!clash) return;
    const earlier = [...clash.selector].map((pair) => pair.join('=')).join();
    throw node.error(`covers states that "${earlier}" covers too, and the earlier one is used`);
  }

  // A host without the game's data leaves out the properties that a mod did not set.
  #complete(given: Properties): Properties {
    const properties: Record<string, string | undefined> = Object.create(null);
    for (const [name, values] of this.#mentioned) {
      const usual = USUAL_VALUES.find((value) => values.has(value));
      properties[name] = usual ?? (this.#parts.length === 0 ? [...values][0] : undefined);
    }
    return Object.assign(properties, given);
  }
}
