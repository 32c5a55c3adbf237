// biome-ignore-all lint/style/noNonNullAssertion: the tables are indexed within their length
import { Direction } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { QuadEmitter } from '@twillmc/mesh';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import { facingOf, paint } from '../baking/move-quads.js';
import { Pose } from '../baking/pose.js';

/** A box of an entity model: where it starts in its texture, its least corner, and its size. */
export type Cuboid = readonly [
  u: number,
  v: number,
  x: number,
  y: number,
  z: number,
  width: number,
  height: number,
  depth: number,
];

/** A texture that cuboids are unwrapped onto. */
export interface Skin {
  readonly sprite: AtlasSprite;
  /** Its size in the units of the cuboids, whatever its resolution. Default: 64 by 64. */
  readonly size?: readonly [width: number, height: number];
  /** As `0xRRGGBB`. */
  readonly color?: number;
  /** How far each cuboid grows on every side. */
  readonly dilation?: number;
  readonly isMirrored?: boolean;
  /** Whether each face is seen from behind too. */
  readonly isTwoSided?: boolean;
  /** The one face to draw. Default: all. */
  readonly only?: Direction;
}

/** The space of cuboids: sixteenths of a block. */
export const SIXTEENTHS: Pose = /* @__PURE__ */ Pose.IDENTITY.scale(1 / 16);
/** The middle of a block, in sixteenths. */
export const MIDDLE = [8, 8, 8] as const;

/** The corners of each face, by direction id. The bits are x, y and z. */
const CORNERS = [
  [0b101, 0b001, 0b000, 0b100],
  [0b110, 0b010, 0b011, 0b111],
  [0b100, 0b000, 0b010, 0b110],
  [0b001, 0b101, 0b111, 0b011],
  [0b000, 0b001, 0b011, 0b010],
  [0b101, 0b100, 0b110, 0b111],
];
const YAWS: Partial<Record<string, number>> = { south: 0, west: 90, north: 180, east: 270 };

/** The degrees that a block is turned by, clockwise from south: by its `rotation`, or else by its `facing`. */
export function yawOf(state: BlockState, fallback = 180): number {
  const rotation = Number(state.get('rotation'));
  if (Number.isFinite(rotation)) return 22.5 * rotation;
  const yaw = YAWS[state.get('facing') ?? ''];
  return typeof yaw === 'number' ? yaw : fallback;
}

/** The left, top, right and bottom of each face in the texture, by direction id. */
function unwrap([u, v, , , , width, height, depth]: Cuboid): number[][] {
  const top = v + depth;
  const bottom = v + depth + height;
  const front = u + depth;
  const side = u + depth + width;
  const back = u + 2 * depth + width;
  return [
    [front, v, side, top],
    [side, top, side + width, v],
    [front, top, side, bottom],
    [back, top, back + width, bottom],
    [u, top, front, bottom],
    [side, top, back, bottom],
  ];
}

/** Emits the faces of cuboids that have an area. Like the game's block entities, they are lit flat. */
export function emitCuboids(emitter: QuadEmitter, pose: Pose, skin: Skin, ...cuboids: Cuboid[]): void {
  const { sprite, size: [across, down] = [64, 64], color = 0xffffff, dilation = 0, isMirrored = false, only } = skin;
  for (const cuboid of cuboids) {
    const coordinate = (corner: number, axis: number): number => {
      const isFar = ((corner & (4 >> axis)) !== 0) !== (isMirrored && axis === 0);
      return cuboid[2 + axis]! + (isFar ? cuboid[5 + axis]! + dilation : -dilation);
    };
    for (const [face, [left, top, right, bottom]] of unwrap(cuboid).entries()) {
      if (left === right || top === bottom || (only && Direction.id(only) !== face)) continue;
      const isReversed = isMirrored !== pose.isMirrored;
      for (const reverses of skin.isTwoSided ? [false, true] : [isReversed]) {
        for (const [index, corner] of CORNERS[face]!.entries()) {
          const vertex = reverses ? 3 - index : index;
          const u = index === 0 || index === 3 ? right! : left!;
          const v = index < 2 ? top! : bottom!;
          emitter.pos(vertex, pose.apply([coordinate(corner, 0), coordinate(corner, 1), coordinate(corner, 2)]));
          emitter.uv(vertex, sprite.getFrameU(u / across), sprite.getFrameV(v / down));
        }
        paint(emitter, 0xff000000 | color);
        emitter.nominalFace(facingOf(emitter)).renderLayer(sprite.layerUnder(emitter)).ambientOcclusion('false').emit();
      }
    }
  }
}
