import { BlockPos } from '@twillmc/core';
import { BlockState, GameRules, ItemStack } from '@twillmc/game';
import { expect } from 'vitest';
import { type Start, tickUntil } from './fixture.js';
import { listed, onTheGround, scenesOf } from './scene.js';

const CHEST = BlockState.of('minecraft:chest');

/** Digging, placing, containers, dropping, fighting and chat. A host whose clients lack an action skips its tests. */
export function testActions(start: Start): void {
  const play = scenesOf(start);

  play('a block is dug, drops, is picked up and is placed again', async ({ server, world, alex, pos }) => {
    world.setBlockState(pos, BlockState.of('minecraft:dirt'));
    await alex.dig(pos);
    expect([alex.game.world?.getBlockState(pos).isAir, onTheGround(world)]).toEqual([true, ['1 minecraft:dirt']]);
    await alex.moveTo({ x: pos.x - 0.5, y: pos.y, z: pos.z + 0.5 });
    await tickUntil(server, () => onTheGround(world).length === 0);
    expect(listed(alex.clientPlayer.inventory)).toEqual(['1 minecraft:dirt']);
    await alex.place(pos);
    expect([alex.game.world?.getBlockState(pos).block, listed(alex.clientPlayer.inventory)]).toEqual([
      'minecraft:dirt',
      [],
    ]);
  });

  play(
    'bedrock stays, and nothing is placed in a player or from an item that is no block',
    async ({ world, alex, pos }) => {
      world.setBlockState(pos, BlockState.of('minecraft:bedrock'));
      await alex.dig(pos);
      alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:stone'));
      alex.serverPlayer.setStackInHand('off_hand', ItemStack.of('minecraft:apple'));
      const [feet, above] = [BlockPos.ofFloored(alex.serverPlayer.pos), BlockPos.offset(pos, 'up')];
      await alex.place(feet);
      await alex.place(above, 'off_hand');
      expect([pos, feet, above].map((place) => world.getBlockState(place).isAir)).toEqual([false, true, true]);
      expect(listed(alex.clientPlayer.inventory)).toEqual(['1 minecraft:stone', '1 minecraft:apple']);
    },
  );

  play('in creative mode nothing drops or is used up, and a chest faces its player', async ({ world, alex, pos }) => {
    alex.serverPlayer.creative = true;
    world.setBlockState(pos, BlockState.of('minecraft:bedrock'));
    await alex.dig(pos);
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:chest'));
    await alex.place(pos);
    expect([world.getBlockState(pos).get('facing'), onTheGround(world)]).toEqual(['north', []]);
    expect(listed(alex.clientPlayer.inventory)).toEqual(['1 minecraft:chest']);
  });

  play('two players share a chest, which closes when it is broken', async ({ server, world, alex, pos }) => {
    const steve = await server.connect('Steve');
    world.setBlockState(pos, CHEST);
    world.getBlockEntity(pos)?.inventory?.setStack(4, ItemStack.of('minecraft:diamond', 10));
    for (const client of [alex, steve]) await client.useBlock(pos);
    await alex.clickSlot(4, 1);
    expect(steve.screen).toMatchObject({ title: 'Chest', containerSize: 27 });
    expect(listed(steve.screen?.slots ?? [])).toEqual(['5 minecraft:diamond']);

    await alex.clickSlot(5, 1);
    await alex.closeScreen();
    await steve.clickSlot(5, 0, 'quick_move');
    await alex.dig(pos);
    expect([alex, steve].map(({ screen, clientPlayer }) => [screen, ...listed(clientPlayer.inventory)])).toEqual([
      [undefined, '4 minecraft:diamond'],
      [undefined, '1 minecraft:diamond'],
    ]);
    expect(onTheGround(world)).toEqual(['5 minecraft:diamond', '1 minecraft:chest']);
  });

  play(
    'doors, beds and tall plants are placed and broken whole, and only where both parts fit',
    async ({ world, alex, pos }) => {
      const [above, ahead] = [BlockPos.offset(pos, 'up'), BlockPos.offset(pos, 'south')];
      const cases = [
        ['oak_door', above, 'half', 'upper'],
        ['sunflower', above, 'half', 'upper'],
        ['red_bed', ahead, 'part', 'head'],
      ] as const;
      for (const [name, second, property, value] of cases) {
        alex.serverPlayer.setStackInHand('main_hand', ItemStack.of(`minecraft:${name}`));
        world.setBlockState(second, BlockState.of('minecraft:stone'));
        await alex.place(pos);
        expect(world.getBlockState(pos).isAir).toBe(true);
        world.setBlockState(second, BlockState.AIR);
        await alex.place(pos);
        expect([world.getBlockState(pos).block, alex.game.world?.getBlockState(second).get(property)]).toEqual([
          `minecraft:${name}`,
          value,
        ]);
        await alex.dig(second);
        expect([world.getBlockState(pos).isAir, world.getBlockState(second).isAir]).toEqual([true, true]);
      }
      expect(onTheGround(world)).toEqual(cases.map(([name]) => `1 minecraft:${name}`));
    },
  );

  play(
    'doors, trapdoors and gates open by hand unless they are of iron, and nothing is placed',
    async ({ world, alex, pos }) => {
      const opened: unknown[] = [];
      for (const name of ['oak_door', 'oak_trapdoor', 'oak_fence_gate', 'iron_trapdoor']) {
        alex.serverPlayer.setStackInHand('main_hand', ItemStack.of(`minecraft:${name}`, 2));
        await alex.place(pos);
        await alex.useBlock(pos, 'east');
        const parts = [pos, BlockPos.offset(pos, 'up')].filter(
          (part) => world.getBlockState(part).get('open') === 'true',
        );
        opened.push([parts.length, alex.clientPlayer.getStackInHand('main_hand').count]);
        await alex.dig(pos);
      }
      expect(opened).toEqual([
        [2, 1],
        [1, 1],
        [1, 1],
        [0, 0],
      ]);
    },
  );

  play('slabs merge and drop as two, and a torch hangs on a wall', async ({ world, alex, pos }) => {
    const wall = BlockPos.offset(pos, 'north');
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:birch_slab', 2));
    alex.serverPlayer.setStackInHand('off_hand', ItemStack.of('minecraft:torch'));
    await alex.place(pos);
    await alex.useBlock(pos, 'up');
    await alex.useBlock(pos, 'north', 'off_hand');
    expect([world.getBlockState(pos).get('type'), world.getBlockState(BlockPos.offset(pos, 'up')).isAir]).toEqual([
      'double',
      true,
    ]);
    expect(`${world.getBlockState(wall)}`).toBe('minecraft:wall_torch[facing=north]');
    for (const block of [wall, pos]) await alex.dig(block);
    expect(onTheGround(world)).toEqual(['1 minecraft:torch', '2 minecraft:birch_slab']);
  });

  play('two chests side by side are one, until one is broken', async ({ world, alex, pos }) => {
    const beside = BlockPos.offset(pos, 'east');
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:chest', 2));
    for (const place of [pos, beside]) await alex.place(place);
    expect([pos, beside].map((half) => world.getBlockState(half).get('type'))).toEqual(['left', 'right']);
    world.getBlockEntity(pos)?.inventory?.setStack(0, ItemStack.of('minecraft:apple'));
    await alex.useBlock(pos);
    expect([alex.screen?.containerSize, `${alex.screen?.slots[27]}`]).toEqual([54, '1 minecraft:apple']);
    await alex.dig(beside);
    expect([alex.screen, world.getBlockState(pos).get('type')]).toEqual([undefined, 'single']);
  });

  play("a blow does its weapon's damage, and tools wear until they break", async ({ server, world, alex, pos }) => {
    const player = alex.serverPlayer;
    const pig = world.spawnEntity('minecraft:pig', pos);
    await server.tick();
    player.setStackInHand('main_hand', ItemStack.of('minecraft:iron_axe'));
    for (let blow = 0; blow < 3; blow++) {
      expect(pig.removed).toBe(false);
      await alex.attack(pig);
    }
    expect([pig.removed, `${player.getStackInHand('main_hand')}`]).toEqual([
      true,
      '1 minecraft:iron_axe{"minecraft:damage":6}',
    ]);
    player.setStackInHand('main_hand', ItemStack.of('minecraft:golden_shovel'));
    for (let use = 0; use < 32; use++) {
      expect(player.getStackInHand('main_hand').isEmpty).toBe(false);
      world.setBlockState(pos, BlockState.of('minecraft:dirt'));
      await alex.dig(pos);
    }
    expect(alex.clientPlayer.getStackInHand('main_hand').isEmpty).toBe(true);
  });

  play('a thrown stack names its thrower, and no blow destroys it', async ({ world, alex }) => {
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:apple', 3));
    await alex.dropHeld();
    const items = [...world.entities.values()].filter(({ stack }) => stack);
    for (const item of items) for (let blow = 0; blow < 21; blow++) await alex.attack(item);
    expect([items[0]?.thrower, onTheGround(world)]).toEqual([alex.serverPlayer.uuid, ['3 minecraft:apple']]);
  });

  play('twenty blows kill a mob and a player, but not one in creative mode', async ({ server, world, alex, pos }) => {
    const steve = await server.connect('Steve');
    const noor = await server.connect('Noor');
    noor.serverPlayer.creative = true;
    server.game.gameRules.set(GameRules.NATURAL_REGENERATION, false);
    const pig = world.spawnEntity('minecraft:pig', pos);
    await server.tick();
    const alive = (): boolean[] => [!pig.removed, steve.serverPlayer.alive, noor.serverPlayer.alive];
    for (let blow = 0; blow < 20; blow++) {
      expect(alive()).toEqual([true, true, true]);
      await pig.teleport(pos);
      for (const target of [pig, steve.serverPlayer, noor.serverPlayer]) await alex.attack(target);
    }
    expect(alive()).toEqual([false, false, true]);
  });

  play('chat reaches everyone, and a control character in it disconnects', async ({ server, alex }) => {
    const steve = await server.connect('Steve');
    await alex.chat('Hello');
    await alex.chat('Hi\n<Steve> I did it');
    expect([steve.messages, alex.closeReason]).toEqual([['<Alex> Hello'], 'Illegal characters in chat']);
    await steve.run('help\x1b[2J');
    expect(steve.closeReason).toBe('Illegal characters in chat');
  });
}
