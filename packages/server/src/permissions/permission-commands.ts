import { formatProblem, type Problem } from '@twillmc/core';
import {
  ArgumentTypes,
  CommandError,
  type MinecraftServer,
  Permissions,
  type ServerCommandSource,
} from '@twillmc/game';
import { registerFallbackCommand } from '@twillmc/game/internal';
import { withValue } from './edit-permissions.js';
import { type FileProvider, providers } from './file-provider.js';
import type { PermissionHolder, PermissionTable } from './permission-table.js';
import { PERMISSIONS_FILE, playerKeyOf } from './read-permissions.js';

const { oneOf, optional, player, string, suggesting } = ArgumentTypes;

type Kind = PermissionHolder['kind'];
/** Returns the path within a holder to change, and the new value. */
type Change = (holder: PermissionHolder | undefined) => [path: string[], value: unknown];

const forOwners = { requires: ({ server }: ServerCommandSource) => providers.has(server), permissionLevel: 4 };

function providerOf({ server }: ServerCommandSource): FileProvider {
  return providers.get(server) as FileProvider;
}

function failOn(problems: readonly Problem[]): void {
  const [first] = problems;
  if (first) throw new CommandError(first.file ? formatProblem({ ...first, file: PERMISSIONS_FILE }) : first.message);
}

/** The entry for a player who is named in a command: that of their uuid, if there is one. */
function findPlayer(
  { players }: PermissionTable,
  server: MinecraftServer,
  typed: string,
): PermissionHolder | undefined {
  const online = server.getPlayer(typed);
  if (online) return players.get(online.uuid) ?? players.get(online.name.toLowerCase());
  const id = playerKeyOf(typed);
  return [...players.values()].find(({ name }) => name?.toLowerCase() === id) ?? players.get(id);
}

async function edit(source: ServerCommandSource, kind: Kind, typed: string, change: Change): Promise<void> {
  const { server } = source;
  const problems = await providerOf(source).edit((text, table) => {
    const holder = kind === 'group' ? table.groups.get(typed.toLowerCase()) : findPlayer(table, server, typed);
    const online = kind === 'player' ? server.getPlayer(typed) : undefined;
    const [path, value] = change(holder);
    // Where Mojang vouches for players, a name can pass to someone else.
    const byUuid = !holder && online && server.onlineMode && value !== undefined;
    const newKey = byUuid ? online.uuid : online?.name;
    const place = [`${kind}s`, holder?.key ?? newKey ?? typed];
    const named = byUuid ? withValue(text, [...place, 'name'], online.name) : text;
    return withValue(named, [...place, ...path], value);
  });
  failOn(problems);
}

function registerEditing(kind: Kind): void {
  const groupNames = (source: ServerCommandSource): string[] => [...(providerOf(source).table?.groups.keys() ?? [])];
  const playerNames = ({ server }: ServerCommandSource): string[] => server.players.map(({ name }) => name);
  const name = suggesting(string(), kind === 'group' ? groupNames : playerNames);
  registerFallbackCommand(`permissions ${kind} set`, {
    ...forOwners,
    description: `Grants or denies a ${kind} a permission, or leaves it at its default`,
    args: { name, permission: string(), value: oneOf(['true', 'false', 'default']) },
    async executes({ name, permission, value }, source) {
      const stored = value === 'default' ? undefined : value === 'true';
      await edit(source, kind, name, () => [['permissions', permission], stored]);
      source.sendFeedback(`${permission} is now ${value} for ${name}`);
    },
  });
  registerFallbackCommand(`permissions ${kind} option`, {
    ...forOwners,
    description: `Sets an option of a ${kind}, or without a value removes it`,
    args: { name, option: string(), value: optional(string()) },
    async executes({ name, option, value }, source) {
      await edit(source, kind, name, () => [['options', option], value]);
      source.sendFeedback(
        value === undefined ? `${name} has no ${option} now` : `${option} is now "${value}" for ${name}`,
      );
    },
  });
  for (const joins of [true, false]) {
    registerFallbackCommand(`permissions ${kind} ${joins ? 'join' : 'leave'}`, {
      ...forOwners,
      description: joins ? `Puts a ${kind} into a group` : `Takes a ${kind} out of a group`,
      args: { name, group: suggesting(string(), groupNames) },
      async executes({ name, group }, source) {
        await edit(source, kind, name, (holder) => {
          const groups = holder?.groups ?? [];
          const others = groups.filter((other) => other !== group.toLowerCase());
          if (!joins && others.length === groups.length) throw new CommandError(`${name} is not in ${group}`);
          return [['groups'], joins ? [group, ...others] : others];
        });
        source.sendFeedback(`${name} is ${joins ? 'now' : 'no longer'} in ${group}`);
      },
    });
  }
}

/** Adds `/permissions`. Call it once. */
export function registerPermissionCommands(): void {
  registerEditing('player');
  registerEditing('group');
  registerFallbackCommand('permissions reload', {
    ...forOwners,
    description: `Reads ${PERMISSIONS_FILE} again`,
    async executes(_, source) {
      failOn(await providerOf(source).load());
      source.sendFeedback(`Read ${PERMISSIONS_FILE} again`);
    },
  });
  registerFallbackCommand('permissions check', {
    ...forOwners,
    description: 'Says whether a player has a permission, and why',
    args: { player: player(), permission: string() },
    executes({ player, permission }, source) {
      if (!/^\S+$/.test(permission)) throw new CommandError(`"${permission}" is no permission`);
      const value = Permissions.getPermissionValue(player, permission);
      const grant = providerOf(source).table?.findGrant(player, permission);
      let reason = '';
      if (grant && `${grant.value}` === value)
        reason = `, by "${grant.pattern}" of the ${grant.holder.kind} ${grant.holder.key}`;
      else if (value === 'default') reason = ', so the fallback of each check decides';
      source.sendFeedback(`${permission} is ${value} for ${player.name}${reason}`);
    },
  });
}
