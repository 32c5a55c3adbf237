import { encodePng } from '@twillmc/block-models';
import { encodeNbt, Nbt } from '@twillmc/codec';
import { ResourcePack } from '@twillmc/resources';

const SIDES = ['down', 'up', 'north', 'south', 'west', 'east'];
const COLORS = { stone: [200, 0, 0], dirt: [0, 200, 0], glowstone: [0, 0, 200] };

function cube(name, color) {
  const faces = Object.fromEntries(SIDES.map((side) => [side, { texture: '#all', cullface: side }]));
  const elements = [{ from: [0, 0, 0], to: [16, 16, 16], faces }];
  return Object.entries({
    [`blockstates/${name}.json`]: { variants: { '': { model: `block/${name}` } } },
    [`models/block/${name}.json`]: { textures: { all: `block/${name}` }, elements },
    [`textures/block/${name}.png`]: encodePng({ width: 1, height: 1, data: Uint8Array.of(...color, 255) }),
  }).map(([path, content]) => [`assets/minecraft/${path}`, content]);
}

/** A zip with red stone, green dirt and blue glowstone. */
export const PACK = ResourcePack.fromFiles(
  'cubes',
  Object.fromEntries(Object.entries(COLORS).flatMap(([name, color]) => cube(name, color))),
).toZip();

/** A `.schem` of a floor of one block, 64 by 1 by 16. */
export function floorOf(block) {
  return encodeNbt(
    Nbt.compound({
      Version: Nbt.int(2),
      ...{ Width: Nbt.short(64), Height: Nbt.short(1), Length: Nbt.short(16) },
      Palette: Nbt.compound({ [block]: Nbt.int(0) }),
      BlockData: Nbt.byteArray(new Uint8Array(1024)),
    }),
  );
}
