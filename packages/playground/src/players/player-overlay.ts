import type { Vec3 } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { render, svg } from 'lit';
import { Vector2, Vector3 } from 'three';
import type { Viewport } from '../world/viewport.js';
import { label, type Projection, renderOutlines } from './outlines.js';
import type { DrawnCube } from './part-recorder.js';

/** High enough to clear a hat. */
const NAME_HEIGHT = 2.35;

/** What the overlay shows in one frame. */
export interface OverlayContent {
  readonly names: readonly { readonly name: string; readonly pos: Vec3 }[];
  readonly cubes: readonly DrawnCube[];
  readonly own: Entity | undefined;
}

/** Keeps players' names, and the outlines of their parts, over the canvas and in step with it. */
export function addPlayerOverlay(viewport: Viewport, getContent: () => OverlayContent): void {
  const { canvas, camera, scene } = viewport;
  const overlay = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  overlay.style.cssText = 'position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none';
  overlay.setAttribute('aria-label', 'Players');
  overlay.setAttribute('stroke-linejoin', 'round');
  let pointer: Vector2 | undefined;

  const draw = (): void => {
    const { names, cubes, own } = getContent();
    const { clientWidth, clientHeight } = canvas;
    const toScreen: Projection['toScreen'] = (point) => {
      const { x, y, z } = point.clone().project(camera);
      return Math.abs(z) < 1 ? new Vector2(((1 + x) * clientWidth) / 2, ((1 - y) * clientHeight) / 2) : undefined;
    };
    const tags = names.map(({ name, pos }) => {
      const at = toScreen(new Vector3(pos.x, pos.y + NAME_HEIGHT, pos.z));
      return at && svg`<g data-player=${name} font-size="13" font-weight="600">${label(name, at.setY(at.y - 8))}</g>`;
    });
    if (!overlay.isConnected) canvas.after(overlay);
    render(svg`${tags}${renderOutlines(cubes, { toScreen, eye: camera.position }, pointer, own)}`, overlay);
  };
  const point = (to: Vector2 | undefined): void => {
    pointer = to;
    if (getContent().cubes.length > 0) draw();
  };
  scene.onAfterRender = draw;
  canvas.addEventListener('pointermove', ({ offsetX, offsetY }) => point(new Vector2(offsetX, offsetY)));
  canvas.addEventListener('pointerleave', () => point(undefined));
}
