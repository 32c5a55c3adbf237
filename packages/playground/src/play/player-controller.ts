import type { Vec3 } from '@twillmc/core';
import { type ClientPlayerEntity, ClientPlayerEvents, type Facing } from '@twillmc/game';
import type { SandboxClient } from '@twillmc/sandbox/client';
import type { BlockShapes } from './block-shapes.js';
import type { Keys } from './keys.js';
import { type Heading, type Intent, PlayerPhysics } from './player-physics.js';
import { Wandering } from './wandering.js';

const DEGREES = 180 / Math.PI;
/** As in the game, a player sprints only with more food than this. */
const SPRINTING_FOOD = 6;

/** Where the camera looks. In the first person the player looks there too, and otherwise where they walk. */
export interface View extends Facing {
  readonly isFirstPerson: boolean;
}

function headingOf(keys: Keys, yaw: number): Heading | undefined {
  const forward = Number(keys.has('KeyW')) - Number(keys.has('KeyS'));
  const left = Number(keys.has('KeyA')) - Number(keys.has('KeyD'));
  const length = Math.hypot(forward, left);
  if (length === 0) return undefined;
  const [sin, cos] = [Math.sin(yaw / DEGREES) / length, Math.cos(yaw / DEGREES) / length];
  return { x: left * cos - forward * sin, z: forward * cos + left * sin };
}

/** Moves the page's own player by the keys, or else lets them wander, and tells the server. */
export class PlayerController {
  readonly wandering: Wandering = new Wandering();
  /** Where the player was before the last tick, and when that was by `performance.now()`. */
  previous: { readonly pos: Vec3; readonly time: number } | undefined;
  readonly #keys: Keys;
  readonly #physics = new PlayerPhysics();
  /** Where the player was after the last tick. Anywhere else, the server has moved them. */
  #expected: Vec3 | undefined;
  #isFlying = false;
  #toldFlying = false;
  #isSprinting = false;

  constructor(keys: Keys) {
    this.#keys = keys;
    ClientPlayerEvents.VELOCITY_SET.register((_, velocity) => {
      this.#physics.velocity = velocity;
    });
  }

  /** Takes one tick's step. */
  tick(client: SandboxClient, shapes: BlockShapes, view: View): void {
    const { player } = client;
    this.previous = undefined;
    if (!player || client.dead || !player.world.isPosLoaded({ ...player.blockPos, y: player.world.bottomY })) return;
    const { pos, world } = player;
    const wasMoved = pos !== this.#expected;
    // A teleport ends a fall, but not a push that came with it.
    if (wasMoved && this.#physics.velocity.y < 0) this.#physics.velocity = { x: 0, y: 0, z: 0 };
    const steered = this.#intentOf(player, view);
    const isBusy = view.isFirstPerson || steered.heading || steered.jumps || steered.sneaks || client.screen;
    if (isBusy || wasMoved) this.wandering.interrupt(pos);
    const heading = isBusy ? steered.heading : this.wandering.heading(world, pos);
    if (steered.sneaks !== player.sneaking) client.setSneaking(steered.sneaks);
    if (steered.sprints !== this.#isSprinting) client.setSprinting(steered.sprints);
    this.#isSprinting = steered.sprints;
    if (this.#isFlying !== this.#toldFlying) client.setFlying(this.#isFlying);
    this.#toldFlying = this.#isFlying;

    const wasOnGround = this.#physics.onGround;
    const next = this.#physics.step(world, shapes, pos, { ...steered, heading });
    const { onGround } = this.#physics;
    if (onGround) this.#isFlying = false;
    const walking = heading && { yaw: Math.atan2(-heading.x, heading.z) * DEGREES, pitch: 0 };
    const { yaw, pitch } = view.isFirstPerson ? view : (walking ?? player);
    const hasMoved = next.x !== pos.x || next.y !== pos.y || next.z !== pos.z || onGround !== wasOnGround;
    if (hasMoved || yaw !== player.yaw || pitch !== player.pitch) client.moveTo(next, yaw, pitch, onGround);
    this.previous = { pos, time: performance.now() };
    this.#expected = player.pos;
  }

  #intentOf(player: ClientPlayerEntity, { yaw }: View): Intent {
    const keys = this.#keys;
    if (keys.wasDoubleTapped('Space')) this.#isFlying = !this.#isFlying;
    if (!player.allowFlying) this.#isFlying = false;
    const sneaks = keys.has('ShiftLeft', 'ShiftRight');
    const canSprint = keys.has('KeyW') && !sneaks && (player.allowFlying || player.foodLevel > SPRINTING_FOOD);
    const ownFlight = this.#isFlying ? 'free' : 'none';
    return {
      heading: headingOf(keys, yaw),
      jumps: keys.has('Space'),
      sneaks,
      sprints: canSprint && (this.#isSprinting || keys.wasDoubleTapped('KeyW')),
      flight: player.gameMode === 'spectator' ? 'through' : ownFlight,
    };
  }
}
