import { type Direction, TwillError } from '@twillmc/core';
import { DRAW_DATA } from '../parts/draw-data.js';
import type { ModelPart } from '../parts/model-part.js';
import { PartTreePath } from '../parts/part-tree-path.js';
import { ISOLATE, type MatrixStack, RESTORE } from '../render/matrix-stack.js';
import { CubeData } from './cube-data.js';
import { DataCollection } from './data-collection.js';
import { directionOf, FaceFrame, type FaceName, type FaceSize } from './face-frame.js';
import type { ModelVisitor } from './model-visitor.js';

/**
 * What a listener is told about a part: where it is in the model, and its cuboids and faces.
 *
 * @example
 * ModelPartCallbacks.get('head').register((view) => {
 *   console.log(`${view.path}`, view.cubes.getFirst()?.size, view.getChild('hat')?.part.visible);
 * });
 */
export class PartView {
  /** The part itself. A listener may change its pose, or that of any part of its model, for this draw. */
  readonly part: ModelPart;
  readonly path: PartTreePath;
  readonly cubes: DataCollection<CubeData>;
  readonly #frames: readonly Map<Direction, FaceFrame>[];

  private constructor(part: ModelPart) {
    this.part = part;
    this.path = part.path;
    this.cubes = DataCollection.of(part.cuboids, (cuboid) => new CubeData(cuboid));
    this.#frames = part.cuboids.map(() => new Map());
  }

  /**
   * The view of a part. A part has one, whether or not it has been drawn.
   *
   * @throws `INVALID_ARGUMENT` if `part` is not a `ModelPart`.
   */
  static of(part: ModelPart): PartView {
    const data = part?.[DRAW_DATA];
    if (!data) throw new TwillError('INVALID_ARGUMENT', `Expected a ModelPart, not ${String(part)}`);
    data.view ??= new PartView(part);
    return data.view;
  }

  /** The view of the model's topmost part. */
  get root(): PartView {
    return PartView.of(this.part.root);
  }

  /**
   * The part with this name or relative path, if there is one.
   *
   * @throws `INVALID_PART_PATH` for a character outside `a-z 0-9 . _ - /`.
   */
  getChild(path: PartTreePath | string): PartView | undefined {
    const child = this.part.children.get(path as string);
    if (child) return PartView.of(child);
    let part: ModelPart | undefined = this.part;
    for (const name of PartTreePath.of(path)) part = part?.children.get(name);
    return part && PartView.of(part);
  }

  /** Calls `action` for each direct child. */
  forEachChild(action: (child: PartView) => void): void {
    const { children } = this.part[DRAW_DATA];
    for (let i = 0; i < children.length; i++) action(PartView.of(children[i] as ModelPart));
  }

  /**
   * Moves `matrices` from the parent's space, as a listener gets them, onto a face of the part's first cuboid, or of
   * number `cube`. The origin is then the face's centre and **-y points outward**, so a model whose feet are at y = 0
   * stands on the face. -z points to the part's front on the top and bottom, and to the part's top on the other four.
   *
   * What is drawn next grows with the part, but is never stretched, sheared or mirrored by it.
   *
   * @param cube - The index of one of the part's cuboids. Default: the first.
   * @returns The face's size in pixels, in an object that is reused. If there is no such cuboid, or it is scaled to
   * nothing, `undefined`: draw nothing then.
   * @throws `INVALID_ARGUMENT` if `face` is not the name of a face.
   * @example
   * const BACKPACK = ModelPart.of({ cuboids: [{ min: [-3, -4, -4], size: [6, 4, 8] }] });
   * ModelPartCallbacks.get('body').register((view, context) => {
   *   if (view.moveToFace(context.matrices, 'back')) BACKPACK.render(context, 'demo:textures/entity/backpack.png');
   * });
   */
  moveToFace(matrices: MatrixStack, face: FaceName, cube = 0): FaceSize | undefined {
    const direction = directionOf(face);
    const frames = this.#frames[cube];
    const cuboid = this.part.cuboids[cube];
    if (!frames || !cuboid) return undefined;
    let frame = frames.get(direction);
    if (!frame) {
      frame = new FaceFrame(cuboid, direction);
      frames.set(direction, frame);
    }
    this.part.applyTransform(matrices);
    return frame.enter(matrices);
  }

  /**
   * Visits this part and all below it, drawn or not, parents first. `matrices` start in the parent's space. Returns
   * false if the visitor stopped. See {@link ModelVisitor} for an example.
   */
  traverse(matrices: MatrixStack, visitor: ModelVisitor): boolean {
    if (!visitor.visitPart(matrices, this)) return false;
    const { children } = this.part[DRAW_DATA];
    const floor = matrices[ISOLATE]();
    try {
      this.part.applyTransform(matrices);
      for (let i = 0; i < children.length; i++) {
        if (!PartView.of(children[i] as ModelPart).traverse(matrices, visitor)) return false;
      }
      return true;
    } finally {
      matrices[RESTORE](floor);
    }
  }
}
