import { type FoodComponent, Item } from '@twillmc/content';
import type { Identifier } from '@twillmc/core';
import { type Hand, ItemStack } from '@twillmc/game';
import { TICKS_PER_SECOND } from '@twillmc/game/internal';
import type { ManagedPlayer } from '../players/managed-player.js';
import { signalsOf } from './player-signals.js';

const USUAL_SECONDS = 1.6;

interface Meal {
  readonly hand: Hand;
  readonly slot: number;
  readonly stack: ItemStack;
  readonly food: FoodComponent;
  readonly endTick: number;
}

const meals = new WeakMap<ManagedPlayer, Meal>();

const ALWAYS_EDIBLE = /:(\w*golden_apple|chorus_fruit|suspicious_stew|honey_bottle)$/;
const OTHER_SECONDS: Readonly<Record<string, number>> = { 'minecraft:dried_kelp': 0.8, 'minecraft:honey_bottle': 2 };

function remainderOf(item: Identifier): Identifier | undefined {
  if (item === 'minecraft:honey_bottle') return 'minecraft:glass_bottle';
  return /_(stew|soup)$/.test(item) ? 'minecraft:bowl' : undefined;
}

function foodOf({ world }: ManagedPlayer, item: Identifier): FoodComponent | undefined {
  const own = Item.get(item);
  const values = own ? undefined : world.server.data.foodOf(item);
  if (!values) return own?.settings.food;
  const eating = { canAlwaysEat: ALWAYS_EDIBLE.test(item), consumeSeconds: OTHER_SECONDS[item] };
  return { ...values, ...eating, remainder: remainderOf(item) };
}

/** A player uses what they hold. If it is food and they can eat, they begin to. */
export function startEating(player: ManagedPlayer, hand: Hand): void {
  const stack = player.getStackInHand(hand);
  const food = foodOf(player, stack.item);
  if (!food || !(food.canAlwaysEat || player.creative || player.hungerManager.isNotFull)) return;
  const current = meals.get(player);
  if (current && isStillEating(player, current)) return;
  const endTick = player.server.ticks + Math.round((food.consumeSeconds ?? USUAL_SECONDS) * TICKS_PER_SECOND);
  meals.set(player, { hand, slot: player.inventory.getHandSlot(hand), stack, food, endTick });
  signalsOf(player)?.sendEating(hand);
}

/** A player lets go of the button. What they have not finished is kept whole. */
export function stopEating(player: ManagedPlayer): void {
  if (!meals.has(player)) return;
  meals.delete(player);
  signalsOf(player)?.sendEating(undefined);
}

function isStillEating(player: ManagedPlayer, { hand, slot, stack }: Meal): boolean {
  return (
    player.canAct && player.inventory.getHandSlot(hand) === slot && player.getStackInHand(hand).canStackWith(stack)
  );
}

function finish(player: ManagedPlayer, { hand, food }: Meal): void {
  const { nutrition, saturation = 0, remainder } = food;
  const { hungerManager: hunger } = player;
  const stack = player.getStackInHand(hand);
  hunger.foodLevel += nutrition;
  hunger.saturationLevel = Math.min(hunger.foodLevel, hunger.saturationLevel + saturation);
  if (!player.creative) {
    const left = remainder ? ItemStack.of(remainder) : ItemStack.EMPTY;
    player.setStackInHand(hand, stack.count > 1 ? stack.withCount(stack.count - 1) : left);
    if (stack.count > 1 && remainder) player.giveItemStack(left);
  }
  Item.get(stack.item)?.settings.finishUsing?.(player, stack);
}

/** Runs in each tick. */
export function continueEating(player: ManagedPlayer): void {
  const meal = meals.get(player);
  if (!meal) return;
  if (!isStillEating(player, meal)) stopEating(player);
  else if (player.server.ticks >= meal.endTick) {
    // First, because a client that is told of this finishes by itself what it still holds.
    signalsOf(player)?.sendEaten();
    stopEating(player);
    finish(player, meal);
  }
}
