import { Scope } from '@twillmc/core';
import { BlockState, DataComponentTypes, ItemStack, SlotActionType } from '@twillmc/game';
import { ItemInventory, Menu, PagedMenu, TextInputMenu } from '@twillmc/menus';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { ItemInventoryStorage } from '@twillmc/transfer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dropped, sharedGame, wireOf } from './support.js';

const CHEST = { x: 2, y: 64, z: 0 };
const [TABLE, FURNACE] = [1, -1].map((z) => ({ ...CHEST, z }));
const BLOCKS = { chest: CHEST, crafting_table: TABLE, furnace: FURNACE };
const BACKPACK = ItemStack.of('minecraft:leather').with(DataComponentTypes.MAX_STACK_SIZE, 1);
const APPLES = ItemStack.of('minecraft:apple', 40);
const GOODS = [
  APPLES,
  APPLES.withCount(64),
  ItemStack.of('minecraft:egg', 16),
  ItemStack.of('minecraft:iron_boots'),
  BACKPACK,
  ItemStack.of('minecraft:water_bucket'),
  APPLES.withCount(3),
];
/** What the fixture's recipes turn things into. */
const WORTH = {
  'minecraft:apple': { sugar: 2 },
  'minecraft:sugar': { sugar: 1 },
  'minecraft:water_bucket': { sugar: 2, 'minecraft:bucket': 1 },
};
// One that nobody has, and one that stacks with what players have.
const ICONS = [ItemStack.of('minecraft:nether_star', 5), APPLES.withCount(7)];

/** Menus with every kind of slot. Their buttons close them, replace them and change them in the middle of a click. */
const MENUS = {
  mixed(player, chest) {
    let closes = 0;
    const menu = new Menu({
      type: 'generic_9x2',
      title: () => `${player.inventory.getStack(1)}`,
      canClose: () => closes++ % 2 === 0,
    });
    for (const slot of [0, 1, 2, 3]) menu.setSlot(slot, chest, slot).setInputSlot(slot + 4);
    const closeMidway = (stack) => {
      if (stack.isOf('minecraft:egg')) menu.close();
      return true;
    };
    return menu
      .setSlot(8, chest, 0)
      .setSlot(9, player.inventory, 1)
      .setSlot(10, chest, 4, { canInsert: false })
      .setSlot(11, chest, 5, { canTake: false, maxCount: 50 })
      .setInputSlot(12, { canInsert: closeMidway })
      .setButton(13, ICONS[0], () => menu.close())
      .setButton(14, ICONS[1], () => menu.setButton(4, ICONS[1]))
      .setButton(15, ICONS[1], () => MENUS.text().open(player))
      .setButton(16, ICONS[0]);
  },
  backpack(player) {
    const holds = player.getStackInHand('main_hand').isOf(BACKPACK.item);
    const menu = new Menu({ type: 'generic_9x1', title: 'Backpack' }).setButton(8, ICONS[1]);
    return holds
      ? menu.setInventory(ItemInventory.inHand(player, 'main_hand', 7)).setSlot(7, player.inventory, 0)
      : menu;
  },
  pages: () =>
    new PagedMenu({ rows: 2, title: 'Pages', entries: Array(25).fill(ICONS).flat(), icon: (stack) => stack }),
  text: () => new TextInputMenu({ title: 'Text', onSubmit() {} }).setInputSlot(1),
};

const slot = fc.oneof(
  { arbitrary: fc.integer({ min: 0, max: 17 }), weight: 6 },
  { arbitrary: fc.integer({ min: -1, max: 64 }), weight: 4 },
  { arbitrary: fc.constantFrom(36, 37, 45, 46, -999), weight: 3 },
);
const click = fc.tuple(slot, fc.constantFrom(0, 0, 0, 1, 1, 2, 8, 40), fc.constantFrom(0, 0, 0, 1, 1, 2, 3, 4, 5, 6));
const drag = fc
  .tuple(fc.constantFrom(0, 4, 8), fc.array(slot, { maxLength: 5 }))
  .map(([kind, slots]) => [[-999, kind, 5], ...slots.map((over) => [over, kind + 1, 5]), [-999, kind + 2, 5]]);
const clicks = fc.array(fc.oneof({ arbitrary: click.map((one) => [one]), weight: 5 }, drag), {
  minLength: 4,
  maxLength: 12,
});
const ENDINGS = ['stay', 'stay', 'close', 'unload', 'throw', 'break', 'die', 'quit', 'vanish'];
const visit = fc.record({
  who: fc.constantFrom('alex', 'steve'),
  screen: fc.constantFrom(
    'mixed',
    'mixed',
    'mixed',
    'backpack',
    'backpack',
    'pages',
    'text',
    'same',
    ...Object.keys(BLOCKS),
    'crafting_table',
    'own',
  ),
  clicks: clicks.map((lists) => lists.flat()),
  stateId: fc.integer({ min: -1, max: 300 }),
  ending: fc.constantFrom(...ENDINGS),
});

function add(totals, stacks) {
  for (const stack of stacks) {
    if (stack.isEmpty) continue;
    if (stack.count > stack.maxCount) throw new Error(`A slot holds ${stack}`);
    for (const [good, each] of Object.entries(WORTH[stack.item] ?? { [stack.item]: 1 }))
      totals[good] = (totals[good] ?? 0) + each * stack.count;
    add(totals, stack.get(ItemInventoryStorage.CONTENTS) ?? []);
  }
  return totals;
}

describe.each(SERVER_HOSTS)('on $name', (host) => {
  const game = sharedGame(host);
  const world = () => game.server.game.overworld;
  const chest = () => world().getBlockEntity(CHEST).inventory;
  const furnace = () => world().getBlockEntity(FURNACE).inventory;
  const placeBlocks = () => {
    for (const [block, pos] of Object.entries(BLOCKS))
      for (const name of ['air', block]) world().setBlockState(pos, BlockState.of(`minecraft:${name}`));
    // It burns without a fuel that would have to be counted.
    furnace().fuelLeft = 20_000;
  };
  const inventories = () => [game.alex, game.steve].map(({ serverPlayer }) => serverPlayer.inventory);
  const totals = () =>
    add({}, [
      ...inventories().flatMap((own) => [...own, ...own.cursor, ...own.screenItems]),
      ...chest(),
      ...furnace(),
      ...dropped(world()),
    ]);

  /** A game client's clicks come in bursts, with a state id and a guess that may be anything. */
  function sendClicks(client, list, stateId) {
    const bot = wireOf(host, client);
    for (const [slot, mouseButton, mode] of list) {
      const nothing = { itemCount: 0 };
      const guess = { stateId, changedSlots: [{ location: slot, item: nothing }], cursorItem: nothing };
      if (bot)
        bot._client.write('window_click', { windowId: bot.currentWindow?.id ?? 0, slot, mouseButton, mode, ...guess });
      else client.game.clickSlot(slot, mouseButton, SlotActionType.VALUES[mode]);
    }
  }

  async function play({ who, screen, clicks, stateId, ending }) {
    const [{ server }, client, scope] = [game, game[who], new Scope('demo')];
    const player = client.serverPlayer;
    if (screen === 'backpack') {
      const at = [...player.inventory].findIndex((stack) => stack.isOf(BACKPACK.item));
      if (at > 0 && at < 36) {
        const [first, backpack] = [player.inventory.getStack(0), player.inventory.getStack(at)];
        player.inventory.setStack(0, backpack);
        player.inventory.setStack(at, first);
      }
    }
    if (screen === 'own') await client.closeScreen();
    if (BLOCKS[screen]) await client.useBlock(BLOCKS[screen]);
    if (['own', 'crafting_table', 'furnace'].includes(screen)) {
      // Random clicks seldom lay out a recipe, so this does, and some of them take its result.
      const [first, hotbar, result] = { own: [1, 36, 0], crafting_table: [1, 37, 0], furnace: [0, 30, 2] }[screen];
      const find = (item) => [...player.inventory].slice(0, 9).findIndex((stack) => stack.isOf(`minecraft:${item}`));
      const items = stateId % 3 === 0 ? ['apple', 'water_bucket'] : ['apple'];
      const laying = items.map((item, index) => [first + index, find(item), 2]);
      const taking = ([slot, ...rest], index) => [index % 2 === 0 ? result : index % 3 === 0 ? hotbar : slot, ...rest];
      clicks = [...laying, ...clicks.map(taking)];
    }
    scope.run(() => MENUS[screen]?.(player, chest()).open(player));
    await server.settle();
    sendClicks(client, clicks.slice(0, -3), stateId);
    await server.settle();
    // These are on their way, or have just come, when it ends.
    sendClicks(client, clicks.slice(-3), stateId);
    if (ending === 'close') await client.closeScreen();
    if (ending === 'unload') scope.dispose();
    if (ending === 'throw') await client.dropHeld();
    if (ending === 'break') placeBlocks();
    if (ending === 'die') await client.kill().then(() => client.respawn());
    if (ending === 'quit') await client.disconnect();
    if (ending === 'vanish') await client.dropConnection();
    if (ending === 'quit' || ending === 'vanish') game[who] = await server.connect(client.name);
    await server.tick();
    return scope;
  }

  test('no click, craft, stale state id, death, disconnect or unload makes or loses an item', async () => {
    placeBlocks();
    let sugar = 0;
    const property = fc.asyncProperty(
      fc.array(visit, { minLength: 8, maxLength: 8 }),
      fc.boolean(),
      async (visits, full) => {
        for (const entity of [...world().entities.values()]) if (entity.stack) entity.kill();
        for (const inventory of [...inventories(), chest()]) {
          for (let index = 0; index < Math.min(36, inventory.size); index++)
            inventory.setStack(index, full || index % 3 < 2 ? GOODS[(index + 4) % GOODS.length] : ItemStack.EMPTY);
        }
        for (const index of [0, 1, 2]) furnace().setStack(index, ItemStack.EMPTY);
        const before = totals();
        const scopes = [];
        for (const step of visits) {
          scopes.push(await play(step));
          expect(totals()).toEqual(before);
        }
        sugar += inventories()
          .flatMap((own) => [...own])
          .filter((stack) => stack.isOf('minecraft:sugar')).length;
        for (const scope of scopes) scope.dispose();
        for (const client of [game.alex, game.steve]) {
          await client.closeScreen();
          const { inventory } = client.serverPlayer;
          expect(add({}, [...inventory.cursor, ...inventory.screenItems])).toEqual({});
          expect([...client.clientPlayer.inventory].map(String)).toEqual([...inventory].map(String));
        }
        expect(totals()).toEqual(before);
      },
    );
    await fc.assert(property, {
      endOnFailure: true,
      numRuns: Number(process.env.TWILL_RUNS ?? (host.name === 'sandbox' ? 20 : 2)),
    });
    expect(sugar, 'the stacks that were crafted or cooked').toBeGreaterThan(0);
  }, 600_000);
});
