import { Event, type Registration } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { type FaceData, type ModelPart, ModelPartCallbacks, ModelVisitor } from '@twillmc/model-events';
import { Matrix4, Vector3 } from 'three';

const PHASE = 'twill:outlines';

/** A cuboid of an entity's body as it was drawn, in the world. */
export interface DrawnCube {
  readonly entity: Entity;
  readonly path: string;
  /** Whether it is dilated, as a skin's outer layer is. */
  readonly isShell: boolean;
  readonly center: Vector3;
  readonly faces: { readonly data: FaceData; readonly corners: readonly Vector3[] }[];
}

/** Notes where the parts of bodies are drawn, through the same events that mods use. */
export class PartRecorder {
  readonly cubes: DrawnCube[] = [];
  readonly #origin: Vector3;
  readonly #bodies = new Map<Entity, ModelPart>();
  #listener: Registration | undefined;

  /** `origin` is where the matrices of the draw start from. */
  constructor(origin: Vector3) {
    this.#origin = origin;
    ModelPartCallbacks.addPhaseOrdering(Event.DEFAULT_PHASE, PHASE);
  }

  /** Whether it is listening. */
  get isOn(): boolean {
    return this.#listener !== undefined;
  }

  /** Starts or stops listening. */
  toggle(): void {
    if (this.#listener) {
      this.#listener.dispose();
      this.#listener = undefined;
    } else {
      this.#listener = this.#listen();
    }
  }

  /** Forgets the last frame. */
  clear(): void {
    this.cubes.length = 0;
    this.#bodies.clear();
  }

  #listen(): Registration {
    let drawing: Pick<DrawnCube, 'entity' | 'path'>;
    const matrix = new Matrix4();
    const toWorld = (pixels: readonly number[]): Vector3 =>
      new Vector3().fromArray(pixels).divideScalar(16).applyMatrix4(matrix).add(this.#origin);
    const visitor = ModelVisitor.builder()
      .visitParts((matrices) => matrix.fromArray(matrices.peek()))
      .visitCubes((_, { center, dilation }) =>
        this.cubes.push({ ...drawing, isShell: dilation[0] > 0, center: toWorld(center), faces: [] }),
      )
      .visitFaces((_, data) => this.cubes.at(-1)?.faces.push({ data, corners: data.corners.map(toWorld) }))
      .build();
    return ModelPartCallbacks.get('').register(
      (view, { entity, matrices }) => {
        if (!entity) return;
        // The first model that is drawn for an entity is its body, and any other an accessory.
        const body = this.#bodies.get(entity) ?? view.part.root;
        this.#bodies.set(entity, body);
        drawing = { entity, path: String(view.path) || '/' };
        if (view.part.root === body) visitor.visitPart(matrices, view);
      },
      { phase: PHASE },
    );
  }
}
