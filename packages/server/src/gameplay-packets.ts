import type { BlockPos, Identifier, Vec3 } from '@twillmc/core';
import type {
  DamageSource,
  PlayedSound,
  SpawnedParticles,
  SpawnParticlesOptions,
  StatusEffectInstance,
} from '@twillmc/game';
import type { DisplayReceiver } from '@twillmc/game/internal';
import type { Text } from '@twillmc/text';
import type { ManagedPlayer } from './players/managed-player.js';
import type { TrackedEntity } from './tracking/tracker.js';

/** Particles, with what their kind needs. */
export type Particles = SpawnedParticles & SpawnParticlesOptions;

/** How a host tells one player's client of health, effects, the sky and the like. An entity may be that player. */
export interface GameplayPackets extends DisplayReceiver {
  /** Their health and hunger. At 0 they are dead. */
  sendHealth(): void;
  sendExperience(): void;
  sendGameMode(): void;
  /** Whether they may fly. */
  sendAbilities(): void;
  /** An entity's custom name, and whether it sneaks, glows or is invisible. */
  sendAppearance(entity: TrackedEntity): void;
  /** An entity's most health, and its speed. */
  sendAttributes(entity: TrackedEntity): void;
  sendEffect(entity: TrackedEntity, effect: StatusEffectInstance): void;
  sendEffectRemoved(entity: TrackedEntity, id: Identifier): void;
  /** In blocks a tick. */
  sendVelocity(entity: TrackedEntity, velocity: Vec3): void;
  sendHurt(entity: TrackedEntity, source: DamageSource): void;
  sendTotemUsed(entity: TrackedEntity): void;
  /** A mob is about to be removed. A player sees `message` on their death screen. */
  sendDeath(entity: TrackedEntity, message: Text): void;
  sendTime(): void;
  sendWeather(): void;
  sendSound(sound: PlayedSound): void;
  sendParticles(particles: Particles): void;
  /** What is really at a place, after a guess of their client's. */
  sendBlock(pos: BlockPos): void;
  /** What their list calls a player, and whether it shows them. */
  sendListEntry(player: ManagedPlayer): void;
}

/** Sends packets to everybody whose client has an entity: its watchers, and a player themselves. */
export function sendToViewers(entity: TrackedEntity, send: (packets: GameplayPackets) => void): void {
  if (entity.removed) return;
  if ('packets' in entity) send(entity.packets);
  for (const watcher of entity.watchers) send(watcher.packets);
}
