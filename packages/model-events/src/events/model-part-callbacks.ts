import { Event, guard, Identifier, type Registration, TwillError } from '@twillmc/core';
import type { BlockEntity, BlockEntityType, Entity } from '@twillmc/game';
import type { PartView } from '../data/part-view.js';
import { PartTreePath } from '../parts/part-tree-path.js';
import type { RenderContext } from '../render/render-context.js';
import {
  addListener,
  addPhaseOrdering,
  FAILED,
  type Listener,
  MATCHERS,
  type MatchingStrategy,
  POSE_PHASE,
} from './listeners.js';

/** Runs just before a part is drawn, with the matrices in its parent's space. */
export type PartListener = (view: PartView, context: RenderContext) => void;

/** A {@link PartListener} for the parts of one type of entity. */
export type EntityPartListener = (entity: Entity, view: PartView, context: RenderContext) => void;

/** A {@link PartListener} for the parts of one type of block entity. */
export type BlockEntityPartListener = (blockEntity: BlockEntity, view: PartView, context: RenderContext) => void;

/** How a listener is registered. */
export interface PartListenerOptions {
  /** When it runs among the listeners of a part. Default: `Event.DEFAULT_PHASE`. */
  readonly phase?: Identifier;
}

const registries = new Map<string, ModelPartCallbacks>();

/**
 * The listeners for the parts whose path matches. For one part they run by phase; within a phase `exact` ones run
 * first, and otherwise in the order they were registered.
 *
 * @example
 * const HAT = ModelPart.of({ textureSize: [32, 16], cuboids: [{ min: [-3, -5, -3], size: [6, 5, 6] }] });
 * ModelPartCallbacks.get('head').register('minecraft:player', (_player, view, context) => {
 *   if (view.moveToFace(context.matrices, 'top')) HAT.render(context, 'demo:textures/entity/hat.png');
 * });
 */
export class ModelPartCallbacks {
  /** For listeners that move, repeat or cancel a part. It runs before the default phase, so accessories follow. */
  static readonly POSE_PHASE: Identifier = POSE_PHASE;

  readonly strategy: MatchingStrategy;
  readonly path: PartTreePath;

  private constructor(strategy: MatchingStrategy, path: PartTreePath) {
    this.strategy = strategy;
    this.path = path;
  }

  /**
   * The registry for parts whose path ends with `path`.
   *
   * @param path - Part names joined by `/`, such as `head` or `head/hat`.
   * @throws `INVALID_PART_PATH` for a character outside `a-z 0-9 . _ - /`.
   */
  static get(path: PartTreePath | string): ModelPartCallbacks;
  /**
   * The registry for parts whose path matches `path` by `strategy`. The same pair gives the same registry.
   *
   * @throws `INVALID_ARGUMENT` for an unknown strategy, or `INVALID_PART_PATH`.
   * @example
   * // The head, and every part below it.
   * ModelPartCallbacks.get('starts_with', 'head').register((view) => console.log(view.path.last));
   */
  static get(strategy: MatchingStrategy, path: PartTreePath | string): ModelPartCallbacks;
  static get(first: PartTreePath | string, second?: PartTreePath | string): ModelPartCallbacks {
    const strategy = (second === undefined ? 'ends_with' : first) as MatchingStrategy;
    if (!Object.hasOwn(MATCHERS, strategy)) {
      const known = Object.keys(MATCHERS).join(', ');
      throw new TwillError('INVALID_ARGUMENT', `The matching strategy must be one of ${known}, not "${strategy}"`);
    }
    const path = PartTreePath.of(second === undefined ? first : second);
    const key = `${strategy} ${path}`;
    const registry = registries.get(key) ?? new ModelPartCallbacks(strategy, path);
    registries.set(key, registry);
    return registry;
  }

  /**
   * Asks for the listeners of phase `first` to run before those of `second`, on every part.
   *
   * @throws `INVALID_IDENTIFIER` for a wrong id, or `INVALID_PHASE_ORDERING` if both are the same phase.
   * @example
   * ModelPartCallbacks.addPhaseOrdering('demo:resize', ModelPartCallbacks.POSE_PHASE);
   */
  static addPhaseOrdering(first: Identifier, second: Identifier): void {
    addPhaseOrdering(first, second);
  }

  /**
   * Registers a listener for these parts, whatever they are drawn for.
   *
   * @throws `INVALID_ARGUMENT` if `listener` is not a function, or `INVALID_IDENTIFIER` for a wrong phase.
   * @example
   * ModelPartCallbacks.get('tail').register((_view, context) => context.cancel());
   */
  register(listener: PartListener, options?: PartListenerOptions): Registration;
  /**
   * Registers a listener that runs while the innermost thing being drawn is an entity of this type.
   *
   * @throws `INVALID_ARGUMENT` if `listener` is not a function, or `INVALID_IDENTIFIER` for a wrong type or phase.
   * @example
   * ModelPartCallbacks.get('head').register(
   *   'minecraft:player',
   *   (_player, { part }) => {
   *     part.roll += 0.3;
   *   },
   *   { phase: ModelPartCallbacks.POSE_PHASE },
   * );
   */
  register(entityType: Identifier, listener: EntityPartListener, options?: PartListenerOptions): Registration;
  /** Registers a listener that runs while the innermost thing being drawn is a block entity of this type. */
  register(type: BlockEntityType, listener: BlockEntityPartListener, options?: PartListenerOptions): Registration;
  register(first: PartListener | Identifier | BlockEntityType, second?: unknown, third?: unknown): Registration {
    const isForAnyType = typeof first === 'function' || second === undefined;
    const callback = isForAnyType ? first : second;
    const options = isForAnyType ? second : third;
    const type = isForAnyType ? undefined : (first as Identifier | BlockEntityType);
    if (!isForAnyType && typeof type !== 'string' && typeof type?.id !== 'string') {
      const wanted = 'an entity type such as "minecraft:player", or a BlockEntityType';
      throw new TwillError('INVALID_ARGUMENT', `Expected ${wanted}, not ${String(type)}`);
    }
    if (options !== undefined && typeof options !== 'object') {
      throw new TwillError('INVALID_ARGUMENT', `Expected options such as { phase }, not ${String(options)}`);
    }
    const name = `ModelPartCallbacks ${this.strategy} /${this.path}`;
    return addListener(name, {
      strategy: this.strategy,
      path: this.path,
      phase: Identifier.parse((options as PartListenerOptions | undefined)?.phase ?? Event.DEFAULT_PHASE),
      entityType: typeof type === 'string' ? Identifier.parse(type) : undefined,
      blockEntityType: typeof type === 'object' ? type.id : undefined,
      call: guard(callback as Listener['call'], { role: `A listener of ${name}`, fallback: FAILED }),
      active: true,
      running: false,
    });
  }
}
