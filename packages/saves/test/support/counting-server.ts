// A server that counts up as fast as it can save, and prints each number once flush() has confirmed it.
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { bus } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { createMemoryTransports } from '@twillmc/networking/host';
import { SandboxServer } from '@twillmc/sandbox';
import { SandboxClient } from '@twillmc/sandbox/client';
import * as z from 'zod/mini';

const COUNT = AttachmentRegistry.createPersistent('demo:count', z.int32());
const CHEST = { x: 1, y: 64, z: 1 };

// Any problem, such as a damaged file, ends it.
bus.on('problem', ({ message }) => {
  console.error(message);
  process.exit(1);
});
const sandbox = await SandboxServer.start({ dir: process.argv[2], viewDistance: 1, manualTicks: true, terrain() {} });
const { game } = sandbox;
const [serverEnd, clientEnd] = createMemoryTransports();
sandbox.accept(serverEnd);
await new SandboxClient(clientEnd, { name: 'Alex', vanilla: true, manualTicks: true }).joined;
const [serverPlayer] = game.players;
game.overworld.setBlockState(CHEST, BlockState.of('minecraft:chest'));
const targets = [game, game.overworld, serverPlayer, game.overworld.getBlockEntity(CHEST)].map((holder) =>
  AttachmentTarget.of(holder),
);
const found = targets.map((target) => target.getAttachedOrElse(COUNT, 0));
if (new Set(found).size > 1) throw new Error(`The records are of different moments: ${found}`);
console.log(`found ${found[0]}`);

for (let count = found[0] + 1; count < 1_000_000; count++) {
  for (const target of targets) target.setAttached(COUNT, count);
  await game.flush();
  console.log(`confirmed ${count}`);
}
