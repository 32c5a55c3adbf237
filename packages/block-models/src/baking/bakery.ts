import type { BlockState } from '@twillmc/game';
import { type Mesh, MutableMesh, type QuadEmitter } from '@twillmc/mesh';
import { MISSING_SPRITE } from '../atlas/sprite-contents.js';
import type { ItemDisplayContext } from '../items/display.js';
import { bakeElements } from '../json/bake-elements.js';
import type { Triple } from '../json/json-values.js';
import type { ModelLibrary } from '../json/model-library.js';
import type { ResolvedModel } from '../json/resolved-model.js';
import { readTextureReference } from '../json/texture-values.js';
import { textureOf } from '../json/textures.js';
import { emitGeneratedItem } from '../loaders/item-layers.js';
import type { BlockStateModel } from '../model/block-state-model.js';
import { Random } from '../model/random.js';
import type { ProblemSink } from '../problem-sink.js';
import { emitCube } from './cube.js';
import type { ModelBaker } from './model-baker.js';
import { moveQuad } from './move-quads.js';
import { NO_TURNS, type Placement, toPlacement } from './placement.js';
import { Pose } from './pose.js';
import type { SpriteLookup } from './sprite-lookup.js';

/** What a bakery needs. */
export interface BakeryInputs {
  readonly library: ModelLibrary;
  readonly sprites: SpriteLookup;
  readonly report: ProblemSink;
  readonly getBlockModel: (state: BlockState) => BlockStateModel;
  readonly displayContext?: ItemDisplayContext;
}

/** One model being baked, with those that it includes. */
interface Batch {
  /** The turns that textures are locked against. */
  lock: Triple | undefined;
  /** The models that are being baked, outermost first. */
  readonly open: ResolvedModel[];
  models: number;
  quads: number;
}

const MAX_DEPTH = 16;
const MAX_INCLUDED_MODELS = 4096;
const MAX_INCLUDED_QUADS = 2 ** 19;

const newBatch = (): Batch => ({ lock: undefined, open: [], models: 0, quads: 0 });

function poseOf([x, y, z]: Triple): Pose | undefined {
  const turn = (pose: Pose): Pose =>
    pose
      .rotateZ(-90 * z)
      .rotateY(-90 * y)
      .rotateX(-90 * x);
  return x + y + z > 0 ? Pose.IDENTITY.about([0.5, 0.5, 0.5], turn) : undefined;
}

/** Makes the quads of models, whatever their loader. */
export class Bakery {
  readonly #inputs: BakeryInputs;

  constructor(inputs: BakeryInputs) {
    this.#inputs = inputs;
  }

  /** The quads of a model, each with its layer set. */
  bake(model: ResolvedModel, placement: Placement = toPlacement()): Mesh {
    const mesh = new MutableMesh();
    const { turns, uvlock } = placement;
    if (model.loader || model.transform || model.isGenerated) this.#emit(mesh.emitter(), model, newBatch(), placement);
    else bakeElements(mesh.emitter(), model, this.#inputs.sprites, turns, uvlock ? turns : undefined);
    return mesh.immutableCopy();
  }

  /** A baker for code that runs outside `bake`. It has the texture variables of `model`, if there is one. */
  bakerFor(model?: ResolvedModel): ModelBaker {
    return this.#baker(model, newBatch);
  }

  #baker(model: ResolvedModel | undefined, batch: () => Batch): ModelBaker {
    const { library, sprites, report, getBlockModel, displayContext } = this.#inputs;
    return {
      displayContext,
      getSprite(reference) {
        const texture = textureOf(readTextureReference(reference), model, report);
        return sprites.get(texture?.sprite ?? MISSING_SPRITE, texture?.node);
      },
      isVisible: (part) => model?.visibility.get(part) ?? true,
      emitModel: (emitter, reference, settings) =>
        this.#emit(emitter, library.resolveReference(reference), batch(), toPlacement(settings)),
      emitBlock(emitter, state) {
        for (const { mesh } of getBlockModel(state).getParts(new Random(42))) mesh.outputTo(emitter);
      },
    };
  }

  #emit(emitter: QuadEmitter, model: ResolvedModel | undefined, batch: Batch, { turns, uvlock }: Placement): void {
    const { sprites } = this.#inputs;
    if (batch.models > MAX_INCLUDED_MODELS) return;
    const mesh = new MutableMesh();
    const turn = poseOf(turns);
    const outerLock = batch.lock;
    if (uvlock) batch.lock = turns;
    let isBaked = false;
    if (model) {
      batch.models++;
      const isAllowed = this.#checkLimits(model, batch);
      if (isAllowed) isBaked = this.#emitOwn(mesh.emitter(), model, batch);
    }
    if (!isBaked) {
      mesh.clear();
      emitCube(mesh.emitter(), sprites.get(MISSING_SPRITE));
    }
    batch.lock = outerLock;
    batch.quads += mesh.size;
    mesh.forEachMutable((quad) => {
      if (model?.transform) moveQuad(quad, model.transform);
      if (turn) moveQuad(quad, turn);
      if (!quad.renderLayer()) quad.renderLayer(model?.layer ?? sprites.find(quad).layerUnder(quad));
    });
    mesh.outputTo(emitter);
  }

  /** Returns whether the batch may include `model`. If not, that is reported, and the batch takes no more models. */
  #checkLimits(model: ResolvedModel, batch: Batch): boolean {
    const isTooLarge = batch.models > MAX_INCLUDED_MODELS || batch.quads > MAX_INCLUDED_QUADS;
    const isEndless = batch.open.includes(model) || batch.open.length > MAX_DEPTH;
    if (!isTooLarge && !isEndless) return true;
    batch.models = Number.POSITIVE_INFINITY;
    const { id, loader } = batch.open[0] ?? model;
    const [code, fault] = isEndless
      ? ['INVALID_MODEL', `includes itself, or models more than ${MAX_DEPTH} deep`]
      : ['LIMIT_EXCEEDED', `includes more than ${MAX_INCLUDED_MODELS} models or ${MAX_INCLUDED_QUADS} quads`];
    this.#inputs.report({ code, message: `The model ${id} ${fault}`, id, file: loader?.node.file });
    return false;
  }

  /** Returns whether it succeeded. */
  #emitOwn(emitter: QuadEmitter, model: ResolvedModel, batch: Batch): boolean {
    const baker = this.#baker(model, () => batch);
    if (!model.loader) {
      if (model.isGenerated) emitGeneratedItem(emitter, model, baker);
      else bakeElements(emitter, model, this.#inputs.sprites, NO_TURNS, batch.lock);
      return true;
    }
    batch.open.push(model);
    const isBaked = model.loader.bake(emitter, baker, model);
    batch.open.pop();
    return isBaked;
  }
}
