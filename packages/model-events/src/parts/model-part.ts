import { type Identifier, TwillError } from '@twillmc/core';
import { mat4 } from 'gl-matrix';
import { PartListeners } from '../events/listeners.js';
import { renderPart } from '../render/draw.js';
import type { MatrixStack } from '../render/matrix-stack.js';
import type { RenderContext } from '../render/render-context.js';
import { checkFields, checkNumbers, invalidModel } from './check-model.js';
import { bakeCuboid, type Cuboid, type CuboidData, createCuboid, type Triple } from './cuboid.js';
import { DRAW_DATA, type DrawData } from './draw-data.js';
import { PartTreePath } from './part-tree-path.js';
import { POSE_LENGTH, readPose, writePose } from './pose.js';

/** Describes a part. In model space y points down, the front is at -z, and the creature's right at -x. */
export interface ModelPartData {
  /** The point it turns about, in pixels from its parent's pivot. */
  readonly pivot?: Triple;
  /** Pitch, yaw and roll in radians. */
  readonly rotation?: Triple;
  readonly scale?: Triple;
  /** Its boxes. Put the main one first: accessories attach to that. */
  readonly cuboids?: readonly CuboidData[];
  /** The parts that move with it, by names of `a-z 0-9 . _ -`. */
  readonly children?: Readonly<Record<string, ModelPartData>>;
}

/** Describes a root part, and so a whole model. */
export interface ModelData extends ModelPartData {
  /** The width and height in pixels that `uv` refers to. Default: 64 by 64. */
  readonly textureSize?: readonly [width: number, height: number];
}

const FIELDS = ['pivot', 'rotation', 'scale', 'cuboids', 'children'];
const MAX_DEPTH = 64;
const local = /* @__PURE__ */ mat4.create();

/**
 * A limb of an entity model: boxes and further parts, around a pivot. The shape is fixed, and the pose is set for each
 * entity that is drawn.
 *
 * @example
 * declare const context: RenderContext;
 * const hat = ModelPart.of({ textureSize: [32, 16], cuboids: [{ min: [-3, -5, -3], size: [6, 5, 6] }] });
 * hat.yaw = Math.PI / 4;
 * hat.render(context, 'demo:textures/entity/hat.png');
 */
export class ModelPart {
  /** The pivot, in pixels. */
  pivotX = 0;
  pivotY = 0;
  pivotZ = 0;
  /** Radians about x. It is applied first, then `yaw` about y, then `roll` about z. */
  pitch = 0;
  yaw = 0;
  roll = 0;
  xScale = 1;
  yScale = 1;
  zScale = 1;
  /** When false, neither it nor its children are drawn. */
  visible = true;
  /** When true, its own cuboids are not drawn, but its children are. */
  hidden = false;
  /** Its place in the model. */
  readonly path: PartTreePath;
  /** The topmost part of its model. */
  readonly root: ModelPart;
  readonly cuboids: readonly Cuboid[];
  /** Its direct children by name, in drawing order. */
  readonly children: ReadonlyMap<string, ModelPart>;
  /** @internal */
  readonly [DRAW_DATA]: DrawData;
  readonly #defaultPose = new Float64Array(POSE_LENGTH);

  private constructor(data: ModelPartData, size: readonly [number, number], path: PartTreePath, root?: ModelPart) {
    const place = root ? `The part ${path}` : 'The root part';
    if (path.depth > MAX_DEPTH) throw invalidModel(place, `parts nest at most ${MAX_DEPTH} deep`);
    checkFields(place, data, root ? FIELDS : [...FIELDS, 'textureSize']);
    const { pivot = [0, 0, 0], rotation = [0, 0, 0], scale = [1, 1, 1], cuboids = [], children = {} } = data;
    if (!Array.isArray(cuboids)) throw invalidModel(place, 'cuboids must be a list');
    [this.pivotX, this.pivotY, this.pivotZ] = checkNumbers(place, 'pivot', pivot, 3);
    [this.pitch, this.yaw, this.roll] = checkNumbers(place, 'rotation', rotation, 3);
    [this.xScale, this.yScale, this.zScale] = checkNumbers(place, 'scale', scale, 3);
    writePose(this, this.#defaultPose, 0);

    this.path = path;
    this.root = root ?? this;
    this.cuboids = Object.freeze(cuboids.map((cuboid, i) => createCuboid(`${place}, cuboid ${i}`, cuboid)));
    this.children = new Map(
      Object.entries(children).map(([name, child]) => {
        if (!/^[a-z0-9._-]+$/.test(name)) throw invalidModel(place, `the name "${name}" must be of a-z 0-9 . _ -`);
        return [name, new ModelPart(child, size, PartTreePath.of(`${path}/${name}`), this.root)];
      }),
    );
    const direct = [...this.children.values()];
    this[DRAW_DATA] = {
      quads: Float32Array.from(this.cuboids.flatMap((cuboid) => bakeCuboid(cuboid, size))),
      children: direct,
      subtree: [this, ...direct.flatMap((child) => child[DRAW_DATA].subtree)],
      listeners: new PartListeners(path),
      view: undefined,
    };
  }

  /**
   * Builds a model, and returns its root part. Lengths are in pixels, 16 to a block, and y points down.
   *
   * @throws `INVALID_MODEL`, naming the part, for a wrong or unknown field.
   * @example
   * const root = ModelPart.of({
   *   children: { head: { pivot: [0, 16, 0], cuboids: [{ min: [-4, -8, -4], size: [8, 8, 8], uv: [0, 0] }] } },
   * });
   */
  static of(data: ModelData): ModelPart {
    const size = checkNumbers('The root part', 'textureSize', data?.textureSize ?? ([64, 64] as const), 2, 1);
    return new ModelPart(data, size, PartTreePath.of());
  }

  /**
   * Returns the part with this name or relative path.
   *
   * @throws `UNKNOWN_PART` if there is none, or `INVALID_PART_PATH`.
   * @example
   * const hat = new PlayerEntityModel().root.getChild('head/hat');
   */
  getChild(path: PartTreePath | string): ModelPart {
    let part: ModelPart = this;
    for (const name of PartTreePath.of(path)) {
      const child = part.children.get(name);
      if (!child) {
        const known = [...part.children.keys()].join(', ') || 'none';
        throw new TwillError('UNKNOWN_PART', `"/${part.path}" has no child "${name}"; it has ${known}`);
      }
      part = child;
    }
    return part;
  }

  /** Puts it and all below it back into the pose that they were described with. */
  resetPose(): void {
    const { subtree } = this[DRAW_DATA];
    for (let i = 0; i < subtree.length; i++) {
      const part = subtree[i] as ModelPart;
      readPose(part, part.#defaultPose, 0);
    }
  }

  /**
   * Moves `matrices` from its parent's space into its own.
   *
   * @example
   * ModelPartCallbacks.get('head').register((view, context) => {
   *   view.part.applyTransform(context.matrices); // what is drawn next turns with the head
   * });
   */
  applyTransform(matrices: MatrixStack): void {
    const { pitch, yaw, roll, xScale, yScale, zScale } = this;
    const shifted = this.pivotX !== 0 || this.pivotY !== 0 || this.pivotZ !== 0;
    if (!shifted && pitch === 0 && yaw === 0 && roll === 0 && xScale === 1 && yScale === 1 && zScale === 1) return;
    // Written out, because a fraction that is passed to a function is allocated unless the engine inlines the call.
    const sx = pitch === 0 ? 0 : Math.sin(pitch);
    const cx = pitch === 0 ? 1 : Math.cos(pitch);
    const sy = yaw === 0 ? 0 : Math.sin(yaw);
    const cy = yaw === 0 ? 1 : Math.cos(yaw);
    const sz = roll === 0 ? 0 : Math.sin(roll);
    const cz = roll === 0 ? 1 : Math.cos(roll);
    local[0] = cz * cy * xScale;
    local[1] = sz * cy * xScale;
    local[2] = -sy * xScale;
    local[4] = (cz * sy * sx - sz * cx) * yScale;
    local[5] = (sz * sy * sx + cz * cx) * yScale;
    local[6] = cy * sx * yScale;
    local[8] = (cz * sy * cx + sz * sx) * zScale;
    local[9] = (sz * sy * cx - cz * sx) * zScale;
    local[10] = cy * cx * zScale;
    local[12] = this.pivotX / 16;
    local[13] = this.pivotY / 16;
    local[14] = this.pivotZ / 16;
    matrices.multiplyPositionMatrix(local);
  }

  /**
   * Draws the part and its children, and fires their listeners. What listeners do to the model's pose is undone before
   * this returns.
   *
   * @param texture - Such as `demo:textures/entity/hat.png`. Default: the context's.
   * @throws `INVALID_IDENTIFIER` if the texture is not an identifier.
   */
  render(context: RenderContext, texture?: Identifier): void {
    renderPart(this, context, texture);
  }
}
