import { Identifier } from '@twillmc/core';
import type { JsonNode, ResourceManager } from '@twillmc/resources';
import { MISSING_SPRITE, textureFileOf } from '../atlas/sprite-contents.js';
import { emitCube } from '../baking/cube.js';
import type { ModelDependencies } from './dependencies.js';
import type { Geometry } from './unbaked-model-deserializer.js';

const MAX_NAMES = 64;

/** The first texts of a JSON value that could be ids, in the file's order. */
export function namesIn(value: unknown, names: Identifier[] = []): Identifier[] {
  const id = typeof value === 'string' && /[:/]/.test(value) ? Identifier.tryParse(value) : undefined;
  if (id) names.push(id);
  if (typeof value === 'object' && value !== null)
    for (const inner of Object.values(value)) if (names.length < MAX_NAMES) namesIn(inner, names);
  return names;
}

/** The first of these sprites whose texture some pack has. */
export function firstTexture(manager: ResourceManager, ids: readonly Identifier[]): Identifier | undefined {
  return ids.find((id) => manager.containsResource(textureFileOf(id)));
}

/** What a model with an unknown loader shows: a cube of its particle, or else of some texture that the file names. */
export function readStandIn(json: JsonNode, id: Identifier, dependencies: ModelDependencies): Geometry {
  const named = firstTexture(dependencies.resourceManager, [id, ...namesIn(json.value)]);
  if (named) dependencies.addSprite(named);
  return {
    bake(emitter, baker, { textures }) {
      const variable = textures.has('particle') ? 'particle' : textures.keys().next().value;
      // Any other texture may be an overlay, which is mostly clear.
      emitter.pushTransform((quad) => variable === 'particle' || Boolean(quad.renderLayer('solid')));
      emitCube(emitter, baker.getSprite(variable === undefined ? (named ?? MISSING_SPRITE) : `#${variable}`));
      emitter.popTransform();
      return true;
    },
  };
}
