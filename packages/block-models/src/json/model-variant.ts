import { Identifier } from '@twillmc/core';
import type { JsonNode, ResourceManager } from '@twillmc/resources';
import { MISSING_SPRITE } from '../atlas/sprite-contents.js';
import { cubeModel } from '../baking/cube.js';
import type { Placement } from '../baking/placement.js';
import { type BlockStateModelMaker, blockStateModelTypes } from '../loaders/custom-block-state-model.js';
import { RecordedDependencies } from '../loaders/dependencies.js';
import { firstTexture, namesIn } from '../loaders/substitute.js';
import type { UnknownLoaders } from '../loaders/unknown-loaders.js';
import { jsonFileOf, withPrefix } from './file-names.js';
import { INT_MAX } from './json-values.js';
import { quarterTurns } from './model-file.js';

/** A model file as a blockstate file places it. */
export interface FileVariant extends Placement {
  readonly model: Identifier;
  readonly node: JsonNode;
}

/** What a blockstate file can choose: a model file, several choices together, or a model that code makes. */
export type ModelVariant = { readonly weight: number } & (
  | FileVariant
  | { readonly together: readonly Choice[] }
  | { readonly make: BlockStateModelMaker; readonly dependencies: RecordedDependencies }
);

/** The variants that one is picked from. */
export type Choice = readonly ModelVariant[];

/** What reading a variant depends on. */
export interface VariantContext {
  readonly block: Identifier;
  readonly manager: ResourceManager;
  readonly unknownLoaders: UnknownLoaders;
}

/** A cube of the particle of some model that the entry names, or of a texture that it or the block's name leads to. */
function substitute(
  node: JsonNode,
  { block, manager }: VariantContext,
  dependencies: RecordedDependencies,
): BlockStateModelMaker {
  const names = [...namesIn(node.value), withPrefix('block/', block)];
  const model = names.find((id) => manager.containsResource(jsonFileOf('models', id)));
  const texture = firstTexture(manager, names) ?? MISSING_SPRITE;
  if (model) dependencies.addModel(model);
  dependencies.addSprite(texture);
  return (_state, models) => {
    const particle = model && models.bake(model).particleSprite();
    return cubeModel(particle && particle.id !== MISSING_SPRITE ? particle : models.atlas.getSprite(texture));
  };
}

/** Reads an object whose member `type` names the code that makes its model. */
export function readCustomVariant(node: JsonNode, type: JsonNode, context: VariantContext, weight = 1): ModelVariant {
  const id = type.identifier();
  const dependencies = new RecordedDependencies(context.manager);
  const read = blockStateModelTypes.get(id);
  if (read) return { weight, dependencies, make: read(node, dependencies) ?? (() => undefined) };
  if (id === 'neoforge:composite') {
    const together = node.get('models').items();
    if (together.length === 0) throw node.get('models').expected('a list of at least one model');
    return { weight, together: together.map((item) => readChoice(item, context)) };
  }
  context.unknownLoaders.note(id, type, 'CustomUnbakedBlockStateModel');
  // Such types mostly wrap the model that they name, which is a better substitute than a cube.
  const named = typeof node.get('model').value === 'string' && Identifier.tryParse(node.get('model').string());
  if (named && context.manager.containsResource(jsonFileOf('models', named))) return readFileVariant(node, weight);
  return { weight, dependencies, make: substitute(node, context, dependencies) };
}

function readFileVariant(node: JsonNode, weight: number): ModelVariant {
  const model = node.get('model');
  return {
    model: model.identifier(),
    turns: [quarterTurns(node.get('x')), quarterTurns(node.get('y')), quarterTurns(node.get('z'))],
    uvlock: node.get('uvlock').boolean(false),
    weight,
    node: model,
  };
}

function readVariant(node: JsonNode, context: VariantContext): ModelVariant {
  if (!node.isObject) throw node.expected('an object with a model');
  const weight = node.get('weight').truncated(1, INT_MAX, 1);
  if (node.get('fabric:type').exists) return readCustomVariant(node, node.get('fabric:type'), context, weight);
  // The game passes over a key named `type`, so it counts only where it has a namespace.
  const type = node.get('type');
  return Identifier.isValid(type.value)
    ? readCustomVariant(node, type, context, weight)
    : readFileVariant(node, weight);
}

/** Reads a variant, or a list of them. */
export function readChoice(node: JsonNode, context: VariantContext): Choice {
  const choice = (Array.isArray(node.value) ? node.items() : [node]).map((item) => readVariant(item, context));
  if (choice.length === 0) throw node.expected('a model, or a list of at least one');
  if (choice.reduce((sum, { weight }) => sum + weight, 0) > INT_MAX)
    throw node.error('has weights that add up to 2^31 or more');
  return choice;
}

/** The variants of a choice that hold no others. */
export function leavesOf(choice: Choice): Exclude<ModelVariant, { together: unknown }>[] {
  return choice.flatMap((variant) => ('together' in variant ? variant.together.flatMap(leavesOf) : [variant]));
}
