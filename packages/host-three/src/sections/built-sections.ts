import type { SectionBuffers, SectionPos } from '@twillmc/block-models';
import { BlockPos, type Direction, type Vec3 } from '@twillmc/core';
import type { BlockHitResult } from '@twillmc/game';
import { type Camera, Group, type Raycaster, Vector3 } from 'three';
import type { BlockMaterials } from './block-materials.js';
import { SectionObject } from './section-object.js';

function sideOf({ x, y, z }: Vec3): Direction {
  if (Math.abs(y) >= Math.max(Math.abs(x), Math.abs(z))) return y < 0 ? 'down' : 'up';
  if (Math.abs(z) >= Math.abs(x)) return z < 0 ? 'north' : 'south';
  return x < 0 ? 'west' : 'east';
}

/** The sections that are in a scene, wherever they were meshed. */
export class BuiltSections {
  readonly object = new Group();
  /** The uniform that all their materials share. */
  readonly daylight = { value: 1 };
  /** Where the camera was last seen, from the object's origin. */
  readonly eye = new Vector3();
  readonly #built = new Map<string, SectionObject>();
  #hasChanged = false;

  setDaylight(value: number): void {
    this.#hasChanged ||= value !== this.daylight.value;
    this.daylight.value = value;
  }

  /** Has the next frame count as changed. */
  markChanged(): void {
    this.#hasChanged = true;
  }

  /** Notes where a camera is. */
  lookFrom(camera: Camera): void {
    this.object.worldToLocal(camera.getWorldPosition(this.eye));
  }

  /** Shows a section's new buffers in place of its old ones. */
  set(section: SectionPos, buffers: SectionBuffers, materials: BlockMaterials): void {
    this.delete(section);
    if (Object.keys(buffers.layers).length === 0) return;
    const built = new SectionObject(section, buffers, materials);
    built.sortFrom(this.eye);
    this.#built.set(BlockPos.key(section), built);
    this.object.add(built);
    this.#hasChanged = true;
  }

  delete(section: SectionPos): void {
    const key = BlockPos.key(section);
    const built = this.#built.get(key);
    if (!built) return;
    built.discard();
    this.#built.delete(key);
    this.#hasChanged = true;
  }

  clear(): void {
    for (const built of this.#built.values()) built.discard();
    this.#hasChanged ||= this.#built.size > 0;
    this.#built.clear();
  }

  /** Whether some section is drawn with these materials. */
  uses(materials: BlockMaterials): boolean {
    return [...this.#built.values()].some((built) => built.materials === materials);
  }

  /** Sorts translucent quads until a time of `performance.now()`, and returns whether the picture has changed. */
  finishFrame(deadline: number): boolean {
    for (const section of this.#built.values()) {
      const wasSorted = section.sortFrom(this.eye);
      if (!wasSorted) continue;
      this.#hasChanged = true;
      if (performance.now() >= deadline) break;
    }
    const hasChanged = this.#hasChanged;
    this.#hasChanged = false;
    return hasChanged;
  }

  /** Plays the animations of the atlases that show one. */
  setTime(tick: number): void {
    for (const { isAnimated, materials } of this.#built.values()) {
      if (!isAnimated) continue;
      const hasNewFrame = materials.setTime(tick);
      if (hasNewFrame) this.#hasChanged = true;
    }
  }

  pick(raycaster: Raycaster): BlockHitResult | undefined {
    this.object.updateWorldMatrix(true, true);
    const [hit] = raycaster.intersectObject(this.object);
    if (!hit?.face) return undefined;
    const inside = this.object.worldToLocal(hit.point).addScaledVector(hit.face.normal, -0.001);
    return { blockPos: BlockPos.ofFloored(inside), side: sideOf(hit.face.normal) };
  }
}
