import { type LitStructureOptions, SpriteAtlas } from '@twillmc/block-models';
import type { NbtCompound } from '@twillmc/codec';
import { type BlockPos, formatProblem, guard, type Problem, report, TwillError } from '@twillmc/core';
import type { BlockHitResult, BlockState } from '@twillmc/game';
import { type ReadStructureOptions, Structure } from '@twillmc/structures';
import { Box3, type Camera, type Group, type Raycaster, Sphere, Vector3 } from 'three';
import { createDefaultWorker } from '../default-worker.js';
import { BlockMaterials } from '../sections/block-materials.js';
import { BuiltSections } from '../sections/built-sections.js';
import { toNamedBlob, type ViewerFile } from './files.js';
import { frameCamera } from './frame-camera.js';
import { LoadProgress } from './load-progress.js';
import { MesherLink } from './mesher-link.js';
import type { Answer, Edit, ViewerStage } from './messages.js';

/** Options of a {@link StructureViewer}. */
export interface StructureViewerOptions {
  /** Is called with how far a load is, from 0 to 1, and with what is being loaded. */
  readonly onProgress?: (fraction: number, stage: ViewerStage) => void;
  /** Takes what is wrong with the packs and the structure, once for each load. Default: `report`. */
  readonly onProblem?: (problem: Problem) => void;
  /**
   * How many workers mesh, up to 16. With 0 the page does, and so uses the model loaders and plugins registered there.
   * Default: 2, or 1 with fewer than four cores.
   */
  readonly workers?: number;
  /** Starts a worker of your own, whose script registers loaders and plugins and then calls `serveViewer`. */
  readonly createWorker?: () => Worker;
  /** How many quads a load may make, at about 120 bytes each. Default: 8,388,608. */
  readonly maxQuads?: number;
}

/** What a {@link StructureViewer} shows. */
export interface ViewerContent extends LitStructureOptions, Pick<ReadStructureOptions, 'legacyBlocks'> {
  /** Zips and jars, lowest first: a client jar, then mods and resource packs. */
  readonly packs: readonly ViewerFile[];
  /** A `.nbt`, `.schem`, `.litematic` or `.schematic` file, or a structure. */
  readonly structure: ViewerFile | Structure;
}

const MAX_WORKERS = 16;
/** About 1 GB of buffers. */
const DEFAULT_MAX_QUADS = 2 ** 23;
const SORT_MILLISECONDS = 6;

function defaultWorkers(): number {
  if (typeof Worker === 'undefined') return 0;
  return navigator.hardwareConcurrency >= 4 ? 2 : 1;
}

/**
 * Shows a structure in a three.js scene. Workers open its packs, light it and mesh it, and sections appear as they are
 * done.
 *
 * @example
 * import type { Camera, Scene, WebGLRenderer } from 'three';
 *
 * declare const scene: Scene;
 * declare const renderer: WebGLRenderer;
 * declare const camera: Camera;
 * const viewer = new StructureViewer();
 * scene.add(viewer.object);
 * renderer.setAnimationLoop(() => {
 *   if (viewer.update(camera)) renderer.render(scene, camera);
 * });
 * await viewer.load({ packs: ['/client.jar', '/create.jar'], structure: '/factory.nbt' });
 * viewer.frame(camera);
 */
export class StructureViewer {
  /** Add this to a scene. One unit is one block, and the structure's lowest corner is at its origin. */
  readonly object: Group;
  readonly #options: StructureViewerOptions;
  readonly #workers: number;
  readonly #built = new BuiltSections();
  /** For each link, the materials of its last atlas. */
  readonly #materials: BlockMaterials[] = [];
  /** Those of earlier atlases, which sections use until they are meshed again. */
  readonly #retired = new Set<BlockMaterials>();
  readonly #reported = new Set<string>();
  #links: MesherLink[] = [];
  #loading = new AbortController();
  #structure: Structure | undefined;
  #unsent: { readonly edits: Edit[]; readonly shown: Promise<void> } | undefined;

  /** @throws `INVALID_ARGUMENT` for a number of workers that is not from 0 to 16. */
  constructor(options: StructureViewerOptions = {}) {
    const { workers = defaultWorkers() } = options;
    if (!Number.isInteger(workers) || workers < 0 || workers > MAX_WORKERS)
      throw new TwillError('INVALID_ARGUMENT', `A viewer has from 0 to ${MAX_WORKERS} workers, not ${workers}`);
    this.object = this.#built.object;
    this.#options = options;
    this.#workers = workers;
  }

  /**
   * The structure that is shown. It is there from when `onProgress` says `models`. Change it only through {@link
   * StructureViewer.setBlockState}.
   */
  get structure(): Structure | undefined {
    return this.#structure;
  }

  /** How bright sky light is, from 0 at night to 1. */
  get daylight(): number {
    return this.#built.daylight.value;
  }

  set daylight(value: number) {
    this.#built.setDaylight(value);
  }

  /**
   * Shows a structure in place of the last. It resolves when all of it is meshed, or when a later call or `dispose`
   * takes over.
   *
   * @throws `DOWNLOAD_FAILED` if a URL cannot be fetched. `INVALID_ZIP`, `NOT_A_PACK`, `LIMIT_EXCEEDED` or
   * `ATLAS_TOO_LARGE` for a pack. `UNKNOWN_STRUCTURE_FORMAT`, `INVALID_STRUCTURE` or `STRUCTURE_TOO_LARGE` for the
   * structure. `WORKER_FAILED` or `VIEWER_FAILED` if meshing fails. After any of these the viewer is empty.
   * @throws `INVALID_ARGUMENT` if `packs` is not a list, or a file is not a URL, a `File` or bytes.
   * @example
   * declare const viewer: StructureViewer;
   * declare const dropped: File;
   * await viewer.load({ packs: ['/client.jar'], structure: dropped, biome: 'minecraft:swamp' });
   */
  async load({ packs, structure, biome, light, legacyBlocks }: ViewerContent): Promise<void> {
    if (!Array.isArray(packs)) throw new TwillError('INVALID_ARGUMENT', 'packs is a list, such as [clientJar]');
    this.#clear();
    const { signal } = this.#loading;
    const shares = Math.max(1, this.#workers);
    const progress = new LoadProgress(shares, guard(this.#options.onProgress ?? (() => {}), { role: 'onProgress' }));
    const createWorker = this.#workers > 0 ? (this.#options.createWorker ?? createDefaultWorker) : undefined;
    const { maxQuads = DEFAULT_MAX_QUADS } = this.#options;
    const links = Array.from(
      { length: shares },
      (_, share) => new MesherLink(createWorker, (answer) => this.#receive(share, answer, progress)),
    );
    this.#links = links;
    try {
      progress.set(0, 'files', 0);
      const [source, ...files] = await Promise.all([
        // A copy, as the structure may change before the workers have started.
        structure instanceof Structure
          ? { data: structuredClone(structure.toData()) }
          : toNamedBlob(structure, 'the structure', signal),
        ...packs.map((pack, index) => toNamedBlob(pack, `pack ${index + 1}`, signal)),
      ]);
      signal.throwIfAborted();
      if (structure instanceof Structure) this.#structure = structure;
      const request = {
        type: 'load',
        packs: files,
        structure: source,
        look: { biome, light },
        legacyBlocks,
        maxQuads,
      } as const;
      await Promise.all(links.map((link, share) => link.request({ ...request, share, shares })));
      for (let share = 0; share < shares; share++) progress.set(share, 'meshes', 1);
    } catch (error) {
      if (signal.aborted) return;
      this.#clear();
      throw error;
    }
  }

  /**
   * Changes a block of the structure. Only the sections in which it or its light shows are meshed again, once for all
   * the changes that are made together. It resolves when they are in the scene.
   *
   * @param nbt - The data of its block entity, such as a sign's text. Default: what it had, if it stays the same block.
   * @throws `INVALID_ARGUMENT` if `pos` is outside the structure, or no structure is loaded.
   * @example
   * declare const viewer: StructureViewer;
   * await viewer.setBlockState({ x: 2, y: 1, z: 2 }, BlockState.parse('torch'));
   */
  setBlockState(pos: BlockPos, state: BlockState, nbt?: NbtCompound): Promise<void> {
    const structure = this.#structure;
    if (!structure) throw new TwillError('INVALID_ARGUMENT', 'The viewer has no structure to change. Await load first');
    structure.setBlockState(pos, state);
    if (nbt) structure.setBlockEntityNbt(pos, nbt);
    if (!this.#unsent) {
      const edits: Edit[] = [];
      this.#unsent = { edits, shown: this.#sendSoon(edits) };
    }
    const { x, y, z } = pos;
    this.#unsent.edits.push({ pos: { x, y, z }, state: `${state}`, nbt: structure.getBlockEntityNbt(pos) });
    return this.#unsent.shown;
  }

  /**
   * Call it each frame. It sorts translucent quads.
   *
   * @returns Whether the blocks have changed since the last call. A camera that has moved need not count as a change.
   */
  update(camera: Camera): boolean {
    this.#built.lookFrom(camera);
    return this.#built.finishFrame(performance.now() + SORT_MILLISECONDS);
  }

  /**
   * Moves a camera to see the whole structure, and returns the point that it looks at.
   *
   * @param camera - A perspective or orthographic camera, with no parent that is moved or turned.
   * @example
   * import type { Camera } from 'three';
   * import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
   *
   * declare const viewer: StructureViewer;
   * declare const camera: Camera;
   * declare const controls: OrbitControls;
   * controls.target.copy(viewer.frame(camera));
   */
  frame(camera: Camera): Vector3 {
    const { x, y, z } = this.#structure?.size ?? { x: 1, y: 1, z: 1 };
    this.object.updateWorldMatrix(true, false);
    const box = new Box3(new Vector3(), new Vector3(x || 1, y || 1, z || 1)).applyMatrix4(this.object.matrixWorld);
    const sphere = box.getBoundingSphere(new Sphere());
    frameCamera(camera, sphere);
    this.#built.markChanged();
    return sphere.center;
  }

  /**
   * Shows animated textures as they are at a game tick.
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
   * declare const viewer: StructureViewer;
   * declare const camera: Camera;
   * const raycaster = new Raycaster();
   * raycaster.setFromCamera(new Vector2(0, 0), camera); // the middle of the view
   * const hit = viewer.pick(raycaster);
   * if (hit) console.log(hit.blockPos, hit.side);
   */
  pick(raycaster: Raycaster): BlockHitResult | undefined {
    return this.#built.pick(raycaster);
  }

  /** Stops its workers, leaves the scene, and frees what the GPU holds. */
  dispose(): void {
    this.#clear();
    this.object.removeFromParent();
  }

  #clear(): void {
    this.#loading.abort();
    for (const link of this.#links.splice(0)) link.close(this.#loading.signal.reason);
    this.#loading = new AbortController();
    this.#built.clear();
    for (const materials of [...this.#materials.splice(0), ...this.#retired]) materials?.dispose();
    this.#retired.clear();
    this.#reported.clear();
    this.#structure = undefined;
    this.#unsent = undefined;
  }

  async #sendSoon(edits: readonly Edit[]): Promise<void> {
    const { signal } = this.#loading;
    // The caller's other changes join these first.
    await Promise.resolve();
    if (signal.aborted) return;
    this.#unsent = undefined;
    try {
      await Promise.all(this.#links.map((link) => link.request({ type: 'edit', edits })));
    } catch (error) {
      if (!signal.aborted) throw error;
    }
    for (const materials of this.#retired) {
      if (this.#built.uses(materials)) continue;
      this.#retired.delete(materials);
      materials.dispose();
    }
  }

  #receive(share: number, answer: Answer, progress: LoadProgress): void {
    if (answer.type === 'progress') progress.set(share, answer.stage, answer.fraction);
    else if (answer.type === 'structure') this.#structure = Structure.fromData(answer.data);
    else if (answer.type === 'problem') this.#report(answer.problem);
    else if (answer.type === 'atlas') {
      if (this.#materials[share]) this.#retired.add(this.#materials[share]);
      this.#materials[share] = new BlockMaterials(new SpriteAtlas(answer.sprites), this.#built.daylight);
    } else if (answer.type === 'sections') {
      for (const { section, buffers } of answer.sections)
        this.#built.set(section, buffers, this.#materials[share] as BlockMaterials);
    }
  }

  /** Every worker finds the same problems. */
  #report(problem: Problem): void {
    const text = formatProblem(problem);
    if (this.#reported.has(text)) return;
    this.#reported.add(text);
    const onProblem = this.#options.onProblem ?? report;
    onProblem(problem);
  }
}
