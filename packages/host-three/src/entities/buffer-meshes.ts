import type { Identifier } from '@twillmc/core';
import type { VertexConsumer, VertexConsumerProvider } from '@twillmc/model-events';
import type { BufferAttribute, BufferGeometry, Material, Mesh, Object3D } from 'three';

/** The classes of the copy of three.js that will draw. skinview3d brings its own. */
export interface ThreeClasses {
  readonly Mesh: typeof Mesh;
  readonly BufferGeometry: typeof BufferGeometry;
  readonly BufferAttribute: typeof BufferAttribute;
}

/** Gives the material for a texture, or nothing while it is loading. */
export interface MaterialSource {
  get(texture: Identifier): Material | undefined;
  /** The texture is no longer drawn with. */
  release(texture: Identifier): void;
}

// three.js's DynamicDrawUsage, which is WebGL's DYNAMIC_DRAW.
const DYNAMIC_DRAW = 35048;
const TRIANGLES = [0, 1, 2, 0, 2, 3];

/** A mesh that draws straight from one consumer's arrays. */
class BufferMesh {
  readonly mesh: Mesh;
  readonly buffer: VertexConsumer;
  readonly #three: ThreeClasses;
  #positions: Float32Array | undefined;
  #uploads: { attribute: BufferAttribute; range: { start: number; count: number } }[] = [];

  constructor(three: ThreeClasses, buffer: VertexConsumer) {
    this.#three = three;
    this.buffer = buffer;
    this.mesh = new three.Mesh();
    this.mesh.name = buffer.texture;
    // Its vertices change at every frame, so it has no bounds to cull or pick by.
    this.mesh.frustumCulled = false;
    this.mesh.raycast = () => {};
    // Before water and glass, which must blend over it.
    this.mesh.renderOrder = -1;
  }

  update(material: Material | undefined): void {
    const { buffer, mesh } = this;
    mesh.visible = material !== undefined;
    if (!material) return;
    mesh.material = material;
    if (this.#positions !== buffer.positions) this.#replaceGeometry();
    mesh.geometry.setDrawRange(0, buffer.quadCount * TRIANGLES.length);
    for (let i = 0; i < this.#uploads.length; i++) {
      const upload = this.#uploads[i];
      if (!upload) continue;
      upload.range.count = buffer.quadCount * 4 * upload.attribute.itemSize;
      upload.attribute.needsUpdate = true;
      // An older three.js has no such list, and uploads the whole array.
      if (upload.attribute.updateRanges) upload.attribute.updateRanges[0] = upload.range;
    }
  }

  dispose(): void {
    this.mesh.removeFromParent();
    this.mesh.geometry.dispose();
  }

  #replaceGeometry(): void {
    const { BufferAttribute, BufferGeometry } = this.#three;
    const { positions, normals, uvs, colors } = this.buffer;
    const attributes = {
      position: new BufferAttribute(positions, 3),
      normal: new BufferAttribute(normals, 3),
      uv: new BufferAttribute(uvs, 2),
      color: new BufferAttribute(colors, 4, true),
    };
    const indices = new Uint32Array((positions.length / 12) * TRIANGLES.length);
    for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + (TRIANGLES[i % 6] as number);
    const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1));
    for (const [name, attribute] of Object.entries(attributes)) {
      geometry.setAttribute(name, attribute.setUsage(DYNAMIC_DRAW));
    }
    this.mesh.geometry.dispose();
    this.mesh.geometry = geometry;
    this.#positions = positions;
    this.#uploads = Object.values(attributes).map((attribute) => ({ attribute, range: { start: 0, count: 0 } }));
  }
}

/** Shows what was drawn into a provider, as one mesh for each texture. */
export class BufferMeshes {
  readonly #three: ThreeClasses;
  readonly #parent: Object3D;
  readonly #materials: MaterialSource;
  /** In the order of the provider's buffers, which are added at the end and dropped anywhere. */
  readonly #meshes: BufferMesh[] = [];

  constructor(three: ThreeClasses, parent: Object3D, materials: MaterialSource) {
    this.#three = three;
    this.#parent = parent;
    this.#materials = materials;
  }

  /** Makes the meshes show what the provider holds now. */
  update({ buffers }: VertexConsumerProvider): void {
    for (let i = 0; i < buffers.length; i++) {
      const buffer = buffers[i] as VertexConsumer;
      while (i < this.#meshes.length && this.#meshes[i]?.buffer !== buffer) this.#remove(i);
      const mesh = this.#meshes[i] ?? this.#add(buffer);
      mesh.update(buffer.quadCount > 0 ? this.#materials.get(buffer.texture) : undefined);
    }
    while (this.#meshes.length > buffers.length) this.#remove(buffers.length);
  }

  /** Removes the meshes, and frees them and their materials. */
  dispose(): void {
    while (this.#meshes.length > 0) this.#remove(0);
  }

  #add(buffer: VertexConsumer): BufferMesh {
    const added = new BufferMesh(this.#three, buffer);
    this.#meshes.push(added);
    this.#parent.add(added.mesh);
    return added;
  }

  #remove(index: number): void {
    for (const removed of this.#meshes.splice(index, 1)) {
      removed.dispose();
      this.#materials.release(removed.buffer.texture);
    }
  }
}
