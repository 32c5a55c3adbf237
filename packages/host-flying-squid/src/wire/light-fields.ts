import type { ChunkPos } from '@twillmc/core';
import type { LightChange, LightingProvider, LightType } from '@twillmc/game/light';

/** Each section's levels, from the one below the world up. `undefined` is dark, and `null` is not sent. */
type Layers = readonly (Uint8Array | undefined | null)[];

function maskOf(layers: Layers, included: (levels: Layers[number]) => boolean): bigint[] {
  const bits = layers.reduce((mask, levels, index) => (included(levels) ? mask | (1n << BigInt(index)) : mask), 0n);
  return bits === 0n ? [] : [bits];
}

function fieldsOf(sky: Layers, block: Layers): object {
  const isDark = (levels: Layers[number]): boolean => levels === undefined;
  return {
    skyLightMask: maskOf(sky, Boolean),
    blockLightMask: maskOf(block, Boolean),
    emptySkyLightMask: maskOf(sky, isDark),
    emptyBlockLightMask: maskOf(block, isDark),
    skyLight: sky.filter(Boolean),
    blockLight: block.filter(Boolean),
  };
}

function layersOf(light: LightingProvider, type: LightType, { x, z }: ChunkPos, sent = (_y: number) => true): Layers {
  return Array.from({ length: light.topSection - light.bottomSection + 1 }, (_, index) => {
    const y = light.bottomSection + index;
    return sent(y) ? light.getLightSection(type, { x, y, z }) : null;
  });
}

/** The light of a `map_chunk`. */
export function chunkLightFields(light: LightingProvider, pos: ChunkPos): object {
  const sky = layersOf(light, 'sky', pos);
  const highestShaded = sky.findLastIndex((levels) => !levels?.every((pair) => pair === 0xff));
  // A client takes the sky to be open above the sections that it is sent. Bots do not, so one more goes with them.
  return fieldsOf(sky.slice(0, highestShaded + 2), layersOf(light, 'block', pos));
}

/** The fields of the `update_light` for the changes within one chunk. */
export function lightUpdateFields(light: LightingProvider, pos: ChunkPos, changes: readonly LightChange[]): object {
  const changed = (type: LightType): Layers =>
    layersOf(light, type, pos, (y) => changes.some((change) => change.section.y === y && change[type]));
  return { chunkX: pos.x, chunkZ: pos.z, ...fieldsOf(changed('sky'), changed('block')) };
}
