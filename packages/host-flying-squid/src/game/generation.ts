import { randomInt } from 'node:crypto';
import { messageOf, TwillError } from '@twillmc/core';
import { decodeText } from '@twillmc/core/text';
import type { ServerFiles } from '@twillmc/game';
import type { Terrain } from '@twillmc/game/host';
import { type Column, library } from '../squid/library.js';
import { blockStates } from './game-data.js';

const NAMES = ['diamond_square', 'superflat', 'grass_field', 'empty'] as const;
const FILE = 'world/twill-generation.json';

/** One of flying-squid's world generators. A world keeps the one that it was made with. */
export interface Generation {
  /** `diamond_square` has hills and seas. */
  readonly name: (typeof NAMES)[number];
  /** A 32-bit integer. Default: a random one. */
  readonly seed?: number;
}

/** Returns `generation` if flying-squid can follow it, and throws otherwise. */
export function checkGeneration(generation: Generation): Generation {
  const { name, seed = 0 } = generation;
  if (!NAMES.includes(name))
    throw new TwillError('INVALID_ARGUMENT', `The generation is one of ${NAMES.join(', ')}, not ${name}`);
  if ((seed | 0) !== seed) throw new TwillError('INVALID_ARGUMENT', `A seed is a 32-bit integer, not ${seed}`);
  return generation;
}

/** The generation that the world was made with. A new world keeps `wanted`, since unchanged chunks are made again. */
export async function loadOrSaveGeneration(files: ServerFiles, wanted: Generation): Promise<Generation> {
  const saved = await files.read(FILE, 4096);
  if (!saved) {
    const generation = { name: wanted.name, seed: wanted.seed ?? randomInt(2 ** 31) };
    await files.write(FILE, `${JSON.stringify(generation)}\n`);
    return generation;
  }
  const file = files.describe(FILE);
  try {
    return checkGeneration(JSON.parse(decodeText(saved, file)));
  } catch (cause) {
    throw new TwillError('INVALID_VALUE', `${file} cannot be read: ${messageOf(cause)}`, { cause });
  }
}

/** A generator of flying-squid's for the overworld, and its nether. It has no end, so that is empty. */
export function terrainOf({ name, seed = 0 }: Generation): Terrain {
  const { generations, registry } = library();
  // Its hills need a seed that is not negative.
  const options = { registry, seed: seed >>> 0, worldHeight: 80 };
  const generators: Record<string, ((x: number, z: number) => Column) | undefined> = {
    'minecraft:overworld': generations[name]?.(options),
    'minecraft:the_nether': generations.nether?.(options),
  };
  return (place, chunk, world) => {
    const column = generators[world]?.(chunk.x, chunk.z);
    for (const [index, section] of column?.sections.entries() ?? []) {
      if (!column || section?.data.value === 0) continue;
      for (let i = 0; i < 4096; i++) {
        const x = i & 15;
        const y = column.minY + index * 16 + (i >> 8);
        const z = (i >> 4) & 15;
        const stateId = column.getBlockStateId({ x, y, z });
        if (stateId !== 0) place({ x: chunk.x * 16 + x, y, z: chunk.z * 16 + z }, blockStates().fromId(stateId));
      }
    }
  };
}
