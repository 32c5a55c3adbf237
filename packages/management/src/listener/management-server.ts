import { isIPv6 } from 'node:net';
import { accessListsOf } from '@twillmc/access-lists/internal';
import { Scope, TwillError } from '@twillmc/core';
import { type MinecraftServer, ServerLifecycleEvents } from '@twillmc/game';
import { BuiltIns } from '../built-ins/built-ins.js';
import { addLists } from '../built-ins/lists.js';
import { addPlayers } from '../built-ins/players.js';
import { addServer } from '../built-ins/server.js';
import { addSettings } from '../built-ins/settings.js';
import { audiences } from '../endpoints/registries.js';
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

/**
 * Serves the management protocol for a server that is starting or running. It calls `enforceAccessLists` unless that
 * was done. Rejects with Node's error if it cannot listen.
 *
 * @example
 * const { url } = await startManagementServer(game, { secret: await readOrCreateSecret('management-secret.txt') });
 */
export async function startManagementServer(
  server: MinecraftServer,
  options: ManagementOptions,
): Promise<ManagementServer> {
  checkManagementOptions(options);
  const host = hostOf(options);
  const listener = new Listener(options);
  const scope = new Scope('management');
  let closed: Promise<void> | undefined;
  const close = (): Promise<void> => {
    scope.dispose();
    closed ??= listener.close();
    return closed;
  };
  Scope.track('management listener', host, () => void close());

  try {
    const lists = await accessListsOf(server, { saveSetting: options.saveSetting });
    const builtIns = new BuiltIns(server, listener.broadcast);
    scope.run(() => {
      addPlayers(builtIns);
      const heartbeat = addServer(builtIns, options.statusHeartbeatInterval ?? 0);
      addLists(builtIns, lists);
      addSettings(builtIns, lists, heartbeat, options.saveSetting);
      const audience = audiences.get(server) ?? new Set();
      audiences.set(server, audience.add(listener.broadcast));
      Scope.track('audience', host, () => audience.delete(listener.broadcast));
      ServerLifecycleEvents.SERVER_STOPPED.register((stopped) => {
        // By then `server/saved` has been sent.
        if (stopped === server) server.stop().then(close, close);
      });
    });
    const dispatcher = new Dispatcher(server, builtIns.endpoints, limitsOf(options));
    const port = await listener.listen(host, options.port ?? 0, dispatcher);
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
      close,
      [Symbol.asyncDispose]: close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
