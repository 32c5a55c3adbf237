import { guard, Identifier, type Registration, Scope, TwillError } from '@twillmc/core';
import type { Entity } from '@twillmc/game';
import { EntityModel } from './entity-model.js';

/** Picks the body of an entity, at every frame. `undefined` leaves the choice to others. */
export type EntityModelProvider = (entity: Entity) => EntityModel | undefined;

const providers = new Map<Identifier, readonly EntityModelProvider[]>();

/**
 * Where client mods give entities a body, or replace the one they have.
 *
 * @example
 * declare const CRAB: EntityModel;
 * EntityModelRegistry.register('minecraft:player', (player) => (player.name === 'Crabby' ? CRAB : undefined));
 */
export const EntityModelRegistry = {
  /**
   * Adds a provider for one type of entity. The newest is asked first.
   *
   * @throws `INVALID_IDENTIFIER` for a wrong entity type, or `INVALID_ARGUMENT` if `provider` is not a function.
   */
  register(entityType: Identifier, provider: EntityModelProvider): Registration {
    const type = Identifier.parse(entityType);
    if (typeof provider !== 'function') {
      throw new TwillError('INVALID_ARGUMENT', `The model provider of ${type} must be a function`);
    }
    const checked: EntityModelProvider = (entity) => {
      const model = provider(entity) ?? undefined;
      if (model === undefined || model instanceof EntityModel) return model;
      throw new TwillError('INVALID_MODEL', 'it must give an EntityModel or undefined');
    };
    const entry = guard(checked, { role: `The model provider of ${type}`, id: type });
    providers.set(type, [entry, ...(providers.get(type) ?? [])]);
    return Scope.track('entity model', type, () => {
      providers.set(type, providers.get(type)?.filter((other) => other !== entry) ?? []);
    });
  },
  /** The body that mods have chosen for an entity, if any has. */
  get(entity: Entity): EntityModel | undefined {
    const candidates = providers.get(entity.type);
    for (let i = 0; candidates && i < candidates.length; i++) {
      const model = candidates[i]?.(entity);
      if (model) return model;
    }
    return undefined;
  },
};
