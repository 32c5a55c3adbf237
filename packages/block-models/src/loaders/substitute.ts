import { Identifier } from '@twillmc/core';
import type { JsonNode, ResourceManager } from '@twillmc/resources';
import { MISSING_SPRITE, textureFileOf } from '../atlas/sprite-contents.js';
import { emitCube } from '../baking/cube.js';
import { jsonFileOf } from '../json/file-names.js';
import type { Geometry } from '../json/resolved-model.js';
import type { ModelDependencies } from './dependencies.js';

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

/**
 * What a model with an unknown loader shows: a cube of its particle or another of its textures, or else a model or a
 * texture that the file names.
 */
export function readSubstitute(json: JsonNode, id: Identifier, dependencies: ModelDependencies): Geometry {
  const manager = dependencies.resourceManager;
  const names = namesIn({ ...(json.value as object), parent: undefined });
  const model = names.find((name) => name !== id && manager.containsResource(jsonFileOf('models', name)));
  const texture = firstTexture(manager, [id, ...names]);
  if (texture) dependencies.addSprite(texture);
  else if (model) dependencies.addModel(model);
  return {
    bake(emitter, baker, { textures }) {
      const variable = textures.has('particle') ? 'particle' : textures.keys().next().value;
      const sprite = variable === undefined ? texture : (`#${variable}` as const);
      if (!sprite && model) baker.emitModel(emitter, model);
      else {
        // Any other texture may be an overlay, which is mostly clear.
        emitter.pushTransform((quad) => {
          if (variable !== 'particle') quad.renderLayer('solid');
          return true;
        });
        emitCube(emitter, baker.getSprite(sprite ?? MISSING_SPRITE));
        emitter.popTransform();
      }
      return true;
    },
  };
}
