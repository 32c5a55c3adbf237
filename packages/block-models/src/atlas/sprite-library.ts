import type { Identifier } from '@twillmc/core';
import { type JsonNode, PackFileError, type ResourceManager } from '@twillmc/resources';
import type { ProblemSink } from '../problem-sink.js';
import { missingTexture, readSprite, type SpriteContents, stillContents, textureFileOf } from './sprite-contents.js';
import { type SpriteSource, SpriteSources } from './sprite-sources.js';

/** Finds a sprite by its name: among the atlases' sources, and else as a plain texture. */
export class SpriteLibrary {
  readonly blocks: SpriteSources;
  readonly #manager: ResourceManager;
  readonly #report: ProblemSink;
  #items: SpriteSources | undefined;

  constructor(manager: ResourceManager, report: ProblemSink) {
    this.#manager = manager;
    this.#report = report;
    this.blocks = new SpriteSources(manager, 'blocks', report);
  }

  /** The sources of the item atlas. */
  get items(): SpriteSources {
    this.#items ??= new SpriteSources(this.#manager, 'items', this.#report);
    return this.#items;
  }

  /** Whether there is such a sprite. */
  has(id: Identifier): boolean {
    return this.#sourceOf(id) !== undefined;
  }

  /** Reads a sprite. One that is absent or broken is reported, and gives `undefined`. */
  read(id: Identifier, usedAt?: JsonNode): SpriteContents | undefined {
    const source = this.#sourceOf(id);
    if (!source) {
      const problem = missingTexture(id, usedAt);
      const message = `A filter among the sources of its atlas removes the texture ${id}`;
      this.#report(this.#isRemoved(id) ? { ...problem, message } : problem);
      return undefined;
    }
    if ('texture' in source) {
      // The source has reported a texture that is absent.
      if (!this.#manager.containsResource(textureFileOf(source.texture))) return undefined;
      const contents = readSprite(this.#manager, source.texture, this.#report);
      return contents && { ...contents, id };
    }
    try {
      return stillContents(id, source.make());
    } catch (error) {
      this.#report(PackFileError.toProblem(error, source.node.file));
      return undefined;
    }
  }

  #isRemoved(id: Identifier): boolean {
    return this.blocks.removed.has(id) || this.items.removed.has(id);
  }

  #sourceOf(id: Identifier): SpriteSource | undefined {
    const listed = this.blocks.sprites.get(id) ?? this.items.sprites.get(id);
    if (listed || this.#isRemoved(id)) return listed;
    return this.#manager.containsResource(textureFileOf(id)) ? { texture: id } : undefined;
  }
}
