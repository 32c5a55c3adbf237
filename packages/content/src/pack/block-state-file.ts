import type { Identifier } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';

/** A model with its rotation and weight, as a block state file has it. */
export interface ModelVariant {
  readonly model: Identifier;
  readonly x?: number;
  readonly y?: number;
  readonly uvlock?: boolean;
  readonly weight?: number;
}

/** One layer of a block's look: the models among which each position picks. */
export type ModelPart = readonly ModelVariant[];

// The game drops a whole file for one bad entry, and these entries go into a file that all mods share.
function readVariant(node: JsonNode): ModelVariant {
  const rotation = (axis: string): number | undefined => {
    const degrees = node.get(axis).number(0);
    if (degrees % 90 !== 0) throw node.get(axis).expected('a multiple of 90');
    return ((degrees % 360) + 360) % 360 || undefined;
  };
  const weight = node.get('weight').integer(1, 2 ** 24, 1);
  return {
    model: node.get('model').identifier(),
    x: rotation('x'),
    y: rotation('y'),
    uvlock: node.get('uvlock').boolean(false) || undefined,
    weight: weight === 1 ? undefined : weight,
  };
}

function readPart(node: JsonNode): ModelPart {
  const variants = Array.isArray(node.value) ? node.items() : [node];
  if (variants.length === 0) throw node.expected('at least one model');
  return variants.map(readVariant);
}

function matchesKey(key: string, state: BlockState): boolean {
  const pairs = key === '' ? [] : key.split(',').map((pair) => pair.split('='));
  return pairs.every(([name = '', value]) => state.get(name.trim()) === value?.trim());
}

function matchesCondition(when: JsonNode, state: BlockState): boolean {
  return when.entries().every(([name, wanted]) => {
    if (name === 'OR') return wanted.items().some((one) => matchesCondition(one, state));
    if (name === 'AND') return wanted.items().every((one) => matchesCondition(one, state));
    const values = String(wanted.value);
    const isNegated = values.startsWith('!');
    const listed = values.slice(isNegated ? 1 : 0).split('|');
    return listed.includes(state.get(name) ?? '') !== isNegated;
  });
}

/** A mod's `blockstates` file, as far as is needed to give its models to other states. */
export class BlockStateFile {
  readonly #variants: readonly (readonly [key: string, models: JsonNode])[];
  readonly #cases: readonly JsonNode[];

  /** This and `partsOf` throw a `PackFileError` for what the game would refuse. */
  constructor(root: JsonNode) {
    const [variants, multipart] = [root.get('variants'), root.get('multipart')];
    this.#variants = variants.exists ? variants.entries() : [];
    this.#cases = multipart.exists ? multipart.items() : [];
  }

  /** The layers that are drawn for a state. There are none if the file leaves it out. */
  partsOf(state: BlockState): ModelPart[] {
    const [, models] = this.#variants.find(([key]) => matchesKey(key, state)) ?? [];
    if (models) return [readPart(models)];
    return this.#cases
      .filter((part) => !part.get('when').exists || matchesCondition(part.get('when'), state))
      .map((part) => readPart(part.get('apply')));
  }
}
