import { Direction, type Identifier, messageOf, type Problem, report, TwillError, type Vec3 } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { BlockColorProvider } from '../blocks/block-colors.js';
import { BlockRenderSettings } from '../blocks/block-settings.js';
import type { BlockModels } from '../loading/block-models.js';
import { type BlockStateModel, modelOwners, SimpleBlockStateModel } from '../model/block-state-model.js';
import { MultipartBlockStateModel } from '../model/multipart-model.js';
import { WeightedBlockStateModel } from '../model/weighted-model.js';
import { describeFluid, type Fluid } from './fluid.js';
import { fullSides, type Shape, shapeOf } from './shape.js';

/** A cell is one integer: the block's number in the table, above these flags. It is never 0. */
export enum Cell {
  /** The six lowest bits are the sides that it covers with solid quads. With all six it blocks sight. */
  ALL_SIDES = 0b111111,
  /** It darkens the corners beside it. */
  DARKENS = 1 << 6,
  /** It fills its cell, though perhaps with glass or leaves. */
  FULL_CUBE = 1 << 7,
  /** It covers a part of some side with solid quads. */
  PARTLY_OPAQUE = 1 << 8,
  /** It has a model with quads. */
  HAS_QUADS = 1 << 9,
  /** It may show quads even when all its neighbours are opaque. */
  HAS_UNCULLED = 1 << 10,
  /** It holds a fluid. */
  HAS_FLUID = 1 << 11,
  /** Where the block's number starts. */
  NUMBER_SHIFT = 12,
}

/** What the mesher knows of a block state. */
export interface Block extends Omit<BlockRenderSettings, 'fluid' | 'occludes' | 'darkensCorners'> {
  readonly state: BlockState;
  readonly model: BlockStateModel;
  /** Its model's geometry keys, if they are known ahead and equally likely. Most blocks have one. */
  readonly keys: readonly BlockStateModel[] | undefined;
  readonly opaque: Uint16Array;
  readonly color: BlockColorProvider | undefined;
  /** From its position to the one that seeds it: the halves of a door or a bed make the same choice. */
  readonly seedOffset: Vec3;
  readonly fluid: Fluid | undefined;
  /** Its fluid's level in ninths of a block: 8 for a source. */
  readonly fluidAmount: number;
}

function isFixed(model: BlockStateModel): boolean {
  const isMultipart = model.constructor === MultipartBlockStateModel;
  return isMultipart
    ? (model as MultipartBlockStateModel).models.every(isFixed)
    : model.constructor === SimpleBlockStateModel;
}

function keysOf(model: BlockStateModel): BlockStateModel[] | undefined {
  if (isFixed(model)) return [model];
  if (model.constructor !== WeightedBlockStateModel) return undefined;
  const { choices } = model as WeightedBlockStateModel;
  const isEven = choices.every((choice) => choice.weight === 1 && isFixed(choice.model));
  return isEven ? choices.map((choice) => choice.model) : undefined;
}

function seedOffsetOf(state: BlockState): Vec3 {
  const facing = state.get('facing');
  if (state.get('half') === 'upper') return Direction.vector('down');
  return state.get('part') === 'foot' && Direction.isValid(facing) ? Direction.vector(facing) : { x: 0, y: 0, z: 0 };
}

/** Numbers the block states that a mesher meets. */
export class BlockTable {
  /** By number. Number 0 is unused, so that a cell of 0 can mean "not read yet". */
  readonly blocks: Block[] = [undefined as never];
  readonly #models: BlockModels;
  readonly #onProblem: (problem: Problem) => void;
  readonly #cells = new Map<BlockState, number>();
  readonly #fluids = new Map<Identifier, Fluid | undefined>();
  readonly #failed = new Set<Identifier>();
  #lastState = BlockState.AIR;
  #lastCell = 0;

  constructor(models: BlockModels, onProblem: (problem: Problem) => void = report) {
    this.#models = models;
    this.#onProblem = onProblem;
  }

  /** The cell of a state. */
  cellOf(state: BlockState): number {
    // Around a section, one state follows itself most of the time.
    if (state === this.#lastState && this.#lastCell !== 0) return this.#lastCell;
    this.#lastCell = this.#cells.get(state) ?? this.#add(state);
    this.#lastState = state;
    return this.#lastCell;
  }

  /** Reports that a model threw, once for each block. */
  reportFailure(state: BlockState, model: BlockStateModel, cause: unknown): void {
    if (this.#failed.has(state.block)) return;
    this.#failed.add(state.block);
    const message = `The model of ${state} failed, so the missing model is drawn: ${messageOf(cause)}`;
    this.#onProblem({ code: 'MODEL_FAILED', message, id: state.block, mod: modelOwners.get(model), cause });
  }

  #add(state: BlockState): number {
    if (!(state instanceof BlockState))
      throw new TwillError(
        'INVALID_ARGUMENT',
        `getBlockState must give a BlockState, such as BlockState.AIR, not ${messageOf(state)}`,
      );
    const { atlas, missingModel } = this.#models;
    const settings = BlockRenderSettings.get(state);
    let model = this.#models.getModel(state);
    let shape: Shape;
    try {
      shape = shapeOf(model, atlas);
    } catch (error) {
      this.reportFailure(state, model, error);
      model = missingModel;
      shape = shapeOf(model, atlas);
    }
    const ownFluid = this.#fluidOf(state.block);
    const fluid = ownFluid ?? (settings.fluid && this.#fluidOf(settings.fluid));
    const level = ownFluid ? Number(state.get('level') ?? 0) : 0;
    const occludes = settings.occludes && settings.horizontalOffset === 0;
    const opaque = occludes ? shape.opaque : new Uint16Array(96);

    let flags = fullSides(opaque);
    if (occludes && fullSides(shape.covered) === Cell.ALL_SIDES)
      flags |= Cell.FULL_CUBE | (settings.darkensCorners ? Cell.DARKENS : 0);
    if (opaque.some((bits, row) => bits !== 0 && !(flags & (1 << (row >> 4))))) flags |= Cell.PARTLY_OPAQUE;
    if (!shape.isEmpty) flags |= Cell.HAS_QUADS;
    if (shape.hasUnculled) flags |= Cell.HAS_UNCULLED;
    if (fluid) flags |= Cell.HAS_FLUID;

    const cell = (this.blocks.length << Cell.NUMBER_SHIFT) | flags;
    this.blocks.push({
      state,
      model,
      keys: keysOf(model),
      opaque,
      color: this.#models.getColorProvider(state),
      seedOffset: seedOffsetOf(state),
      fluid,
      fluidAmount: level > 0 && level < 8 ? 8 - level : 8,
      hidesAgainstSelf: settings.hidesAgainstSelf,
      luminance: settings.luminance & 15,
      horizontalOffset: settings.horizontalOffset,
      verticalOffset: settings.verticalOffset,
    });
    this.#cells.set(state, cell);
    return cell;
  }

  #fluidOf(id: Identifier): Fluid | undefined {
    if (!this.#fluids.has(id)) this.#fluids.set(id, describeFluid(id, this.#models));
    return this.#fluids.get(id);
  }
}
