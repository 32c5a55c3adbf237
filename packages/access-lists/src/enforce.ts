import { Event, Scope, TwillError } from '@twillmc/core';
import {
  type MinecraftServer,
  ServerEntityEvents,
  ServerLifecycleEvents,
  ServerPlayerEntity,
  ServerPlayerEvents,
} from '@twillmc/game';
import { HostEvents } from '@twillmc/game/host';
import { OFFLINE_PERMISSION_LEVEL } from '@twillmc/game/internal';
import { AccessLists } from './access-lists.js';
import { addListCommands } from './commands.js';
import type { AccessListOptions, EnforcedLists } from './options.js';

const POLL_MILLISECONDS = 2000;
// Before mods' listeners, so that they see an operator's permission level.
const EARLY = 'twill:access_lists';

const enforced = /* @__PURE__ */ new WeakMap<MinecraftServer, Promise<AccessLists>>();

function watchPlayers(server: MinecraftServer, lists: AccessLists): void {
  ServerPlayerEvents.ALLOW_LOGIN.register((which, profile, address) =>
    which === server ? lists.refusalOf(profile, address) : undefined,
  );
  HostEvents.BYPASS_PLAYER_LIMIT.register(
    (which, profile) => which === server && lists.operatorOf(profile)?.bypassesPlayerLimit === true,
  );
  // As in the game: with no operator, nobody could ever build there.
  HostEvents.BYPASS_SPAWN_PROTECTION.register(
    (which, profile) => which === server && (lists.operators.isEmpty || lists.operatorOf(profile) !== undefined),
  );
  OFFLINE_PERMISSION_LEVEL.register((which, { uuid, name = '' }) =>
    which === server ? lists.operatorOf({ uuid, name })?.level : undefined,
  );
  ServerEntityEvents.ENTITY_LOAD.addPhaseOrdering(EARLY, Event.DEFAULT_PHASE);
  ServerEntityEvents.ENTITY_LOAD.register(EARLY, (entity) => {
    if (entity instanceof ServerPlayerEntity && entity.server === server) lists.updateLevel(entity);
  });
  ServerPlayerEvents.JOIN.register((player) => {
    if (player.server !== server) return;
    lists.profiles.remember(player);
    // A ban can come between the login and now.
    const reason = lists.refusalOf(player, player.ip);
    if (reason !== undefined) player.disconnect(reason);
  });
  ServerPlayerEvents.LEAVE.register((player) => {
    if (player.server === server) lists.forget(player);
  });
}

function watchFiles(lists: AccessLists): void {
  for (const file of lists.files) file.changed.register(() => lists.apply());
  // Through `server.files`, which need not be a folder that can be watched.
  let reading = false;
  const timer = setInterval(async () => {
    if (reading) return;
    reading = true;
    await lists.reload();
    reading = false;
  }, POLL_MILLISECONDS).unref();
  Scope.track('timer', 'access lists', () => clearInterval(timer));
}

/** The lists of a server, which are put in force with `options` if they are not yet. */
export function accessListsOf(server: MinecraftServer, options: AccessListOptions): Promise<AccessLists> {
  const known = enforced.get(server);
  if (known) return known;
  const lists = new AccessLists(server, options);
  const scope = new Scope('access-lists');
  scope.run(() => {
    watchPlayers(server, lists);
    watchFiles(lists);
    addListCommands(server, lists);
    ServerLifecycleEvents.SERVER_STOPPING.register(async (which) => {
      // A reload is queued behind any write, so this waits for the last write to end.
      if (which === server) await lists.reload();
    });
    ServerLifecycleEvents.SERVER_STOPPED.register((which) => {
      if (which === server) scope.dispose();
    });
  });
  for (const player of server.players) lists.profiles.remember(player);
  const ready = lists.reload().then(() => lists);
  enforced.set(server, ready);
  return ready;
}

/**
 * Enforces a server's `ops.json`, `whitelist.json`, `banned-players.json` and `banned-ips.json` until it stops, and adds
 * the commands that change them. It opens no port. Call it in `SERVER_STARTING`, before anyone can join.
 *
 * @throws `INVALID_STATE` if the server's lists are enforced already, and `INVALID_ARGUMENT` for an option that is not
 * valid, such as an `operatorLevel` above 4.
 * @example
 * ServerLifecycleEvents.SERVER_STARTING.register((server) => enforceAccessLists(server, { useAllowlist: true }));
 */
export async function enforceAccessLists(
  server: MinecraftServer,
  options: AccessListOptions = {},
): Promise<EnforcedLists> {
  if (enforced.has(server)) {
    const message =
      'This server already has its access lists. Call enforceAccessLists once, before startManagementServer';
    throw new TwillError('INVALID_STATE', message);
  }
  const lists = await accessListsOf(server, options);
  return { reload: () => lists.reload() };
}
