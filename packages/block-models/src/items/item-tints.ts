import type { Identifier } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';
import { memberOf } from '../block-entities/plain-nbt.js';
import { type BiomeColors, readRgb } from '../blocks/biome-colors.js';
import { WHITE } from '../blocks/block-colors.js';
import { optional } from '../json/json-values.js';
import type { ItemProperties } from './item-properties.js';

/** Gives the colour of one tint index, as `0xRRGGBB`. */
export type ItemTint = (properties: ItemProperties, biomeColors: BiomeColors) => number;

const LEATHER = 0xa06540;
const WATER_BOTTLE = 0x385dc6;

function averageOf(colors: unknown): number | undefined {
  const list = Array.from((colors ?? []) as ArrayLike<number>, Number);
  const channel = (shift: number): number =>
    (list.reduce((sum, color) => sum + ((color >> shift) & 255), 0) / list.length) << shift;
  return list.length > 0 ? channel(16) | channel(8) | channel(0) : undefined;
}

/** The colour that a stack's components give a source, if they give one. */
function componentColor(type: Identifier, properties: ItemProperties, node?: JsonNode): unknown {
  switch (type) {
    case 'minecraft:dye':
      return memberOf(properties.component('dyed_color'), 'rgb') ?? properties.component('dyed_color');
    case 'minecraft:potion':
      return memberOf(properties.component('potion_contents'), 'custom_color');
    case 'minecraft:map_color':
      return properties.component('map_color');
    case 'minecraft:firework':
      return averageOf(memberOf(properties.component('firework_explosion'), 'colors'));
    case 'minecraft:custom_model_data':
      return node && properties.customData('colors', node);
    default:
      return undefined;
  }
}

const colorOr = (color: unknown, fallback: number): number => (typeof color === 'number' ? color & WHITE : fallback);

/** Reads an entry of `tints`. A mod's own source has its `default`, or else no colour. */
export function readTint(node: JsonNode): ItemTint {
  const type = node.get('type').identifier();
  if (type === 'minecraft:grass') {
    const climate = { temperature: node.get('temperature').number(), downfall: node.get('downfall').number() };
    return (_, biomeColors) => biomeColors.getColor(climate, 'grass');
  }
  if (type.startsWith('minecraft:') && !/:(constant|dye|potion|map_color|firework|team|custom_model_data)$/.test(type))
    throw node.get('type').expected('a source of tints, such as minecraft:constant');
  const fallback =
    type === 'minecraft:constant' ? readRgb(node.get('value')) : (optional(node.get('default'), readRgb) ?? WHITE);
  return (properties) => colorOr(componentColor(type, properties, node), fallback);
}

/** The colour of the first layer of those items that the game tinted in code, before item definitions. */
export function oldItemTint(properties: ItemProperties): number | undefined {
  const { item } = properties.stack;
  if (/^minecraft:leather_/.test(item)) return colorOr(componentColor('minecraft:dye', properties), LEATHER);
  if (!/^minecraft:((splash_|lingering_)?potion|tipped_arrow)$/.test(item)) return undefined;
  return colorOr(componentColor('minecraft:potion', properties), WATER_BOTTLE);
}
