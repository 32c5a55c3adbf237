import { TwillError } from '@twillmc/core';
import { MutableQuadView } from './mutable-quad-view.js';
import { QuadEmitter } from './quad-emitter.js';
import { QUAD_WORDS } from './quad-format.js';
import { QuadView } from './quad-view.js';

/** Quads that can be read. */
export abstract class MeshView {
  #idleCursor: QuadView | undefined;

  /** How many quads it has. */
  abstract get size(): number;

  /** @internal A view whose arrays hold the quads now. */
  protected abstract get storage(): QuadView;

  /**
   * Calls `action` for each quad. The same view is moved from quad to quad, so do not keep it.
   *
   * @example
   * declare const mesh: Mesh;
   * mesh.forEach((quad) => console.log(quad.lightFace(), quad.x(0), quad.y(0), quad.z(0)));
   */
  forEach(action: (quad: QuadView) => void): void {
    // A visit inside another one needs a cursor of its own.
    const cursor = this.#idleCursor ?? new QuadView(this.storage.ints, this.storage.floats);
    this.#idleCursor = undefined;
    this.visit(cursor, action);
    this.#idleCursor = cursor;
  }

  /**
   * Emits every quad to `emitter`, through its transforms.
   *
   * @example
   * declare const mesh: Mesh;
   * const builder = new MutableMesh();
   * mesh.outputTo(builder.emitter());
   */
  outputTo(emitter: QuadEmitter): void {
    this.forEach((quad) => {
      emitter.copyFrom(quad).emit();
    });
  }

  /**
   * A copy of the quads that can be transferred to a worker, where `Mesh.fromBuffer` reads it.
   *
   * @example
   * declare const mesh: Mesh;
   * declare const worker: Worker;
   * const buffer = mesh.toBuffer();
   * worker.postMessage(buffer, [buffer]);
   */
  toBuffer(): ArrayBuffer {
    return this.storage.ints.slice(0, this.size * QUAD_WORDS).buffer;
  }

  /** @internal Moves `cursor` over the quads that are there at the start. */
  protected visit<View extends QuadView>(cursor: View, action: (quad: View) => void): void {
    for (let index = 0, size = this.size; index < size; index++) {
      // The action may emit into this mesh, and so move it to a larger array.
      cursor.ints = this.storage.ints;
      cursor.floats = this.storage.floats;
      cursor.base = index * QUAD_WORDS;
      action(cursor);
    }
  }
}

/** Quads that never change, in one flat typed array. Get one from `MutableMesh.immutableCopy`. */
export class Mesh extends MeshView {
  readonly #storage: QuadView;

  private constructor(buffer: ArrayBuffer) {
    super();
    this.#storage = new QuadView(new Int32Array(buffer), new Float32Array(buffer));
  }

  /**
   * Wraps what `toBuffer` returned in the same version of this package, without copying it.
   *
   * @throws `INVALID_ARGUMENT` if `buffer` is a typed array, or not a whole number of quads.
   * @example
   * addEventListener('message', (event) => console.log(Mesh.fromBuffer(event.data).size));
   */
  static fromBuffer(buffer: ArrayBuffer): Mesh {
    if (ArrayBuffer.isView(buffer) || buffer?.byteLength % (4 * QUAD_WORDS) !== 0) {
      throw new TwillError('INVALID_ARGUMENT', 'Mesh.fromBuffer takes the ArrayBuffer that toBuffer returned');
    }
    return new Mesh(buffer);
  }

  get size(): number {
    return this.#storage.ints.length / QUAD_WORDS;
  }

  /** @internal */
  protected get storage(): QuadView {
    return this.#storage;
  }
}

/**
 * A mesh that is being built.
 *
 * @example
 * const builder = new MutableMesh();
 * for (const side of Direction.VALUES) builder.emitter().square(side, 0, 0, 1, 1, 0).emit();
 * const cube = builder.immutableCopy();
 */
export class MutableMesh extends MeshView {
  readonly #emitter = new QuadEmitter();

  get size(): number {
    return this.#emitter.base / QUAD_WORDS;
  }

  /** @internal */
  protected get storage(): QuadView {
    return this.#emitter;
  }

  /** Returns the mesh's one emitter, with a fresh quad. */
  emitter(): QuadEmitter {
    return this.#emitter.clear();
  }

  /**
   * Visits each quad, to change it in place.
   *
   * @example
   * declare const builder: MutableMesh;
   * builder.forEachMutable((quad) => quad.emissive(true));
   */
  forEachMutable(action: (quad: MutableQuadView) => void): void {
    this.visit(new MutableQuadView(this.storage.ints, this.storage.floats), action);
  }

  /** The quads emitted so far, unaffected by later changes. */
  immutableCopy(): Mesh {
    return Mesh.fromBuffer(this.toBuffer());
  }

  /** Removes all quads, and the emitter's transforms. The memory is kept for the next quads. */
  clear(): void {
    this.#emitter.reset();
  }
}
