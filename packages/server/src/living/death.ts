import {
  type DamageSource,
  GameRules,
  ItemStack,
  ServerEntityCombatEvents,
  ServerLivingEntityEvents,
  ServerPlayerEvents,
} from '@twillmc/game';
import { Text } from '@twillmc/text';
import { sendToViewers } from '../gameplay-packets.js';
import type { ManagedServer } from '../managed-server.js';
import { announce } from '../messages/announce.js';
import { NO_EXPERIENCE } from '../players/experience.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { TrackedEntity } from '../tracking/tracker.js';

/** The source of `kill`. */
export const KILLED: DamageSource = { type: 'minecraft:generic_kill' };

/** The game's key for each death without an attacker, and Twill's words for a client that has no language. */
const MESSAGES: Readonly<Record<string, readonly [key: string, fallback: string]>> = {
  'minecraft:fall': ['fall', '%s fell to their death'],
  'minecraft:out_of_world': ['outOfWorld', '%s fell into the void'],
  'minecraft:starve': ['starve', '%s starved'],
  'minecraft:magic': ['magic', '%s died of magic'],
  'minecraft:wither': ['wither', '%s withered'],
};

function deathMessage({ displayName }: TrackedEntity, { type, attacker }: DamageSource): Text {
  if (attacker)
    return Text.translatableWithFallback('death.attack.mob', '%s was killed by %s', displayName, attacker.displayName);
  const [key, fallback] = MESSAGES[type] ?? ['generic', '%s died'];
  return Text.translatableWithFallback(`death.attack.${key}`, fallback, displayName);
}

function dropEverything(player: ManagedPlayer): void {
  const { inventory } = player;
  for (let slot = 0; slot < inventory.size; slot++) {
    const stack = inventory.getStack(slot);
    if (stack.isEmpty) continue;
    inventory.setStack(slot, ItemStack.EMPTY);
    player.dropItem(stack, { throwRandomly: true });
  }
  player.setExperience(NO_EXPERIENCE);
}

/** A mob or a player dies. Nothing prevents it any more. */
export function die(entity: TrackedEntity, source: DamageSource): void {
  if (!entity.alive || entity.removed) return;
  const { server } = entity.world;
  const player = 'packets' in entity ? entity : undefined;
  const announces = player !== undefined && server.gameRules.get(GameRules.SHOW_DEATH_MESSAGES);
  const message = announces ? deathMessage(entity, source) : Text.empty();
  entity.alive = false;
  entity.health = 0;
  entity.markDirty();
  entity.clearStatusEffects();
  player?.screens.close(true);
  sendToViewers(entity, (packets) => packets.sendDeath(entity, message));
  player?.packets.sendHealth();
  if (announces) announce(player, 'death', message);

  if (source.attacker)
    ServerEntityCombatEvents.AFTER_KILLED_OTHER_ENTITY.invoker()(entity.world, source.attacker, entity);
  ServerLivingEntityEvents.AFTER_DEATH.invoker()(entity, source);
  if (!('packets' in entity)) {
    entity.discard();
    return;
  }
  ServerPlayerEvents.AFTER_DEATH.invoker()(entity);
  // One whom a listener has disconnected was saved with their items.
  const keepsItems =
    entity.removed || entity.gameMode === 'spectator' || server.gameRules.get(GameRules.KEEP_INVENTORY);
  if (!keepsItems) dropEverything(entity);
}

/** Runs in each tick. Those whose death a mod vetoed without healing them die now. */
export function finishDying({ dying }: ManagedServer): void {
  if (dying.size === 0) return;
  const due = [...dying];
  dying.clear();
  for (const [entity, source] of due) if (entity.health === 0) die(entity, source);
}
