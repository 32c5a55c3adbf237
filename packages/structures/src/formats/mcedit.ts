// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { Nbt, type NbtCompound } from '@twillmc/codec';
import { TwillError } from '@twillmc/core';
import { damaged } from '../limits.js';
import type { Structure } from '../structure.js';
import { shapeByNeighbours } from './legacy-shapes.js';
import { CORNER, fillBox, type ReadContext, StructureBuilder } from './structure-builder.js';
import { compoundsAt, dimensionsOf, numberAt, required, shifted, vectorOf } from './tags.js';

/** The block state of 1.13 for each `id:data` of earlier games. */
export type LegacyBlocks = Readonly<Record<string, string>>;

/** The format is that of 1.12 and before. */
const DATA_VERSION = 1343;
const VARIANTS = /* @__PURE__ */ Array.from({ length: 16 }, (_, variant) => variant);

/** Reads MCEdit's `.schematic`, whose blocks are numbers. */
export function readMcEdit(root: NbtCompound, names: LegacyBlocks | undefined, context: ReadContext): Structure {
  if (!names) {
    const message =
      "It is an MCEdit .schematic, whose blocks are numbers. Give minecraft-data's legacy.pc.blocks as legacyBlocks";
    throw new TwillError('UNKNOWN_STRUCTURE_FORMAT', message);
  }
  const builder = new StructureBuilder(dimensionsOf(root), 'schematic', DATA_VERSION, context);
  const { size, blocks } = builder.structure;
  const ids = required(root, 'Blocks', 'byteArray').value;
  const data = required(root, 'Data', 'byteArray').value;
  const highBits = Nbt.get(root, 'AddBlocks', 'byteArray')?.value;
  const volume = size.x * size.y * size.z;
  if (Math.min(ids.length, data.length) < volume) throw damaged(`its block data has fewer than ${volume} entries`);

  const addState = (id: number, variant: number): number => {
    // A block with data that it cannot have is still that block.
    const text = [variant, ...VARIANTS].map((each) => names[`${id}:${each}`]).find(Boolean);
    if (text === undefined) context.warn('INVALID_BLOCK_STATE', `The block id ${id} is unknown, and is read as air`);
    return builder.addText(text ?? 'air');
  };
  const indices = new Uint16Array(2 ** 16);
  let at = 0;
  fillBox(blocks, CORNER, size, () => {
    // Programs disagree on which half of a byte comes first. This is WorldEdit's order.
    const high = ((highBits?.[at >> 1] ?? 0) >> (4 * (at & 1))) & 15;
    const key = (high << 12) | ((ids[at]! & 0xff) << 4) | (data[at]! & 15);
    at++;
    indices[key] ||= addState(key >> 4, key & 15);
    return indices[key];
  });

  shapeByNeighbours(builder.structure);
  for (const nbt of compoundsAt(root, 'TileEntities')) builder.addBlockEntity(vectorOf(nbt), nbt);
  // WorldEdit leaves entities at their places in the world, and notes where the lowest corner was.
  const [x = 0, y = 0, z = 0] = ['X', 'Y', 'Z'].map((axis) => numberAt(root, `WEOrigin${axis}`));
  for (const nbt of compoundsAt(root, 'Entities')) {
    const pos = vectorOf(Nbt.get(nbt, 'Pos'));
    builder.addEntity(pos && shifted(pos, { x, y, z }, -1), nbt);
  }
  return builder.structure;
}
