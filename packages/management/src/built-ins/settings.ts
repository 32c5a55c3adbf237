import type { SaveSetting } from '@twillmc/access-lists';
import { changeSetting } from '@twillmc/access-lists/internal';
import { TwillError } from '@twillmc/core';
import type { ServerSetting, ServerSettings } from '@twillmc/game';
import { z } from 'zod';
import { RpcError } from '../endpoints/rpc-error.js';
import type { BuiltIns, Served } from './built-ins.js';
import { Types } from './types.js';

type Value = string | number | boolean;
type ValueOf<Setting> = Setting extends ServerSetting<infer T extends Value> ? T : never;

/** One of the protocol's settings. */
interface SettingDescription<T extends Value> {
  readonly path: string;
  readonly paramName: string;
  /** Its key in `server.properties`, if the game has one for it. */
  readonly property: string | undefined;
  readonly schema: z.ZodType<T>;
  /** What it is, to follow "Tells" and "Sets". */
  readonly what: string;
  /** Its value in `server.properties`, where that has another unit. */
  readonly stored?: (value: T) => Value;
}

function addSetting<T extends Value>(
  builtIns: BuiltIns,
  { path, paramName, property, schema, what, stored = (value) => value }: SettingDescription<T>,
  find: (served: Served) => ServerSetting<T> | undefined,
  saveSetting: SaveSetting | undefined,
): void {
  const [getter, setter] = [`minecraft:serversettings/${path}`, `minecraft:serversettings/${path}/set`];
  const setting = (): ServerSetting<T> => find(builtIns.served) as ServerSetting<T>;
  builtIns.method(getter, { description: `Tells ${what}`, result: schema, handler: () => setting().get() });
  builtIns.method(setter, {
    description: `Sets ${what}`,
    paramName,
    params: schema,
    result: schema,
    async handler(_, value) {
      const save = (): unknown => property && saveSetting?.(property, stored(value));
      await changeSetting(setting(), value, save).catch((error) => {
        throw error instanceof TwillError && error.code === 'INVALID_ARGUMENT' ? new RpcError(error.message) : error;
      });
      return value;
    },
  });
  builtIns.whenServing((served) => {
    if (!find(served)) for (const name of [getter, setter]) builtIns.endpoints.delete(name);
  });
}

/** Reading and changing the settings. Those that the server turns out to lack are taken away again. */
export function addSettings(
  builtIns: BuiltIns,
  heartbeat: ServerSetting<number>,
  saveSetting: SaveSetting | undefined,
): void {
  const describe =
    <T extends Value>(schema: z.ZodType<T>) =>
    (path: string, paramName: string, property: string | undefined, what: string): SettingDescription<T> => ({
      path,
      paramName,
      property,
      schema,
      what,
    });
  const [flag, integer] = [describe(z.boolean()), describe(z.int32())];

  const ofServer: { readonly [Name in keyof ServerSettings]-?: SettingDescription<ValueOf<ServerSettings[Name]>> } = {
    motd: describe(z.string())('motd', 'message', 'motd', 'what the server list shows'),
    gameMode: describe(Types.gameType)('game_mode', 'mode', 'gamemode', 'the mode of new players'),
    difficulty: describe(Types.difficulty)('difficulty', 'difficulty', 'difficulty', 'the difficulty'),
    maxPlayers: integer('max_players', 'max', 'max-players', 'how many players can join'),
    viewDistance: integer('view_distance', 'distance', 'view-distance', 'how many chunks players see'),
    simulationDistance: integer(
      'simulation_distance',
      'distance',
      'simulation-distance',
      'in how many chunks entities move',
    ),
    entityBroadcastRange: integer(
      'entity_broadcast_range',
      'percentage_points',
      'entity-broadcast-range-percentage',
      'how far entities are seen',
    ),
    spawnProtectionRadius: integer(
      'spawn_protection_radius',
      'radius',
      'spawn-protection',
      'how far the spawn is protected',
    ),
    pauseWhenEmptySeconds: integer(
      'pause_when_empty_seconds',
      'seconds',
      'pause-when-empty-seconds',
      'when an empty server pauses',
    ),
    playerIdleSeconds: {
      ...integer('player_idle_timeout', 'seconds', 'player-idle-timeout', 'when an idle player is disconnected'),
      stored: (seconds) => Math.ceil(seconds / 60),
    },
    autosave: flag('autosave', 'enable', undefined, 'whether changes are saved by themselves'),
    forceGameMode: flag('force_game_mode', 'force', 'force-gamemode', 'whether all join in the mode of new players'),
    allowFlight: flag('allow_flight', 'allow', 'allow-flight', 'whether players may hover in survival mode'),
    acceptTransfers: flag('accept_transfers', 'accept', 'accepts-transfers', 'whether other servers can send players'),
    hideOnlinePlayers: flag(
      'hide_online_players',
      'hide',
      'hide-online-players',
      'whether the server list omits names',
    ),
    statusReplies: flag('status_replies', 'enable', 'enable-status', 'whether the server list is answered'),
  };
  for (const name of Object.keys(ofServer) as (keyof ServerSettings)[]) {
    const find = ({ server }: Served): ServerSetting<Value> | undefined => server.settings[name];
    addSetting(builtIns, ofServer[name] as SettingDescription<Value>, find, saveSetting);
  }

  const use = flag('use_allowlist', 'use', 'white-list', 'whether only those on the allowlist can join');
  addSetting(builtIns, use, ({ lists }) => lists.settings.useAllowlist, saveSetting);
  const enforce = flag('enforce_allowlist', 'enforce', 'enforce-whitelist', 'whether the allowlist turns players out');
  addSetting(builtIns, enforce, ({ lists }) => lists.settings.enforceAllowlist, saveSetting);
  const level = integer('operator_user_permission_level', 'level', 'op-permission-level', 'the level of new operators');
  addSetting(builtIns, level, ({ lists }) => lists.settings.operatorLevel, saveSetting);
  const interval = integer(
    'status_heartbeat_interval',
    'seconds',
    'status-heartbeat-interval',
    'the seconds between heartbeats',
  );
  addSetting(builtIns, interval, () => heartbeat, saveSetting);
}
