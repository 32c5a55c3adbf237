// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { Identifier } from '@twillmc/core';
import type { MeshView, QuadView } from '@twillmc/mesh';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import { type BlockColorProvider, WHITE } from './block-colors.js';
import { type BiomeColor, biomeColor } from './render-view.js';

/** How far a pixel's channels may lie apart, on average, in art that is meant to be tinted. */
const GREY_SPREAD = 8;

// Machines and dyed blocks have grey, tinted art too, so the name must say that it grows.
const KINDS: readonly [RegExp, BiomeColor][] = [
  [/water_(still|flow|overlay)$/, 'water'],
  [/leaf_litter/, 'dry_foliage'],
  [/leaves|leaf|vine|bush|hedge|ivy|shrub|foliage|bramble/, 'foliage'],
  [/grass|fern|sprout|clover|plant|reed|moss|weed|stem|flower|petal|lily|cane|cattail|turf|sod(_|$)/, 'grass'],
];

/** Whether a sprite has next to no colour of its own. */
export function isGrey({ contents: { image } }: AtlasSprite): boolean {
  const { data } = image;
  let spread = 0;
  let pixels = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 0) continue;
    spread += Math.max(data[at]!, data[at + 1]!, data[at + 2]!) - Math.min(data[at]!, data[at + 1]!, data[at + 2]!);
    pixels++;
  }
  return spread <= GREY_SPREAD * pixels;
}

const kindOf = (id: Identifier): BiomeColor | undefined =>
  KINDS.find(([pattern]) => pattern.test(Identifier.path(id)))?.[1];

/** The biome's colour for the tinted quads of a mod's plant, where their art is grey. A mod sets the real one in code. */
export function guessColors(
  block: Identifier,
  meshes: Iterable<MeshView>,
  spriteOf: (quad: QuadView) => AtlasSprite,
): BlockColorProvider | undefined {
  const kinds = new Map<number, BiomeColor>();
  const seen = new Set<string>();
  for (const mesh of meshes) {
    mesh.forEach((quad) => {
      const index = quad.tintIndex();
      if (index < 0 || kinds.has(index)) return;
      const sprite = spriteOf(quad);
      if (seen.has(`${index} ${sprite.id}`)) return;
      seen.add(`${index} ${sprite.id}`);
      const kind = kindOf(sprite.id) ?? kindOf(block);
      if (kind && isGrey(sprite)) kinds.set(index, kind);
    });
  }
  if (kinds.size === 0) return undefined;
  return (_state, view, pos, index) => {
    const kind = kinds.get(index);
    return kind ? biomeColor(view, pos, kind) : WHITE;
  };
}
