import { BlockPos } from '@twillmc/core';
import type { BlockHitResult } from '@twillmc/game';
import { BoxGeometry, EdgesGeometry, LineBasicMaterial, LineSegments } from 'three';
import type { Viewport } from './viewport.js';
import type { WorldBlocks } from './world-blocks.js';

/** A press that moves further than this many pixels turns the camera, and is no click. */
const CLICK_SLACK = 5;

/** Outlines the block under the pointer, and tells of a click on it. */
export class BlockPointer {
  /** The block under the pointer. */
  hovered: BlockPos | undefined;
  readonly #viewport: Viewport;
  readonly #outline = new LineSegments(
    new EdgesGeometry(new BoxGeometry(1.01, 1.01, 1.01)),
    new LineBasicMaterial({ color: 0x1c1d2b }),
  );

  constructor(viewport: Viewport, blocks: WorldBlocks, onClick: (hit: BlockHitResult, event: PointerEvent) => void) {
    const { canvas, scene } = viewport;
    const pick = (event: PointerEvent): BlockHitResult | undefined => blocks.sections?.pick(viewport.rayAt(event));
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
      if (!press) this.#hover(event.buttons === 0 ? pick(event)?.blockPos : undefined);
    });
    canvas.addEventListener('pointerup', (event) => {
      const hit = press && pick(event);
      press = undefined;
      if (hit) onClick(hit, event);
    });
    canvas.addEventListener('pointerleave', () => this.#hover(undefined));
  }

  #hover(pos: BlockPos | undefined): void {
    if (pos && this.hovered ? BlockPos.equals(pos, this.hovered) : pos === this.hovered) return;
    this.hovered = pos;
    this.#outline.visible = pos !== undefined;
    if (pos) this.#outline.position.set(pos.x + 0.5, pos.y + 0.5, pos.z + 0.5);
    this.#viewport.invalidate();
  }
}
