export type { AtlasSprite } from './atlas/atlas-sprite.js';
export { SpriteAtlas } from './atlas/sprite-atlas.js';
export type { SpriteContents, SpriteFrame } from './atlas/sprite-contents.js';
export { type BlockAppearanceProvider, BlockAppearanceRegistry, getAppearance } from './blocks/appearance.js';
export { type BlockColorProvider, ColorProviderRegistry } from './blocks/block-colors.js';
export { BlockRenderSettings } from './blocks/block-settings.js';
export { type FluidRenderHandler, FluidRenderHandlerRegistry } from './blocks/fluid-handlers.js';
export { BlockEntityRenderData, BlockRenderEvents, scheduleBlockRerender } from './blocks/render-data.js';
export type { BiomeColor, BlockRenderView } from './blocks/render-view.js';
export { encodePng } from './drawing/png.js';
export { type RenderStructureOptions, renderStructure, structureToGlb } from './drawing/render-structure.js';
export type { StructureLookOptions } from './drawing/scene.js';
export type { PropertyValues } from './json/blockstate-file.js';
export type { DisplayTransform } from './json/model-file.js';
export type { ItemDisplay } from './json/model-library.js';
export { LitStructure, type LitStructureOptions, type StructureView } from './lighting/lit-structure.js';
export { lightFromModels } from './lighting/model-light.js';
export type { BlockModels, ModelBakeSettings } from './loading/block-models.js';
export { checkBlockModels } from './loading/check-block-models.js';
export { type LoadBlockModelsOptions, loadBlockModels } from './loading/load-block-models.js';
export {
  type BlockModelModifier,
  type BlockStateResolver,
  type ModelLoadingContext,
  ModelLoadingPlugin,
  type ModelModifierPhase,
} from './loading/model-loading-plugin.js';
export type { LayerBuffers } from './mesher/layer-builder.js';
export {
  type SectionBuffers,
  SectionMesher,
  type SectionMesherOptions,
  type SectionPos,
} from './mesher/section-mesher.js';
export {
  type BlockModelPart,
  BlockStateModel,
  type CullTest,
  SimpleBlockStateModel,
} from './model/block-state-model.js';
export { GeometryKey } from './model/geometry-key.js';
export { MultipartBlockStateModel } from './model/multipart-model.js';
export { Random, renderingSeed } from './model/random.js';
export { WeightedBlockStateModel, type WeightedModel } from './model/weighted-model.js';
export { WrapperBlockStateModel } from './model/wrapper-model.js';
