import { BlockPos, type Vec3 } from '@twillmc/core';
import {
  type ActionResult,
  AttackBlockCallback,
  BlockState,
  DataComponentTypes,
  ItemStack,
  PlayerBlockBreakEvents,
  PlayerBlockPlaceEvents,
  PlayerItemEvents,
  PlayerMoveEvents,
  UseBlockCallback,
  UseEntityCallback,
} from '@twillmc/game';
import { expect } from 'vitest';
import { record, type Start, tickUntil } from './fixture.js';
import { listed, onTheGround, scenesOf } from './scene.js';

const DIRT = BlockState.of('minecraft:dirt');

/** The events around digging, placing, using, dropping and walking. A host without game modes skips them. */
export function testActionEvents(start: Start): void {
  const play = scenesOf(start);

  play('digging fires in order, and a veto leaves the block on both sides', async ({ world, alex, pos, mod }) => {
    alex.serverPlayer.changeGameMode('spectator');
    const log: string[] = [];
    let [answer, allowed]: [ActionResult, boolean] = ['pass', false];
    const { BEFORE, CANCELED, AFTER } = PlayerBlockBreakEvents;
    mod.run(() => {
      record(log, AttackBlockCallback.EVENT, (_player, _world, hand, _pos, side) => `attack ${hand} ${side}`);
      AttackBlockCallback.EVENT.register(() => answer);
      record(log, BEFORE, 'before');
      BEFORE.register(() => allowed);
      record(log, CANCELED, 'canceled');
      record(
        log,
        AFTER,
        (_world, _player, at, old) => `after ${old} ${world.getBlockState(at)} [${onTheGround(world)}]`,
      );
    });
    const dig = async (): Promise<unknown[]> => {
      await alex.dig(pos);
      return [...log.splice(0), alex.game.world?.getBlockState(pos).block];
    };
    world.setBlockState(pos, DIRT);
    expect(await dig()).toEqual(['attack main_hand up', 'minecraft:dirt']);
    alex.serverPlayer.changeGameMode('survival');
    expect(await dig()).toEqual(['attack main_hand up', 'before', 'canceled', 'minecraft:dirt']);
    [answer, allowed] = ['success', true];
    expect(await dig()).toEqual(['attack main_hand up', 'minecraft:dirt']);
    answer = 'pass';
    expect(await dig()).toEqual([
      'attack main_hand up',
      'before',
      'after minecraft:dirt minecraft:air []',
      'minecraft:air',
    ]);
    expect(onTheGround(world)).toEqual(['1 minecraft:dirt']);

    // A mod's own breaking asks the other mods only if a player does it.
    world.setBlockState(pos, DIRT);
    allowed = false;
    expect([alex.serverPlayer.tryBreakBlock(pos), log.splice(0)]).toEqual([false, ['before', 'canceled']]);
    expect([world.breakBlock(pos), world.breakBlock(pos), log, onTheGround(world).length]).toEqual([
      true,
      false,
      [],
      2,
    ]);
  });

  play('a veto of either half of a door places nothing, and costs nothing', async ({ world, alex, pos, mod }) => {
    alex.serverPlayer.changeGameMode('adventure');
    alex.serverPlayer.changeGameMode('survival');
    const log: string[] = [];
    const points: (Vec3 | undefined)[] = [];
    const veto = mod.run(() => {
      UseBlockCallback.EVENT.register((_player, _world, _hand, hit) => {
        points.push(hit.pos);
        return 'pass';
      });
      record(log, PlayerBlockPlaceEvents.AFTER, (_world, _player, at, state) => `${at.y - pos.y} ${state.get('half')}`);
      return PlayerBlockPlaceEvents.BEFORE.register((_world, _player, at) => at.y === pos.y);
    });
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:oak_door'));
    await alex.place(pos);
    expect([world.getBlockState(pos).isAir, listed(alex.clientPlayer.inventory), log]).toEqual([
      true,
      ['1 minecraft:oak_door'],
      [],
    ]);
    expect(points).toEqual([{ x: pos.x + 0.5, y: pos.y, z: pos.z + 0.5 }]);
    veto.dispose();
    await alex.place(pos);
    expect([log, listed(alex.clientPlayer.inventory)]).toEqual([['0 lower', '1 upper'], []]);
  });

  play(
    'a click on an entity fires twice, and names it unless a mod takes it',
    async ({ server, world, alex, pos, mod }) => {
      const pig = world.spawnEntity('minecraft:pig', pos);
      const tag = ItemStack.of('minecraft:name_tag').with(DataComponentTypes.CUSTOM_NAME, 'Truffle');
      alex.serverPlayer.setStackInHand('off_hand', tag);
      await server.tick();
      const log: string[] = [];
      const taker = mod.run(() => {
        record(
          log,
          UseEntityCallback.EVENT,
          (_player, _world, hand, entity, hit) => `${hand} ${entity.type} ${hit?.pos.x}`,
        );
        return UseEntityCallback.EVENT.register((_player, _world, _hand, _entity, hit) => (hit ? 'fail' : 'pass'));
      });
      await alex.useEntity(pig, 'off_hand');
      expect([log, pig.customName]).toEqual([
        [`off_hand minecraft:pig ${pos.x}`, 'off_hand minecraft:pig undefined'],
        undefined,
      ]);
      taker.dispose();
      await alex.useEntity(pig, 'off_hand');
      expect([`${alex.game.world?.entities.get(pig.id)?.customName}`, listed(alex.clientPlayer.inventory)]).toEqual([
        'Truffle',
        [],
      ]);
    },
  );

  play('dropping and picking up can be vetoed', async ({ server, world, alex, mod }) => {
    await alex.setSneaking(true);
    expect(alex.serverPlayer.sneaking).toBe(true);
    const log: string[] = [];
    const { ALLOW_DROP, AFTER_DROP, ALLOW_PICKUP, AFTER_PICKUP } = PlayerItemEvents;
    const [dropVeto, pickupVeto] = mod.run(() => {
      record(log, AFTER_DROP, (_player, stack, item) => `dropped ${stack} ${item.type}`);
      record(log, AFTER_PICKUP, (_player, stack) => `took ${stack}`);
      return [ALLOW_DROP.register(() => false), ALLOW_PICKUP.register(() => false)];
    });
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:apple', 3));
    await alex.dropHeld();
    await alex.clickSlot(36, 1, 'throw');
    await alex.clickSlot(36);
    await alex.clickSlot(-999);
    await alex.clickSlot(36);
    expect([listed(alex.clientPlayer.inventory), onTheGround(world), log]).toEqual([['3 minecraft:apple'], [], []]);

    dropVeto?.dispose();
    await alex.dropHeld();
    await alex.moveTo([...world.entities.values()].find(({ stack }) => stack)?.pos ?? alex.serverPlayer.pos);
    await server.tick(45);
    expect(onTheGround(world)).toEqual(['3 minecraft:apple']);
    pickupVeto?.dispose();
    await tickUntil(server, () => log.length === 2);
    expect(log).toEqual(['dropped 3 minecraft:apple minecraft:item', 'took 3 minecraft:apple']);
  });

  play('a step into another block is announced, or taken back', async ({ server, alex, pos, mod }) => {
    await alex.setSneaking(false);
    const log: string[] = [];
    mod.run(() => {
      PlayerMoveEvents.ALLOW_MOVE.register((_player, _from, to) => to.x < 2);
      record(log, PlayerMoveEvents.AFTER_MOVE, (_player, from, to) => `${from.x} to ${to.x}`);
    });
    for (const x of [0.9, 1.5, 2.5]) await alex.moveTo({ x, y: pos.y, z: 0.5 });
    expect([log, alex.serverPlayer.pos.x, alex.clientPlayer.pos.x]).toEqual([['0 to 1'], 1.5, 1.5]);

    await alex.serverPlayer.teleport(pos, undefined, { yaw: 90, pitch: 45 });
    await server.tick();
    const { yaw, pitch } = alex.clientPlayer;
    expect([log, BlockPos.key(alex.clientPlayer.blockPos)]).toEqual([['0 to 1', '1 to 3'], BlockPos.key(pos)]);
    expect([Math.round(yaw), Math.round(pitch)]).toEqual([90, 45]);
  });
}
