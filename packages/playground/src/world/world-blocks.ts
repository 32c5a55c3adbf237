import type { BlockModels } from '@twillmc/block-models';
import type { Registration } from '@twillmc/core';
import type { ClientPlayerEntity, ClientWorld } from '@twillmc/game';
import { followWorld, SectionRenderer } from '@twillmc/host-three';
import { type Raycaster, Vector3 } from 'three';
import { cubeAt, type PointedBlock } from './pointer.js';
import type { Viewport } from './viewport.js';

/** The length of a game tick. */
export const TICK_MILLISECONDS = 50;
/** How long a frame may mesh. */
export const BUDGET_MILLISECONDS = 8;
/** A player who moves further than this at once has teleported, and the camera goes along. */
const TELEPORT_DISTANCE = 12;
const FLUID = /^minecraft:(water|lava)$/;

/** Keeps the blocks of the player's world in the scene, through reloads, reconnections and changes of dimension. */
export class WorldBlocks {
  /** Those of the present world. */
  sections: SectionRenderer | undefined;
  readonly #viewport: Viewport;
  #following: Registration | undefined;
  #models: BlockModels | undefined;
  #lastSeen: { readonly world: string; readonly pos: ClientPlayerEntity['pos'] } | undefined;

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  /** Does one frame's work, and returns whether the picture has changed. */
  update(player: ClientPlayerEntity | undefined, models: BlockModels | undefined, time: number): boolean {
    const { camera, scene, reducesMotion } = this.#viewport;
    if (player) this.#keepInView(player);
    const world = models && player?.world;
    const hasLeft = this.sections !== undefined && this.sections.view !== world;
    if (hasLeft) {
      this.#following?.dispose();
      this.sections?.dispose();
      this.sections = undefined;
    }
    if (!world || !models) return hasLeft;

    if (!this.sections) {
      // Without the sky, the sandbox's Nether would be black.
      this.sections = new SectionRenderer(world, models, {
        shading: world.id === 'minecraft:the_nether' ? 'nether' : 'overworld',
        computeLight: world.id !== 'minecraft:the_nether',
      });
      this.#following = followWorld(this.sections);
      scene.add(this.sections.object);
    } else if (models !== this.#models) this.sections.setModels(models);
    this.#models = models;
    if (!reducesMotion) this.sections.setTime(time / TICK_MILLISECONDS);
    return this.sections.update(camera, BUDGET_MILLISECONDS) || hasLeft;
  }

  /** The block that a ray meets first. One of limited reach, which is a player's own, passes through fluids. */
  pick(raycaster: Raycaster): PointedBlock | undefined {
    const { ray, far } = raycaster;
    const world = this.sections?.view as ClientWorld | undefined;
    let hit = this.sections?.pick(raycaster);
    if (!world || !hit) return undefined;
    if (Number.isFinite(far) && FLUID.test(world.getBlockState(hit.blockPos).block)) {
      hit = world.raycast(ray.origin, ray.at(far, new Vector3()));
      if (!hit) return undefined;
    }
    const pos = hit.pos ?? ray.intersectBox(cubeAt(hit.blockPos), new Vector3()) ?? undefined;
    return { view: world, pos: hit.blockPos, corner: hit.blockPos, hit: { ...hit, pos } };
  }

  /** Has the camera go back to the player. */
  returnToPlayer(): void {
    this.#lastSeen = undefined;
  }

  #keepInView({ world, pos }: ClientPlayerEntity): void {
    const last = this.#lastSeen;
    if (last?.pos === pos) return;
    const isNear =
      last?.world === world.id &&
      Math.hypot(pos.x - last.pos.x, pos.y - last.pos.y, pos.z - last.pos.z) < TELEPORT_DISTANCE;
    if (!isNear && this.#viewport.isOrbiting) this.#viewport.lookAt({ x: pos.x, y: pos.y + 1, z: pos.z });
    this.#lastSeen = { world: world.id, pos };
  }
}
