import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { GameMode } from '@twillmc/game';
import { FULL_HEALTH } from '../world/managed-entity.js';
import { readExperience, writeExperience } from './experience.js';
import { FULL_FOOD, type ManagedPlayer } from './managed-player.js';

/** Gives a player the health, food, experience and game mode that they were saved with. */
export function readPlayerTags(player: ManagedPlayer, data: NbtCompound): void {
  const health = Nbt.get(data, 'Health', 'float')?.value ?? FULL_HEALTH;
  const mode = Nbt.get(data, 'playerGameType', 'int')?.value ?? -1;
  player.alive = health !== 0;
  player.health = health >= 0 ? health : FULL_HEALTH;
  player.food = Nbt.get(data, 'foodLevel', 'int')?.value ?? FULL_FOOD;
  Object.assign(player, readExperience(data));
  player.gameMode = GameMode.VALUES[mode] ?? player.world.server.defaultGameMode;
}

/** What {@link readPlayerTags} reads. */
export function writePlayerTags(player: ManagedPlayer): Record<string, NbtElement> {
  const { health, gameMode, food } = player;
  return {
    Health: Nbt.float(health),
    playerGameType: Nbt.int(GameMode.VALUES.indexOf(gameMode)),
    foodLevel: Nbt.int(food | 0),
    ...writeExperience(player),
  };
}
