import { BlockPos, type Identifier } from '@twillmc/core';
import { listPackages } from '@twillmc/dev-tools/workspace';
import { CABLE, CRUSHER, GENERATOR } from '@twillmc/example-machines';
import { PIPE_BLOCK } from '@twillmc/example-pipes';
import { TANK_BLOCK } from '@twillmc/example-tanks';
import { BlockState } from '@twillmc/game';
import type { Terrain } from '@twillmc/game/host';
import { flatTerrain } from '@twillmc/server/internal';

/** The worlds, each of which has every station. */
export const WORLDS: readonly Identifier[] = ['minecraft:overworld', 'minecraft:the_nether', 'minecraft:the_end'];

/** Where bots stand to work. Neighbours are a walk apart, and the far pair unloads when nobody is there. */
export const STATIONS: readonly BlockPos[] = [0, 18, 158, 176].map((x) => ({ x, y: 64, z: 0 }));

/** A station's blocks, from where a bot stands. One pipe pumps the chest into the barrel, and one a tank into the next. A generator powers a crusher. */
export const FIXTURES = {
  chest: { block: 'minecraft:chest', x: -1, z: 3 },
  itemPipe: { block: PIPE_BLOCK, x: 0, z: 3 },
  barrel: { block: 'minecraft:barrel', x: 1, z: 3 },
  inletTank: { block: TANK_BLOCK, x: -1, z: -3 },
  fluidPipe: { block: PIPE_BLOCK, x: 0, z: -3 },
  outletTank: { block: TANK_BLOCK, x: 1, z: -3 },
  loneTank: { block: TANK_BLOCK, x: 3, z: -3 },
  generator: { block: GENERATOR.id, x: -5, z: -3 },
  cable: { block: CABLE.id, x: -4, z: -3 },
  crusher: { block: CRUSHER.id, x: -3, z: -3 },
  facade: { block: 'minecraft:lodestone', x: 3, z: 3 },
} as const;

/** The name of one of a station's blocks. */
export type Fixture = keyof typeof FIXTURES;

/** Where one of a station's blocks is. */
export function placeOf(station: BlockPos, fixture: Fixture): BlockPos {
  return BlockPos.of(station.x + FIXTURES[fixture].x, station.y, station.z + FIXTURES[fixture].z);
}

/** Flat ground with the stations on it. */
export const terrain: Terrain = (place, chunk, world) => {
  flatTerrain(place, chunk, world);
  for (const [fixture, { block }] of Object.entries(FIXTURES)) {
    const state = BlockState.of(block, block === PIPE_BLOCK ? { facing: 'east' } : {});
    for (const station of STATIONS) place(placeOf(station, fixture as Fixture), state);
  }
};

/** The folders of the examples that have a server entrypoint. */
export function serverExamples(): string[] {
  return listPackages('examples')
    .filter(({ manifest }) => (manifest as { twill?: { entrypoints: { server?: string } } }).twill?.entrypoints.server)
    .map(({ path }) => path);
}
