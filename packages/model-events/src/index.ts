export type { CubeData } from './data/cube-data.js';
export { DataCollection } from './data/data-collection.js';
export type { FaceData } from './data/face-data.js';
export type { FaceName, FaceSize } from './data/face-frame.js';
export { ModelVisitor, type ModelVisitorBuilder, type VisitCallback } from './data/model-visitor.js';
export { PartView } from './data/part-view.js';
export { EntityModel, type EntityModelOptions } from './entities/entity-model.js';
export { type EntityModelProvider, EntityModelRegistry } from './entities/entity-model-registry.js';
export { EntityRenderState } from './entities/entity-render-state.js';
export { PlayerEntityModel, type SkinModel } from './entities/player-entity-model.js';
export type { MatchingStrategy } from './events/listeners.js';
export {
  type BlockEntityPartListener,
  type EntityPartListener,
  ModelPartCallbacks,
  type PartListener,
  type PartListenerOptions,
} from './events/model-part-callbacks.js';
export type { Cuboid, CuboidData, Triple } from './parts/cuboid.js';
export { type ModelData, ModelPart, type ModelPartData } from './parts/model-part.js';
export { PartTreePath } from './parts/part-tree-path.js';
export { MatrixStack } from './render/matrix-stack.js';
export { RenderContext } from './render/render-context.js';
export type { VertexConsumer } from './render/vertex-consumer.js';
export type { VertexConsumerProvider } from './render/vertex-consumer-provider.js';
