import type { Direction } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import type { FaceData } from '@twillmc/model-events';
import { nothing, type SVGTemplateResult, svg } from 'lit';
import { ShapeUtils, Vector2, type Vector3 } from 'three';
import type { DrawnCube } from './part-recorder.js';

/** How the world falls on the overlay. */
export interface Projection {
  /** The pixel of a point, unless it is behind the camera. */
  toScreen(point: Vector3): Vector2 | undefined;
  readonly eye: Vector3;
}

/** A face that is turned to the camera. */
interface ShownFace {
  readonly cube: DrawnCube;
  readonly data: FaceData;
  readonly corners: Vector2[];
  readonly middle: Vector2;
}

const FACE_NAMES: Record<Direction, string> = {
  down: 'top',
  up: 'bottom',
  north: 'front',
  south: 'back',
  west: 'right',
  east: 'left',
};
const COLORS = ['#ffe066', '#7de3ff', '#ff9ecb', '#a5f58c', '#ffb070', '#c9b3ff', '#7dffd8', '#ff9a8f'];
const LINE_HEIGHT = 18;
const LABEL_GAP = 26;
/** In square pixels. A smaller face has no room for its name. */
const NAMED_AREA = 1500;

/** Text that can be read on any background. */
export function label(text: unknown, { x, y }: Vector2, anchor = 'middle', color = '#fff'): SVGTemplateResult {
  return svg`<text x=${x} y=${y} text-anchor=${anchor} dominant-baseline="central" fill=${color} stroke="#14161f"
    stroke-width="3.5" paint-order="stroke">${text}</text>`;
}

/** Nearest cube first. */
function shownFaces(cubes: readonly DrawnCube[], { toScreen, eye }: Projection): ShownFace[] {
  const distance = ({ center, isShell }: DrawnCube): number => center.distanceTo(eye) + (isShell ? 1 : 0);
  return cubes
    .toSorted((a, b) => distance(a) - distance(b))
    .flatMap((cube) =>
      cube.faces.flatMap(({ data, corners: inWorld }) => {
        const corners = inWorld.flatMap((corner) => toScreen(corner) ?? []);
        if (corners.length < 4 || ShapeUtils.area(corners) >= 0) return [];
        const middle = corners.reduce((sum, corner) => sum.addScaledVector(corner, 1 / 4), new Vector2());
        return [{ cube, data, corners, middle }];
      }),
    );
}

function faceAt(faces: readonly ShownFace[], point: Vector2): ShownFace | undefined {
  return faces.find(({ corners }) =>
    corners.every((corner, i) => ShapeUtils.area([corner, corners[(i + 1) % 4] as Vector2, point]) <= 0),
  );
}

/** The paths of one body, in a column on each side, with a line to each part. */
function renderPaths(faces: readonly ShownFace[], colorOf: (path: string) => string): SVGTemplateResult[] {
  const xs = faces.flatMap(({ corners }) => corners.map(({ x }) => x));
  const [left, right] = [Math.min(...xs) - LABEL_GAP, Math.max(...xs) + LABEL_GAP];
  const bySize = faces.toSorted((a, b) => ShapeUtils.area(b.corners) - ShapeUtils.area(a.corners));
  const largest = [...new Map(bySize.map(({ cube, middle }) => [cube.path, middle]))];
  const lowest = { left: -Infinity, right: -Infinity };
  return largest
    .sort(([a, atA], [b, atB]) => Math.round((atA.y - atB.y) / 4) || a.localeCompare(b))
    .map(([path, at]) => {
      const side = at.x < (left + right) / 2 ? 'left' : 'right';
      lowest[side] = Math.max(at.y, lowest[side] + LINE_HEIGHT);
      const end = new Vector2(side === 'left' ? left : right, lowest[side]);
      const start = end.x + (side === 'left' ? 4 : -4);
      return svg`<g data-part=${path}>
        <line x1=${start} y1=${end.y} x2=${at.x} y2=${at.y} stroke=${colorOf(path)} opacity="0.7" />
        ${label(path, end, side === 'left' ? 'end' : 'start', colorOf(path))}
      </g>`;
    });
}

/** Outlines every face, names the one under the pointer, and lists the paths of that body or else of `own`. */
export function renderOutlines(
  cubes: readonly DrawnCube[],
  projection: Projection,
  pointer: Vector2 | undefined,
  own: Entity | undefined,
): SVGTemplateResult {
  const faces = shownFaces(cubes, projection);
  const hovered = pointer && faceAt(faces, pointer);
  const chosen = faces.filter(({ cube }) => cube.entity === (hovered?.cube.entity ?? own));
  const limbOf = (path: string): string | undefined => path.split('/')[0];
  const limbs = [...new Set(cubes.map(({ path }) => limbOf(path)))];
  const colorOf = (path: string): string => COLORS[limbs.indexOf(limbOf(path)) % COLORS.length] as string;
  const nameOf = ({ data }: ShownFace): string => FACE_NAMES[data.lightingDirection];
  const isNamed = (face: ShownFace): boolean =>
    !face.cube.isShell && -ShapeUtils.area(face.corners) > NAMED_AREA && faceAt(faces, face.middle) === face;
  const describe = (face: ShownFace): string => {
    const lengths = face.data.size.filter((length) => length > 0).map((length) => Number(length.toFixed(2)));
    return `${face.cube.path}: ${nameOf(face)}, ${lengths.join(' × ')}`;
  };
  const bottom = Math.max(...chosen.flatMap(({ corners }) => corners.map(({ y }) => y)));
  return svg`<g font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="12" font-weight="600">
    ${faces.map(
      (face) => svg`<polygon points=${face.corners.flatMap(({ x, y }) => [x, y]).join(' ')}
        stroke=${colorOf(face.cube.path)} stroke-opacity=${face.cube.isShell ? 0.3 : 1}
        fill=${face === hovered ? colorOf(face.cube.path) : 'none'} fill-opacity="0.5" />`,
    )}
    ${renderPaths(chosen, colorOf)}
    <g font-size="10" font-weight="400">${chosen.filter(isNamed).map((face) => label(nameOf(face), face.middle))}</g>
    ${hovered ? label(describe(hovered), new Vector2(pointer.x, bottom + LABEL_GAP)) : nothing}
  </g>`;
}
