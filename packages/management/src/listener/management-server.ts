import { isIPv6 } from 'node:net';
import { accessListsOf } from '@twillmc/access-lists/internal';
import { Scope, TwillError } from '@twillmc/core';
import { type MinecraftServer, ServerLifecycleEvents } from '@twillmc/game';
import { resolveVersion } from '@twillmc/networking/host';
import { BuiltIns } from '../built-ins/built-ins.js';
import { addGameRules } from '../built-ins/game-rules.js';
import { addLists } from '../built-ins/lists.js';
import { addPlayers } from '../built-ins/players.js';
import { addServer } from '../built-ins/server.js';
import { addSettings } from '../built-ins/settings.js';
import { broadcastsByServer } from '../endpoints/registries.js';
import { Dispatcher } from '../rpc/dispatcher.js';
import { Listener } from './listener.js';
import { checkManagementOptions, hostOf, isLoopback, limitsOf, type ManagementOptions } from './options.js';

/** The management listener of one server. */
export interface ManagementServer extends AsyncDisposable {
  /** Such as `ws://127.0.0.1:25585/`. */
  readonly url: string;
  readonly port: number;
  /** Whether only this machine can reach it. */
  readonly loopback: boolean;
  /** How many clients it has. */
  readonly clientCount: number;
  /** Ends every connection. That happens by itself once the server has stopped. The access lists stay in force. */
  close(): Promise<void>;
}

/** A management listener that is there before its server, as in the game. */
export interface ManagementListener extends ManagementServer {
  /**
   * Gives it its server, which is starting or running. It calls `enforceAccessLists` unless that was done.
   *
   * @throws `INVALID_STATE` if it has a server already, and `SCOPE_DISPOSED` if it is closed.
   */
  attach(server: MinecraftServer): Promise<void>;
}

/** Options of {@link startManagementListener}. */
export interface ManagementListenerOptions extends ManagementOptions {
  /** What `server/status` tells until there is a server, such as `1.21.4`. */
  readonly minecraftVersion: string;
}

async function start(options: ManagementListenerOptions, first?: MinecraftServer): Promise<ManagementListener> {
  checkManagementOptions(options);
  const { saveSetting, minecraftVersion } = options;
  const host = hostOf(options);
  const listener = new Listener(options);
  const builtIns = new BuiltIns(listener.broadcast);
  const scope = new Scope('management');
  let closed: Promise<void> | undefined;
  const close = (): Promise<void> => {
    scope.dispose();
    closed ??= listener.close();
    return closed;
  };
  Scope.track('management listener', host, () => void close());

  let isAttached = false;
  const attach = async (server: MinecraftServer): Promise<void> => {
    if (isAttached)
      throw new TwillError('INVALID_STATE', 'A management listener serves one server, and has it already');
    isAttached = true;
    const lists = await accessListsOf(server, { saveSetting });
    scope.run(() => {
      builtIns.serve({ server, lists });
      const broadcasts = broadcastsByServer.get(server) ?? new Set();
      broadcastsByServer.set(server, broadcasts.add(listener.broadcast));
      Scope.track('audience', host, () => broadcasts.delete(listener.broadcast));
      ServerLifecycleEvents.SERVER_STOPPED.register((stopped) => {
        // By then `server/saved` has been sent.
        if (stopped === server) server.stop().then(close, close);
      });
    });
  };

  try {
    scope.run(() => {
      addPlayers(builtIns);
      const heartbeat = addServer(builtIns, minecraftVersion, options.statusHeartbeatInterval ?? 0);
      addLists(builtIns);
      addSettings(builtIns, heartbeat, saveSetting);
      addGameRules(builtIns);
    });
    if (first) await attach(first);
    const port = await listener.listen(host, options.port ?? 0, new Dispatcher(builtIns, limitsOf(options)));
    if (closed) {
      await listener.close();
      throw new TwillError('SCOPE_DISPOSED', 'The management listener was closed while it started');
    }
    return {
      url: `${options.tls ? 'wss' : 'ws'}://${isIPv6(host) ? `[${host}]` : host}:${port}/`,
      port,
      loopback: isLoopback(host),
      get clientCount() {
        return listener.clientCount;
      },
      attach,
      close,
      [Symbol.asyncDispose]: close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * Serves the management protocol for a server that is starting or running. It also enforces the server's access lists,
 * unless `enforceAccessLists` was called before.
 *
 * @throws What {@link checkManagementOptions} throws, Node's error (such as `EADDRINUSE`) if it cannot listen, and
 * `SCOPE_DISPOSED` if its mod is unloaded while it starts.
 * @example
 * const secret = await readOrCreateSecret('run/management-secret.txt');
 * const { url } = await startManagementServer(server, { secret });
 */
export async function startManagementServer(
  server: MinecraftServer,
  options: ManagementOptions,
): Promise<ManagementServer> {
  return start({ ...options, minecraftVersion: server.minecraftVersion }, server);
}

/**
 * Listens before there is a server, so that a panel can watch the start. Until `attach`, it answers `rpc.discover` and
 * `server/status`, and sends the heartbeat.
 *
 * @throws What {@link startManagementServer} throws, and `UNSUPPORTED_VERSION` for an unknown `minecraftVersion`.
 * @example
 * const secret = await readOrCreateSecret('run/management-secret.txt');
 * const listener = await startManagementListener({ secret, minecraftVersion: '1.21.4' });
 * ServerLifecycleEvents.SERVER_STARTING.register((server) => listener.attach(server));
 */
export async function startManagementListener(options: ManagementListenerOptions): Promise<ManagementListener> {
  return start({ ...options, minecraftVersion: resolveVersion(options.minecraftVersion) });
}
