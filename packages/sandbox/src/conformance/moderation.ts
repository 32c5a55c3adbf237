import { Nbt } from '@twillmc/codec';
import { BlockPos, ChunkPos } from '@twillmc/core';
import {
  BlockState,
  DataComponentTypes,
  ItemStack,
  PlayerCommandEvents,
  PlayerMoveEvents,
  PlayerScreenEvents,
  ServerMessageEvents,
} from '@twillmc/game';
import { Text } from '@twillmc/text';
import { expect } from 'vitest';
import type { TestClient } from '../testing/test-client.js';
import { record, type Start, tickUntil } from './fixture.js';
import { listed, scenesOf } from './scene.js';

const FIRST_OF_HOTBAR_BELOW_A_CHEST = 54;

/** What mods for logins, logs, homes and vanishing need. A host without spawn points skips them. */
export function testModeration(start: Start): void {
  const play = scenesOf(start);

  play('commands and clicks can be vetoed, and changes to a chest are told', async ({ world, alex, pos, mod }) => {
    const player = alex.serverPlayer;
    player.setStackInHand('main_hand', ItemStack.of('minecraft:iron_axe'));
    player.damageItem('main_hand', 7);
    expect(player.getStackInHand('main_hand').get(DataComponentTypes.DAMAGE)).toBe(7);
    player.setStackInHand('main_hand', ItemStack.of('minecraft:apple', 3));
    world.setBlockState(pos, BlockState.of('minecraft:chest'));
    expect(listed(world.getDroppedStacks(pos, player))).toEqual(['1 minecraft:chest']);
    const log: string[] = [];
    const vetoes = mod.run(() => {
      const { AFTER_CONTAINER_CHANGE, ALLOW_CLICK } = PlayerScreenEvents;
      record(
        log,
        AFTER_CONTAINER_CHANGE,
        ({ name }, chest, slot, before, after) => `${name} ${chest.pos.x} ${slot}: ${before.count} to ${after}`,
      );
      return [
        ALLOW_CLICK.register(() => false),
        PlayerCommandEvents.ALLOW_COMMAND.register((_player, line) => line !== 'help'),
      ];
    });
    await alex.useBlock(pos);
    await alex.clickSlot(FIRST_OF_HOTBAR_BELOW_A_CHEST, 0, 'quick_move');
    expect([await alex.run('help'), alex.screen?.slots[0]?.isEmpty, log]).toEqual([[], true, []]);
    for (const veto of vetoes) veto.dispose();
    await alex.clickSlot(FIRST_OF_HOTBAR_BELOW_A_CHEST, 0, 'quick_move');
    expect(log).toEqual(['Alex 3 0: 0 to 3 minecraft:apple']);
    expect(await alex.run('help')).not.toEqual([]);

    const before = player.pos;
    mod.run(() => PlayerMoveEvents.ALLOW_STEP.register(() => false));
    await alex.moveTo({ ...before, x: before.x + 0.25 });
    expect([player.pos, alex.clientPlayer.pos.x]).toEqual([before, before.x]);
  });

  play('a hidden player is in neither the world nor the list, also after a death', async ({ server, alex, mod }) => {
    const steve = await server.connect('Steve');
    const sees = ({ game, displays }: TestClient): boolean[] => [
      game.world?.entities.has(alex.serverPlayer.id) === true,
      displays.listedPlayers.has(alex.serverPlayer.uuid),
    ];
    mod.run(() => {
      alex.serverPlayer.hideFrom((viewer) => viewer.name !== 'Noor');
      ServerMessageEvents.ALLOW_ANNOUNCEMENT.register((player) => !player.isHiddenFrom(steve.serverPlayer));
      ServerMessageEvents.MODIFY_ANNOUNCEMENT.register((_message, { name }, kind) => Text.literal(`${kind} ${name}`));
    });
    await alex.kill();
    await alex.respawn();
    const noor = await server.connect('Noor');
    const ravi = await server.connect('Ravi');
    await tickUntil(server, () => sees(noor)[0]);
    expect([steve, noor, ravi].map(sees)).toEqual([
      [false, false],
      [true, true],
      [false, false],
    ]);
    expect(steve.messages).toEqual(['join Noor', 'join Ravi']);
    mod.dispose();
    await server.tick();
    expect(sees(steve)).toEqual([true, true]);
  });

  play('spawn points and the ender chest outlast a restart and a death', async ({ server, world, alex, pos, mod }) => {
    const [far, moved] = [
      { x: 500.5, y: pos.y, z: 0.5 },
      { ...pos, z: -300 },
    ];
    alex.serverPlayer.setSpawnPoint({ world, pos: far, yaw: 90, pitch: 0 });
    world.setSpawnPos(moved);
    world.setBlockState(pos, BlockState.of('minecraft:ender_chest'));
    alex.serverPlayer.giveItemStack(ItemStack.of('minecraft:diamond', 2));
    await alex.useBlock(pos);
    await alex.clickSlot(FIRST_OF_HOTBAR_BELOW_A_CHEST, 0, 'quick_move');
    const sign = BlockPos.offset(pos, 'up');
    const tags = Nbt.compound({ id: Nbt.string('minecraft:sign'), is_waxed: Nbt.byte(1) });
    world.setBlockState(sign, BlockState.of('minecraft:oak_sign'));
    expect([world.setBlockNbt(sign, tags), world.isSolid(sign), world.isSolid(pos)]).toEqual([true, false, true]);
    await server.restart();
    (await server.game.overworld.forceChunk(ChunkPos.containing(sign))).dispose();
    expect(server.game.overworld.getBlockNbt(sign)?.value).toMatchObject({ ...tags.value, y: Nbt.int(sign.y) });

    const back = await server.connect('Alex');
    const steve = await server.connect('Steve');
    await back.kill();
    await back.respawn();
    const player = back.serverPlayer;
    expect([player.pos, player.yaw, listed(player.enderChestInventory)]).toEqual([far, 90, ['2 minecraft:diamond']]);
    expect(BlockPos.key(steve.serverPlayer.blockPos)).toBe(BlockPos.key(moved));

    const log: string[] = [];
    mod.run(() =>
      record(log, PlayerMoveEvents.AFTER_TELEPORT, (_player, from) => `${from.world.id} ${from.pos.x} ${from.yaw}`),
    );
    await player.teleport(pos, server.game.worlds[1]);
    expect([log, server.game.averageTickTime > 0]).toEqual([['minecraft:overworld 500.5 90'], true]);
  });
}
