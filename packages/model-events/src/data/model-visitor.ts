import { Direction, TwillError } from '@twillmc/core';
import { ISOLATE, type MatrixStack, RESTORE } from '../render/matrix-stack.js';
import type { CubeData } from './cube-data.js';
import type { FaceData } from './face-data.js';
import type { PartView } from './part-view.js';

/** Gets one item, and may change the matrices freely. Returning `false` skips the later items of its kind. */
export type VisitCallback<Item> = (matrices: MatrixStack, item: Item) => unknown;

interface Callbacks {
  readonly part?: VisitCallback<PartView>;
  readonly cube?: VisitCallback<CubeData>;
  readonly face?: VisitCallback<FaceData>;
}

/** Collects the callbacks of a {@link ModelVisitor}. A second one of a kind replaces the first. */
export interface ModelVisitorBuilder {
  /** Is called in the part's own space. `false` ends the walk after this part's cubes. */
  visitParts(callback: VisitCallback<PartView>): ModelVisitorBuilder;
  /** Is called with the origin at the cube's lowest corner. `false` ends the part's cubes after this one's faces. */
  visitCubes(callback: VisitCallback<CubeData>): ModelVisitorBuilder;
  /** Is called in the part's space, in the order of `Direction.VALUES`. `false` ends the cube's faces. */
  visitFaces(callback: VisitCallback<FaceData>): ModelVisitorBuilder;
  /** Returns a visitor with the callbacks so far. */
  build(): ModelVisitor;
}

/** Calls a callback, and undoes its changes to the matrices. Returns whether to continue. */
function visit<Item>(matrices: MatrixStack, item: Item, callback: VisitCallback<Item> | undefined): boolean {
  if (!callback) return true;
  const floor = matrices[ISOLATE]();
  try {
    return callback(matrices, item) !== false;
  } finally {
    matrices[RESTORE](floor);
  }
}

function checked<Item>(callback: VisitCallback<Item>): VisitCallback<Item> {
  if (typeof callback === 'function') return callback;
  throw new TwillError('INVALID_ARGUMENT', `A visitor's callback must be a function, not ${String(callback)}`);
}

/**
 * Walks parts, cubes and faces with the matrices in place for each. Build one once, and pass it to `traverse`.
 *
 * @example
 * const visitor = ModelVisitor.builder()
 *   .visitFaces((_matrices, face) => console.log(face.direction, face.center))
 *   .build();
 * PartView.of(new PlayerEntityModel().root).traverse(new MatrixStack(), visitor);
 */
export class ModelVisitor {
  readonly #callbacks: Callbacks;

  private constructor(callbacks: Callbacks) {
    this.#callbacks = callbacks;
  }

  /** Starts a visitor with no callbacks. The builder throws `INVALID_ARGUMENT` for one that is not a function. */
  static builder(): ModelVisitorBuilder {
    let callbacks: Callbacks = {};
    const add = (more: Callbacks): ModelVisitorBuilder => {
      callbacks = { ...callbacks, ...more };
      return builder;
    };
    const builder: ModelVisitorBuilder = {
      visitParts: (callback) => add({ part: checked(callback) }),
      visitCubes: (callback) => add({ cube: checked(callback) }),
      visitFaces: (callback) => add({ face: checked(callback) }),
      build: () => new ModelVisitor(callbacks),
    };
    return builder;
  }

  /** Visits one part and its cubes, without its children, from the parent's space. Returns whether to continue. */
  visitPart(matrices: MatrixStack, view: PartView): boolean {
    const { part, cube, face } = this.#callbacks;
    const floor = matrices[ISOLATE]();
    try {
      view.part.applyTransform(matrices);
      const shouldContinue = visit(matrices, view, part);
      for (let i = 0; (cube || face) && i < view.cubes.size; i++) {
        if (!this.visitCube(matrices, view.cubes.getAt(i) as CubeData)) break;
      }
      return shouldContinue;
    } finally {
      matrices[RESTORE](floor);
    }
  }

  /** Visits one cube and its faces, from the part's space. Returns whether to continue. */
  visitCube(matrices: MatrixStack, cube: CubeData): boolean {
    const floor = matrices[ISOLATE]();
    let shouldContinue: boolean;
    try {
      cube.translate(matrices);
      shouldContinue = visit(matrices, cube, this.#callbacks.cube);
    } finally {
      matrices[RESTORE](floor);
    }
    for (let i = 0; this.#callbacks.face && i < Direction.VALUES.length; i++) {
      const face = cube.getFaces(Direction.VALUES[i] as Direction).getFirst();
      if (face && !this.visitFace(matrices, face)) break;
    }
    return shouldContinue;
  }

  /** Visits one face, from the part's space. Returns whether to continue. */
  visitFace(matrices: MatrixStack, face: FaceData): boolean {
    return visit(matrices, face, this.#callbacks.face);
  }
}
