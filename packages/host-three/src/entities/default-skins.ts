import type { Identifier } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { type Cuboid, PlayerEntityModel, type SkinModel } from '@twillmc/model-events';
import type { TextureImage } from './texture-materials.js';

/** What a player looks like. */
export interface PlayerSkin {
  /** A 64 by 64 skin, or a multiple of that. */
  readonly texture: Identifier;
  readonly model: SkinModel;
}

// The colours of hair, skin, coat, trousers and eyes.
const PALETTES = [
  { h: 0x5a3a26, s: 0xeab98f, c: 0xe0653f, t: 0x39466b, e: 0x35608f },
  { h: 0x241f2b, s: 0x9a6441, c: 0xf0b93e, t: 0x4a4458, e: 0x3a2417 },
  { h: 0xb8502a, s: 0xf5d0b0, c: 0x5468d8, t: 0x6b5240, e: 0x2f7a4d },
  { h: 0xe2c26a, s: 0xf0c29e, c: 0xb8497f, t: 0x2f3b4d, e: 0x4a6fa8 },
  { h: 0x2e2420, s: 0xc98f62, c: 0xe9e6dc, t: 0x8a3f3a, e: 0x402a1c },
  { h: 0xd5d7e0, s: 0x7a4c33, c: 0x8a5fd0, t: 0x33303f, e: 0x2a1a12 },
];
// White, and the colours of the mouth, boots and gold.
const SHARED = { w: 0xffffff, m: 0xb0635a, b: 0x4a3226, g: 0xf2c94c };
type Ink = keyof (typeof PALETTES)[number] | keyof typeof SHARED;

const FACE = ['hhhhhhhh', 'hhhhhshh', 'hhssssss', 'ssssssss', 'swessews', 'ssssssss', 'sssmmsss', 'ssssssss'];
const CHEST = ['ccwsswcc', 'cccwwccc', 'cccwwccc', 'ccgwwccc', 'cccwwccc', 'cccwwccc', 'ccgwwccc', 'cccwwccc'];

const SKINS = PALETTES.map(
  (_, i): PlayerSkin => ({ texture: `twill:textures/entity/player/${i}.png`, model: i % 2 ? 'slim' : 'wide' }),
);

/** The colour of a pixel of a part's side. `x` counts from the front, and on the front from the left. */
function inkAt(part: string, side: 'front' | 'back' | 'flank', x: number, y: number): Ink {
  if (part === 'head') {
    if (side === 'front') return FACE[y]?.[x] as Ink;
    return y < (side === 'back' ? 7 : 2 + x * 0.7) ? 'h' : 's';
  }
  if (part.endsWith('arm')) {
    if (y < 8) return 'c';
    return y === 8 ? 'w' : 's';
  }
  if (part.endsWith('leg')) return y < 9 ? 't' : 'b';
  if (y >= 11) return 't';
  if (y === 10) {
    const isBuckle = side === 'front' && (x === 3 || x === 4);
    return isBuckle ? 'g' : 'b';
  }
  if (side !== 'front') return 'c';
  return (CHEST[Math.min(y, 7)]?.[x] ?? 'c') as Ink;
}

/** One of Twill's own skins, picked by the player's uuid. */
export function defaultSkin({ uuid }: Entity): PlayerSkin {
  return SKINS[(Number.parseInt(uuid.slice(0, 6), 16) || 0) % SKINS.length] as PlayerSkin;
}

/** Paints a default skin, if that is what `id` names. */
export function paintDefaultSkin(id: Identifier): TextureImage | undefined {
  const index = SKINS.findIndex(({ texture }) => texture === id);
  const palette = PALETTES[index];
  if (!palette) return undefined;
  const colors = { ...SHARED, ...palette };
  const data = new Uint8Array(64 * 64 * 4);
  for (const [name, part] of new PlayerEntityModel(SKINS[index]?.model).root.children) {
    const { uv, size } = part.cuboids[0] as Cuboid;
    const [w, h, d] = size;
    const inkOfPixel = (x: number, y: number): Ink => {
      if (y < d) return inkAt(name, 'back', 0, x < d + w ? 0 : h - 1);
      if (x < d) return inkAt(name, 'flank', d - 1 - x, y - d);
      if (x < d + w) return inkAt(name, 'front', x - d, y - d);
      return inkAt(name, x < 2 * d + w ? 'flank' : 'back', x - d - w, y - d);
    };
    for (let y = 0; y < d + h; y++) {
      // The upper rows of an unfolded box have its top and bottom, and the lower rows its four sides.
      const start = y < d ? d : 0;
      const end = y < d ? d + 2 * w : 2 * (d + w);
      for (let x = start; x < end; x++) {
        const color = colors[inkOfPixel(x, y)];
        // A faint diagonal weave.
        const shade = (x + y) % 3 === 0 ? 0.955 : 1;
        const rgb = [color >> 16, (color >> 8) & 0xff, color & 0xff].map((channel) => channel * shade);
        data.set([...rgb, 0xff], ((uv[1] + y) * 64 + uv[0] + x) * 4);
      }
    }
  }
  return { width: 64, height: 64, data };
}
