import { Identifier } from '@twillmc/core';
import { readComposite, readSeparateTransforms } from './composite.js';
import { readFluidContainer } from './fluid-container.js';
import { readItemLayers } from './item-layers.js';
import { readObjGeometry } from './obj-geometry.js';
import { type GeometryReader, modLoaders } from './unbaked-model-deserializer.js';

const PLATFORMS = /^(forge|neoforge|porting_lib)$/;

const BUILT_IN: ReadonlyMap<string, GeometryReader> = /* @__PURE__ */ new Map<string, GeometryReader>([
  ['obj', readObjGeometry],
  ['composite', readComposite],
  ['separate_transforms', readSeparateTransforms],
  ['separate_perspective', readSeparateTransforms],
  ['item_layers', readItemLayers],
  ['fluid_container', readFluidContainer],
  ['bucket', readFluidContainer],
  ['empty', () => ({ bake: () => true })],
]);

/** Whether an id belongs to a mod loader, whose own files are in no mod's jar. */
export function isPlatform(id: Identifier): boolean {
  return PLATFORMS.test(Identifier.namespace(id));
}

/** The loader with this id. `elements` stands for the game's own way of reading a model. */
export function findLoader(id: Identifier): GeometryReader | 'elements' | undefined {
  const registered = modLoaders.get(id);
  if (registered || !(isPlatform(id) || id === 'minecraft:elements')) return registered;
  // Before 1.19 the names had hyphens.
  const name = Identifier.path(id).replaceAll('-', '_');
  return name === 'elements' ? name : BUILT_IN.get(name);
}
