import { CABLE, TIN_INGOT } from '@twillmc/example-machines';
import { type Fixture, placeOf } from '../arena.js';
import type { Action } from './item-actions.js';
import { nameOf, type Visit } from './visit.js';

const [PICKUP, QUICK_MOVE] = [0, 1];
const [CRAFTING_RESULT, CRUSHER_OUTPUT] = [0, 2];

/** Opens a machine and shift-clicks the slot that `pick` finds. Gives whether the slot changed. */
async function shiftClick(visit: Visit, machine: Fixture, pick: () => number | undefined): Promise<boolean> {
  const { bot } = visit;
  // These open it, where a backpack would do something else.
  if (!(await visit.hold(/^(air|apple|diamond|bucket)$/))) return false;
  await visit.use(placeOf(visit.station, machine));
  const slot = (await visit.until(() => bot.currentWindow, 300)) ? pick() : undefined;
  const count = (): number | undefined => bot.currentWindow?.slots[slot ?? -1]?.count;
  const before = count();
  if (slot === undefined || before === undefined) return false;
  visit.click(slot, 0, QUICK_MOVE);
  return visit.until(() => count() !== before, 300);
}

function feed(machine: Fixture, name: string): Action {
  return (visit) =>
    shiftClick(visit, machine, () => visit.bot.currentWindow?.items().find((item) => item.name === name)?.slot);
}

/** Makes cables in the player's own grid. Now and then they are left there, for whatever happens next. */
async function craft(visit: Visit): Promise<boolean> {
  const { inventory } = visit.bot;
  const homes = [TIN_INGOT.id, 'redstone'].map((name) => inventory.items().find((item) => nameOf(item) === name)?.slot);
  for (const [index, home] of homes.entries()) {
    if (home === undefined) return false;
    visit.click(home, 0, PICKUP);
    visit.click(1 + index, 1, PICKUP);
    visit.click(home, 0, PICKUP);
  }
  if (!(await visit.until(() => nameOf(inventory.slots[CRAFTING_RESULT]) === CABLE.id, 300))) return false;
  if (visit.dice.below(4) === 0) return false;
  visit.click(CRAFTING_RESULT, 0, visit.dice.pick([PICKUP, QUICK_MOVE]));
  return visit.until(() => !inventory.slots[1], 300);
}

/** What bots do with machines and the crafting grid. They never take a crusher's input back, which wastes energy. */
export const MACHINE_ACTIONS: Readonly<Record<string, Action>> = {
  craft,
  'fuel a generator': feed('generator', 'coal'),
  'feed a crusher': feed('crusher', 'cobblestone'),
  'empty a crusher': (visit) => shiftClick(visit, 'crusher', () => CRUSHER_OUTPUT),
};
