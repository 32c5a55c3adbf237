import { Direction } from '@twillmc/core';
import { type Cuboid, type Triple, triple } from '../parts/cuboid.js';
import type { MatrixStack } from '../render/matrix-stack.js';
import { DataCollection } from './data-collection.js';
import { FaceData } from './face-data.js';
import { directionOf, type FaceName } from './face-frame.js';
import type { ModelVisitor } from './model-visitor.js';

/**
 * One cuboid of a part: in pixels, in the part's space, and without dilation.
 *
 * @example
 * declare const view: PartView;
 * const widthInPixels = view.cubes.getFirst()?.sizeX;
 */
export class CubeData {
  readonly cuboid: Cuboid;
  readonly dilation: Triple;
  readonly size: Triple;
  readonly sizeX: number;
  readonly sizeY: number;
  readonly sizeZ: number;
  readonly min: Triple;
  readonly max: Triple;
  readonly center: Triple;
  readonly #faces = new Map<Direction, DataCollection<FaceData>>();

  /** @internal Ask a `PartView` instead. */
  constructor(cuboid: Cuboid) {
    this.cuboid = cuboid;
    this.dilation = cuboid.dilation;
    this.size = cuboid.size;
    [this.sizeX, this.sizeY, this.sizeZ] = cuboid.size;
    this.min = cuboid.min;
    this.max = cuboid.max;
    this.center = triple((axis) => cuboid.min[axis] + cuboid.size[axis] / 2);
  }

  /**
   * Returns the faces on one side: one, or none if the cuboid leaves that side out.
   *
   * @param face - A name such as `top`, or a direction in model space, where `down` is the top.
   * @throws `INVALID_ARGUMENT` if it is neither.
   * @example
   * declare const view: PartView;
   * const top = view.cubes.getFirst()?.getFaces('top').getFirst();
   */
  getFaces(face: FaceName | Direction): DataCollection<FaceData> {
    const direction = Direction.isValid(face) ? face : directionOf(face);
    return this.#faces.get(direction) ?? this.#listFaces(direction);
  }

  /** Moves `matrices` from the part's space to the cuboid's lowest corner. */
  translate(matrices: MatrixStack): void {
    matrices.translate(this.min[0] / 16, this.min[1] / 16, this.min[2] / 16);
  }

  /** Visits the cuboid and its faces, with `matrices` in the part's space. Returns false if the visitor stopped. */
  traverse(matrices: MatrixStack, visitor: ModelVisitor): boolean {
    return visitor.visitCube(matrices, this);
  }

  #listFaces(direction: Direction): DataCollection<FaceData> {
    const built = this.cuboid.faces.filter((other) => other === direction);
    const faces = DataCollection.of(built, () => new FaceData(this.cuboid, direction));
    this.#faces.set(direction, faces);
    return faces;
  }
}
