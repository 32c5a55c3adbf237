export type { AtlasSprite } from './atlas/atlas-sprite.js';
export { SpriteAtlas } from './atlas/sprite-atlas.js';
export type { SpriteContents, SpriteFrame } from './atlas/sprite-contents.js';
export type { ModelBaker, ModelReference, TextureReference } from './baking/model-baker.js';
export type { ModelBakeSettings } from './baking/placement.js';
export {
  type BlockEntityRenderer,
  type BlockEntityRendererFactory,
  BlockEntityRendererRegistry,
} from './block-entities/block-entity-renderer.js';
export { BlockEntityRenderers } from './block-entities/block-entity-renderers.js';
export { type BlockAppearanceProvider, BlockAppearanceRegistry, getAppearance } from './blocks/appearance.js';
export type { BiomeClimate, BiomeColors } from './blocks/biome-colors.js';
export { type BlockColorProvider, ColorProviderRegistry } from './blocks/block-colors.js';
export { BlockRenderSettings } from './blocks/block-settings.js';
export { type FluidRenderHandler, FluidRenderHandlerRegistry } from './blocks/fluid-handlers.js';
export { BlockEntityRenderData, BlockRenderEvents, scheduleBlockRerender } from './blocks/render-data.js';
export type { BiomeColor, BlockRenderView } from './blocks/render-view.js';
export { checkBlockModels } from './checking/check-block-models.js';
export { encodePng } from './drawing/png.js';
export { itemToGlb, type RenderItemIconOptions, renderItemIcon } from './drawing/render-item.js';
export { type RenderStructureOptions, renderStructure, structureToGlb } from './drawing/render-structure.js';
export type { StructureLookOptions } from './drawing/scene.js';
export type { DisplayTransform, ItemDisplay, ItemDisplayContext } from './items/display.js';
export type { BakedItemModel } from './items/item-baker.js';
export type { GetItemModelOptions } from './items/item-models.js';
export type { ItemPropertyValue } from './items/item-properties.js';
export type { PropertyValues } from './json/blockstate-file.js';
export { LitStructure, type LitStructureOptions, type StructureView } from './lighting/lit-structure.js';
export { lightFromModels } from './lighting/model-light.js';
export { CustomUnbakedBlockStateModel } from './loaders/custom-block-state-model.js';
export type { ModelDependencies } from './loaders/dependencies.js';
export { type UnbakedGeometry, UnbakedModelDeserializer } from './loaders/unbaked-model-deserializer.js';
export type { BlockModels } from './loading/block-models.js';
export { type LoadBlockModelsOptions, loadBlockModels } from './loading/load-block-models.js';
export {
  type BlockModelModifier,
  type BlockStateResolver,
  type ItemModelModifier,
  type ModelFileModifier,
  type ModelLoadingContext,
  ModelLoadingPlugin,
  type ModelModifierPhase,
  PreparableModelLoadingPlugin,
} from './loading/model-loading-plugin.js';
export type { LayerBuffers } from './mesher/layer-builder.js';
export {
  type SectionBuffers,
  SectionMesher,
  type SectionMesherOptions,
  type SectionPos,
} from './mesher/section-mesher.js';
export type { BlockModelSource } from './model/block-model-source.js';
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
