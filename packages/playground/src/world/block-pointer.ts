import { BlockPos, type Vec3 } from '@twillmc/core';
import type { BlockHitResult, BlockView } from '@twillmc/game';
import { BoxGeometry, EdgesGeometry, LineBasicMaterial, LineSegments, type Raycaster } from 'three';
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

/** Something in the scene that has blocks. */
interface Pickable {
  pick(ray: Raycaster): PointedBlock | undefined;
}

function nearest(parts: readonly Pickable[], raycaster: Raycaster): PointedBlock | undefined {
  const { x, y, z } = raycaster.ray.origin;
  const distance = ({ corner }: PointedBlock): number => Math.hypot(corner.x - x, corner.y - y, corner.z - z);
  return parts.flatMap((part) => part.pick(raycaster) ?? []).sort((a, b) => distance(a) - distance(b))[0];
}

/** Outlines the block under the pointer, and tells of a click on it. */
export class BlockPointer {
  /** The block under the pointer. */
  hovered: PointedBlock | undefined;
  readonly #viewport: Viewport;
  readonly #outline = new LineSegments(
    new EdgesGeometry(new BoxGeometry(1.01, 1.01, 1.01)),
    new LineBasicMaterial({ color: 0x1c1d2b }),
  );

  constructor(
    viewport: Viewport,
    parts: readonly Pickable[],
    onClick: (hit: BlockHitResult, event: PointerEvent) => void,
  ) {
    const { canvas, scene } = viewport;
    const pick = (event: PointerEvent): PointedBlock | undefined => nearest(parts, viewport.rayAt(event));
    this.#viewport = viewport;
    this.#outline.visible = false;
    scene.add(this.#outline);

    let press: PointerEvent | undefined;
    canvas.addEventListener('pointerdown', (event) => {
      press = event.isPrimary ? event : undefined;
    });
    canvas.addEventListener('pointermove', (event) => {
      if (press && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > CLICK_SLACK)
        press = undefined;
      if (!press) this.#hover(event.buttons === 0 ? pick(event) : undefined);
    });
    canvas.addEventListener('pointerup', (event) => {
      const hit = press && pick(event)?.hit;
      press = undefined;
      if (hit) onClick(hit, event);
    });
    canvas.addEventListener('pointerleave', () => this.#hover(undefined));
  }

  #hover(block: PointedBlock | undefined): void {
    const [pos, last] = [block?.corner, this.hovered?.corner];
    this.hovered = block;
    if (pos && last ? BlockPos.equals(pos, last) : pos === last) return;
    this.#outline.visible = pos !== undefined;
    if (pos) this.#outline.position.set(pos.x + 0.5, pos.y + 0.5, pos.z + 0.5);
    this.#viewport.invalidate();
  }
}
