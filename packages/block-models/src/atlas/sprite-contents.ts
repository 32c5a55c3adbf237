import { Identifier, type Problem } from '@twillmc/core';
import { type JsonNode, PackFileError, type ResourceManager, type RgbaImage } from '@twillmc/resources';
import { INT_MAX } from '../json/json-values.js';
import type { ProblemSink } from '../problem-sink.js';

/** A step of an animation. */
export interface SpriteFrame {
  /** Which frame of the image it shows: they count left to right, then down. */
  readonly index: number;
  /** How many ticks it lasts. */
  readonly time: number;
}

/** A texture with its animation, before it has a place in an atlas. */
export interface SpriteContents {
  readonly id: Identifier;
  /** All its frames. */
  readonly image: RgbaImage;
  /** The size of one frame. */
  readonly width: number;
  readonly height: number;
  /** At least one. */
  readonly frames: readonly SpriteFrame[];
  /** Whether each frame blends into the next. */
  readonly interpolate: boolean;
}

/** The sprite that stands in for one that is absent or broken. */
export const MISSING_SPRITE: Identifier = 'minecraft:missingno';

const STILL = { frames: [{ index: 0, time: 1 }], interpolate: false };

/** The file of a sprite. */
export function textureFileOf(id: Identifier): Identifier {
  return `${Identifier.namespace(id)}:textures/${Identifier.path(id)}.png`;
}

/** The problem of a texture that no pack has. `usedAt` names it. */
export function missingTexture(id: Identifier, usedAt?: JsonNode): Problem {
  const message = `No pack has the texture ${id} (${textureFileOf(id)})`;
  return { code: 'MISSING_TEXTURE', message, id, file: usedAt?.file, line: usedAt?.line };
}

/** A sprite of one frame. */
export function stillContents(id: Identifier, image: RgbaImage): SpriteContents {
  return { id, image, width: image.width, height: image.height, ...STILL };
}

/** Black and magenta squares. */
export function missingContents(): SpriteContents {
  const data = new Uint8Array(4 * 16 * 16);
  for (let pixel = 0; pixel < 256; pixel++) {
    const level = ((pixel >> 3) ^ (pixel >> 7)) & 1 ? 248 : 0;
    data.set([level, 0, level, 255], 4 * pixel);
  }
  return stillContents(MISSING_SPRITE, { width: 16, height: 16, data });
}

function readAnimation(node: JsonNode, image: RgbaImage, report: ProblemSink): Omit<SpriteContents, 'id' | 'image'> {
  if (!node.exists) return { width: image.width, height: image.height, ...STILL };
  const whole = (member: JsonNode, min: number, fallback?: number): number => {
    const value = member.truncated(min, INT_MAX, fallback);
    if (typeof member.value === 'string')
      report(member.error(`is in quotes, which the game refuses: write ${value}`).problem);
    return value;
  };
  const square =
    node.get('width').exists || node.get('height').exists ? undefined : Math.min(image.width, image.height);
  const width = whole(node.get('width'), 1, square ?? image.width);
  const height = whole(node.get('height'), 1, square ?? image.height);
  if (image.width % width !== 0 || image.height % height !== 0) {
    throw node.error(
      `has frames of ${width} by ${height}, which do not divide the image of ${image.width} by ${image.height}`,
    );
  }
  const count = (image.width / width) * (image.height / height);
  if (count > 65_536) throw node.error('has more than 65536 frames', 'LIMIT_EXCEEDED');
  const time = whole(node.get('frametime'), 1, 1);
  const listed = node
    .get('frames')
    .items()
    .map((frame) => ({
      index: whole(frame.isObject ? frame.get('index') : frame, -INT_MAX),
      time: frame.isObject ? whole(frame.get('time'), 1, time) : time,
    }));
  const all = listed.length > 0 ? listed : Array.from({ length: count }, (_, index) => ({ index, time }));
  const frames = all.filter(({ index }) => index >= 0 && index < count);
  const interpolate = node.get('interpolate').boolean(false);
  return { width, height, frames: frames.length > 0 ? frames : STILL.frames, interpolate };
}

/** Reads a texture that some pack has, and its `.mcmeta`. One that is broken is reported, and gives `undefined`. */
export function readSprite(manager: ResourceManager, id: Identifier, report: ProblemSink): SpriteContents | undefined {
  const resource = manager.getResource(textureFileOf(id));
  let file = resource.file;
  try {
    const image = resource.image();
    const metadata = manager.getMetadata(resource);
    if (!metadata) return stillContents(id, image);
    file = metadata.file;
    return { id, image, ...readAnimation(metadata.json().get('animation'), image, report) };
  } catch (error) {
    report(PackFileError.toProblem(error, file));
    return undefined;
  }
}
