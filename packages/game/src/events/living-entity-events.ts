import type { DamageSource } from '../entities/damage-source.js';
import type { ServerEntity } from '../entities/entity.js';
import type { ServerWorld } from '../world/server-world.js';
import { notification } from './notification.js';
import { veto } from './veto.js';

type Damage = [entity: ServerEntity, source: DamageSource, amount: number];

/**
 * A mob or a player is hurt, or dies.
 *
 * @example
 * ServerLivingEntityEvents.ALLOW_DAMAGE.register((entity, source) => source.type !== 'minecraft:fall');
 */
export const ServerLivingEntityEvents = {
  /** It is about to be hurt by `amount`, before armour. Return `false` to spare it. */
  ALLOW_DAMAGE: /* @__PURE__ */ veto<Damage>('ServerLivingEntityEvents.ALLOW_DAMAGE'),
  /**
   * It was hurt, and lives. Both amounts are before armour. There are no shields, so nothing is `blocked`.
   *
   * @example
   * ServerLivingEntityEvents.AFTER_DAMAGE.register((entity, { attacker }, amount) => attacker?.heal(amount / 2));
   */
  AFTER_DAMAGE: /* @__PURE__ */ notification<
    [entity: ServerEntity, source: DamageSource, baseDamageTaken: number, damageTaken: number, blocked: boolean]
  >('ServerLivingEntityEvents.AFTER_DAMAGE'),
  /**
   * Damage has left it no health, and no totem was used yet. To save it, raise its health and return `false`.
   *
   * @example
   * ServerLivingEntityEvents.ALLOW_DEATH.register((entity) => {
   *   if (!entity.customName) return true;
   *   entity.setHealth(1);
   *   return false;
   * });
   */
  ALLOW_DEATH: /* @__PURE__ */ veto<Damage>('ServerLivingEntityEvents.ALLOW_DEATH'),
  /**
   * It has died. It is still in its world, and a player still has their items.
   *
   * @example
   * ServerLivingEntityEvents.AFTER_DEATH.register((entity) => {
   *   if (entity.type === 'minecraft:pig') entity.world.dropStack(entity.pos, ItemStack.of('minecraft:porkchop'));
   * });
   */
  AFTER_DEATH: /* @__PURE__ */ notification<[entity: ServerEntity, source: DamageSource]>(
    'ServerLivingEntityEvents.AFTER_DEATH',
  ),
} as const;

/**
 * Fights between entities.
 *
 * @example
 * ServerEntityCombatEvents.AFTER_KILLED_OTHER_ENTITY.register((world, killer, victim) => {
 *   if (killer instanceof ServerPlayerEntity) killer.addExperience(5);
 * });
 */
export const ServerEntityCombatEvents = {
  /** The attacker of the fatal damage has killed. `AFTER_DEATH` follows. */
  AFTER_KILLED_OTHER_ENTITY: /* @__PURE__ */ notification<
    [world: ServerWorld, killer: ServerEntity, victim: ServerEntity]
  >('ServerEntityCombatEvents.AFTER_KILLED_OTHER_ENTITY'),
} as const;
