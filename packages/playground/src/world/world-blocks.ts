import type { BlockModels } from '@twillmc/block-models';
import type { Registration } from '@twillmc/core';
import type { ClientPlayerEntity } from '@twillmc/game';
import { followWorld, SectionRenderer } from '@twillmc/host-three';
import type { Raycaster } from 'three';
import type { PointedBlock } from './block-pointer.js';
import type { Viewport } from './viewport.js';

/** The length of a game tick. */
export const TICK_MILLISECONDS = 50;
/** How long a frame may mesh. */
export const BUDGET_MILLISECONDS = 8;
/** A player who moves further than this at once has teleported, and the camera goes along. */
const LEAP = 12;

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
    const { camera, scene, isCalm } = this.#viewport;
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
    if (!isCalm) this.sections.setTime(time / TICK_MILLISECONDS);
    return this.sections.update(camera, BUDGET_MILLISECONDS) || hasLeft;
  }

  /** The block that a ray meets first. */
  pick(ray: Raycaster): PointedBlock | undefined {
    const hit = this.sections?.pick(ray);
    return this.sections && hit && { view: this.sections.view, pos: hit.blockPos, corner: hit.blockPos, hit };
  }

  /** Has the camera go back to the player. */
  returnToPlayer(): void {
    this.#lastSeen = undefined;
  }

  #keepInView({ world, pos }: ClientPlayerEntity): void {
    const last = this.#lastSeen;
    if (last?.pos === pos) return;
    const isNear =
      last?.world === world.id && Math.hypot(pos.x - last.pos.x, pos.y - last.pos.y, pos.z - last.pos.z) < LEAP;
    if (!isNear) this.#viewport.lookAt({ x: pos.x, y: pos.y + 1, z: pos.z });
    this.#lastSeen = { world: world.id, pos };
  }
}
