import { type DamageSource, type Difficulty, GameRules } from '@twillmc/game';
import type { ManagedPlayer } from './managed-player.js';

const EXHAUSTION_PER_POINT = 4;
const EXHAUSTION_PER_HEALTH = 6;
const FOOD_TO_HEAL = 18;
const QUICK_PERIOD = 10;
const SLOW_PERIOD = 80;
const STARVATION: DamageSource = { type: 'minecraft:starve' };
/** The health at which starving stops. */
const STARVES_TO: Readonly<Record<Difficulty, number>> = { peaceful: 10, easy: 10, normal: 1, hard: 0 };

function difficultyOf({ server }: ManagedPlayer): Difficulty {
  return server.settings.difficulty?.get() ?? 'easy';
}

function useUpFood(player: ManagedPlayer): void {
  const hunger = player.hungerManager;
  hunger.exhaustion -= EXHAUSTION_PER_POINT;
  if (hunger.saturationLevel > 0) hunger.saturationLevel--;
  else if (difficultyOf(player) !== 'peaceful') hunger.foodLevel--;
}

/** Runs in each tick: exertion uses food up, food heals, and the lack of it hurts. */
export function tickHunger(player: ManagedPlayer): void {
  const hunger = player.hungerManager;
  if (hunger.exhaustion > EXHAUSTION_PER_POINT) useUpFood(player);
  const heals =
    player.health < player.maxHealth &&
    hunger.foodLevel >= FOOD_TO_HEAL &&
    player.server.gameRules.get(GameRules.NATURAL_REGENERATION);
  if (!heals && hunger.foodLevel > 0) {
    player.foodTicks = 0;
    return;
  }
  const isSated = !hunger.isNotFull && hunger.saturationLevel > 0;
  player.foodTicks++;
  if (player.foodTicks < (isSated ? QUICK_PERIOD : SLOW_PERIOD)) return;
  player.foodTicks = 0;
  if (heals) {
    const health = isSated ? Math.min(1, hunger.saturationLevel / EXHAUSTION_PER_HEALTH) : 1;
    player.heal(health);
    hunger.exhaustion += health * EXHAUSTION_PER_HEALTH;
  } else if (player.health > STARVES_TO[difficultyOf(player)]) player.damage(STARVATION, 1);
}
