import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { type BlockPos, type ChunkPos, Identifier, messageOf, report, TwillError } from '@twillmc/core';
import { newestReadBy, whyUnreadable } from './data-versions.js';
import { type Level, readLevel } from './level-file.js';
import { damaged, readRegionChunk, regionPath } from './region-file.js';
import { biomesOf, blocksOf } from './sections.js';
import { Upgrade } from './upgrade.js';

/**
 * Where the game kept its own worlds up to 1.21.11, and the ending of the folder beside it that Bukkit moves them to.
 */
const OWN_WORLDS: Readonly<Record<Identifier, readonly [folder: string, suffix: string]>> = {
  'minecraft:overworld': ['', ''],
  'minecraft:the_nether': ['DIM-1', '_nether'],
  'minecraft:the_end': ['DIM1', '_the_end'],
};

/** For region files that come without a `level.dat`. */
const USUAL_SPAWN: BlockPos = { x: 0, y: 64, z: 0 };

/** Whether the game had finished making a chunk. At the edge of a world it saves some half made. */
function isComplete(chunk: NbtCompound): boolean {
  // A chunk from before 1.18 counts as unfinished until it has been given its lower part.
  const upgraded = Nbt.get(Nbt.get(chunk, 'below_zero_retrogen'), 'target_status');
  const status = upgraded ?? Nbt.get(Nbt.get(chunk, 'Level') ?? chunk, 'Status');
  return !status || /^(minecraft:)?(full|spawn|heightmaps|fullchunk|postprocessed)$/.test(String(status.value));
}

function listIn(tag: NbtCompound | undefined, key: string): readonly NbtElement[] {
  return Nbt.get(tag, key, 'list')?.value ?? [];
}

/** A world that the game itself has saved. Its files are only ever read. */
export class GameWorld {
  /** Where new players appear, if it has an overworld. */
  readonly spawn: BlockPos | undefined;
  /** What its `level.dat` says, if it has one. */
  readonly level: Level | undefined;
  readonly #folder: string;
  readonly #minecraftVersion: string;

  private constructor(folder: string, minecraftVersion: string, level: Level | undefined) {
    this.level = level;
    this.#folder = folder;
    this.#minecraftVersion = minecraftVersion;
    this.spawn = this.#folderOf('minecraft:overworld') === undefined ? undefined : (level?.spawn ?? USUAL_SPAWN);
  }

  /** Rejects with `UNSUPPORTED_FORMAT` if the folder holds a world that is too old or too new. */
  static async open(folder: string, minecraftVersion: string): Promise<GameWorld | undefined> {
    const level = await readLevel(folder);
    const above = join(dirname(folder), 'level.dat');
    if (!level && existsSync(above)) {
      const message = `This world is not read. Run in a folder that holds it under the name "${basename(folder)}"`;
      report({ code: 'UNSUPPORTED_FORMAT', file: above, message });
    }
    const reason = level && whyUnreadable(level.dataVersion, minecraftVersion, level.versionName);
    if (!reason) return new GameWorld(folder, minecraftVersion, level);
    const message = `The world in ${folder} ${reason}`;
    if (!existsSync(join(folder, 'twill', 'dimensions'))) throw new TwillError('UNSUPPORTED_FORMAT', message);
    // Twill has chunks of its own there, from when it read no region files. They must still open.
    report({ code: 'UNSUPPORTED_FORMAT', file: folder, message: `${message}. Its region files are not read` });
    return undefined;
  }

  /**
   * A chunk with its block entities and entities, in the form of a chunk file, or `undefined` if the game has not made
   * it. Rejects with `DAMAGED_FILE` or `UNSUPPORTED_FORMAT`: new terrain must not take its place.
   */
  async readChunk(world: Identifier, pos: ChunkPos): Promise<NbtCompound | undefined> {
    const folder = this.#folderOf(world);
    if (folder === undefined) return undefined;
    const regions = join(folder, 'region');
    const entityRegions = join(folder, 'entities');
    const chunk = await readRegionChunk(regions, pos);
    if (!chunk || !isComplete(chunk)) return undefined;
    const upgrade = this.#upgradeFor(chunk, regionPath(regions, pos));
    const entities = await readRegionChunk(entityRegions, pos);
    const upgradeOfEntities = new Upgrade(Nbt.get(entities, 'DataVersion', 'int')?.value ?? 0, this.#newest);
    try {
      const [x, z] = ['xPos', 'zPos'].map((key) => Nbt.get(chunk, key, 'int')?.value);
      if (x !== pos.x || z !== pos.z) throw new Error(`chunk ${x}, ${z} is in its place`);
      return Nbt.compound({
        ...chunk.value,
        // These follow from the blocks.
        sections: undefined,
        Heightmaps: undefined,
        isLightOn: undefined,
        // Where a chunk holds its entities until the game first loads it in full.
        entities: undefined,
        'twill:blocks': blocksOf(chunk, upgrade),
        'twill:biomes': biomesOf(chunk),
        block_entities: Nbt.list(listIn(chunk, 'block_entities').map((tag) => upgrade.blockEntity(tag))),
        Entities: Nbt.list([
          ...listIn(chunk, 'entities').map((tag) => upgrade.entity(tag)),
          ...listIn(entities, 'Entities').map((tag) => upgradeOfEntities.entity(tag)),
        ]),
      });
    } catch (error) {
      throw damaged(regionPath(regions, pos), messageOf(error));
    }
  }

  get #newest(): number {
    return newestReadBy(this.#minecraftVersion);
  }

  /** The game upgrades a chunk only when it loads it, so each has its own version. */
  #upgradeFor(chunk: NbtCompound, path: string): Upgrade {
    const dataVersion = Nbt.get(chunk, 'DataVersion', 'int')?.value;
    const reason = whyUnreadable(dataVersion, this.#minecraftVersion);
    if (reason) throw new TwillError('UNSUPPORTED_FORMAT', `In ${path} it ${reason}`);
    return new Upgrade(dataVersion as number, this.#newest);
  }

  #folderOf(world: Identifier): string | undefined {
    const root = this.#folder;
    const [folder, suffix] = OWN_WORLDS[world] ?? [];
    const places = [
      join(root, 'dimensions', Identifier.namespace(world), Identifier.path(world)),
      ...(folder === undefined ? [] : [join(root, folder), join(dirname(root), basename(root) + suffix, folder)]),
    ];
    return places.find((place) => existsSync(join(place, 'region')));
  }
}
