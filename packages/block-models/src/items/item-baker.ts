import { Identifier } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { type Mesh, MutableMesh, type QuadEmitter, type QuadView } from '@twillmc/mesh';
import { type JsonNode, PackFileError } from '@twillmc/resources';
import type { SpriteAtlas } from '../atlas/sprite-atlas.js';
import { MISSING_SPRITE } from '../atlas/sprite-contents.js';
import { Bakery } from '../baking/bakery.js';
import { emitCube } from '../baking/cube.js';
import type { ModelReference } from '../baking/model-baker.js';
import { moveQuad, multiplyColor } from '../baking/move-quads.js';
import type { Pose } from '../baking/pose.js';
import { SIXTEENTHS } from '../block-entities/cuboids.js';
import { ColorProviderRegistry, WHITE } from '../blocks/block-colors.js';
import { guessColors, isGrey } from '../blocks/guessed-colors.js';
import { NO_WORLD, ORIGIN } from '../blocks/render-view.js';
import { withPrefix } from '../json/file-names.js';
import { modelFileOf } from '../json/model-library.js';
import type { ResolvedModel } from '../json/resolved-model.js';
import { emitSpriteSlab } from '../loaders/sprite-slab.js';
import { namesIn } from '../loaders/substitute.js';
import type { LoadedFiles } from '../loading/loaded-files.js';
import { StateModels } from '../loading/state-models.js';
import type { BlockModelSource } from '../model/block-model-source.js';
import { BLOCK_DISPLAY, displayPose, type ItemDisplay } from './display.js';
import type { ItemPart } from './item-definition.js';
import { readOverrides } from './item-overrides.js';
import type { ItemProperties } from './item-properties.js';
import { ItemSprites } from './item-sprites.js';
import { oldItemTint } from './item-tints.js';
import { oldSpecialModel, type SpecialModel } from './special-models.js';

/** An item's quads as they are shown in one place. */
export interface BakedItemModel {
  /**
   * In blocks about the item's centre, with its display transform applied: an icon is the view from +z of x and y
   * within ±0.5. Tints are in the vertex colours. Of two quads at one depth, the later is on top.
   */
  readonly mesh: Mesh;
  /** What the mesh's coordinates refer to: an atlas of this item's sprites alone. */
  readonly atlas: SpriteAtlas;
  /** Whether an icon is lit like a flat item or like a block. */
  readonly guiLight: 'front' | 'side';
}

type Tint = (quad: QuadView) => number;

const FLAT_DISPLAY: ItemDisplay = { guiLight: 'front', transforms: /* @__PURE__ */ new Map() };

/** Bakes one stack for one place. */
export class ItemBaker {
  readonly #files: LoadedFiles;
  readonly #properties: ItemProperties;
  readonly #sprites: ItemSprites;
  readonly #bakery: Bakery;
  readonly #mesh = new MutableMesh();
  #guiLight: ItemDisplay['guiLight'] | undefined;

  constructor(files: LoadedFiles, models: BlockModelSource, properties: ItemProperties) {
    const { atlas, library, spriteLibrary, unreadableSprites, loadedBlocks, report } = files;
    this.#files = files;
    this.#properties = properties;
    const sprites = new ItemSprites(atlas, spriteLibrary, unreadableSprites);
    this.#sprites = sprites;
    // A block that was not loaded has no sprites in the block atlas.
    const getBlockModel = (state: BlockState) => {
      if (loadedBlocks.has(state.block)) return models.getModel(state);
      return unloaded.get(state) ?? models.getModel(state);
    };
    this.#bakery = new Bakery({ library, sprites, report, getBlockModel, displayContext: properties.context });
    const unloaded: StateModels = new StateModels(files, models, this.#bakery, sprites);
  }

  /** What has been added. */
  finish(): BakedItemModel {
    const atlas = this.#sprites.pack(this.#mesh);
    return { mesh: this.#mesh.immutableCopy(), atlas, guiLight: this.#guiLight ?? 'front' };
  }

  /** Adds what an item definition chose. */
  addPart(part: ItemPart): void {
    if (part.kind === 'missing') this.addCube(MISSING_SPRITE);
    else if (part.kind === 'unknown') this.#addUnknown(part.node);
    else {
      const model = this.#files.library.resolveReference(part.model);
      if (!model) this.addCube(MISSING_SPRITE);
      else if (part.kind === 'special') this.#addSpecial(model, part.special, part.pose);
      else {
        const colors = part.tints.map((tint) => tint(this.#properties, this.#files.biomeColors));
        this.#addModel(model, part.pose, (quad) => colors[quad.tintIndex()] ?? WHITE);
      }
    }
  }

  /** Adds an item that has no definition, from what its name leads to. Returns whether that is anything. */
  addByName(item: Identifier): boolean {
    const { manager, spriteLibrary, catalog } = this.#files;
    const own = withPrefix('item/', item);
    const inventory = withPrefix('block/', `${item}_inventory`);
    const model = [own, inventory].find((id) => manager.containsResource(modelFileOf(id)));
    if (model) this.#addOldModel(model);
    else if (spriteLibrary.has(own)) this.#add(FLAT_DISPLAY, (emitter) => this.#emitFlat(emitter, own));
    else if (catalog.has(item)) this.#addBlock(item, this.#blockDisplay());
    else return false;
    return true;
  }

  /** Adds a whole block with one sprite on every side. */
  addCube(sprite: Identifier): void {
    this.#add(this.#blockDisplay(), (emitter) => emitCube(emitter, this.#sprites.get(sprite)));
  }

  #blockDisplay(): ItemDisplay {
    const { manager, library } = this.#files;
    const id = 'minecraft:block/block';
    return (manager.containsResource(modelFileOf(id)) && library.resolve(id)) || BLOCK_DISPLAY;
  }

  #emitFlat(emitter: QuadEmitter, sprite: Identifier): void {
    emitter.pushTransform((quad) => {
      quad.tintIndex(0);
      return true;
    });
    emitSpriteSlab(emitter, this.#sprites.get(sprite));
    emitter.popTransform();
  }

  #addBlock(block: Identifier, display: ItemDisplay): void {
    this.#add(display, (emitter) => this.#bakery.bakerFor().emitBlock(emitter, BlockState.of(block)));
  }

  /** Stands in for a node of an unknown type: with a model that it names, or else as if there were no definition. */
  #addUnknown(node: JsonNode): void {
    const named = namesIn(node.value).find((id) => this.#files.manager.containsResource(modelFileOf(id)));
    if (named) {
      this.#addOldModel(named);
      return;
    }
    const isFound = this.addByName(this.#properties.stack.item);
    if (!isFound) this.addCube(MISSING_SPRITE);
  }

  #overridden(model: ResolvedModel): ModelReference | undefined {
    try {
      return readOverrides(model).findLast(({ thresholds }) =>
        thresholds.every(([name, least]) => Math.fround(this.#properties.predicate(name)) >= least),
      )?.model;
    } catch (error) {
      this.#files.report(PackFileError.toProblem(error, model.file ?? model.id));
      return undefined;
    }
  }

  #addOldModel(id: Identifier): void {
    const { library, manager } = this.#files;
    const base = library.resolve(id);
    const model = base && library.resolveReference(this.#overridden(base) ?? id);
    if (!model) this.addCube(MISSING_SPRITE);
    else if (!model.isBlank) this.#addModel(model);
    else this.#addSpecial(model, oldSpecialModel(this.#properties.stack.item, manager), undefined);
  }

  #addModel(model: ResolvedModel, pose?: Pose, tint?: Tint): void {
    const other = model.loader?.displayedAs?.(this.#properties.context);
    const own = (other && this.#files.library.resolveReference(other)) || model;
    // Some loaders give a block its display in code.
    const lacksDisplay =
      own.loader && own.transforms.size === 0 && this.#files.catalog.has(this.#properties.stack.item);
    const display = lacksDisplay ? this.#blockDisplay() : own;
    this.#add(display, (emitter) => this.#bakery.bake(model).outputTo(emitter), pose, tint);
  }

  #addSpecial(base: ResolvedModel, special: SpecialModel | undefined, pose: Pose | undefined): void {
    if (!special) {
      this.#addSubstitute(base);
      return;
    }
    const context = {
      baker: this.#bakery.bakerFor(),
      properties: this.#properties,
      sprite: this.#sprites.get(special.texture),
    };
    this.#add(
      base,
      (emitter) => special.draw({ ...context, emitter, pose: pose ? SIXTEENTHS : special.oldPose }),
      pose,
    );
  }

  /** For an item that a mod draws in code: its block if that shows anything, or else a cube of its particle. */
  #addSubstitute(base: ResolvedModel): void {
    const { item } = this.#properties.stack;
    const before = this.#mesh.size;
    if (this.#files.catalog.has(item)) this.#addBlock(item, base.transforms.has('gui') ? base : this.#blockDisplay());
    if (this.#mesh.size > before) return;
    const message = `The item ${item} is drawn in code, so a cube of its particle stands in`;
    this.#files.report({ code: 'EMPTY_MODEL', message, id: item, file: base.file });
    this.#guiLight = undefined;
    this.addCube((base.textures.get('particle') ?? base.textures.values().next().value)?.sprite ?? MISSING_SPRITE);
  }

  /** The tints that the game had in code, before definitions. A block's colour is for grey art only. */
  #oldTint(mesh: MutableMesh): Tint {
    const { item } = this.#properties.stack;
    const first = oldItemTint(this.#properties);
    if (first !== undefined) return (quad) => (quad.tintIndex() === 0 ? first : WHITE);
    const spriteOf = (quad: QuadView) => this.#sprites.find(quad);
    const isModBlock = Identifier.namespace(item) !== 'minecraft' && this.#files.catalog.has(item);
    const provider = ColorProviderRegistry.get(item) ?? (isModBlock ? guessColors(item, [mesh], spriteOf) : undefined);
    const state = BlockState.of(item);
    return (quad) => (provider && isGrey(spriteOf(quad)) ? provider(state, NO_WORLD, ORIGIN, quad.tintIndex()) : WHITE);
  }

  #add(display: ItemDisplay, emit: (emitter: QuadEmitter) => void, pose?: Pose, given?: Tint): void {
    const mesh = new MutableMesh();
    emit(mesh.emitter());
    const tint = given ?? this.#oldTint(mesh);
    const shown = displayPose(display, this.#properties.context);
    const placed = pose ? shown.multiply(pose) : shown;
    mesh.forEachMutable((quad) => {
      if (quad.tintIndex() >= 0) multiplyColor(quad, tint(quad));
      quad
        .tintIndex(-1)
        .cullFace(undefined)
        .renderLayer(quad.renderLayer() ?? this.#sprites.find(quad).layerUnder(quad));
      moveQuad(quad, placed);
    });
    mesh.outputTo(this.#mesh.emitter());
    this.#guiLight ??= display.guiLight;
  }
}
