import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeNbt, Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { type BlockPos, messageOf, report } from '@twillmc/core';
import { WORLD_EDGE } from '@twillmc/game/internal';

const MAX_BYTES = 64 * 1024 * 1024;

/** What a `level.dat` says. */
export interface Level {
  readonly dataVersion: number | undefined;
  readonly versionName: string | undefined;
  readonly spawn: BlockPos | undefined;
  /** As text, by name or, from 1.21.11 on, by id. Those of mods are there too. */
  readonly gameRules: ReadonlyMap<string, string>;
  /** The packs in `datapacks` that it names, by file or folder. The enabled ones are lowest first. */
  readonly dataPacks: { readonly enabled: readonly string[]; readonly disabled: readonly string[] };
  readonly timeOfDay: number | undefined;
  readonly weather: 'clear' | 'rain' | 'thunder';
}

function spawnOf(data: NbtCompound): BlockPos | undefined {
  // From 1.21.9 on it is one compound.
  const [x, y, z] =
    Nbt.get(Nbt.get(data, 'spawn'), 'pos', 'intArray')?.value ??
    ['SpawnX', 'SpawnY', 'SpawnZ'].map((key) => Nbt.get(data, key, 'int')?.value);
  if (x === undefined || y === undefined || z === undefined) return undefined;
  return Math.max(Math.abs(x), Math.abs(z)) < WORLD_EDGE ? { x, y, z } : undefined;
}

function packNames(data: NbtCompound, key: string): string[] {
  const names = Nbt.get(Nbt.get(data, 'DataPacks'), key, 'list')?.value ?? [];
  return names.flatMap(({ value }) => /^file\/(.+)/.exec(String(value))?.[1] ?? []);
}

function ruleText({ type, value }: NbtElement): string {
  return type === 'byte' ? String(value !== 0) : String(value);
}

function weatherOf(data: NbtCompound | undefined): Level['weather'] {
  if (!Nbt.get(data, 'raining', 'byte')?.value) return 'clear';
  return Nbt.get(data, 'thundering', 'byte')?.value ? 'thunder' : 'rain';
}

async function readCompound(file: string, key: string): Promise<NbtCompound> {
  if ((await stat(file)).size > MAX_BYTES) throw new Error(`It has more than ${MAX_BYTES} bytes`);
  const bytes = await readFile(file);
  // Editors of NBT can save it without compression.
  const root = decodeNbt(bytes[0] === 0x1f ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes);
  const data = Nbt.get(root, key, 'compound');
  if (!data) throw new Error(`It has no "${key}"`);
  return data;
}

/** From 26.1 on, some of what `level.dat` held has a file of its own. */
function readPart(worldFolder: string, name: string): Promise<NbtCompound | undefined> {
  const file = join(worldFolder, 'data', 'minecraft', `${name}.dat`);
  return readCompound(file, 'data').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') report({ code: 'DAMAGED_FILE', file, message: `It is not used: ${messageOf(error)}` });
    return undefined;
  });
}

async function parse(worldFolder: string, file: string): Promise<Level> {
  const data = await readCompound(file, 'Data');
  const rules =
    Nbt.get(data, 'game_rules', 'compound') ??
    Nbt.get(data, 'GameRules', 'compound') ??
    (await readPart(worldFolder, 'game_rules'));
  const clock =
    Nbt.get(data, 'DayTime') ??
    Nbt.get(Nbt.get(await readPart(worldFolder, 'world_clocks'), 'minecraft:overworld'), 'total_ticks');
  return {
    dataVersion: Nbt.get(data, 'DataVersion', 'int')?.value,
    versionName: Nbt.get(Nbt.get(data, 'Version'), 'Name', 'string')?.value.slice(0, 40),
    spawn: spawnOf(data),
    dataPacks: { enabled: packNames(data, 'Enabled'), disabled: packNames(data, 'Disabled') },
    gameRules: new Map(Object.entries(rules?.value ?? {}).map(([name, tag]) => [name, ruleText(tag)])),
    timeOfDay:
      Number.isSafeInteger(Number(clock?.value)) && Number(clock?.value) >= 0 ? Number(clock?.value) : undefined,
    weather: weatherOf(Nbt.get(data, 'raining') ? data : await readPart(worldFolder, 'weather')),
  };
}

/** Reads a world's `level.dat`, or the game's copy of its previous version. One that cannot be read is reported. */
export async function readLevel(worldFolder: string): Promise<Level | undefined> {
  for (const file of [join(worldFolder, 'level.dat'), join(worldFolder, 'level.dat_old')]) {
    try {
      return await parse(worldFolder, file);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
      report({
        code: 'DAMAGED_FILE',
        file,
        message: `Its spawn point and game rules cannot be read: ${messageOf(error)}`,
      });
    }
  }
  return undefined;
}
