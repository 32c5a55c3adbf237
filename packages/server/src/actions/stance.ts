import { sendToViewers } from '../gameplay-packets.js';
import type { ManagedPlayer } from '../players/managed-player.js';

/** A player begins or stops to sneak. */
export function setSneaking(player: ManagedPlayer, sneaking: boolean): void {
  if (player.sneaking === sneaking) return;
  player.sneaking = sneaking;
  player.noteAction();
  sendToViewers(player, (packets) => packets.sendAppearance(player));
}

/** A player begins or stops to sprint. */
export function setSprinting(player: ManagedPlayer, sprinting: boolean): void {
  if (player.sprinting === sprinting) return;
  player.sprinting = sprinting;
  for (const { packets } of player.watchers) packets.sendAppearance(player);
}

/** A player begins or stops to fly, as far as they may. A spectator always flies. */
export function setFlying(player: ManagedPlayer, flying: boolean): void {
  player.flying = player.gameMode === 'spectator' || (flying && player.allowFlying);
}
