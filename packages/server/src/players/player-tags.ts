import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { GameMode } from '@twillmc/game';
import { readLivingTags, writeLivingTags } from '../living/living-tags.js';
import { readSpawnPoint, SPAWN_KEY, writeSpawnPoint } from '../world/moved-spawns.js';
import { readExperience, writeExperience } from './experience.js';
import type { ManagedPlayer } from './managed-player.js';

/** The game saves `mayfly` for creative mode too, so a mod's permission has a tag of its own. */
const MAY_FLY_KEY = 'twill:may_fly';

/** Gives a player the health, food, experience and game mode that they were saved with. */
export function readPlayerTags(player: ManagedPlayer, data: NbtCompound): void {
  const { hungerManager: hunger } = player;
  const mode = Nbt.get(data, 'playerGameType', 'int')?.value ?? -1;
  readLivingTags(player, data);
  player.alive = player.health !== 0;
  hunger.foodLevel = Nbt.get(data, 'foodLevel', 'int')?.value ?? hunger.foodLevel;
  hunger.saturationLevel = (Nbt.get(data, 'foodSaturationLevel', 'float')?.value ?? hunger.saturationLevel) || 0;
  hunger.exhaustion = Nbt.get(data, 'foodExhaustionLevel', 'float')?.value || 0;
  Object.assign(player, readExperience(data));
  player.mode = GameMode.VALUES[mode] ?? player.world.server.defaultGameMode;
  player.spawnPoint = readSpawnPoint(Nbt.get(data, SPAWN_KEY), player.world.server);
  player.mayFly = Boolean(Nbt.get(data, MAY_FLY_KEY, 'byte')?.value);
}

/** What {@link readPlayerTags} reads. `saved` is what it was given. */
export function writePlayerTags(player: ManagedPlayer, saved: NbtCompound): Record<string, NbtElement> {
  const { health, gameMode, hungerManager: hunger, mayFly } = player;
  const tags = {
    ...writeLivingTags(player, saved),
    Health: Nbt.float(health),
    playerGameType: Nbt.int(GameMode.VALUES.indexOf(gameMode)),
    foodLevel: Nbt.int(hunger.foodLevel),
    foodSaturationLevel: Nbt.float(hunger.saturationLevel),
    foodExhaustionLevel: Nbt.float(hunger.exhaustion),
    ...writeExperience(player),
    [SPAWN_KEY]: player.spawnPoint && writeSpawnPoint(player.spawnPoint),
    [MAY_FLY_KEY]: mayFly ? Nbt.byte(1) : undefined,
  };
  // A tag that is undefined is left out of the file.
  return tags as Record<string, NbtElement>;
}
