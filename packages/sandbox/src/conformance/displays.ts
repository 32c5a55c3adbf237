import { Scope } from '@twillmc/core';
import {
  ActionBar,
  BlockState,
  ClientPlayerEvents,
  ClientWorldEvents,
  ServerBossBar,
  Sidebar,
  TabList,
  Title,
} from '@twillmc/game';
import { Text } from '@twillmc/text';
import { expect } from 'vitest';
import type { TestClient } from '../testing/test-client.js';
import { record, type Start } from './fixture.js';
import { scenesOf } from './scene.js';

/** All that a client shows, as text. */
function shown({ displays }: TestClient): string[] {
  const { title, actionBar, bossBars, sidebar, tabList, listedPlayers } = displays;
  return [
    title && `title ${title.title}/${title.subtitle}/${title.stay}`,
    actionBar && `action bar ${actionBar}`,
    ...bossBars.map(
      ({ name, percent, color, style, thickenFog }) => `bar ${name} ${percent} ${color} ${style} ${thickenFog}`,
    ),
    sidebar && `sidebar ${sidebar.title}: ${sidebar.lines.join('|')}`,
    tabList && `tab list ${tabList.header}/${tabList.footer}`,
    `listed ${[...listedPlayers.values()].map(String).sort()}`,
  ].filter((line) => line !== undefined);
}

/** What players see and hear. A host without displays skips them. */
export function testDisplays(start: Start): void {
  const play = scenesOf(start);

  play('displays change, outlast a death, and leave with their mod', async ({ server, alex, mod }) => {
    const steve = await server.connect('Steve');
    const bar = mod.run(() => {
      const player = alex.serverPlayer;
      Title.show(player, 'Harbour', { subtitle: Text.literal('Welcome').formatted('gold'), stay: 500 });
      Sidebar.show(player, 'Bank', ['Coins: 1', '', 'Coins: 1']);
      TabList.show(player, { header: 'Top' });
      TabList.setName(player, '[VIP] Alex');
      return new ServerBossBar('Tide', { color: 'blue' });
    });
    bar.addPlayer(alex.serverPlayer);
    await alex.kill();
    await alex.respawn();
    bar.update({ name: 'Ebb', percent: 0.25, style: 'notched_6', thickenFog: true });
    mod.run(() => {
      Sidebar.show(alex.serverPlayer, 'Vault', ['Coins: 2', '']);
      ActionBar.show(alex.serverPlayer, 'Saved');
    });
    await server.tick();
    expect(shown(alex)).toEqual([
      'title Harbour/Welcome/500',
      'action bar Saved',
      'bar Ebb 0.25 blue notched_6 true',
      'sidebar Vault: Coins: 2|',
      'tab list Top/',
      'listed Steve,[VIP] Alex',
    ]);
    expect([shown(steve), bar.players]).toEqual([['listed Steve,[VIP] Alex'], [alex.serverPlayer]]);
    expect(shown(await server.connect('Noor'))).toEqual(['listed Noor,Steve,[VIP] Alex']);

    // A second mod covers the first one's sidebar for as long as it is there.
    const other = new Scope('other');
    other.run(() => Sidebar.show(alex.serverPlayer, 'Arena', ['Round 1']));
    mod.run(() => Sidebar.show(alex.serverPlayer, 'Vault', ['Coins: 3']));
    await server.tick();
    expect(shown(alex)).toContain('sidebar Arena: Round 1');
    other.dispose();
    await steve.disconnect();
    expect(shown(alex)).toContain('sidebar Vault: Coins: 3');
    mod.dispose();
    await server.tick();
    expect(shown(alex)).toEqual(['listed Alex,Noor']);
  });

  play('sounds, particles and throws reach those whom they concern', async ({ server, world, alex, pos, mod }) => {
    const log: string[] = [];
    mod.run(() => {
      record(
        log,
        ClientWorldEvents.SOUND_PLAYED,
        (_world, { id, pos: at, category, pitch }) => `${id} ${at.x} ${category} ${pitch}`,
      );
      record(
        log,
        ClientWorldEvents.PARTICLES_SPAWNED,
        (_world, { id, count, spread, speed }) => `${id} ${count} ${spread.y} ${speed}`,
      );
      record(log, ClientPlayerEvents.VELOCITY_SET, (_player, { y }) => `thrown ${y}`);
      Title.show(alex.serverPlayer, 'Brief', { fadeIn: 0, stay: 3, fadeOut: 0 });
      Sidebar.show(alex.serverPlayer, 'Bank', []);
      new ServerBossBar('Tide').addPlayer(alex.serverPlayer);
    });
    const far = { ...pos, x: 20 };
    world.playSound('minecraft:block.bell.use', pos, { category: 'block', pitch: 0.5 });
    world.playSound('minecraft:block.bell.use', far);
    world.playSound('harbour:horn', far, { volume: 2 });
    alex.serverPlayer.playSound('minecraft:ui.button.click');
    world.spawnParticles('minecraft:dust', pos, {
      count: 9,
      spread: { x: 0, y: 2, z: 0 },
      speed: 0.5,
      color: 0x00ff00,
    });
    world.spawnParticles('minecraft:block', far, { state: BlockState.of('minecraft:dirt') });
    world.spawnParticles('minecraft:flame', { ...pos, x: 40 });
    alex.serverPlayer.setVelocity({ x: 0, y: 1.5, z: 0 });
    await server.tick(5);
    expect(log).toEqual([
      'minecraft:block.bell.use 3 block 0.5',
      'harbour:horn 20 master 1',
      'minecraft:ui.button.click 0.5 master 1',
      'minecraft:dust 9 2 0.5',
      'minecraft:block 1 0 0',
      'thrown 1.5',
    ]);
    expect(alex.displays.title).toBeUndefined();

    // A mod that runs for months must not hold on to those who have left.
    await alex.disconnect();
    expect(mod.registrations.map(({ kind }) => kind)).toEqual(['listener', 'listener', 'listener']);
  });
}
