// A server that counts up as fast as it can save, and prints each number once flush() has confirmed it.
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { BlockState } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { z } from 'zod';

const COUNT = AttachmentRegistry.createPersistent('demo:count', z.int32());
const CHEST = { x: 1, y: 64, z: 1 };

// Any problem, such as a damaged file, makes this throw.
const server = await startServer({ dir: process.argv[2], viewDistance: 1, terrain() {} });
const { game } = server;
const { serverPlayer } = await server.connect('Alex');
game.overworld.setBlockState(CHEST, BlockState.of('minecraft:chest'));
const targets = [game, game.overworld, serverPlayer, game.overworld.getBlockEntity(CHEST)].map((holder) =>
  AttachmentTarget.of(holder),
);
const found = targets.map((target) => target.getAttachedOrElse(COUNT, 0));
console.log(`found ${Math.min(...found)}`);

for (let count = Math.max(...found) + 1; count < 1_000_000; count++) {
  for (const target of targets) target.setAttached(COUNT, count);
  await game.flush();
  console.log(`confirmed ${count}`);
}
