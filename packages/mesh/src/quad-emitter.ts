import { TwillError } from '@twillmc/core';
import { MutableQuadView } from './mutable-quad-view.js';
import { FOLLOWS_WINDING, NOMINAL_SHIFT, QUAD_WORDS, throwExpected } from './quad-format.js';
import { windingTowards } from './quad-geometry.js';

/** Changes a quad as it is emitted, and returns whether to keep it. */
export type QuadTransform = (quad: MutableQuadView) => boolean;

const FIRST_CAPACITY = 8;

/**
 * Adds quads to a mesh: set one up, then `emit` it. It writes straight into the mesh's array.
 *
 * @example
 * declare const sprite: Sprite;
 * const emitter = new MutableMesh().emitter();
 * emitter.square('up', 0, 0, 1, 1, 0).spriteBake(sprite, MutableQuadView.BAKE_LOCK_UV).emit();
 */
export class QuadEmitter extends MutableQuadView {
  readonly #transforms: QuadTransform[] = [];
  #isTransforming = false;

  /** @internal Use `MutableMesh.emitter`. */
  constructor() {
    const ints = new Int32Array(FIRST_CAPACITY * QUAD_WORDS);
    super(ints, new Float32Array(ints.buffer));
  }

  /**
   * Applies `transform` to each quad that is emitted until it is popped. The one pushed last runs first.
   *
   * @param transform - Changes the quad, and returns `false` to drop it.
   * @throws `INVALID_ARGUMENT` if `transform` is not a function.
   * @example
   * declare const emitter: QuadEmitter;
   * declare const mesh: Mesh;
   * emitter.pushTransform((quad) => quad.lightFace() !== 'down');
   * mesh.outputTo(emitter);
   * emitter.popTransform();
   */
  pushTransform(transform: QuadTransform): this {
    if (typeof transform !== 'function') throwExpected('a function that transforms a quad', transform);
    this.#transforms.push(transform);
    return this;
  }

  /**
   * Removes the transform that was pushed last.
   *
   * @throws `INVALID_STATE` if there is none.
   */
  popTransform(): this {
    if (this.#transforms.length === 0) throw new TwillError('INVALID_STATE', 'There is no transform to pop');
    this.#transforms.pop();
    return this;
  }

  /**
   * Adds the quad to the mesh, unless a transform drops it, and starts a fresh one.
   *
   * @throws `INVALID_STATE` if it is called from one of this emitter's transforms.
   */
  emit(): this {
    if (this.#transforms.length > 0) {
      const isKept = this.#runTransforms();
      if (!isKept) return this;
    }
    this.base += QUAD_WORDS;
    if (this.base === this.ints.length) this.#grow();
    return this;
  }

  /** @internal Forgets all quads and transforms. */
  reset(): void {
    this.ints.fill(0, 0, this.base + QUAD_WORDS);
    this.base = 0;
    this.#transforms.length = 0;
  }

  #runTransforms(): boolean {
    if (this.#isTransforming)
      throw new TwillError('INVALID_STATE', 'A transform cannot emit the quad that it is given');
    const nominal = (this.bits() >> NOMINAL_SHIFT) & 7;
    if (nominal !== 0 && windingTowards(this.floats, this.base, nominal) > 0) this.setBits(0, FOLLOWS_WINDING);
    let isKept = false;
    this.#isTransforming = true;
    try {
      for (let index = this.#transforms.length - 1; index >= 0; index--) {
        // A forgotten `return true` in plain JavaScript should not make a model vanish.
        if (this.#transforms[index]?.(this) === false) return false;
      }
      isKept = true;
      return true;
    } finally {
      this.#isTransforming = false;
      if (!isKept) this.clear();
    }
  }

  #grow(): void {
    const ints = new Int32Array(2 * this.ints.length);
    ints.set(this.ints);
    this.ints = ints;
    this.floats = new Float32Array(ints.buffer);
  }
}
