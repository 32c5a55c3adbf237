import { BlockPos, type Vec3 } from '@twillmc/core';
import type { BlockView } from '@twillmc/game';
import type { BlockShapes } from './block-shapes.js';
import { hasGround, obstaclesNear, slide } from './collision.js';

/** A direction on the ground, with a length of up to 1. */
export interface Heading {
  readonly x: number;
  readonly z: number;
}

/** What a player wants in one tick. */
export interface Intent {
  readonly heading: Heading | undefined;
  readonly jumps: boolean;
  readonly sneaks: boolean;
  readonly sprints: boolean;
  /** `through` is a spectator's flight, which no block stops. */
  readonly flight: 'none' | 'free' | 'through';
}

/** What a tick adds to the speed along the ground and upwards, and how much of each it keeps. In blocks and ticks. */
interface Medium {
  readonly thrust: number;
  readonly grip: number;
  readonly gravity: number;
  readonly drag: number;
}

// The game's figures, so that a jump clears one block and a walk makes 4.3 blocks a second.
const GROUND: Medium = { thrust: 0.098, grip: 0.546, gravity: 0.08, drag: 0.98 };
const AIR: Medium = { ...GROUND, thrust: 0.0196, grip: 0.91 };
const FLUID: Medium = { thrust: 0.0196, grip: 0.8, gravity: 0.005, drag: 0.8 };
const FLIGHT: Medium = { thrust: 0.049, grip: 0.91, gravity: 0, drag: 0.6 };
// Upward speeds, in blocks a tick.
const JUMP = 0.42;
const SWIM = 0.04;
const SOAR = 0.15;
const CLIMB = 0.15;
const LEAVE_FLUID = 0.3;
// Multiples of the walking pace.
const SNEAKING = 0.3;
const SPRINTING = 1.3;
const STEP_HEIGHT = 0.6;
/** Slower than this is standing still. */
const AT_REST = 0.003;

const groundCovered = (from: Vec3, to: Vec3): number => Math.hypot(to.x - from.x, to.z - from.z);
const isShort = (moved: number, wanted: number): boolean => Math.abs(moved - wanted) > 1e-9;

/** How a player moves: walking, jumping, falling, swimming, climbing and flying. */
export class PlayerPhysics {
  /** In blocks for each tick. */
  velocity: Vec3 = { x: 0, y: 0, z: 0 };
  onGround = false;
  #isAgainstWall = false;

  /** Gives where a player at `pos` is after one tick. */
  step(world: BlockView, shapes: BlockShapes, pos: Vec3, intent: Intent): Vec3 {
    const { block } = world.getBlockState(BlockPos.ofFloored(pos));
    const inFluid = block === 'minecraft:water' || block === 'minecraft:lava';
    const medium = this.#mediumOf(intent, inFluid);
    let motion = this.#accelerated(intent, medium);
    if (medium !== FLIGHT && /^minecraft:(ladder|vine)$/.test(block)) {
      const sinking = intent.sneaks ? 0 : Math.max(motion.y, -CLIMB);
      motion = { ...motion, y: intent.jumps || intent.heading ? CLIMB : sinking };
    }

    const obstacles = intent.flight === 'through' ? [] : obstaclesNear(world, shapes, pos, motion);
    if (intent.sneaks && medium === GROUND && motion.y <= 0) {
      const holds = (x: number, z: number): boolean =>
        hasGround({ ...pos, x: pos.x + x, z: pos.z + z }, STEP_HEIGHT, obstacles);
      const x = holds(motion.x, 0) ? motion.x : 0;
      motion = { ...motion, x, z: holds(x, motion.z) ? motion.z : 0 };
    }
    let next = slide(pos, motion, obstacles);
    const stopsVertically = isShort(next.y - pos.y, motion.y);
    this.onGround = stopsVertically && motion.y < 0;
    if (this.onGround) {
      const over = slide(pos, { ...motion, y: STEP_HEIGHT }, obstacles);
      if (groundCovered(pos, over) > groundCovered(pos, next))
        next = slide(over, { x: 0, y: pos.y - over.y, z: 0 }, obstacles);
    }

    const [stopsX, stopsZ] = [isShort(next.x - pos.x, motion.x), isShort(next.z - pos.z, motion.z)];
    this.#isAgainstWall = stopsX || stopsZ;
    this.velocity = {
      x: stopsX ? 0 : motion.x * medium.grip,
      y: ((stopsVertically ? 0 : motion.y) - medium.gravity) * medium.drag,
      z: stopsZ ? 0 : motion.z * medium.grip,
    };
    return next;
  }

  #mediumOf({ flight }: Intent, inFluid: boolean): Medium {
    if (flight !== 'none') return FLIGHT;
    if (inFluid) return FLUID;
    return this.onGround ? GROUND : AIR;
  }

  #accelerated({ heading, jumps, sneaks, sprints }: Intent, medium: Medium): Vec3 {
    let pace = sprints ? SPRINTING : 1;
    if (sneaks && medium !== FLIGHT) pace = SNEAKING;
    const along = (axis: 'x' | 'z'): number =>
      (Math.abs(this.velocity[axis]) < AT_REST ? 0 : this.velocity[axis]) +
      (heading?.[axis] ?? 0) * medium.thrust * pace;
    let { y } = this.velocity;
    if (medium === FLIGHT) y = (Math.abs(y) < AT_REST ? 0 : y) + (Number(jumps) - Number(sneaks)) * SOAR;
    else if (medium === FLUID && jumps) y = this.#isAgainstWall ? LEAVE_FLUID : y + SWIM;
    else if (medium === GROUND && jumps) y = JUMP;
    return { x: along('x'), y, z: along('z') };
  }
}
