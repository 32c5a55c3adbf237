import { BlockPos } from '@twillmc/core';
import { type Fixture, placeOf } from '../arena.js';
import { MACHINE_ACTIONS } from './machine-actions.js';
import type { Visit } from './visit.js';

/** Something that a bot tries. Gives whether the bot saw it work. */
export type Action = (visit: Visit) => Promise<boolean>;

const OUTSIDE = -999;
const TANKS: readonly Fixture[] = ['inletTank', 'outletTank', 'loneTank'];
const CONTAINERS: readonly Fixture[] = ['chest', 'barrel'];
const BACKPACK = /^leather$/;
const ANYTHING = /^(?!air$)/;

/** Uses an item on one of a station's blocks after another, until that changes the inventory. */
function useOn(fixtures: readonly Fixture[], item: RegExp): Action {
  return async (visit) => {
    if (!(await visit.hold(item))) return false;
    const first = visit.dice.below(fixtures.length);
    for (const fixture of [...fixtures.slice(first), ...fixtures.slice(0, first)]) {
      if (await visit.changesInventory(() => visit.use(placeOf(visit.station, fixture)))) return true;
    }
    return false;
  };
}

/** Makes every kind of click in the open window, mostly on stacks. Gives whether anything moved. */
async function rummage(visit: Visit): Promise<boolean> {
  const { bot, dice } = visit;
  const window = bot.currentWindow ?? bot.inventory;
  // The first slots of a player's own window are for crafting, where mineflayer waits for a result.
  const slots = [...window.slots.keys()].slice(bot.currentWindow ? 0 : 5);
  const any = (): number => dice.pick(slots);
  const filled = (): number => dice.pick([any(), ...slots.filter((slot) => window.slots[slot])]);
  const drag = (): void => {
    visit.click(filled(), 0, 0);
    for (const stage of [0, 1, 1, 1, 2]) visit.click(stage === 1 ? any() : OUTSIDE, stage, 5);
  };
  const clicks: readonly (() => unknown)[] = [
    () => bot.clickWindow(filled(), dice.below(2), 0),
    () => bot.clickWindow(any(), dice.below(2), 0),
    () => visit.click(filled(), 0, 1),
    () => visit.click(filled(), 0, 1),
    () => visit.click(filled(), dice.below(9), 2),
    () => visit.click(filled(), 0, 4),
    () => visit.click(any(), 0, 6),
    drag,
  ];
  const contents = (): string => window.slots.map((item) => `${item?.name} ${item?.count}`).join();
  const before = contents();
  for (let left = 2 + dice.below(6); left > 0; left--) await dice.pick(clicks)();
  return visit.until(() => contents() !== before, 300);
}

/** What bots do with items and fluids. A window stays open, and the cursor full, until the next action. */
export const ITEM_ACTIONS: Readonly<Record<string, Action>> = {
  ...MACHINE_ACTIONS,
  'pour a bucket': useOn(TANKS, /^(water|lava)_bucket$/),
  'fill a bucket': useOn(TANKS, /^bucket$/),
  'pour a bottle': useOn(TANKS, /^(potion|honey_bottle)$/),
  'fill a bottle': useOn(TANKS, /^glass_bottle$/),
  'use a backpack on a container': useOn(CONTAINERS, BACKPACK),
  'pack a backpack': async (visit) =>
    (await visit.hold(ANYTHING)) && visit.changesInventory(() => visit.bot.chat('/backpack pack')),
  'unpack a backpack': async (visit) => (await visit.hold(BACKPACK)) && visit.changesInventory(() => visit.use()),
  'sort the inventory': rummage,
  async 'use a container'(visit) {
    // These open it, where a backpack or a block would do something else.
    if (!(await visit.hold(/^(air|apple|diamond|bucket)$/))) return false;
    await visit.use(placeOf(visit.station, visit.dice.pick(CONTAINERS)));
    return (await visit.until(() => visit.bot.currentWindow, 300)) && rummage(visit);
  },
  async drop(visit) {
    const fields = { status: visit.dice.pick([3, 4]), location: { x: 0, y: 0, z: 0 }, face: 0, sequence: 0 };
    return (await visit.hold(ANYTHING)) && visit.changesInventory(() => visit.bot._client.write('block_dig', fields));
  },
  async 'pick up'(visit) {
    const { pickups } = visit.heard;
    const item = visit.bot.nearestEntity(({ name, position }) => name === 'item' && visit.distanceTo(position) < 8);
    if (!item) return false;
    await visit.walk(item.position);
    return visit.until(() => visit.heard.pickups > pickups);
  },
  async 'place a tank or pipe'(visit) {
    const { station, dice } = visit;
    const ground = BlockPos.of(station.x - 4 + dice.below(9), station.y - 1, station.z + dice.pick([-5, -4, 4, 5]));
    return (await visit.hold(/^(pipes:pipe|tanks:tank)$/)) && visit.changesInventory(() => visit.use(ground));
  },
};
