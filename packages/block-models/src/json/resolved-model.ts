import type { Identifier } from '@twillmc/core';
import type { BlockRenderLayer, QuadEmitter } from '@twillmc/mesh';
import type { JsonNode } from '@twillmc/resources';
import type { ModelBaker } from '../baking/model-baker.js';
import type { Pose } from '../baking/pose.js';
import type { ItemDisplay, ItemDisplayContext } from '../items/display.js';
import type { RecordedDependencies } from '../loaders/dependencies.js';
import type { BlockStateModel, SimpleBlockStateModel } from '../model/block-state-model.js';
import type { ModelElement } from './model-file.js';
import type { Texture } from './texture-values.js';

/** Geometry that is safe to call. */
export interface Geometry {
  /** Returns whether it succeeded. A failure has been reported. */
  bake(emitter: QuadEmitter, baker: ModelBaker, model: ResolvedModel): boolean;
  createBlockModel?(baked: SimpleBlockStateModel, baker: ModelBaker): BlockStateModel | undefined;
  /** The model whose `display` an item has there, if not this one. */
  displayedAs?(context: ItemDisplayContext): JsonNode;
}

/** What a loader made of a file. */
export interface LoadedGeometry extends Geometry {
  readonly id: Identifier;
  /** Where the file names its loader. */
  readonly node: JsonNode;
  readonly dependencies: RecordedDependencies;
  readonly isSubstitute: boolean;
}

/** A model with all that it inherits. At most one of `elements`, `loader` and `isGenerated` gives it quads. */
export interface ResolvedModel extends ItemDisplay {
  readonly id: Identifier;
  /** Its own file, as messages name it. */
  readonly file: string | undefined;
  /** The models that it is made of, from itself to its last parent. */
  readonly chain: readonly Identifier[];
  readonly elements: readonly ModelElement[];
  readonly loader: LoadedGeometry | undefined;
  /** Whether it or a parent names a loader that nobody registered. */
  readonly hasUnknownLoader: boolean;
  /** Whether it is a flat item. */
  readonly isGenerated: boolean;
  /** Whether no file says what its geometry is, not even that it has none. */
  readonly isBlank: boolean;
  readonly ambientOcclusion: boolean;
  /** The layer of its `render_type`. */
  readonly layer: BlockRenderLayer | undefined;
  readonly transform: Pose | undefined;
  readonly visibility: ReadonlyMap<string, boolean>;
  /** Its own `overrides`, which are not inherited. */
  readonly overrides: JsonNode | undefined;
  /** The parent at which its chain ends, if that has no file. */
  readonly unreadParent: Identifier | undefined;
  /** The variables that lead to a sprite. */
  readonly textures: ReadonlyMap<string, Texture>;
}

/** Whether a model is certain to have no quads. */
export function isEmpty({ loader, isGenerated, elements }: ResolvedModel): boolean {
  return !loader && !isGenerated && elements.length === 0;
}
