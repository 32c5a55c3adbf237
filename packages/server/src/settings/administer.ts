import { installOnce } from '@twillmc/core';
import { GameRuleEvents, GameRules, type GameRuleValue, type ServerSetting } from '@twillmc/game';
import { ManagedServer } from '../managed-server.js';
import type { GameWorld } from '../regions/game-world.js';
import { readPlayerFile } from '../regions/player-file.js';
import { addAdminCommands } from './admin-commands.js';
import { checkSetting, type SettingValues } from './setting-options.js';

/** What a server's owner has chosen for its start. */
export interface AdminChoices {
  readonly settingValues: SettingValues;
  /** Values, by name or id, for the rules that the world has none for. */
  readonly gameRules: Readonly<Record<string, GameRuleValue | undefined>> | undefined;
  /** The world that the game itself has saved in its folder. */
  readonly gameWorld: GameWorld | undefined;
}

/** Each of the engine's settings. A host offers those that can have an effect on it. */
export type EngineSettings = { readonly [Name in keyof SettingValues]: ServerSetting<SettingValues[Name]> };

const install = installOnce(() => {
  addAdminCommands((server) => server instanceof ManagedServer);
  GameRuleEvents.CHANGED.register((server, key) => {
    if (key === GameRules.SPECTATORS_GENERATE_CHUNKS && server instanceof ManagedServer)
      for (const player of server.players) player.view.recenter();
  });
});

/**
 * Gives a server what it takes over from the game's world and its commands for admins, and makes its settings. Call it
 * before `start`.
 */
export function administer(server: ManagedServer, choices: AdminChoices): EngineSettings {
  install();
  const level = choices.gameWorld?.level;
  if (level) server.sky.begin(level);
  server.saves.readPlayerForm = (saved, name) =>
    readPlayerFile(saved, name, server.minecraftVersion, level !== undefined);
  const chosenRules = Object.entries(choices.gameRules ?? {}).filter(([, value]) => value !== undefined);
  server.gameRules.inherit(
    level?.gameRules ?? new Map(),
    new Map(chosenRules.map(([name, value]) => [name, String(value)])),
  );

  const values = { ...choices.settingValues };
  function setting<Name extends keyof SettingValues>(
    name: Name,
    apply?: (value: SettingValues[Name]) => void,
  ): ServerSetting<SettingValues[Name]> {
    apply?.(values[name]);
    return {
      get: () => values[name],
      set(value) {
        values[name] = checkSetting(name, value);
        apply?.(value);
      },
    };
  }

  return {
    gameMode: {
      ...setting('gameMode', (mode) => {
        server.defaultGameMode = mode;
      }),
      // A host's own commands change it too.
      get: () => server.defaultGameMode,
    },
    autosave: setting('autosave', (enabled) => {
      server.saves.autosave = enabled;
    }),
    entityBroadcastRange: setting('entityBroadcastRange', () => {
      for (const player of server.players) player.view.reviewEntities();
    }),
    difficulty: setting('difficulty'),
    forceGameMode: setting('forceGameMode'),
    spawnProtectionRadius: setting('spawnProtectionRadius'),
    playerIdleSeconds: setting('playerIdleSeconds'),
    pauseWhenEmptySeconds: setting('pauseWhenEmptySeconds'),
    simulationDistance: setting('simulationDistance'),
    allowFlight: setting('allowFlight'),
    acceptTransfers: setting('acceptTransfers'),
    hideOnlinePlayers: setting('hideOnlinePlayers'),
    statusReplies: setting('statusReplies'),
  };
}
