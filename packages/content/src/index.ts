export { Block } from './blocks/block.js';
export type { PropertyLists, PropertyValues } from './blocks/block-properties.js';
export type {
  BlockEntitySettings,
  BlockSettings,
  BlockShape,
  PlacementContext,
  ToolMaterial,
  ToolType,
} from './blocks/block-settings.js';
export type { PlacedBlock } from './blocks/placed-block.js';
export { Item } from './items/item.js';
export type { FoodComponent, ItemSettings } from './items/item-settings.js';
