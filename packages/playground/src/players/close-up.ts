import type { Vec3 } from '@twillmc/core';
import { Vector3 } from 'three';
import type { Viewport } from '../world/viewport.js';

const VIEWPOINT = new Vector3(3, 2.4, 6);
const CHEST_HEIGHT = 1;

/** A camera that stays near the player. It can still be turned and zoomed. */
export class CloseUp {
  readonly #viewport: Viewport;
  /** The view to go back to, while it is on. */
  #before: { readonly position: Vector3; readonly target: Vector3 } | undefined;

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  /** Whether it follows the player. */
  get isOn(): boolean {
    return this.#before !== undefined;
  }

  /** Moves in, or back to the view from before. */
  toggle(): void {
    const { position } = this.#viewport.camera;
    const { target } = this.#viewport.controls;
    const before = this.#before;
    this.#before = before ? undefined : { position: position.clone(), target: target.clone() };
    position.copy(before?.position ?? target.clone().add(VIEWPOINT));
    target.copy(before?.target ?? target);
  }

  /** Keeps a player who stands at `feet` in the middle. */
  follow(feet: Vec3): void {
    if (!this.isOn) return;
    const { camera, controls } = this.#viewport;
    const shift = new Vector3(feet.x, feet.y + CHEST_HEIGHT, feet.z).sub(controls.target);
    controls.target.add(shift);
    camera.position.add(shift);
  }
}
