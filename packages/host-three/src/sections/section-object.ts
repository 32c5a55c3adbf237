// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { LayerBuffers, SectionBuffers, SectionPos } from '@twillmc/block-models';
import { BufferAttribute, BufferGeometry, Group, Mesh, Vector3 } from 'three';
import { type BlockMaterials, LAYERS } from './block-materials.js';

const CORNERS = [0, 1, 2, 2, 3, 0];

function toGeometry({ positions, uvs, colors, lights, indices }: LayerBuffers): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('uv', new BufferAttribute(uvs, 2))
    .setAttribute('tint', new BufferAttribute(colors, 4, true))
    .setAttribute('light', new BufferAttribute(lights, 2))
    .setIndex(new BufferAttribute(indices, 1));
}

/** The meshes of one section, each named after its layer. */
export class SectionObject extends Group {
  readonly isAnimated: boolean;
  readonly materials: BlockMaterials;
  readonly #translucent: BufferGeometry | undefined;
  #sortedFrom: Vector3 | undefined;

  constructor({ x, y, z }: SectionPos, { layers, isAnimated }: SectionBuffers, materials: BlockMaterials) {
    super();
    this.name = `${x},${y},${z}`;
    this.isAnimated = isAnimated;
    this.materials = materials;
    this.position.set(16 * x, 16 * y, 16 * z);
    for (const name of LAYERS) {
      const buffers = layers[name];
      if (!buffers) continue;
      const mesh = Object.assign(new Mesh(toGeometry(buffers), materials.layers[name]), { name });
      if (name === 'translucent') this.#translucent = mesh.geometry;
      this.add(mesh);
    }
  }

  /** Orders the blended quads back to front, if the eye has moved far enough to matter. Returns whether it did. */
  sortFrom(eye: Vector3): boolean {
    if (!this.#translucent) return false;
    const local = SCRATCH.copy(eye).sub(this.position);
    // From far away, a step changes the order less.
    const step = Math.max(0.5, local.length() / 32);
    if (this.#sortedFrom && this.#sortedFrom.distanceTo(local) < step) return false;
    this.#sortedFrom = local.clone();

    const positions = this.#translucent.getAttribute('position').array;
    const index = this.#translucent.getIndex()!;
    const distances = Float32Array.from({ length: index.count / 6 }, (_, quad) => {
      const middle = (axis: number): number => (positions[12 * quad + axis]! + positions[12 * quad + 6 + axis]!) / 2;
      return (middle(0) - local.x) ** 2 + (middle(1) - local.y) ** 2 + (middle(2) - local.z) ** 2;
    });
    const order = Uint32Array.from(distances.keys()).sort((a, b) => distances[b]! - distances[a]!);
    for (let at = 0; at < index.count; at++) index.array[at] = 4 * order[Math.floor(at / 6)]! + CORNERS[at % 6]!;
    index.needsUpdate = true;
    return true;
  }

  /** Takes it out of the scene, and frees what the GPU holds. */
  discard(): void {
    this.removeFromParent();
    for (const mesh of this.children) (mesh as Mesh).geometry.dispose();
  }
}

const SCRATCH = /* @__PURE__ */ new Vector3();
