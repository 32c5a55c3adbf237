import type { ModelPart } from './model-part.js';

/** How many numbers a part's pose takes. */
export const POSE_LENGTH = 11;

/** Copies everything that can change about a part into `target`. */
export function writePose(part: ModelPart, target: Float64Array, at: number): void {
  target[at] = part.pivotX;
  target[at + 1] = part.pivotY;
  target[at + 2] = part.pivotZ;
  target[at + 3] = part.pitch;
  target[at + 4] = part.yaw;
  target[at + 5] = part.roll;
  target[at + 6] = part.xScale;
  target[at + 7] = part.yScale;
  target[at + 8] = part.zScale;
  target[at + 9] = part.visible ? 1 : 0;
  target[at + 10] = part.hidden ? 1 : 0;
}

/** Gives a part the pose that {@link writePose} saved. */
export function readPose(part: ModelPart, source: Float64Array, at: number): void {
  part.pivotX = source[at] as number;
  part.pivotY = source[at + 1] as number;
  part.pivotZ = source[at + 2] as number;
  part.pitch = source[at + 3] as number;
  part.yaw = source[at + 4] as number;
  part.roll = source[at + 5] as number;
  part.xScale = source[at + 6] as number;
  part.yScale = source[at + 7] as number;
  part.zScale = source[at + 8] as number;
  part.visible = source[at + 9] === 1;
  part.hidden = source[at + 10] === 1;
}

/** Saved poses of whole models. Draws nest, so the last one saved is the first restored. */
export class PoseStack {
  #values = new Float64Array(0);
  #used = 0;

  /** Saves the poses of `parts`. */
  push(parts: readonly ModelPart[]): void {
    const end = this.#used + parts.length * POSE_LENGTH;
    if (end > this.#values.length) {
      const larger = new Float64Array(end * 2);
      larger.set(this.#values);
      this.#values = larger;
    }
    for (let i = 0; i < parts.length; i++) writePose(parts[i] as ModelPart, this.#values, this.#used + i * POSE_LENGTH);
    this.#used = end;
  }

  /** Restores the poses of `parts`, which were the last to be pushed. */
  pop(parts: readonly ModelPart[]): void {
    this.#used -= parts.length * POSE_LENGTH;
    for (let i = 0; i < parts.length; i++) readPose(parts[i] as ModelPart, this.#values, this.#used + i * POSE_LENGTH);
  }
}
