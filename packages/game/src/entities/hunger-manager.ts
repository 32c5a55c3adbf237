import { checkNumber } from '../hosting/checks.js';

const FULL = 20;
const FIRST_SATURATION = 5;
const MAX_EXHAUSTION = 40;

/**
 * A player's hunger. A value past its bounds is taken as the bound.
 *
 * @example
 * player.hungerManager.foodLevel = 20;
 */
export class HungerManager {
  readonly #changed: () => void;
  #foodLevel = FULL;
  #saturationLevel = FIRST_SATURATION;
  #exhaustion = 0;

  /** @internal Players have one. */
  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** From 0 to 20: two for each drumstick. */
  get foodLevel(): number {
    return this.#foodLevel;
  }

  set foodLevel(level: number) {
    this.#foodLevel = Math.trunc(clamp(level, FULL));
    this.#changed();
  }

  /** What is used up before the food level falls. From 0 to 20. */
  get saturationLevel(): number {
    return this.#saturationLevel;
  }

  set saturationLevel(level: number) {
    this.#saturationLevel = clamp(level, FULL);
    this.#changed();
  }

  /** How much they have exerted themselves. Every 4 cost a point of saturation, or else of food. */
  get exhaustion(): number {
    return this.#exhaustion;
  }

  set exhaustion(exhaustion: number) {
    this.#exhaustion = clamp(exhaustion, MAX_EXHAUSTION);
  }

  /** Whether they can eat. */
  get isNotFull(): boolean {
    return this.#foodLevel < FULL;
  }

  /**
   * Feeds them, as eating does.
   *
   * @param food - The food points to add, two for each drumstick.
   * @param saturationModifier - Saturation rises by `food` times twice this, up to the food level.
   * @throws `INVALID_ARGUMENT` if either is not a number.
   * @example
   * player.hungerManager.add(5, 0.6); // Bread
   */
  add(food: number, saturationModifier: number): void {
    this.foodLevel += food;
    this.saturationLevel = Math.min(this.#foodLevel, this.#saturationLevel + food * saturationModifier * 2);
  }
}

function clamp(value: number, max: number): number {
  return Math.max(0, Math.min(max, checkNumber(value, 'A level of hunger')));
}
