import { BlockPos, Scope, TwillError } from '@twillmc/core';
import type { ItemStack, ServerWorld } from '@twillmc/game';
import { test } from 'vitest';
import type { TestClient } from '../testing/test-client.js';
import type { TestServer } from '../testing/test-server.js';
import type { Start } from './fixture.js';

/** A server with one player. */
export interface Scene {
  readonly server: TestServer;
  readonly world: ServerWorld;
  readonly alex: TestClient;
  /** An empty place on the ground beside Alex. */
  readonly pos: BlockPos;
  /** Stands for a mod: what runs in it is undone when the test ends. */
  readonly mod: Scope;
}

/** The stacks that are not empty, as text. */
export function listed(stacks: Iterable<ItemStack | undefined>): string[] {
  return [...stacks].filter((stack) => stack?.isEmpty === false).map(String);
}

/** The stacks that lie in a world, as text. */
export function onTheGround(world: ServerWorld): string[] {
  return listed([...world.entities.values()].map(({ stack }) => stack));
}

/** Gives a function that declares a test with a scene. A host that lacks something which the test uses skips it. */
export function scenesOf(start: Start): (title: string, body: (scene: Scene) => Promise<void>) => void {
  return (title, body) =>
    test(title, async ({ skip }) => {
      await using server = await start();
      using mod = new Scope('conformance');
      const alex = await server.connect('Alex');
      const pos = BlockPos.offset(alex.serverPlayer.blockPos, 'east', 3);
      await body({ server, world: server.game.overworld, alex, pos, mod }).catch((error: unknown) => {
        if (error instanceof TwillError && error.code === 'UNSUPPORTED') skip();
        throw error;
      });
    });
}
