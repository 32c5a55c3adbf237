import type { Identifier } from '@twillmc/core';
import type { ResourceManager } from '@twillmc/resources';
import type { SpriteAtlas } from '../atlas/sprite-atlas.js';
import type { SpriteLibrary } from '../atlas/sprite-library.js';
import type { BiomeColors } from '../blocks/biome-colors.js';
import type { ModelLibrary } from '../json/model-library.js';
import type { ProblemSink } from '../problem-sink.js';
import type { BlockCatalog } from './block-catalog.js';

/** What loading hands over. */
export interface LoadedFiles {
  readonly manager: ResourceManager;
  readonly atlas: SpriteAtlas;
  readonly library: ModelLibrary;
  readonly spriteLibrary: SpriteLibrary;
  readonly catalog: BlockCatalog;
  /** The blocks whose textures were put into the atlas. */
  readonly loadedBlocks: ReadonlySet<Identifier>;
  /** The sprites that have been reported as absent or broken. */
  readonly unreadableSprites: Set<Identifier>;
  readonly biomeColors: BiomeColors;
  readonly report: ProblemSink;
}
