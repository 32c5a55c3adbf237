import type { ResourceManager, ResourcePack } from '@twillmc/resources';
import { MISSING_SPRITE } from '../atlas/sprite-contents.js';
import { SpriteLibrary } from '../atlas/sprite-library.js';
import type { SpriteSources } from '../atlas/sprite-sources.js';
import type { ResolvedModel } from '../json/resolved-model.js';
import type { Texture } from '../json/texture-values.js';
import { shownTextures } from '../json/textures.js';
import type { ProblemSink } from '../problem-sink.js';
import type { AssumedFiles } from './assumed-files.js';

const FIRST_FORMAT_WITH_SOURCES = 12;
/** What the game's own sources add to the block atlas, besides `block/` and `item/`. */
const GAME_EXTRAS =
  /:entity\/conduit\/|^minecraft:(entity\/(bell\/|(enchantment\/)?enchanting_table_book$|decorated_pot\/)|trims\/)/;

/** Checks that the textures of used models exist, and are in an atlas that those models can use. */
export class TextureCheck {
  readonly sprites: SpriteLibrary;
  readonly #report: ProblemSink;
  /** Whether the pack is for a game that has atlas sources. */
  readonly #hasSources: boolean;
  readonly #hasGameSources: boolean;
  /** Whether items have an atlas of their own, as from 1.21.11. */
  readonly #hasItemAtlas: boolean;

  constructor(pack: ResourcePack, manager: ResourceManager, assumed: AssumedFiles, report: ProblemSink) {
    const { game } = assumed;
    this.sprites = new SpriteLibrary(manager, report);
    // Reading its sources reports their faults.
    void this.sprites.items;
    this.#report = report;
    this.#hasSources = (pack.metadata.formats?.max[0] ?? manager.format[0]) >= FIRST_FORMAT_WITH_SOURCES;
    this.#hasGameSources = game?.has('assets/minecraft/atlases/blocks.json') ?? false;
    this.#hasItemAtlas = game?.has('assets/minecraft/atlases/items.json') ?? false;
  }

  /** Reports a sprite that no pack has. Returns whether some pack has it. */
  checkExists({ sprite, node }: Pick<Texture, 'sprite' | 'node'>): boolean {
    if (this.sprites.has(sprite)) return true;
    if (sprite !== MISSING_SPRITE) this.sprites.read(sprite, node);
    return false;
  }

  /** Checks the textures that a model shows as a block or as an item. */
  checkModel(model: ResolvedModel, isItem: boolean): void {
    // A parent that was not given may set the variables. An unknown loader may give them any meaning.
    if (model.hasUnknownLoader) return;
    const lacksParent = model.unreadParent !== undefined && !model.unreadParent.includes(':builtin/');
    const particle = model.textures.get('particle');
    const named =
      lacksParent && model.isBlank ? [...model.textures.values()].filter((texture) => texture !== particle) : [];
    const shown: Texture[] = [];
    for (const texture of [...named, ...shownTextures(model, lacksParent ? () => {} : this.#report)]) {
      const exists = this.checkExists(texture);
      if (exists) shown.push(texture);
    }
    if (particle) {
      const exists = this.checkExists(particle);
      if (exists) this.#checkAtlas(particle, true);
    }
    for (const texture of shown) this.#checkAtlas(texture, isItem);

    if (isItem && this.#hasItemAtlas) this.#checkOneAtlas(model, shown);
  }

  #checkOneAtlas({ id }: ResolvedModel, shown: readonly Texture[]): void {
    const { blocks, items } = this.sprites;
    const onlyIn = (one: SpriteSources, other: SpriteSources): Texture | undefined =>
      shown.find(({ sprite }) => one.sprites.has(sprite) && !other.sprites.has(sprite));
    const stray = onlyIn(blocks, items) && onlyIn(items, blocks);
    if (stray)
      this.#reportOutsideAtlas(
        stray,
        `is in the item atlas, but ${id} shows the block atlas too. A model can use only one`,
      );
  }

  #checkAtlas(texture: Texture, mayBeOfItem: boolean): void {
    const { sprite } = texture;
    if (!this.#hasSources || this.sprites.blocks.sprites.has(sprite)) return;
    if (!this.#hasGameSources && GAME_EXTRAS.test(sprite)) return;
    if (!this.sprites.items.sprites.has(sprite))
      this.#reportOutsideAtlas(
        texture,
        'is in no atlas, so the game shows the missing texture. Move it under block/ or item/, or list it in assets/minecraft/atlases/blocks.json',
      );
    else if (this.#hasItemAtlas && !mayBeOfItem)
      this.#reportOutsideAtlas(texture, 'is in the item atlas, which a block cannot use');
  }

  #reportOutsideAtlas({ sprite: id, node }: Texture, fault: string): void {
    this.#report({
      code: 'TEXTURE_OUTSIDE_ATLAS',
      message: `The texture ${id} ${fault}`,
      id,
      file: node?.file,
      line: node?.line,
    });
  }
}
