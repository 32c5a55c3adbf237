import type { SaveSetting } from '@twillmc/access-lists';
import { type AccessLists, changeSetting } from '@twillmc/access-lists/internal';
import { TwillError } from '@twillmc/core';
import type { ServerSetting } from '@twillmc/game';
import { z } from 'zod';
import { RpcError } from '../endpoints/rpc-error.js';
import type { BuiltIns } from './built-ins.js';
import { Types } from './types.js';

/** What a setting is called: in its methods, as their parameter, and in `server.properties`. */
type Names = readonly [path: string, paramName: string, property: string];

/** Reading and changing the settings that this server has. */
export function addSettings(
  builtIns: BuiltIns,
  lists: AccessLists,
  heartbeat: ServerSetting<number>,
  saveSetting: SaveSetting | undefined,
): void {
  function add<Value extends string | number | boolean>(
    [path, paramName, property]: Names,
    schema: z.ZodType<Value>,
    setting: ServerSetting<Value> | undefined,
    what: string,
  ): void {
    if (!setting) return;
    builtIns.method(`serversettings/${path}`, {
      description: `Tells ${what}`,
      result: schema,
      handler: () => setting.get(),
    });
    builtIns.method(`serversettings/${path}/set`, {
      description: `Sets ${what}`,
      paramName,
      params: schema,
      result: schema,
      async handler(_, value) {
        await changeSetting(setting, value, property, saveSetting).catch((error) => {
          throw error instanceof TwillError && error.code === 'INVALID_ARGUMENT' ? new RpcError(error.message) : error;
        });
        return value;
      },
    });
  }

  const { motd, maxPlayers, viewDistance, gameMode, difficulty } = builtIns.server.settings;
  const { useAllowlist, enforceAllowlist, operatorLevel } = lists.settings;
  const [flag, integer] = [z.boolean(), z.int32()];
  add(['motd', 'message', 'motd'], z.string(), motd, 'what the server list shows');
  add(['max_players', 'max', 'max-players'], integer, maxPlayers, 'how many players can join');
  add(['view_distance', 'distance', 'view-distance'], integer, viewDistance, 'how many chunks players see');
  add(['game_mode', 'mode', 'gamemode'], Types.gameType, gameMode, 'the mode of new players');
  add(['difficulty', 'difficulty', 'difficulty'], Types.difficulty, difficulty, 'the difficulty');
  add(['use_allowlist', 'use', 'white-list'], flag, useAllowlist, 'whether only those on the allowlist can join');
  add(
    ['enforce_allowlist', 'enforce', 'enforce-whitelist'],
    flag,
    enforceAllowlist,
    'whether the allowlist turns players out',
  );
  add(
    ['operator_user_permission_level', 'level', 'op-permission-level'],
    integer,
    operatorLevel,
    'the level of new operators',
  );
  add(
    ['status_heartbeat_interval', 'seconds', 'status-heartbeat-interval'],
    integer,
    heartbeat,
    'the seconds between heartbeats',
  );
}
