import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { AttachmentTarget } from '@twillmc/attachments';
import { decodeNbt, Nbt, type NbtCompound } from '@twillmc/codec';
import { BlockPos, ChunkPos } from '@twillmc/core';
import { listFiles } from '@twillmc/dev-tools/workspace';
import { ENERGY, PROGRESS } from '@twillmc/example-machines';
import { CONTENTS } from '@twillmc/example-tanks';
import { type BlockEntity, type ChunkTicket, ItemStack, type MinecraftServer, type ServerWorld } from '@twillmc/game';
import { FIXTURES, type Fixture, placeOf, STATIONS } from '../arena.js';
import { add, type Tally } from '../tally.js';
import { countStack, stacksOf } from './goods.js';

/** The kinds of place that an item or a fluid can be in. */
export type Place =
  'online' | 'offline' | 'cursors' | 'backpacks' | 'containers' | 'ground' | 'tanks' | 'machines' | 'blocks';

/** All that exists, by where it is. */
export type Census = Record<Place, Tally>;

/** Loads the chunks that could hold something: those with a file or a station. */
function loadAll(world: ServerWorld, dir: string): Promise<ChunkTicket>[] {
  const saved = listFiles(join(dir, 'world/twill/dimensions', ...world.id.split(':')), '.dat').map((file) => {
    const [, x, z] = basename(file).split('.');
    return { x: Number(x), z: Number(z) };
  });
  const fixtures = Object.keys(FIXTURES) as Fixture[];
  const built = STATIONS.flatMap((station) => fixtures.map((name) => ChunkPos.containing(placeOf(station, name))));
  const loaded = [...world.chunks.values()].map(({ pos }) => pos);
  return [...saved, ...built, ...loaded].map((pos) => world.forceChunk(pos));
}

/** The graves example makes chests out of nothing, and nobody else is given any. */
function isGrave({ pos, cachedState }: BlockEntity): boolean {
  return cachedState.isOf('minecraft:chest') && !STATIONS.some((at) => BlockPos.equals(placeOf(at, 'chest'), pos));
}

function countWorld(world: ServerWorld, census: Census): void {
  for (const { stack } of world.entities.values()) if (stack) countStack(stack, census.ground, census.backpacks);
  for (const chunk of world.chunks.values()) {
    for (const blockEntity of chunk.blockEntities.values()) {
      if (!isGrave(blockEntity)) add(census.blocks, blockEntity.cachedState.block);
      for (const stack of stacksOf(blockEntity.inventory)) countStack(stack, census.containers, census.backpacks);
      const data = AttachmentTarget.of(blockEntity);
      // Each tick of a crusher's progress has cost 10.
      const energy = data.getAttachedOrElse(ENERGY, 0) + 10 * data.getAttachedOrElse(PROGRESS, 0);
      if (energy > 0) add(census.machines, 'energy', energy);
      const contents = data.getAttached(CONTENTS);
      if (contents) add(census.tanks, `droplets of ${contents.variant.fluid}`, contents.amount);
    }
  }
}

/** Counts what a player's saved tags hold. */
export function countSavedPlayer(data: NbtCompound, census: Census): void {
  const places = { Inventory: census.offline, 'twill:cursor': census.cursors, 'twill:screen_items': census.offline };
  for (const [key, tally] of Object.entries(places)) {
    for (const entry of Nbt.get(data, key, 'list')?.value ?? [])
      countStack(ItemStack.fromNbt(entry as NbtCompound), tally, census.backpacks);
  }
}

function countPlayers(game: MinecraftServer, dir: string, census: Census): void {
  for (const { inventory } of game.players) {
    for (const stack of [...inventory, ...inventory.screenItems]) countStack(stack, census.online, census.backpacks);
    countStack(inventory.cursor.getStack(0), census.cursors, census.backpacks);
  }
  for (const file of listFiles(join(dir, 'world/playerdata'), '.dat')) {
    if (game.getPlayer(basename(file, '.dat'))) continue;
    countSavedPlayer(decodeNbt(gunzipSync(readFileSync(file))), census);
  }
}

/** Counts everything between two ticks. Nobody may join, leave or travel meanwhile. */
export async function takeCensus(game: MinecraftServer, dir: string): Promise<Census> {
  await game.flush();
  const tickets = await Promise.all(game.worlds.flatMap((world) => loadAll(world, dir)));
  const census = {
    online: {},
    offline: {},
    cursors: {},
    backpacks: {},
    containers: {},
    ground: {},
    tanks: {},
    machines: {},
    blocks: {},
  };
  for (const world of game.worlds) countWorld(world, census);
  countPlayers(game, dir, census);
  for (const ticket of tickets) ticket.dispose();
  return census;
}
