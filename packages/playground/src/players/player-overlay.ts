import type { Vec3 } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { type Text, TextColor } from '@twillmc/text';
import { nothing, render, svg } from 'lit';
import { Vector2, Vector3 } from 'three';
import type { Viewport } from '../world/viewport.js';
import { label, type Projection, renderOutlines } from './outlines.js';
import type { DrawnCube } from './part-recorder.js';

/** A name over an entity. A player's is a string. */
export interface NameTag {
  readonly text: string | Text;
  readonly pos: Vec3;
}

/** What the overlay shows in one frame. */
export interface OverlayContent {
  readonly tags: readonly NameTag[];
  readonly cubes: readonly DrawnCube[];
  readonly own: Entity | undefined;
}

function renderRuns(text: Text): unknown {
  return text.getRuns().map(({ text: words, style: { color, italic } }) => {
    const fill = color ? TextColor.fromRgb(TextColor.getRgb(color)) : nothing;
    return svg`<tspan fill=${fill} font-style=${italic ? 'italic' : nothing}>${words}</tspan>`;
  });
}

/** Keeps entities' names, and the outlines of their parts, over the canvas and in step with it. */
export function addPlayerOverlay(viewport: Viewport, getContent: () => OverlayContent): void {
  const { canvas, camera, scene } = viewport;
  const overlay = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  overlay.style.cssText = 'position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none';
  overlay.setAttribute('aria-label', 'Names');
  overlay.setAttribute('stroke-linejoin', 'round');
  let pointer: Vector2 | undefined;

  const draw = (): void => {
    const { tags, cubes, own } = getContent();
    const { clientWidth, clientHeight } = canvas;
    const toScreen: Projection['toScreen'] = (point) => {
      const { x, y, z } = point.clone().project(camera);
      return Math.abs(z) < 1 ? new Vector2(((1 + x) * clientWidth) / 2, ((1 - y) * clientHeight) / 2) : undefined;
    };
    const names = tags.map(({ text, pos }) => {
      const at = toScreen(new Vector3().copy(pos));
      const [player, words] = typeof text === 'string' ? [text, text] : [nothing, renderRuns(text)];
      return (
        at && svg`<g data-player=${player} font-size="13" font-weight="600">${label(words, at.setY(at.y - 8))}</g>`
      );
    });
    if (!overlay.isConnected) canvas.after(overlay);
    render(svg`${names}${renderOutlines(cubes, { toScreen, eye: camera.position }, pointer, own)}`, overlay);
  };
  const point = (to: Vector2 | undefined): void => {
    pointer = to;
    if (getContent().cubes.length > 0) draw();
  };
  scene.onAfterRender = draw;
  canvas.addEventListener('pointermove', ({ offsetX, offsetY }) => point(new Vector2(offsetX, offsetY)));
  canvas.addEventListener('pointerleave', () => point(undefined));
}
