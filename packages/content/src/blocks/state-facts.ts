import type { Identifier } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { checkChoice, checkInteger, checkVanillaId } from '../definitions.js';
import type { PropertyLists, PropertyValues } from './block-properties.js';
import type { BlockSettings, BlockShape } from './block-settings.js';

/** What a block's settings come to for one state. */
export interface StateFacts {
  readonly shape: BlockShape;
  readonly luminance: number;
  readonly fallback: BlockState;
}

const PLAIN_FALLBACKS: Readonly<Record<BlockShape, string>> = {
  cube: 'stone',
  cutout: 'glass',
  passable: 'dead_bush',
  bottom_slab: 'stone_slab[type=bottom]',
  top_slab: 'stone_slab[type=top]',
};

/** Works the facts out, and throws for a setting that is not valid. */
export function factsOf(id: Identifier, settings: BlockSettings, values: PropertyValues<PropertyLists>): StateFacts {
  const resolve = <T>(setting: T | ((properties: typeof values) => T) | undefined): T | undefined =>
    setting instanceof Function ? setting(values) : setting;
  const shape = resolve(settings.shape) ?? 'cube';
  checkChoice(id, 'shape', shape, Object.keys(PLAIN_FALLBACKS));
  const given = resolve<Identifier | BlockState>(settings.fallback) ?? PLAIN_FALLBACKS[shape];
  const fallback = given instanceof BlockState ? given : BlockState.parse(given);
  checkVanillaId(id, 'fallback', fallback.block);
  return { shape, luminance: checkInteger(id, 'luminance', resolve(settings.luminance) ?? 0, 0, 15), fallback };
}
