import { type JsonNode, PackFileError } from '@twillmc/resources';
import { guessDefault } from '../blocks/default-states.js';
import type { ProblemSink } from '../problem-sink.js';
import { type Condition, type OnTestedValue, type Properties, readCondition, readSelector } from './conditions.js';
import { type Choice, leavesOf, readChoice, readCustomVariant, type VariantContext } from './model-variant.js';

/** The values that each property of a block can have. */
export type PropertyValues = Readonly<Record<string, readonly string[]>>;

/** What reading a blockstate file depends on. */
export interface BlockStateFileOptions extends VariantContext {
  readonly known: PropertyValues | undefined;
  readonly report: ProblemSink;
}

interface Variant {
  readonly selector: ReadonlyMap<string, string>;
  readonly choice: Choice;
}

const MAX_ENTRIES = 4096;
const FIRST_FORMAT_TO_NEGATE_EACH = 55;

function overlap(a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): boolean {
  for (const [property, value] of a) if ((b.get(property) ?? value) !== value) return false;
  return true;
}

/** One pack's blockstate file. A wrong entry is reported and left out; a wrong file throws a `PackFileError`. */
export class BlockStateFile {
  readonly root: JsonNode;
  /** Whether every entry could be read. */
  readonly isWhole: boolean;
  readonly #context: VariantContext;
  readonly #variants: Variant[] = [];
  readonly #parts: { readonly when: Condition; readonly choice: Choice }[] = [];
  readonly #testedValues = new Map<string, Set<string>>();

  constructor(root: JsonNode, options: BlockStateFileOptions) {
    const { manager, known, report } = options;
    this.root = root;
    this.#context = options;
    const type = root.get('neoforge:definition_type');
    if (type.exists) {
      this.#variants.push({ selector: new Map(), choice: [readCustomVariant(root, type, options)] });
      this.isWhole = true;
      return;
    }
    const variants = root.get('variants').entries();
    const multipart = root.get('multipart').items();
    if (variants.length + multipart.length === 0)
      throw root.error('needs variants or multipart, with at least one entry');
    if (variants.length + multipart.length > MAX_ENTRIES)
      throw root.error(`has more than ${MAX_ENTRIES} entries`, 'LIMIT_EXCEEDED');

    const onTested: OnTestedValue = (property, value, node) => {
      if (known && !Object.hasOwn(known, property))
        throw node.error(`tests ${property}, which the block does not have`);
      const values = known?.[property];
      if (values && !values.includes(value))
        throw node.error(`tests ${property}=${value}, but its values are ${values.join(', ')}`);
      this.#testedValues.set(property, (this.#testedValues.get(property) ?? new Set()).add(value));
    };
    const attempt = (read: () => unknown): void => {
      try {
        read();
      } catch (error) {
        report(PackFileError.toProblem(error, root.file));
      }
    };
    for (const [key, node] of variants) attempt(() => this.#addVariant(readSelector(key, node, onTested), node));
    for (const node of multipart) {
      const when = (): Condition =>
        readCondition(node.get('when'), manager.format[0] >= FIRST_FORMAT_TO_NEGATE_EACH, onTested);
      attempt(() => this.#parts.push({ when: when(), choice: readChoice(node.get('apply'), options) }));
    }
    this.isWhole = this.#variants.length + this.#parts.length === variants.length + multipart.length;
  }

  /** Every model that it places. */
  get variants(): ReturnType<typeof leavesOf> {
    return [...this.#variants, ...this.#parts].flatMap(({ choice }) => leavesOf(choice));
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
    this.#variants.push({ selector, choice: readChoice(node, this.#context) });
    if (!clash) return;
    const earlier = [...clash.selector].map((pair) => pair.join('=')).join();
    throw node.error(`covers states that "${earlier}" covers too, and the earlier one is used`);
  }

  // A host without the game's data leaves out the properties that a mod did not set.
  #complete(given: Properties): Properties {
    const properties: Record<string, string | undefined> = Object.create(null);
    for (const [name, values] of this.#testedValues) {
      if (given[name] === undefined)
        properties[name] = guessDefault(this.#context.block, name, values, this.#parts.length > 0);
    }
    return Object.assign(properties, given);
  }
}
