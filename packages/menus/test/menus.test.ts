import { Scope } from '@twillmc/core';
import { BlockState, DataComponentTypes, ItemStack, PlayerItemEvents, SimpleInventory } from '@twillmc/game';
import { SCREEN_SHAPES } from '@twillmc/game/internal';
import { ItemInventory, Menu, PagedMenu, TextInputMenu } from '@twillmc/menus';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { Text } from '@twillmc/text';
import { ItemInventoryStorage } from '@twillmc/transfer';
import { beforeEach, describe, expect, test } from 'vitest';
import { dropped, held, sharedGame, wireOf } from './support.js';

const STAR = ItemStack.of('minecraft:nether_star');
const APPLES = ItemStack.of('minecraft:apple', 10);
const POS = { x: 2, y: 64, z: 0 };
/** In a menu of one row, the first slot of the hotbar. */
const HOTBAR = 36;
const row = (options = {}) => new Menu({ type: 'generic_9x1', title: 'Demo', ...options });

test('a mistake in making a menu names itself', () => {
  expect(() => new Menu({ type: 'chest', title: '' })).toThrow(/"chest" is no type of menu. There are: generic_9x1/);
  expect(() => new Menu({})).toThrow(/title of a menu/);
  expect(() => row().setButton(9, STAR)).toThrow(/has slots 0 to 8, so 9/);
  expect(() => row().setButton(0, 'minecraft:apple')).toThrow(/ItemStack.of makes one/);
  expect(() => row().setSlot(0, new SimpleInventory(2), 2)).toThrow(/inventory has slots 0 to 1/);
  expect(() => row().setInventory(new SimpleInventory(9), 1)).toThrow(/so 9 is none/);
  expect(() => row().setInputSlot(0, { maxCount: 0 })).toThrow(/maxCount/);
  expect(() => row().setProperty(0, 1)).toThrow(/has no properties/);
  expect(() => row().open({ name: 'Ghost' })).toThrow(/Ghost is none/);
  expect(() => new PagedMenu({ title: '', rows: 1, entries: [] })).toThrow(/2 to 6 rows/);
  expect(() => new TextInputMenu({ title: '', initialText: 'x'.repeat(51) })).toThrow(/50 characters/);
});

describe.each(SERVER_HOSTS)('on $name', (host) => {
  const game = sharedGame(host);
  let [server, alex, steve, player, world] = [];
  const open = async (menu, client = alex) => {
    expect(menu.open(client.serverPlayer)).toBe(true);
    await server.tick();
    return menu;
  };
  beforeEach(async () => {
    ({ server, alex, steve } = game);
    [player, world] = [alex.serverPlayer, server.game.overworld];
    for (const client of [alex, steve]) await client.closeScreen();
    for (let slot = 0; slot < 41; slot++) player.inventory.setStack(slot, ItemStack.EMPTY);
    for (const entity of [...world.entities.values()]) if (entity.stack) entity.kill();
    player.creative = false;
    await alex.moveTo({ x: 0.5, y: 64, z: 0.5 });
  });

  test('every type opens with its slots and properties', async () => {
    for (const [type, { slots, properties }] of Object.entries(SCREEN_SHAPES)) {
      const menu = new Menu({ type, title: type }).setButton(slots - 1, STAR);
      if (properties) menu.setProperty(properties - 1, 1e6);
      await open(menu);
      expect(alex.screen).toMatchObject({ type, title: type, containerSize: slots });
      expect([alex.screen.slots[slots - 1], alex.screen.properties.at(-1)]).toEqual([
        STAR,
        properties ? 32767 : undefined,
      ]);
    }
  });

  test('a button is pressed by clicks, not by drags or double clicks, and its item stays', async () => {
    const presses = [];
    player.creative = true;
    await open(row().setButton(4, STAR, ({ slot, action, button }) => presses.push(`${slot} ${action} ${button}`)));
    for (const [button, action] of [
      [1, 'pickup'],
      [0, 'quick_move'],
      [40, 'swap'],
      [2, 'clone'],
      [1, 'throw'],
      [0, 'pickup_all'],
      [1, 'quick_craft'],
    ])
      await alex.clickSlot(4, button, action);
    expect(presses).toEqual(['4 pickup 1', '4 quick_move 0', '4 swap 40', '4 clone 2', '4 throw 1']);
    expect([held(alex.screen.slots), held([...player.inventory, ...player.inventory.cursor]), dropped(world)]).toEqual([
      [`${STAR}`],
      [],
      [],
    ]);
  });

  test('a spectator presses buttons, and moves no items', async () => {
    const box = new SimpleInventory(1);
    box.setStack(0, APPLES);
    player.changeGameMode('spectator');
    const menu = await open(
      row()
        .setSlot(0, box, 0)
        .setButton(1, STAR, () => menu.setTitle('Pressed')),
    );
    for (const slot of [0, 1]) await alex.clickSlot(slot);
    player.changeGameMode('survival');
    expect([alex.screen.title, box.getStack(0)]).toEqual(['Pressed', APPLES]);
  });

  test('title, icons and properties follow their functions, for each viewer', async () => {
    let count = 1;
    const menu = new Menu({
      type: 'furnace',
      title: ({ name }) => Text.literal(`${name} 🔥 ${count}`).formatted('gold'),
    })
      .setButton(0, () => APPLES.withCount(count))
      .setProperty(3, () => count * 10.2);
    await open(menu);
    await open(menu, steve);
    player.inventory.setStack(0, APPLES);
    await server.tick();
    await alex.clickSlot(30);
    count = 2;
    await server.tick();
    expect([alex.screen.title, steve.screen.title]).toEqual(['Alex 🔥 2', 'Steve 🔥 2']);
    expect(alex.screen.styledTitle.style.color).toBe('gold');
    expect([alex.screen.slots[0].count, alex.screen.properties]).toEqual([2, [0, 0, 0, 20]]);
    expect(player.inventory.cursor.getStack(0)).toEqual(APPLES);
    menu.close();
    await server.tick();
    expect([alex.screen, steve.screen, menu.viewers, held(player.inventory)]).toEqual([
      undefined,
      undefined,
      [],
      [`${APPLES}`],
    ]);
  });

  test('real slots obey their rules, and the inventory is told once a click is over', async () => {
    const seen = [];
    const box = new SimpleInventory(4, () => seen.push(held([...box, ...player.inventory]).join()));
    box.setStackNoMarkDirty(2, APPLES.withCount(2));
    box.setStackNoMarkDirty(3, STAR);
    await open(
      row()
        .setSlot(0, box, 0, { canInsert: (stack) => stack.isOf('minecraft:coal') })
        .setSlot(1, box, 1, { maxCount: 3 })
        .setSlot(2, box, 2, { canInsert: false })
        .setSlot(3, box, 3, { canTake: false }),
    );
    player.inventory.setStack(0, APPLES);
    await alex.clickSlot(HOTBAR, 0, 'quick_move');
    expect(seen).toEqual([`3 minecraft:apple,2 minecraft:apple,${STAR},7 minecraft:apple`]);
    for (const slot of [3, HOTBAR, 2]) await alex.clickSlot(slot);
    expect([held(box), player.inventory.cursor.getStack(0).count]).toEqual([['3 minecraft:apple', `${STAR}`], 9]);
  });

  test('a throw that a mod vetoes leaves the stack where it was', async () => {
    const asked = [];
    using _ = PlayerItemEvents.ALLOW_DROP.register((_, { count }) => asked.push(count) === 3);
    player.inventory.setStack(0, APPLES);
    await open(row());
    await alex.clickSlot(HOTBAR, 1, 'throw');
    for (const [slot, button] of [
      [HOTBAR, 0],
      [-999, 0],
      [-999, 1],
    ])
      await alex.clickSlot(slot, button);
    expect([asked, player.inventory.cursor.getStack(0).count, dropped(world)]).toEqual([
      [10, 10, 1],
      9,
      [APPLES.withCount(1)],
    ]);
  });

  test.each([
    ['closes the menu', (menu) => menu.close(), [`${APPLES}`]],
    ['takes the stack', () => player.inventory.setStack(0, ItemStack.EMPTY), []],
  ])("a slot's rule that %s ends the click", async (_, interfere, left) => {
    const canInsert = () => interfere(menu) ?? true;
    const menu = await open(row().setInputSlot(0, { canInsert }));
    player.inventory.setStack(0, APPLES);
    await alex.clickSlot(HOTBAR, 0, 'quick_move');
    expect([held(player.inventory), held(player.inventory.screenItems)]).toEqual([left, []]);
  });

  test('a close can be refused, and onClose is told why it closed', async () => {
    const reasons = [];
    let canClose = false;
    const parent = row({ title: 'Parent' });
    const onClose = (viewer, reason) => reasons.push([reason, parent.open(viewer)]);
    const menu = await open(row({ canClose: () => canClose, onClose }).setButton(0, STAR));
    await alex.closeScreen();
    expect([alex.screen.slots[0], reasons]).toEqual([STAR, []]);
    canClose = true;
    await alex.closeScreen();
    expect(alex.screen.title).toBe('Parent');
    await open(menu);
    menu.close(player);
    await open(menu);
    await open(row({ title: 'Other' }));
    expect(alex.screen.title).toBe('Other');
    await open(menu, steve);
    await steve.kill();
    expect(menu.open(steve.serverPlayer)).toBe(false);
    await steve.respawn();
    expect(reasons).toEqual([
      ['player', true],
      ['mod', true],
      ['replaced', false],
      ['forced', false],
    ]);
  });

  test('input slots are given back, less what onClose has used up', async () => {
    const menu = row({
      onClose: (viewer) => menu.setInput(viewer, 0, menu.getInput(viewer, 0).withCount(4)),
    }).setInputSlot(0);
    player.inventory.setStack(0, APPLES);
    await open(menu);
    await open(menu, steve);
    await alex.clickSlot(HOTBAR, 0, 'quick_move');
    expect([alex.screen.slots[0], steve.screen.slots[0]]).toEqual([APPLES, ItemStack.EMPTY]);
    await alex.closeScreen();
    expect(held(player.inventory)).toEqual(['4 minecraft:apple']);
    expect(() => menu.setInput(player, 0, STAR)).toThrow(/Alex does not have this menu open/);
  });

  test('a player who leaves with no room for their inputs has them at the next join', async () => {
    const kim = await server.connect('Kim');
    const menu = await open(row().setInputSlot(0), kim);
    for (let slot = 0; slot < 36; slot++) kim.serverPlayer.inventory.setStack(slot, STAR.withCount(64));
    menu.setInput(kim.serverPlayer, 0, APPLES);
    await kim.dropConnection();
    expect([menu.viewers, dropped(world)]).toEqual([[], []]);
    const again = await server.connect('Kim');
    expect(dropped(world)).toEqual([APPLES]);
    await again.disconnect();
  });

  test('a menu leaves with the mod that made it, or that opened it', async () => {
    const [maker, opener] = [new Scope('maker'), new Scope('opener')];
    const owners = [];
    const menu = maker.run(() => row().setButton(0, STAR, () => owners.push(Scope.current.owner)));
    opener.run(() => menu.open(player));
    await open(menu, steve);
    await alex.clickSlot(0);
    opener.dispose();
    await server.tick();
    expect([alex.screen, steve.screen.title, owners, maker.registrations.length]).toEqual([
      undefined,
      'Demo',
      ['maker'],
      1,
    ]);
    maker.dispose();
    await server.tick();
    expect([steve.screen, menu.open(player)]).toEqual([undefined, false]);
  });

  test('a menu over a block closes when that is broken or left, unless it was opened from afar', async () => {
    world.setBlockState(POS, BlockState.of('minecraft:hopper'));
    const menu = await open(row().setInventory(world.getBlockEntity(POS).inventory, 2));
    await alex.moveTo({ x: 14, y: 64, z: 0 });
    // The sandbox has no reach.
    expect(alex.screen === undefined).toBe(host.name !== 'sandbox');
    await open(menu);
    await server.tick();
    expect(alex.screen.title).toBe('Demo');
    world.setBlockState(POS, BlockState.AIR);
    await server.tick();
    expect([alex.screen, menu.open(player)]).toEqual([undefined, false]);
  });

  test('a backpack cannot be moved while it is open, and closes if it is thrown', async () => {
    const backpack = ItemStack.of('minecraft:leather');
    player.inventory.setStack(0, backpack.withCount(2));
    expect(() => ItemInventory.inHand(player, 'main_hand', 9)).toThrow(/exactly one item, but Alex holds 2/);
    player.inventory.setStack(0, backpack);
    player.inventory.setStack(1, APPLES);
    const inside = ItemInventory.inHand(player, 'main_hand', 9);
    await open(row().setInventory(inside));
    for (const action of ['pickup', 'quick_move', 'throw']) await alex.clickSlot(HOTBAR, 0, action);
    await alex.clickSlot(5, 0, 'swap');
    await alex.clickSlot(HOTBAR + 1, 0, 'quick_move');
    const packed = backpack.with(ItemInventoryStorage.CONTENTS, [APPLES]);
    expect(held(player.inventory)).toEqual([`${packed}`]);
    await alex.dropHeld();
    expect([alex.screen, held(dropped(world)), inside.getStack(0).isEmpty]).toEqual([undefined, [`${packed}`], true]);
  });

  test('each viewer turns their own pages, and an entry that has just gone cannot be chosen', async () => {
    const entries = Array.from({ length: 20 }, (_, index) => index + 1);
    const chosen = [];
    const onClick = (entry) => chosen.push(...entries.splice(entries.indexOf(entry), 1));
    const title = (viewer) => `${menu.getPage(viewer) + 1}/${menu.getPageCount(viewer)}`;
    const menu = new PagedMenu({ rows: 2, title, entries, icon: (count) => APPLES.withCount(count), onClick });
    await open(menu);
    await open(menu, steve);
    const arrows = ({ screen }) => [screen.title, screen.slots[9].isEmpty, screen.slots[17].isEmpty];
    for (let turn = 0; turn < 3; turn++) await alex.clickSlot(17);
    expect([arrows(alex), arrows(steve)]).toEqual([
      ['3/3', false, true],
      ['1/3', true, false],
    ]);
    expect(held(alex.screen.slots.slice(0, 9))).toEqual(['19 minecraft:apple', '20 minecraft:apple']);
    await alex.clickSlot(5);
    await alex.clickSlot(1);
    await alex.clickSlot(0);
    expect([chosen, alex.screen.title]).toEqual([[20, 19], '2/2']);
    await alex.clickSlot(9);
    await Promise.all([alex.clickSlot(0), steve.clickSlot(0)]);
    expect(chosen).toEqual([20, 19, 1]);
  });

  test('text is typed, checked and confirmed', async () => {
    const submitted = [];
    const validate = (text) => (text.length < 3 ? 'Too short' : undefined);
    await open(
      new TextInputMenu({ title: 'Name', initialText: 'home', validate, onSubmit: (text) => submitted.push(text) }),
    );
    const field = () => alex.screen.slots[0].get(DataComponentTypes.CUSTOM_NAME);
    expect(field()).toBe('home');
    await alex.enterText('h');
    await alex.clickSlot(2);
    expect([field(), alex.screen.slots[2].item, submitted]).toEqual(['h', 'minecraft:barrier', []]);
    await alex.enterText('Café §4\n');
    await alex.enterText('x'.repeat(51));
    await alex.clickSlot(2);
    expect([submitted, alex.screen, held(player.inventory)]).toEqual([['Café 4'], undefined, []]);
  });

  test("a mod's failure is reported, undoes the click, and traps nobody", async () => {
    const fail = (what) => () => {
      throw new Error(what);
    };
    for (const what of ['icon', 'press', 'write', 'close']) server.expectProblem({ message: `: ${what}` });
    const broken = Object.assign(new SimpleInventory(1), { setStackNoMarkDirty: fail('write') });
    const box = new SimpleInventory(1);
    const menu = row({ canClose: fail('close') })
      .setSlot(0, box, 0, { maxCount: 1 })
      .setSlot(1, broken, 0);
    await open(menu.setButton(2, fail('icon'), fail('press')));
    player.inventory.setStack(0, APPLES);
    await alex.clickSlot(2);
    await alex.clickSlot(HOTBAR, 0, 'quick_move');
    await alex.closeScreen();
    expect([alex.screen, held(box), held(player.inventory)]).toEqual([undefined, [], [`${APPLES}`]]);
  });

  test.runIf(host.name !== 'sandbox')(
    "a client's wrong guesses, creative packets and late closes change nothing",
    async () => {
      const bot = wireOf(host, alex);
      const star = {
        itemId: bot.registry.itemsByName.nether_star.id,
        itemCount: 1,
        addedComponentCount: 0,
        removedComponentCount: 0,
        components: [],
        removeComponents: [],
      };
      player.creative = true;
      await open(row());
      const old = bot.currentWindow.id;
      await open(row().setButton(0, STAR));
      bot._client.write('close_window', { windowId: old });
      bot._client.write('set_creative_slot', { slot: 36, item: star });
      // mineflayer moves the item in its own copy first, as the game does.
      await bot.clickWindow(0, 0, 0);
      bot.inventory.updateSlot(45, bot.currentWindow.selectedItem);
      await alex.clickSlot(0, 40, 'swap');
      expect([held(alex.screen.slots), held(alex.ownSlots), held(player.inventory)]).toEqual([[`${STAR}`], [], []]);
    },
  );
});
