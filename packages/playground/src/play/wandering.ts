import type { Vec3 } from '@twillmc/core';
import type { BlockView } from '@twillmc/game';
import { isLevelAt } from './level-ground.js';
import type { Heading } from './player-physics.js';

/** Of a walk's speed. */
const PACE = 0.5;
const RADIUS = 4;
const LOOK_AHEAD = 0.25;
/** How many ticks the player stays put after being steered or teleported. */
const PAUSE_TICKS = 100;

/** Leads an idle player around the place where they were left. */
export class Wandering {
  /** Whether the player wanders when idle. */
  isOn = false;
  #home: Vec3 | undefined;
  #goal: Heading | undefined;
  #pauseTicks = 0;

  /** Turns wandering on, at once, or off. */
  setOn(isOn: boolean): void {
    this.isOn = isOn;
    this.#pauseTicks = 0;
  }

  /** Something else has moved the player to `pos`. */
  interrupt(pos: Vec3): void {
    this.#pauseTicks = this.#home ? PAUSE_TICKS : 0;
    this.#home = pos;
    this.#goal = undefined;
  }

  /** Where to go in this tick, if anywhere. */
  heading(world: BlockView, pos: Vec3): Heading | undefined {
    if (!this.isOn) return undefined;
    if (this.#pauseTicks > 0) {
      this.#pauseTicks--;
      return undefined;
    }
    const home = this.#home ?? pos;
    const [angle, reach] = [2 * Math.PI * Math.random(), RADIUS * Math.sqrt(Math.random())];
    this.#goal ??= { x: home.x + reach * Math.cos(angle), z: home.z + reach * Math.sin(angle) };
    const distance = Math.hypot(this.#goal.x - pos.x, this.#goal.z - pos.z);
    const [x, z] = [(this.#goal.x - pos.x) / distance, (this.#goal.z - pos.z) / distance];
    // The player keeps to level ground, and so off the mods' machines.
    const ahead = { x: pos.x + x * LOOK_AHEAD, y: pos.y, z: pos.z + z * LOOK_AHEAD };
    if (distance > LOOK_AHEAD && isLevelAt(world, ahead)) return { x: x * PACE, z: z * PACE };
    this.#goal = undefined;
    this.#pauseTicks = 10 + Math.floor(50 * Math.random());
    return undefined;
  }
}
