import { BlockPos } from '@twillmc/core';
import { BlockState, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { asMod } from '@twillmc/test-support/test';
import { onTestFinished, vi } from 'vitest';

/** Where Alex stands: on the ground, in the middle of a chunk. */
export const START = { x: 8.5, y: 64, z: 8.5 };

/** An empty place on the ground, three blocks east of Alex. */
export const POS = BlockPos.of(11, 64, 8);

/** Ground between Alex and {@link POS}. A whole flat world would take longer to make than most tests do to run. */
function terrain(place) {
  for (let x = 8; x <= 12; x++) place({ x, y: 63, z: 8 }, BlockState.of('minecraft:grass_block'));
}

/** A sandbox that checks speed and reach as a real host does, with Alex in it. It is closed when the test ends. */
export async function startScene(options = {}) {
  const server = await startServer({ viewDistance: 1, terrain, ...options });
  onTestFinished(() => server.close());
  const alex = await server.connect('Alex');
  const { game } = server;
  const { serverPlayer: player } = alex;
  const world = game.overworld;
  await player.teleport(START);
  await server.tick();
  Object.assign(game, { checksSpeed: true, checksReach: true });
  return {
    server,
    game,
    alex,
    player,
    world,
    /** Runs ticks without waiting for the clients. */
    tick(count = 1) {
      for (let i = 0; i < count; i++) game.tick();
    },
    hold: (item, count = 1) => player.setStackInHand('main_hand', stackOf(item, count)),
    held: () => nameOf(player.getStackInHand('main_hand')),
    put: (block, properties?, pos = POS) => world.setBlockState(pos, BlockState.of(`minecraft:${block}`, properties)),
    blockAt: (pos = POS) => String(world.getBlockState(pos)).replace('minecraft:', ''),
    dropped: () => [...world.entities.values()].flatMap(({ stack }) => (stack ? [nameOf(stack)] : [])),
  };
}

/** One of the game's items. A stack is given back as it is. */
export const stackOf = (item, count = 1) =>
  item instanceof ItemStack ? item : ItemStack.of(`minecraft:${item}`, count);

/** Such as `3 apple`, or `nothing`. */
export const nameOf = (stack) => (stack.isEmpty ? 'nothing' : `${stack.count} ${stack.item.replace('minecraft:', '')}`);

/** Registers a listener until the test ends. Gives the arguments of its calls. */
export function listen(event, listener?) {
  const spy = vi.fn(listener);
  asMod('scene', () => event.register(spy));
  return spy.mock.calls;
}
