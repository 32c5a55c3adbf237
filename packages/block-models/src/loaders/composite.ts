import type { JsonNode } from '@twillmc/resources';
import type { ItemDisplayContext } from '../items/display.js';
import type { Geometry } from '../json/resolved-model.js';
import type { ModelDependencies } from './dependencies.js';

/** Several models in one file. Each has its own parent, textures and loader; since 1.21.4 it may also be an id. */
export function readComposite(json: JsonNode, dependencies: ModelDependencies): Geometry {
  const children = new Map(json.get('children').entries());
  if (children.size === 0) throw json.get('children').expected('an object with at least one model');
  for (const child of children.values()) dependencies.addModel(child);
  const itemOrder = json
    .get('item_render_order')
    .items()
    .map((node) => {
      if (!children.has(node.string())) throw node.expected(`one of ${[...children.keys()].join(', ')}`);
      return node.string();
    });
  return {
    bake(emitter, baker) {
      const names = baker.displayContext && itemOrder.length > 0 ? itemOrder : children.keys();
      for (const name of names) if (baker.isVisible(name)) baker.emitModel(emitter, children.get(name) as JsonNode);
      return true;
    },
  };
}

/** An item that is another model in some places. */
export function readSeparateTransforms(json: JsonNode, dependencies: ModelDependencies): Geometry {
  const base = json.get('base');
  if (!base.exists) throw base.expected('a model');
  const perspectives = new Map(json.get('perspectives').entries());
  for (const model of [base, ...perspectives.values()]) dependencies.addModel(model);
  const displayedAs = (context: ItemDisplayContext | undefined): JsonNode =>
    (context && perspectives.get(context)) || base;
  return {
    displayedAs,
    bake(emitter, baker) {
      baker.emitModel(emitter, displayedAs(baker.displayContext));
      return true;
    },
  };
}
