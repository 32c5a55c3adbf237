import { TwillError } from '@twillmc/core';
import { mat4, type ReadonlyMat4, type ReadonlyQuat } from 'gl-matrix';

/** Keys of the methods that keep a listener's changes from outlasting it. Only this package calls them. */
export const ISOLATE: unique symbol = Symbol('isolate');
export const RESTORE: unique symbol = Symbol('restore');

const MAX_DEPTH = 1024;
const rotation = /* @__PURE__ */ mat4.create();
const vector = /* @__PURE__ */ new Float64Array(3);

function vectorOf(x: number, y: number, z: number): Float64Array {
  vector[0] = x;
  vector[1] = y;
  vector[2] = z;
  return vector;
}

/**
 * The transform from what is being drawn to the world, with the ones to return to. Lengths are in blocks.
 *
 * @example
 * declare const context: RenderContext;
 * declare const halo: ModelPart;
 * context.matrices.push();
 * context.matrices.translate(0, -0.5, 0);
 * halo.render(context);
 * context.matrices.pop();
 */
export class MatrixStack {
  readonly #entries: mat4[] = [mat4.create()];
  #depth = 0;
  /** The entries below this one belong to a caller, and cannot be reached by popping. */
  #floor = 0;

  /** How many pushes are waiting for their pop. */
  get depth(): number {
    return this.#depth;
  }

  /** The current matrix, which gl-matrix's functions may change in place. It is reused, so copy it to keep it. */
  peek(): mat4 {
    return this.#entries[this.#depth] as mat4;
  }

  /**
   * Saves the current matrix, for `pop` to return to.
   *
   * @throws `MATRIX_STACK_OVERFLOW` past 1,024 pushes.
   */
  push(): void {
    if (this.#depth + 1 === this.#entries.length) this.#grow();
    const below = this.peek();
    this.#depth++;
    mat4.copy(this.peek(), below);
  }

  /**
   * Returns to the matrix of the last push.
   *
   * @throws `MATRIX_STACK_UNDERFLOW` if there is no push to match. A listener can pop only its own pushes.
   */
  pop(): void {
    if (this.#depth === this.#floor) throw new TwillError('MATRIX_STACK_UNDERFLOW', 'pop() has no push() to match');
    this.#depth--;
  }

  /** Moves the origin, in blocks. Divide pixels by 16. */
  translate(x: number, y: number, z: number): void {
    mat4.translate(this.peek(), this.peek(), vectorOf(x, y, z));
  }

  /** Stretches the axes. */
  scale(x: number, y: number, z: number): void {
    mat4.scale(this.peek(), this.peek(), vectorOf(x, y, z));
  }

  /** Turns about the x axis, in radians. */
  rotateX(angle: number): void {
    mat4.rotateX(this.peek(), this.peek(), angle);
  }

  /** Turns about the y axis, in radians. */
  rotateY(angle: number): void {
    mat4.rotateY(this.peek(), this.peek(), angle);
  }

  /** Turns about the z axis, in radians. */
  rotateZ(angle: number): void {
    mat4.rotateZ(this.peek(), this.peek(), angle);
  }

  /** Turns by a quaternion. */
  multiply(quaternion: ReadonlyQuat): void {
    this.multiplyPositionMatrix(mat4.fromQuat(rotation, quaternion));
  }

  /** Applies a whole matrix. */
  multiplyPositionMatrix(matrix: ReadonlyMat4): void {
    mat4.multiply(this.peek(), this.peek(), matrix);
  }

  /** @internal Pushes an entry that cannot be popped, and gives what `RESTORE` needs. */
  [ISOLATE](): number {
    const outerFloor = this.#floor;
    this.push();
    this.#floor = this.#depth;
    return outerFloor;
  }

  /** @internal Drops the isolated entry, with whatever was left on top of it. */
  [RESTORE](outerFloor: number): void {
    this.#depth = this.#floor - 1;
    this.#floor = outerFloor;
  }

  #grow(): void {
    if (this.#depth === MAX_DEPTH) {
      throw new TwillError('MATRIX_STACK_OVERFLOW', `The matrix stack is ${MAX_DEPTH} deep: a push() lacks its pop()`);
    }
    this.#entries.push(mat4.create());
  }
}
