import { Event, messageOf, report, Scope } from '@twillmc/core';
import {
  type MinecraftServer,
  ServerLifecycleEvents,
  ServerPlayerEvents,
  type ServerSetting,
  ServerWorldEvents,
} from '@twillmc/game';
import { checkInteger } from '@twillmc/game/internal';
import { protocolOf } from '@twillmc/networking/host';
import { z } from 'zod';
import { MAX_HEARTBEAT_SECONDS } from '../listener/options.js';
import type { BuiltIns } from './built-ins.js';
import { Types, toWire } from './types.js';

const ACTIVITY_MILLISECONDS = 30_000;
// Before any listener that could turn the player away.
const ACTIVITY_PHASE = 'twill:activity';

function stateOf(server: MinecraftServer | undefined, expectedVersion: string): z.output<typeof Types.serverState> {
  const { started = false, players = [], minecraftVersion: name = expectedVersion } = server ?? {};
  const version = { name, protocol: protocolOf(name) };
  return { started, players: players.length > 0 ? players.map(toWire) : undefined, version };
}

function reportSaveFailure(cause: unknown): void {
  report({
    code: 'SAVE_FAILED',
    message: `A save that a management client asked for failed: ${messageOf(cause)}`,
    cause,
  });
}

function addLifecycle(builtIns: BuiltIns): void {
  const started = builtIns.notification('server/started', 'The server has started');
  const stopping = builtIns.notification('server/stopping', 'The server is about to stop');
  const saving = builtIns.notification('server/saving', 'A save has begun');
  const saved = builtIns.notification('server/saved', 'A save is durable');
  ServerLifecycleEvents.SERVER_STARTED.register((server) => {
    if (server === builtIns.server) started();
  });
  ServerLifecycleEvents.SERVER_STOPPING.register((server) => {
    if (server === builtIns.server) stopping();
  });
  ServerWorldEvents.UNLOAD.register((_, world) => {
    if (world === builtIns.server?.overworld) saving();
  });
  ServerLifecycleEvents.SERVER_STOPPED.register((server) => {
    if (server !== builtIns.server) return;
    // This is the promise of the stop that is under way. If its save fails, the caller of that stop gets the error.
    server.stop().then(
      () => saved(),
      () => {},
    );
  });

  builtIns.method('server/save', {
    description: 'Saves the world. With flush, it answers once that is durable',
    paramName: 'flush',
    params: z.boolean(),
    result: z.boolean(),
    async handler(server, flush) {
      saving();
      const done = server.flush().then(() => saved());
      if (flush) await done;
      else done.catch(reportSaveFailure);
      return true;
    },
  });
  builtIns.method('server/stop', {
    description: 'Saves and stops the server',
    result: z.boolean(),
    handler(server) {
      server.stop().catch(reportSaveFailure);
      return true;
    },
  });
}

function addActivity(builtIns: BuiltIns): void {
  const activity = builtIns.notification('server/activity', 'Someone has asked to join; at most once in 30 seconds');
  let last = Number.NEGATIVE_INFINITY;
  ServerPlayerEvents.ALLOW_LOGIN.addPhaseOrdering(ACTIVITY_PHASE, Event.DEFAULT_PHASE);
  ServerPlayerEvents.ALLOW_LOGIN.register(ACTIVITY_PHASE, (server) => {
    if (server !== builtIns.server || performance.now() - last < ACTIVITY_MILLISECONDS) return undefined;
    last = performance.now();
    activity();
    return undefined;
  });
}

/** The game sends these while it rewrites a whole world before its start. Twill converts each part as it loads. */
function addUpgrade(builtIns: BuiltIns): void {
  const never = 'Never sent: this server converts an older world piece by piece, as it loads';
  builtIns.notification('world/upgrade_started', never);
  builtIns.notification('world/upgrade_progress', never, z.number(), 'progress');
  builtIns.notification('world/upgrade_finished', never);
  builtIns.notification('world/upgrade_failed', never, z.string(), 'reason');
}

/** The server's status, saving and stopping. Gives the setting for the seconds between status notifications. */
export function addServer(
  builtIns: BuiltIns,
  minecraftVersion: string,
  heartbeatSeconds: number,
): ServerSetting<number> {
  const state = (): z.output<typeof Types.serverState> => stateOf(builtIns.server, minecraftVersion);
  builtIns.method('server/status', {
    description: 'Tells whether the server has started, its version and its players',
    result: Types.serverState,
    handler: state,
  });
  addLifecycle(builtIns);
  addActivity(builtIns);
  addUpgrade(builtIns);

  const status = builtIns.notification('server/status', 'The heartbeat', Types.serverState, 'status');
  let interval = 0;
  let timer: NodeJS.Timeout | undefined;
  const set = (seconds: number): void => {
    interval = checkInteger(seconds, 'The heartbeat interval', 0, MAX_HEARTBEAT_SECONDS);
    clearInterval(timer);
    if (seconds > 0) timer = setInterval(() => status(state()), seconds * 1000).unref();
  };
  set(heartbeatSeconds);
  Scope.track('timer', 'heartbeat', () => clearInterval(timer));
  return { get: () => interval, set };
}
