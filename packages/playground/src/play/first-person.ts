import type { Vec3 } from '@twillmc/core';
import type { ClientPlayerEntity, Facing } from '@twillmc/game';
import { MathUtils, Vector3 } from 'three';
import type { Viewport } from '../world/viewport.js';
import { TICK_MILLISECONDS } from '../world/world-blocks.js';
import type { PlayerController, View } from './player-controller.js';

const DEGREES_PER_PIXEL = 0.15;
const [EYE_HEIGHT, SNEAKING_EYE_HEIGHT] = [1.62, 1.27];
const DISTANCE_BEHIND = 4;
/** How far the camera stays from a wall behind the player. */
const CLEARANCE = 0.3;

/** The camera in the player's eyes, or behind them. */
export class FirstPerson {
  /** Whether the camera is behind the player, who is then drawn. */
  isBehind = false;
  readonly #viewport: Viewport;
  #facing: Facing = { yaw: 0, pitch: 0 };
  /** The player's facing when it was last read. If it is another, the server has turned them. */
  #seen: Facing | undefined;

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  /** Whether it has the camera. */
  get isOn(): boolean {
    return !this.#viewport.isOrbiting;
  }

  /** Takes the camera, or gives it back. */
  setOn(isOn: boolean): void {
    this.#seen = undefined;
    this.#viewport.setOrbiting(!isOn);
  }

  /** Turns by the pixels that the mouse has moved. */
  turn(right: number, down: number): void {
    const { yaw, pitch } = this.#facing;
    this.#facing = {
      yaw: MathUtils.euclideanModulo(yaw + right * DEGREES_PER_PIXEL + 180, 360) - 180,
      pitch: MathUtils.clamp(pitch + down * DEGREES_PER_PIXEL, -90, 90),
    };
  }

  /** Where the camera looks. Call {@link FirstPerson.noteFacing} once the player has been turned that way. */
  viewOf(player: Facing): View {
    if (!this.isOn) {
      const right = new Vector3(1, 0, 0).applyQuaternion(this.#viewport.camera.quaternion);
      return { isFirstPerson: false, yaw: MathUtils.radToDeg(Math.atan2(-right.z, -right.x)), pitch: 0 };
    }
    if (player.yaw !== this.#seen?.yaw || player.pitch !== this.#seen.pitch) {
      this.#facing = { yaw: player.yaw, pitch: player.pitch };
      this.noteFacing(player);
    }
    return { isFirstPerson: true, ...this.#facing };
  }

  /** Notes that the page itself has given the player this facing. */
  noteFacing({ yaw, pitch }: Facing): void {
    if (this.isOn) this.#seen = { yaw, pitch };
  }

  /** Where the player's eyes are between two ticks. */
  eyesOf({ pos, sneaking }: ClientPlayerEntity, { previous }: PlayerController): Vector3 {
    const share = previous ? Math.min(1, (performance.now() - previous.time) / TICK_MILLISECONDS) : 1;
    const feet = new Vector3().lerpVectors(new Vector3().copy(previous?.pos ?? pos), new Vector3().copy(pos), share);
    return feet.setY(feet.y + (sneaking ? SNEAKING_EYE_HEIGHT : EYE_HEIGHT));
  }

  /** Places the camera for a frame, and returns whether it has moved. */
  follow(player: ClientPlayerEntity, eyes: Vec3): boolean {
    const { camera } = this.#viewport;
    const before = { position: camera.position.clone(), turn: camera.quaternion.clone() };
    const { yaw, pitch } = this.viewOf(player);
    camera.rotation.set(MathUtils.degToRad(-pitch), MathUtils.degToRad(180 - yaw), 0, 'YXZ');
    camera.position.copy(eyes);
    if (this.isBehind) {
      const back = new Vector3(0, 0, 1).applyQuaternion(camera.quaternion);
      const wall = player.world.raycast(eyes, camera.position.clone().addScaledVector(back, DISTANCE_BEHIND))?.pos;
      camera.position.addScaledVector(
        back,
        Math.max(0, (wall ? camera.position.distanceTo(wall) : DISTANCE_BEHIND) - CLEARANCE),
      );
    }
    return !before.position.equals(camera.position) || !before.turn.equals(camera.quaternion);
  }
}
