import type { Vec3 } from '@twillmc/core';
import type { ClientPlayerEntity } from '@twillmc/game';
import type { SandboxClient } from '@twillmc/sandbox/client';
import { footingAt } from './footing.js';

/** In blocks for each tick. */
const WALK = 0.21;
const STROLL = 0.11;
const WANDER_RADIUS = 4;
/** How many ticks the player stays put after being steered or teleported. */
const PATIENCE = 100;

/** A direction on the ground. */
export interface Heading {
  readonly x: number;
  readonly z: number;
}

/** Moves the page's own player: where they are steered, or else on a stroll around where they were left. */
export class Walker {
  /** Whether the player strolls when idle. */
  wanders = false;
  #home: Vec3 | undefined;
  #goal: Heading | undefined;
  #rest = 0;
  /** Where the player was after the last tick. Anywhere else, something else has moved them. */
  #expected: Vec3 | undefined;

  /** Turns strolling on, at once, or off. */
  setWandering(wanders: boolean): void {
    this.wanders = wanders;
    this.#rest = 0;
  }

  /** Takes one tick's step. */
  tick(client: SandboxClient, steering: Heading | undefined): void {
    const { player } = client;
    if (!player || client.dead) return;
    if (steering) this.#step(client, player, steering, WALK);
    if (steering || player.pos !== this.#expected) {
      this.#rest = this.#home ? PATIENCE : 0;
      this.#home = player.pos;
      this.#goal = undefined;
    }
    if (!steering && this.wanders) this.#wander(client, player);
    this.#expected = player.pos;
  }

  #wander(client: SandboxClient, player: ClientPlayerEntity): void {
    const { pos } = player;
    if (this.#rest > 0) {
      const glances = --this.#rest % 25 === 15;
      if (glances) client.moveTo(pos, player.yaw + 80 * Math.random() - 40, 20 * Math.random() - 10);
      return;
    }
    const home = this.#home ?? pos;
    const [angle, reach] = [2 * Math.PI * Math.random(), WANDER_RADIUS * Math.sqrt(Math.random())];
    this.#goal ??= { x: home.x + reach * Math.cos(angle), z: home.z + reach * Math.sin(angle) };
    const toGoal = { x: this.#goal.x - pos.x, z: this.#goal.z - pos.z };
    const isThere = Math.hypot(toGoal.x, toGoal.z) < 2 * STROLL;
    // A stroll keeps to level ground, and so off the mods' machines.
    if (!isThere && this.#step(client, player, toGoal, STROLL, true)) return;
    this.#goal = undefined;
    this.#rest = 10 + Math.floor(50 * Math.random());
  }

  /** Gives whether the player got anywhere. */
  #step(client: SandboxClient, { pos, world }: ClientPlayerEntity, to: Heading, speed: number, level = false): boolean {
    const scale = speed / Math.hypot(to.x, to.z);
    const [x, z] = [pos.x + to.x * scale, pos.z + to.z * scale];
    const yaw = (Math.atan2(-to.x, to.z) * 180) / Math.PI;
    // One who was teleported into the air or a wall can be steered straight through it.
    const fallback = level || footingAt(world, pos) !== undefined ? undefined : pos.y;
    const ahead = { ...pos, x, z };
    for (const place of level ? [ahead] : [ahead, { ...pos, x }, { ...pos, z }]) {
      const y = footingAt(world, place) ?? fallback;
      if (y === undefined || (level && y !== pos.y)) continue;
      client.moveTo({ ...place, y }, yaw, 0);
      return true;
    }
    client.moveTo(pos, yaw, 0);
    return false;
  }
}
