import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { TwillError } from '@twillmc/core';
import type { Structure } from '../structure.js';
import type { BlockList } from './block-list.js';
import { lookUp, type ReadContext, StructureBuilder } from './structure-builder.js';
import { compoundsAt, numberAt, required, requiredVector, vectorOf } from './tags.js';

/** What the game assumes of a file without a data version. */
const OLDEST_VERSION = 500;

function choosePalette(root: NbtCompound, choice: number): readonly NbtElement[] {
  const palettes = Nbt.get(root, 'palettes', 'list')?.value ?? [required(root, 'palette', 'list')];
  const palette = palettes[choice];
  if (palette?.type === 'list') return palette.value;
  throw new TwillError('INVALID_ARGUMENT', `There is no palette ${choice}: the structure has ${palettes.length}`);
}

/** Reads the game's own `.nbt` format, which structure blocks and Create's schematics use. */
export function readTemplate(
  root: NbtCompound,
  forEachBlock: BlockList,
  choice: number,
  context: ReadContext,
): Structure {
  const dataVersion = numberAt(root, 'DataVersion') ?? OLDEST_VERSION;
  const builder = new StructureBuilder(requiredVector(root, 'size'), 'nbt', dataVersion, context);
  const palette = builder.addPalette(choosePalette(root, choice));
  const grid = builder.structure.blocks;
  forEachBlock((x, y, z, state, nbt) => {
    if (!grid.contains(x, y, z)) return context.warn('MISPLACED_DATA', 'A block is outside the structure');
    grid.set(x, y, z, lookUp(palette, state));
    if (nbt) builder.addBlockEntity({ x, y, z }, nbt);
  });
  for (let y = 0; y < grid.span.y; y++) grid.compactLayer(y);
  for (const entity of compoundsAt(root, 'entities'))
    builder.addEntity(vectorOf(Nbt.get(entity, 'pos')), Nbt.get(entity, 'nbt', 'compound') ?? Nbt.compound());
  return builder.structure;
}
