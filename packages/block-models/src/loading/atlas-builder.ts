import { type Identifier, TwillError } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';
import { SpriteAtlas } from '../atlas/sprite-atlas.js';
import { MISSING_SPRITE, type SpriteContents } from '../atlas/sprite-contents.js';
import type { SpriteLibrary } from '../atlas/sprite-library.js';
import { atlasTooLarge, padded } from '../atlas/stitch.js';
import type { ProblemSink } from '../problem-sink.js';
import { inSteps } from './in-steps.js';

const MAX_PIXELS_OF_ALL_FRAMES = 2 ** 27;

/** Gathers the sprites of the block atlas, and reads them. */
export class AtlasBuilder {
  /** The sprites that could not be read, and were reported. */
  readonly unreadable = new Set<Identifier>();
  readonly #library: SpriteLibrary;
  readonly #report: ProblemSink;
  readonly #required = new Map<Identifier, JsonNode | undefined>();
  readonly #wanted = new Set<Identifier>();

  constructor(library: SpriteLibrary, report: ProblemSink) {
    this.#library = library;
    this.#report = report;
  }

  /** Adds a sprite whose absence is reported now, and for which there must be room. */
  require(id: Identifier, usedAt?: JsonNode): void {
    this.#required.set(id, this.#required.get(id) ?? usedAt);
  }

  /** Adds a sprite if there is one, and room for it. */
  want(id: Identifier): void {
    this.#wanted.add(id);
  }

  /** Throws `ATLAS_TOO_LARGE` if the required sprites do not fit. */
  async build(maxSize: number, progress: (fraction: number) => void): Promise<SpriteAtlas> {
    const ids = new Set([...this.#required.keys(), ...[...this.#wanted].filter((id) => this.#library.has(id))]);
    ids.delete(MISSING_SPRITE);
    const contents: SpriteContents[] = [];
    let area = 0;
    let pixels = 0;
    const isFull = (): boolean => area > maxSize ** 2 || pixels > Math.max(MAX_PIXELS_OF_ALL_FRAMES, 2 * maxSize ** 2);
    await inSteps(ids, progress, (id) => {
      if (isFull()) return;
      const sprite = this.#library.read(id, this.#required.get(id));
      if (!sprite) {
        this.unreadable.add(id);
        return;
      }
      contents.push(sprite);
      area += padded(sprite.width) * padded(sprite.height);
      pixels += sprite.image.width * sprite.image.height;
      if (isFull() && this.#required.has(id)) throw atlasTooLarge(maxSize, contents);
    });
    try {
      if (!isFull()) return new SpriteAtlas(contents, maxSize);
    } catch (error) {
      if (!(error instanceof TwillError)) throw error;
    }
    const atlas = new SpriteAtlas(
      contents.filter(({ id }) => this.#required.has(id)),
      maxSize,
    );
    const message = `Chests, signs and the like are drawn with their particles: their textures do not fit an atlas of ${maxSize} by ${maxSize}`;
    this.#report({ code: 'ATLAS_TOO_LARGE', message });
    for (const id of ids) if (!this.#required.has(id)) this.unreadable.add(id);
    return atlas;
  }
}
