import { type BlockModels, LitStructure } from '@twillmc/block-models';
import type { Vec3 } from '@twillmc/core';
import { SectionRenderer } from '@twillmc/host-three';
import type { Structure } from '@twillmc/structures';
import type { Raycaster } from 'three';
import type { PointedBlock } from './pointer.js';
import type { Viewport } from './viewport.js';
import { BUDGET_MILLISECONDS, TICK_MILLISECONDS } from './world-blocks.js';

/** The middle of its lowest western edge: east of the island, at the height of the lawn. */
const PLACE: Vec3 = { x: 24, y: 63, z: 0 };

/** Shows a dropped structure beside the island. It is no part of the world: only this page has it. */
export class StructurePreview {
  readonly #viewport: Viewport;
  #shown:
    | { readonly structure: Structure; readonly models: BlockModels; readonly sections: SectionRenderer }
    | undefined;

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  /** Whether all of it is in the scene, if there is one. */
  get isBuilt(): boolean {
    return !this.#shown || this.#shown.sections.pendingSections === 0;
  }

  /** Does one frame's work, and returns whether the picture has changed. */
  update(structure: Structure | undefined, models: BlockModels | undefined, time: number): boolean {
    const last = this.#shown;
    const isOther = last && (last.structure !== structure || last.models !== models);
    if (isOther) {
      last.sections.dispose();
      this.#shown = undefined;
    }
    if (!structure || !models) return isOther === true;
    this.#shown ??= { structure, models, sections: this.#build(structure, models) };
    const { sections } = this.#shown;
    if (structure !== last?.structure) {
      const { x, y, z } = structure.size;
      this.#viewport.lookAt({ x: PLACE.x + x / 2, y: PLACE.y + y / 2, z: PLACE.z }, Math.hypot(x, y, z) / 2);
    }
    if (!this.#viewport.reducesMotion) sections.setTime(time / TICK_MILLISECONDS);
    return sections.update(this.#viewport.camera, BUDGET_MILLISECONDS) || isOther === true;
  }

  /** Its block that a ray meets first. */
  pick(ray: Raycaster): PointedBlock | undefined {
    const sections = this.#shown?.sections;
    const pos = sections?.pick(ray)?.blockPos;
    return sections && pos && { view: sections.view, pos, corner: sections.object.position.clone().add(pos) };
  }

  #build(structure: Structure, models: BlockModels): SectionRenderer {
    const lit = new LitStructure(structure, models);
    const sections = new SectionRenderer(lit, models);
    for (const section of lit.getSections()) sections.addSection(section);
    sections.object.position.set(PLACE.x, PLACE.y, PLACE.z - (structure.size.z >> 1));
    this.#viewport.scene.add(sections.object);
    return sections;
  }
}
