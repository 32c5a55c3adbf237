import {
  type BlockModels,
  type BlockRenderView,
  SectionMesher,
  type SectionMesherOptions,
  type SectionPos,
} from '@twillmc/block-models';
import { BlockPos, type Direction, type Vec3 } from '@twillmc/core';
import type { BlockHitResult } from '@twillmc/game';
import { type Camera, Group, type Raycaster, Vector3 } from 'three';
import { BlockMaterials } from './block-materials.js';
import { SectionObject } from './section-object.js';

/** Smooth lighting reads this many blocks beyond a section. */
const REACH = 2;
const DEFAULT_BUDGET = 6;

function sideOf({ x, y, z }: Vec3): Direction {
  if (Math.abs(y) >= Math.max(Math.abs(x), Math.abs(z))) return y < 0 ? 'down' : 'up';
  if (Math.abs(z) >= Math.abs(x)) return z < 0 ? 'north' : 'south';
  return x < 0 ? 'west' : 'east';
}

/**
 * Keeps three.js meshes of the sections of a block view. To draw a client's world, give it to `followWorld`.
 *
 * @example
 * const sections = new SectionRenderer(view, models);
 * sections.addSection({ x: 0, y: 4, z: 0 });
 * scene.add(sections.object);
 * renderer.setAnimationLoop(() => sections.update(camera) && renderer.render(scene, camera));
 */
export class SectionRenderer {
  /** Add this to a scene. One unit is one block. */
  readonly object: Group = new Group();
  /** What it reads blocks from. */
  readonly view: BlockRenderView;
  readonly #options: SectionMesherOptions;
  readonly #daylight = { value: 1 };
  readonly #eye = new Vector3();
  readonly #sections = new Map<string, SectionPos>();
  readonly #built = new Map<string, SectionObject>();
  readonly #stale = new Map<string, SectionPos>();
  /** The stale sections, nearest last. It is made again when sections join it. */
  #queue: [string, SectionPos][] | undefined;
  #mesher: SectionMesher;
  #materials: BlockMaterials;
  /** Those of earlier models, which sections use until they are rebuilt. */
  readonly #retired: BlockMaterials[] = [];
  #hasChanged = false;

  constructor(view: BlockRenderView, models: BlockModels, options: SectionMesherOptions = {}) {
    this.view = view;
    this.#options = options;
    this.#mesher = new SectionMesher(models, options);
    this.#materials = new BlockMaterials(models.atlas, this.#daylight);
  }

  /** How many sections wait to be built. */
  get pendingSections(): number {
    return this.#stale.size;
  }

  /** How bright sky light is, from 0 at night to 1. */
  get daylight(): number {
    return this.#daylight.value;
  }

  set daylight(value: number) {
    this.#hasChanged ||= value !== this.#daylight.value;
    this.#daylight.value = value;
  }

  /** Switches to the models of a reload. Each section keeps its old look until it is rebuilt. */
  setModels(models: BlockModels): void {
    this.#retired.push(this.#materials);
    this.#mesher = new SectionMesher(models, this.#options);
    this.#materials = new BlockMaterials(models.atlas, this.#daylight);
    for (const section of this.#sections.values()) this.invalidateSection(section);
  }

  /** Starts to draw a section. Its neighbours are not rebuilt. */
  addSection({ x, y, z }: SectionPos): void {
    this.#sections.set(BlockPos.key({ x, y, z }), { x, y, z });
    this.invalidateSection({ x, y, z });
  }

  /** Stops drawing a section. */
  removeSection(section: SectionPos): void {
    const key = BlockPos.key(section);
    this.#sections.delete(key);
    this.#stale.delete(key);
    this.#replace(key, undefined);
  }

  /** Has a section rebuilt, if it is drawn. */
  invalidateSection(section: SectionPos): void {
    const key = BlockPos.key(section);
    const known = this.#sections.get(key);
    if (!known || this.#stale.has(key)) return;
    this.#stale.set(key, known);
    this.#queue = undefined;
  }

  /** Has every section rebuilt that the block or the light at `pos` can show in. */
  invalidateBlock(pos: BlockPos): void {
    for (let x = (pos.x - REACH) >> 4; x <= (pos.x + REACH) >> 4; x++) {
      for (let y = (pos.y - REACH) >> 4; y <= (pos.y + REACH) >> 4; y++) {
        for (let z = (pos.z - REACH) >> 4; z <= (pos.z + REACH) >> 4; z++) this.invalidateSection({ x, y, z });
      }
    }
  }

  /**
   * Call it each frame. It builds stale sections, nearest first, and starts no other once `budget` milliseconds have
   * passed; the first is always built. Returns whether the picture has changed since the last call.
   */
  update(camera: Camera, budget: number = DEFAULT_BUDGET): boolean {
    const deadline = performance.now() + budget;
    const eye = this.object.worldToLocal(camera.getWorldPosition(this.#eye));
    if (this.#stale.size > 0) this.#buildUntil(deadline, eye);
    if (this.#stale.size === 0) while (this.#retired.length > 0) this.#retired.pop()?.dispose();
    for (const section of this.#built.values()) {
      if (!section.sortFrom(eye)) continue;
      this.#hasChanged = true;
      if (performance.now() >= deadline) break;
    }
    const hasChanged = this.#hasChanged;
    this.#hasChanged = false;
    return hasChanged;
  }

  /** Shows animated textures as they are at a game tick. While no section has one, it does nothing. */
  setTime(tick: number): void {
    for (const { isAnimated } of this.#built.values()) {
      if (!isAnimated) continue;
      if (this.#materials.setTime(tick)) this.#hasChanged = true;
      return;
    }
  }

  /** The block whose quads a ray meets first. */
  pick(raycaster: Raycaster): BlockHitResult | undefined {
    this.object.updateWorldMatrix(true, true);
    const [hit] = raycaster.intersectObject(this.object);
    if (!hit?.face) return undefined;
    const inside = this.object.worldToLocal(hit.point).addScaledVector(hit.face.normal, -0.001);
    return { blockPos: BlockPos.ofFloored(inside), side: sideOf(hit.face.normal) };
  }

  /** Leaves the scene, and frees what the GPU holds. */
  dispose(): void {
    for (const section of this.#sections.values()) this.removeSection(section);
    for (const materials of [this.#materials, ...this.#retired.splice(0)]) materials.dispose();
    this.object.removeFromParent();
  }

  #buildUntil(deadline: number, eye: Vector3): void {
    const distance = ({ x, y, z }: SectionPos): number =>
      (16 * x + 8 - eye.x) ** 2 + (16 * y + 8 - eye.y) ** 2 + (16 * z + 8 - eye.z) ** 2;
    const queue = this.#queue ?? [...this.#stale].sort(([, a], [, b]) => distance(b) - distance(a));
    this.#queue = queue;
    for (let next = queue.pop(); next; next = performance.now() < deadline ? queue.pop() : undefined) {
      const [key, section] = next;
      if (!this.#stale.delete(key)) continue;
      const buffers = this.#mesher.mesh(this.view, section);
      const isEmpty = Object.keys(buffers.layers).length === 0;
      const built = isEmpty ? undefined : new SectionObject(section, buffers, this.#materials);
      built?.sortFrom(eye);
      this.#replace(key, built);
    }
  }

  #replace(key: string, next: SectionObject | undefined): void {
    const previous = this.#built.get(key);
    previous?.discard();
    this.#built.delete(key);
    if (next) {
      this.#built.set(key, next);
      this.object.add(next);
    }
    if (previous || next) this.#hasChanged = true;
  }
}
