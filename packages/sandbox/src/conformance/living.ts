import {
  AttackEntityCallback,
  DamageSource,
  GameRules,
  ItemStack,
  ServerEntityCombatEvents,
  ServerLivingEntityEvents,
} from '@twillmc/game';
import { Text } from '@twillmc/text';
import { expect } from 'vitest';
import { record, type Start } from './fixture.js';
import { listed, onTheGround, scenesOf } from './scene.js';

const MAGIC = DamageSource.of('minecraft:magic');
const { ALLOW_DAMAGE, AFTER_DAMAGE, ALLOW_DEATH, AFTER_DEATH } = ServerLivingEntityEvents;

/** Damage, death, effects, hunger and experience. A host without health skips them. */
export function testLiving(start: Start): void {
  const play = scenesOf(start);

  play("a blow and a kill fire their events in Fabric's order", async ({ server, world, alex, pos, mod }) => {
    const pig = world.spawnEntity('minecraft:pig', pos);
    pig.setHealth(8);
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:iron_sword'));
    await server.tick();
    const log: string[] = [];
    const veto = mod.run(() => {
      record(log, AttackEntityCallback.EVENT, 'attack');
      record(log, ALLOW_DAMAGE, (_entity, { type, attacker }, amount) => `allow ${type} ${attacker?.name} ${amount}`);
      record(
        log,
        AFTER_DAMAGE,
        (entity, _source, base, taken, blocked) => `after ${entity.health} ${base} ${taken} ${blocked}`,
      );
      record(log, ALLOW_DEATH, 'allow death');
      record(
        log,
        ServerEntityCombatEvents.AFTER_KILLED_OTHER_ENTITY,
        (_world, killer, victim) => `${killer.name} killed ${victim.type}`,
      );
      record(log, AFTER_DEATH, (entity) => `dead, removed: ${entity.removed}`);
      return ALLOW_DAMAGE.register(() => false);
    });
    const hit = async (): Promise<string[]> => {
      await alex.attack(pig);
      return log.splice(0);
    };
    const begin = ['attack', 'allow minecraft:player_attack Alex 6'];
    expect([await hit(), pig.health, listed(alex.clientPlayer.inventory)]).toEqual([
      begin,
      8,
      ['1 minecraft:iron_sword'],
    ]);
    veto.dispose();
    expect(await hit()).toEqual([...begin, 'after 2 6 6 false']);
    expect(await hit()).toEqual([...begin, 'allow death', 'Alex killed minecraft:pig', 'dead, removed: false']);
    expect([pig.removed, alex.game.world?.entities.has(pig.id)]).toEqual([true, false]);
  });

  play(
    'armour, a mod and a totem put death off, and then the items drop',
    async ({ server, world, alex, pos, mod }) => {
      const player = alex.serverPlayer;
      player.addExperience(30);
      const { gameRules } = server.game;
      gameRules.set(GameRules.NATURAL_REGENERATION, false);
      gameRules.set(GameRules.KEEP_INVENTORY, false);
      player.inventory.setStack(38, ItemStack.of('minecraft:diamond_chestplate'));
      // 8 points of armour with a toughness of 2 leave 4 against so hard a blow, which stop 16%.
      player.damage(DamageSource.of('minecraft:cactus'), 10);
      await server.tick();
      expect([alex.clientPlayer.health, alex.clientPlayer.experienceLevel]).toEqual([Math.fround(11.6), 3]);

      // Five blocks down, of which three are safe.
      player.setHealth(20);
      for (const height of [5, 2]) await alex.moveTo({ ...pos, y: pos.y + height }, { onGround: false });
      await alex.moveTo(pos);
      expect(alex.clientPlayer.health).toBe(18);

      let heals = true;
      const saver = mod.run(() =>
        ALLOW_DEATH.register((entity) => {
          if (heals) entity.setHealth(3);
          return false;
        }),
      );
      player.setStackInHand('off_hand', ItemStack.of('minecraft:totem_of_undying', 1));
      player.damage(MAGIC, 99);
      await server.tick(2);
      expect([player.alive, alex.clientPlayer.health, listed(player.inventory).length]).toEqual([true, 3, 2]);
      saver.dispose();
      player.damage(MAGIC, 99);
      expect([
        player.health,
        player.statusEffects.has('minecraft:regeneration'),
        listed(player.inventory).length,
      ]).toEqual([1, true, 1]);

      heals = false;
      mod.run(() => ALLOW_DEATH.register(() => false));
      player.clearStatusEffects();
      player.damage(MAGIC, 99);
      expect(player.alive).toBe(true);
      await server.tick();
      expect([player.alive, alex.clientPlayer.health, onTheGround(world).length]).toEqual([false, 0, 1]);
      await alex.respawn();
      const { health, experienceLevel, inventory } = alex.clientPlayer;
      expect([health, experienceLevel, listed(inventory)]).toEqual([20, 0, []]);
    },
  );

  play('effects act and run out, and food heals', async ({ server, alex }) => {
    const player = alex.serverPlayer;
    player.setHealth(10);
    player.hungerManager.foodLevel = 17;
    expect(player.addStatusEffect('minecraft:regeneration', { duration: 12, amplifier: 3 })).toBe(true);
    expect(player.addStatusEffect('minecraft:regeneration')).toBe(false);
    expect(() => player.addStatusEffect('minecraft:spead')).toThrow('There is no effect minecraft:spead');
    await server.tick();
    expect(alex.clientPlayer.statusEffects.get('minecraft:regeneration')).toMatchObject({
      amplifier: 3,
      showParticles: true,
    });
    await server.tick(12);
    const { health, foodLevel, statusEffects } = alex.clientPlayer;
    expect([health, foodLevel, statusEffects.size]).toEqual([12, 17, 0]);

    player.hungerManager.add(5, 0.6);
    await server.tick(11);
    expect([alex.clientPlayer.health, alex.clientPlayer.foodLevel, alex.clientPlayer.saturationLevel]).toEqual([
      13, 20, 10,
    ]);
  });

  play('what a mod gave a player, a mob and the sky outlasts a restart', async ({ server, world, alex, pos }) => {
    const cow = world.spawnEntity('minecraft:cow', pos);
    for (const entity of [cow, alex.serverPlayer]) {
      entity.setMaxHealth(30);
      entity.heal(5);
      entity.addStatusEffect('minecraft:speed', { duration: Number.POSITIVE_INFINITY, amplifier: 200 });
    }
    cow.setCustomName(Text.literal('Daisy').formatted('gold'), true);
    alex.serverPlayer.setAllowFlying(true);
    alex.serverPlayer.changeGameMode('adventure');
    alex.serverPlayer.addExperienceLevels(7);
    alex.serverPlayer.hungerManager.foodLevel = 9;
    server.game.gameRules.set(GameRules.DO_DAYLIGHT_CYCLE, false);
    world.setTimeOfDay(24_000 * 3 + 18_000);
    world.setWeather('thunder', 30);
    await server.restart();

    const back = await server.connect('Alex');
    await server.tick();
    const { health, maxHealth, gameMode, allowFlying, experienceLevel, foodLevel, statusEffects } = back.clientPlayer;
    expect([health, maxHealth, gameMode, allowFlying, experienceLevel, foodLevel]).toEqual([
      25,
      30,
      'adventure',
      true,
      7,
      9,
    ]);
    const speed = { id: 'minecraft:speed', duration: Number.POSITIVE_INFINITY, amplifier: 200, showParticles: true };
    const [loaded] = server.game.overworld.getEntitiesInRadius(pos, 1);
    expect([[...statusEffects.values()], [...(loaded?.statusEffects.values() ?? [])]]).toEqual([[speed], [speed]]);
    const seen = back.game.world?.entities.get(loaded?.id ?? 0);
    expect([loaded?.health, loaded?.maxHealth, seen?.customNameVisible]).toEqual([25, 30, true]);
    expect(seen?.customName?.getRuns()).toMatchObject([{ text: 'Daisy', style: { color: 'gold' } }]);
    expect([back.game.world?.timeOfDay, back.game.world?.weather]).toEqual([90_000, 'thunder']);
    server.game.gameRules.set(GameRules.DO_DAYLIGHT_CYCLE, true);
    await server.tick(30);
    expect([server.game.overworld.timeOfDay, back.game.world?.weather]).toEqual([90_030, 'clear']);
  });
}
