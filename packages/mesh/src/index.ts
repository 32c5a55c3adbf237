export { Mesh, MeshView, MutableMesh } from './mesh.js';
export { ModelHelper } from './model-helper.js';
export { MutableQuadView } from './mutable-quad-view.js';
export type { QuadEmitter, QuadTransform } from './quad-emitter.js';
export type { BlockRenderLayer, Glint, ShadeMode, TriState } from './quad-format.js';
export { QuadView } from './quad-view.js';
export type { BakedQuad, Sprite, SpriteBounds } from './sprite.js';
export { SpriteFinder } from './sprite-finder.js';
