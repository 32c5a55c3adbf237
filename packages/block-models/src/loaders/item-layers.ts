import type { BlockRenderLayer, MutableQuadView, QuadEmitter } from '@twillmc/mesh';
import type { JsonNode } from '@twillmc/resources';
import type { ModelBaker } from '../baking/model-baker.js';
import { applyFaceData } from '../json/bake-elements.js';
import { faceDataNode, layerOfRenderType, readFaceData } from '../json/forge-keys.js';
import { INT_MAX } from '../json/json-values.js';
import type { Geometry, ResolvedModel } from '../json/resolved-model.js';
import type { Texture } from '../json/texture-values.js';
import { GENERATED_LAYERS, layersOf } from '../json/textures.js';
import { emitSpriteSlab } from './sprite-slab.js';

const MAX_LAYERS = 64;

function emitLayers(
  emitter: QuadEmitter,
  layers: readonly Texture[],
  baker: ModelBaker,
  finish?: (quad: MutableQuadView, layer: number) => void,
): void {
  for (const [layer, { forceTranslucent }] of layers.entries()) {
    emitter.pushTransform((quad) => {
      quad.tintIndex(layer).shadeMode('vanilla');
      if (forceTranslucent) quad.renderLayer('translucent');
      finish?.(quad, layer);
      return true;
    });
    emitSpriteSlab(emitter, baker.getSprite(`#layer${layer}`));
    emitter.popTransform();
  }
}

/** Emits the layers of a model whose last parent is `builtin/generated`. */
export function emitGeneratedItem(emitter: QuadEmitter, model: ResolvedModel, baker: ModelBaker): void {
  emitLayers(emitter, layersOf(model, GENERATED_LAYERS), baker);
}

/** A generated item with more layers, and with face data and a render type for each. */
export function readItemLayers(json: JsonNode): Geometry {
  const data = new Map(
    faceDataNode(json)
      .get('layers')
      .entries()
      .map(([layer, node]) => [Number(layer), readFaceData(node)]),
  );
  const renderLayers = new Map<number, BlockRenderLayer | undefined>();
  for (const [type, layers] of json.get('render_types').entries())
    for (const layer of layers.items()) renderLayers.set(layer.truncated(0, INT_MAX), layerOfRenderType(type));
  return {
    bake(emitter, baker, model) {
      emitLayers(emitter, layersOf(model, MAX_LAYERS), baker, (quad, layer) => {
        applyFaceData(quad, data.get(layer), 0);
        quad.renderLayer(renderLayers.get(layer) ?? quad.renderLayer());
      });
      return true;
    },
  };
}
