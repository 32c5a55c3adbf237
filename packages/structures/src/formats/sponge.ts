import { Nbt, type NbtCompound } from '@twillmc/codec';
import { Identifier, TwillError, type Vec3 } from '@twillmc/core';
import { damaged } from '../limits.js';
import { type Structure, VOID } from '../structure.js';
import {
  CORNER,
  checkPaletteLength,
  fillBox,
  lookUp,
  type ReadContext,
  StructureBuilder,
} from './structure-builder.js';
import { compoundsAt, dimensionsOf, numberAt, required, shifted, vectorOf, without } from './tags.js';

/** The first version has no data version, and was written by 1.13. */
const VERSION_1_DATA = 1631;

/** A function that gives the next number of a run of varints each time. `count` are needed. */
function varints(bytes: Int8Array, count: number, name: string): () => number {
  const tooFew = (): TwillError => damaged(`its ${name} data has fewer than ${count} entries`);
  if (bytes.length < count) throw tooFew();
  let at = 0;
  return () => {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = bytes[at++];
      if (byte === undefined) throw tooFew();
      value |= (byte & 0x7f) << shift;
      if (byte >= 0) return value;
    }
    throw damaged(`its ${name} data has a number of more than five bytes`);
  };
}

/** For each number of a compound from names to numbers, what `add` makes of the name. */
function readPalette(palette: NbtCompound, add: (name: string) => number): number[] {
  const names = Object.keys(palette.value);
  checkPaletteLength(names.length);
  const indices: number[] = [];
  for (const name of names) indices[required(palette, name, 'int').value] = add(name);
  return indices;
}

/** The data of an entity or block entity as the game saves it. Before version 3 it lies beside `Id` and `Pos`. */
function dataOf(tag: NbtCompound, version: number): NbtCompound {
  const data = version >= 3 ? Nbt.get(tag, 'Data', 'compound') : undefined;
  const { value } = data ?? without(tag, 'Id', 'Pos', 'ContentVersion');
  return Nbt.compound({ id: Nbt.get(tag, 'Id', 'string'), ...value });
}

function readBlocks(builder: StructureBuilder, root: NbtCompound, version: number): void {
  const { size, blocks } = builder.structure;
  const owner = version >= 3 ? Nbt.get(root, 'Blocks', 'compound') : root;
  if (!owner) return;
  const palette = readPalette(required(owner, 'Palette', 'compound'), (text) => builder.addText(text));
  const data = required(owner, version >= 3 ? 'Data' : 'BlockData', 'byteArray').value;
  const next = varints(data, size.x * size.y * size.z, 'block');
  fillBox(blocks, CORNER, size, () => lookUp(palette, next()));
  for (const tag of [...compoundsAt(owner, 'BlockEntities'), ...compoundsAt(owner, 'TileEntities')])
    builder.addBlockEntity(vectorOf(Nbt.get(tag, 'Pos')), dataOf(tag, version));
}

function readBiomes({ size, biomes, biomePalette }: Structure, root: NbtCompound, version: number): void {
  const owner = version >= 3 ? Nbt.get(root, 'Biomes', 'compound') : root;
  const names = Nbt.get(owner, version >= 3 ? 'Palette' : 'BiomePalette', 'compound');
  const data = Nbt.get(owner, version >= 3 ? 'Data' : 'BiomeData', 'byteArray')?.value;
  if (!names || !data) return;
  const palette = readPalette(names, (name) => {
    const biome = Identifier.tryParse(name);
    if (!biome) return VOID;
    biomePalette.push(biome);
    // The grid counts biomes from 1.
    return biomePalette.length;
  });
  // Version 2 has one biome for each column.
  const layers = version >= 3 ? size.y : 1;
  const next = varints(data, size.x * layers * size.z, 'biome');
  fillBox(biomes, CORNER, size, (x, y, z) => (y < layers ? lookUp(palette, next()) : biomes.get(x, y - 1, z)));
}

/** WorldEdit wrote version 2's entities at their places in the world, whose lowest corner is `Offset`. */
function entityOrigin(root: NbtCompound, version: number): Vec3 {
  const isWorldEdit = Nbt.get(Nbt.get(root, 'Metadata'), 'WEOffsetX') !== undefined;
  if (version >= 3 || !isWorldEdit) return CORNER;
  return vectorOf(Nbt.get(root, 'Offset')) ?? CORNER;
}

/** Reads Sponge's `.schem`, versions 1 to 3. `root` is the compound that has `Version`. */
export function readSponge(root: NbtCompound, context: ReadContext): Structure {
  const version = numberAt(root, 'Version') ?? 1;
  if (![1, 2, 3].includes(version))
    throw new TwillError('UNKNOWN_STRUCTURE_FORMAT', `It is a .schem of version ${version}; 1 to 3 can be read`);
  const dataVersion = numberAt(root, 'DataVersion') ?? VERSION_1_DATA;
  const builder = new StructureBuilder(dimensionsOf(root), 'schem', dataVersion, context);
  readBlocks(builder, root, version);
  readBiomes(builder.structure, root, version);
  const origin = entityOrigin(root, version);
  for (const tag of compoundsAt(root, 'Entities')) {
    const pos = vectorOf(Nbt.get(tag, 'Pos'));
    builder.addEntity(pos && shifted(pos, origin, -1), dataOf(tag, version));
  }
  return builder.structure;
}
