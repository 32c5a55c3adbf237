import type { BlockPos, Vec3 } from '@twillmc/core';
import type { BlockHitResult, BlockView, Entity } from '@twillmc/game';
import { Box3, BoxGeometry, EdgesGeometry, LineBasicMaterial, LineSegments, type Raycaster, Vector3 } from 'three';
import { boxOf } from '../players/entity-shapes.js';
import type { Viewport } from './viewport.js';

/** A press that moves further than this many pixels turns the camera, and is no click. */
const CLICK_SLACK = 5;

/** A block that a ray meets. */
export interface PointedBlock {
  readonly view: BlockView;
  /** Its position in `view`. */
  readonly pos: BlockPos;
  /** Its lowest corner in the scene. */
  readonly corner: Vec3;
  /** What a click tells the server, for a block of the world. */
  readonly hit?: BlockHitResult;
}

/** A block or an entity that a ray meets. */
export interface Target {
  readonly block?: PointedBlock;
  readonly entity?: Entity;
  readonly box: Box3;
}

/** Something in the scene that has blocks. */
interface Pickable {
  pick(ray: Raycaster): PointedBlock | undefined;
}

/** The box of the block with this lowest corner. */
export function cubeAt(corner: Vec3): Box3 {
  return new Box3(new Vector3().copy(corner), new Vector3().copy(corner).addScalar(1));
}

/** Outlines what is pointed at, and tells of a click on it while the pointer is free. */
export class Pointer {
  /** What is under the pointer or the crosshair. */
  hovered: Target | undefined;
  onClick: ((target: Target | undefined, event: PointerEvent) => void) | undefined;
  /** Called with the pixels by which a pressed pointer moves. */
  onDrag: ((right: number, down: number) => void) | undefined;
  readonly #viewport: Viewport;
  readonly #parts: readonly Pickable[];
  readonly #entities: () => Iterable<Entity>;
  readonly #outline = new LineSegments(
    new EdgesGeometry(new BoxGeometry(1.01, 1.01, 1.01)),
    new LineBasicMaterial({ color: 0x1c1d2b }),
  );

  constructor(viewport: Viewport, parts: readonly Pickable[], entities: () => Iterable<Entity>) {
    const { canvas, scene } = viewport;
    this.#viewport = viewport;
    this.#parts = parts;
    this.#entities = entities;
    this.#outline.visible = false;
    scene.add(this.#outline);

    let press: PointerEvent | undefined;
    canvas.addEventListener('pointerdown', (event) => {
      press = event.isPrimary && !document.pointerLockElement ? event : undefined;
    });
    canvas.addEventListener('pointermove', (event) => {
      if (document.pointerLockElement) return;
      if (press && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > CLICK_SLACK)
        press = undefined;
      if (press) return;
      if (event.buttons !== 0) this.onDrag?.(event.movementX, event.movementY);
      if (viewport.isOrbiting) this.hover(event.buttons === 0 ? this.pick(viewport.rayAt(event)) : undefined);
    });
    canvas.addEventListener('pointerup', (event) => {
      if (press) this.onClick?.(this.pick(viewport.rayAt(event)), event);
      press = undefined;
    });
    canvas.addEventListener('pointerleave', () => this.hover(undefined));
  }

  /** The nearest thing that a ray meets. */
  pick(raycaster: Raycaster): Target | undefined {
    const { ray, far } = raycaster;
    const blocks = this.#parts.flatMap((part) => part.pick(raycaster) ?? []);
    const targets: Target[] = [
      ...blocks.map((block) => ({ block, box: cubeAt(block.corner) })),
      ...[...this.#entities()].map((entity) => ({ entity, box: boxOf(entity) })),
    ];
    const met = targets.flatMap((target) => {
      const distance = ray.intersectBox(target.box, new Vector3())?.distanceTo(ray.origin);
      return target.block || (distance !== undefined && distance <= far) ? { target, distance: distance ?? far } : [];
    });
    return met.sort((a, b) => a.distance - b.distance)[0]?.target;
  }

  /** Outlines this, or nothing. */
  hover(target: Target | undefined): void {
    const [box, last] = [target?.box, this.hovered?.box];
    this.hovered = target;
    if (box && last ? box.equals(last) : box === last) return;
    this.#outline.visible = box !== undefined;
    box?.getCenter(this.#outline.position);
    box?.getSize(this.#outline.scale);
    this.#viewport.invalidate();
  }
}
