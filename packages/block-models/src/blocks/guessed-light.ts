import { Identifier } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';

/** The light of the game's blocks of like names. The first match counts. */
const LIGHT: readonly [RegExp, number][] = [
  [/(^|_)(unlit|extinguished|burnt|dead)_/, 0],
  [/(^|_)soul_(\w+_)?(torch|lantern|campfire)$/, 10],
  [/(^|_)torch$/, 14],
  [/(^|_)(lantern|campfire|glowstone|shroomlight|froglight)$/, 15],
];

/** The likely light of a mod's block, whose real value is in its code: by its name, or 13 if it is lit, as a furnace. */
export function guessLuminance(state: BlockState): number {
  const name = Identifier.path(state.block);
  const lit = state.get('lit');
  if (lit === 'false') return 0;
  const byName = LIGHT.find(([pattern]) => pattern.test(name))?.[1];
  if (byName !== undefined) return byName;
  if (lit !== 'true') return 0;
  if (name.endsWith('candle')) return 3 * (Number(state.get('candles')) || 1);
  return /(^|_)(lamp|bulb|light)$/.test(name) ? 15 : 13;
}
