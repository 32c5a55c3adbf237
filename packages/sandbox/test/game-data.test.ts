import { BlockState, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import minecraftData from 'minecraft-data';
import { expect, test } from 'vitest';

test("without the game's data, the sandbox places and breaks just the blocks that the game does", async () => {
  const { itemsArray, blocksByName } = minecraftData('1.21.4');
  await using server = await startServer({ viewDistance: 1 });
  const alex = await server.connect('Alex');
  const [world, pos] = [server.game.overworld, { x: 3, y: 64, z: 0 }];
  const wrong: string[] = [];
  for (const { name } of itemsArray.slice(1)) {
    world.setBlockState(pos, BlockState.AIR);
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of(`minecraft:${name}`));
    await alex.place(pos);
    const placed = !world.getBlockState(pos).isAir;
    if (placed) await alex.dig(pos);
    const broken = placed && world.getBlockState(pos).isAir;
    if (placed !== name in blocksByName || broken !== (blocksByName[name]?.diggable ?? false)) wrong.push(name);
  }
  expect(wrong).toEqual([]);
});
