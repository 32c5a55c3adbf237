import {
  type BlockModels,
  type BlockRenderView,
  SectionMesher,
  type SectionMesherOptions,
  type SectionPos,
} from '@twillmc/block-models';
import { BlockPos } from '@twillmc/core';
import type { BlockHitResult } from '@twillmc/game';
import type { Camera, Group, Raycaster } from 'three';
import { BlockMaterials } from './block-materials.js';
import { BuiltSections } from './built-sections.js';
import { WorldLight } from './world-light.js';

/** Smooth lighting reads this many blocks beyond a section. */
const REACH = 2;
const DEFAULT_BUDGET = 6;

/** Options of a {@link SectionRenderer}. */
export interface SectionRendererOptions extends SectionMesherOptions {
  /** Whether it works out sky and block light, and follows changes to it. The view must be a `World`. Default: `false`. */
  readonly computeLight?: boolean;
}

/**
 * Keeps three.js meshes of the sections of a block view. To draw a client's world, give it to `followWorld`.
 *
 * @example
 * import type { Camera, Scene, WebGLRenderer } from 'three';
 *
 * declare const scene: Scene;
 * declare const renderer: WebGLRenderer;
 * declare const camera: Camera;
 * declare const models: BlockModels;
 * const sections = new SectionRenderer(world, models);
 * sections.addSection({ x: 0, y: 4, z: 0 });
 * scene.add(sections.object);
 * renderer.setAnimationLoop(() => {
 *   if (sections.update(camera)) renderer.render(scene, camera);
 * });
 */
export class SectionRenderer {
  /** Add this to a scene. One unit is one block. */
  readonly object: Group;
  /** What it reads blocks from. */
  readonly view: BlockRenderView;
  readonly #options: SectionRendererOptions;
  readonly #sections = new Map<string, SectionPos>();
  readonly #built = new BuiltSections();
  readonly #stale = new Map<string, SectionPos>();
  /** The stale sections, nearest last. It is made again when sections join it. */
  #queue: [string, SectionPos][] | undefined;
  #mesher: SectionMesher;
  #materials: BlockMaterials;
  /** Those of earlier models, which sections use until they are rebuilt. */
  readonly #retired: BlockMaterials[] = [];
  #light: WorldLight | undefined;

  /**
   * @param view - A world, or any other object with `getBlockState`.
   * @throws `INVALID_ARGUMENT` if `models` is not what `loadBlockModels` resolves with, `shading` is unknown, or
   * `computeLight` is set and `view` is not a `World`.
   */
  constructor(view: BlockRenderView, models: BlockModels, options: SectionRendererOptions = {}) {
    this.object = this.#built.object;
    this.view = view;
    this.#options = options;
    this.#mesher = new SectionMesher(models, options);
    this.#materials = new BlockMaterials(models.atlas, this.#built.daylight);
    if (this.#options.computeLight) this.#light = new WorldLight(this.view, models);
  }

  /** How many sections wait to be built. */
  get pendingSections(): number {
    this.#followLight();
    return this.#stale.size;
  }

  /** How bright sky light is, from 0 at night to 1. */
  get daylight(): number {
    return this.#built.daylight.value;
  }

  set daylight(value: number) {
    this.#built.setDaylight(value);
  }

  /** Switches to the models of a reload. Each section keeps its old look until it is rebuilt. */
  setModels(models: BlockModels): void {
    this.#retired.push(this.#materials);
    this.#mesher = new SectionMesher(models, this.#options);
    this.#materials = new BlockMaterials(models.atlas, this.#built.daylight);
    if (this.#options.computeLight) this.#light = new WorldLight(this.view, models);
    for (const section of this.#sections.values()) this.invalidateSection(section);
  }

  /** Starts to draw a section, whose position is counted in sections. Its neighbours are not rebuilt. */
  addSection({ x, y, z }: SectionPos): void {
    this.#sections.set(BlockPos.key({ x, y, z }), { x, y, z });
    this.invalidateSection({ x, y, z });
  }

  /** Stops drawing a section. */
  removeSection(section: SectionPos): void {
    const key = BlockPos.key(section);
    this.#sections.delete(key);
    this.#stale.delete(key);
    this.#built.delete(section);
    this.#light?.forget(section);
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
    this.#light?.checkBlock(pos);
    this.#invalidateBox(pos, pos);
  }

  /**
   * Call it each frame. It builds stale sections, nearest first, and sorts translucent quads.
   *
   * @param budget - The milliseconds after which it starts no other section. One is always built. Default: 6.
   * @returns Whether the blocks have changed since the last call. A camera that has moved need not count as a change.
   */
  update(camera: Camera, budget: number = DEFAULT_BUDGET): boolean {
    const deadline = performance.now() + budget;
    this.#built.lookFrom(camera);
    this.#followLight();
    if (this.#stale.size > 0) this.#buildUntil(deadline);
    if (this.#stale.size === 0) {
      while (this.#retired.length > 0) this.#retired.pop()?.dispose();
    }
    return this.#built.finishFrame(deadline);
  }

  /**
   * Shows animated textures as they are at a game tick. While no section has one, it does nothing.
   *
   * @param tick - The time in game ticks, 20 to a second.
   */
  setTime(tick: number): void {
    this.#built.setTime(tick);
  }

  /**
   * The block whose quads a ray meets first.
   *
   * @example
   * import { type Camera, Raycaster, Vector2 } from 'three';
   *
   * declare const sections: SectionRenderer;
   * declare const camera: Camera;
   * const raycaster = new Raycaster();
   * raycaster.setFromCamera(new Vector2(0, 0), camera); // the middle of the view
   * const hit = sections.pick(raycaster);
   * if (hit) console.log(hit.blockPos, hit.side);
   */
  pick(raycaster: Raycaster): BlockHitResult | undefined {
    return this.#built.pick(raycaster);
  }

  /** Leaves the scene, and frees what the GPU holds. */
  dispose(): void {
    for (const section of this.#sections.values()) this.removeSection(section);
    for (const materials of [this.#materials, ...this.#retired.splice(0)]) materials.dispose();
    this.object.removeFromParent();
  }

  #invalidateBox(min: BlockPos, max: BlockPos): void {
    for (let x = (min.x - REACH) >> 4; x <= (max.x + REACH) >> 4; x++) {
      for (let y = (min.y - REACH) >> 4; y <= (max.y + REACH) >> 4; y++) {
        for (let z = (min.z - REACH) >> 4; z <= (max.z + REACH) >> 4; z++) this.invalidateSection({ x, y, z });
      }
    }
  }

  #followLight(): void {
    for (const { min, max } of this.#light?.takeChanges() ?? []) this.#invalidateBox(min, max);
  }

  #buildUntil(deadline: number): void {
    const { eye } = this.#built;
    const distance = ({ x, y, z }: SectionPos): number =>
      (16 * x + 8 - eye.x) ** 2 + (16 * y + 8 - eye.y) ** 2 + (16 * z + 8 - eye.z) ** 2;
    const queue = this.#queue ?? [...this.#stale].sort(([, a], [, b]) => distance(b) - distance(a));
    this.#queue = queue;
    do {
      const next = queue.pop();
      if (!next) return;
      const [key, section] = next;
      if (!this.#stale.has(key)) continue;
      this.#light?.prepare(section);
      this.#followLight();
      this.#stale.delete(key);
      this.#built.set(section, this.#mesher.mesh(this.#light?.view ?? this.view, section), this.#materials);
    } while (performance.now() < deadline);
  }
}
