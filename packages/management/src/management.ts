import { Identifier, type Registration, Scope, TwillError } from '@twillmc/core';
import { MinecraftServer } from '@twillmc/game';
import { createMethod, type ManagementMethodOptions } from './endpoints/method.js';
import {
  type ManagementNotification,
  type ManagementNotificationOptions,
  prepareNotification,
} from './endpoints/notification.js';
import { broadcastsByServer, methods, notifications } from './endpoints/registries.js';

/** Where a mod adds its methods and notifications. They are removed when the mod is unloaded. */
export interface ManagementNamespace {
  /**
   * Adds the method `<namespace>:<path>` to every server in the process.
   *
   * @throws `DUPLICATE_ID` if the name is taken, `INVALID_IDENTIFIER` if it is malformed, and `INVALID_ARGUMENT` for an
   * empty path, a missing handler or a schema that JSON cannot carry.
   * @example
   * Management.namespace('my_mod').method('count', { result: z.int(), handler: ({ players }) => players.length });
   */
  method<Params = undefined, Result = void>(
    path: string,
    options: ManagementMethodOptions<Params, Result>,
  ): Registration;
  /**
   * Adds the notification `<namespace>:notification/<path>`. Pass the result to `Management.send`.
   *
   * @throws `DUPLICATE_ID` if the name is taken, `INVALID_IDENTIFIER` if it is malformed, and `INVALID_ARGUMENT` for an
   * empty path or a schema that JSON cannot carry.
   * @example
   * const DIED = Management.namespace('my_mod').notification('died', { payload: z.string() });
   */
  notification<Payload = undefined>(
    path: string,
    options?: ManagementNotificationOptions<Payload>,
  ): ManagementNotification<Payload>;
}

function freeName(namespace: string, prefix: string, path: string): Identifier {
  if (typeof path !== 'string' || path === '')
    throw new TwillError('INVALID_ARGUMENT', `A method or notification of ${namespace} needs a name`);
  const name = Identifier.of(namespace, prefix + path);
  const taken = methods.get(name) ?? notifications.get(name);
  if (!taken) return name;
  const by = taken.owner === undefined ? '' : ` by mod "${taken.owner}"`;
  throw new TwillError('DUPLICATE_ID', `${name} is already registered${by}`);
}

/**
 * Extends the server management protocol.
 *
 * @example
 * const Text = z.object({ message: z.string() });
 * const api = Management.namespace('my_mod');
 * api.method('echo', { params: Text, result: Text, handler: (_server, params) => params });
 * const PING = api.notification('ping', { payload: Text });
 * ServerPlayerEvents.JOIN.register(({ server }) => Management.send(server, PING, { message: 'hello' }));
 */
export const Management = {
  /**
   * Returns the namespace to add methods and notifications to.
   *
   * @param id - Usually the mod's id.
   * @throws `INVALID_ARGUMENT` for `minecraft`, which is reserved, and `INVALID_IDENTIFIER` for a malformed id.
   */
  namespace(id: string): ManagementNamespace {
    if (typeof id !== 'string' || Identifier.of(id, '') === 'minecraft:')
      throw new TwillError('INVALID_ARGUMENT', `The namespace ${id} is reserved. Use the id of your mod`);
    return {
      method(path, options) {
        const name = freeName(id, '', path);
        methods.set(name, createMethod(name, options));
        return Scope.track('management method', name, () => methods.delete(name));
      },
      notification(path, options = {}) {
        const name = freeName(id, 'notification/', path);
        notifications.set(name, { ...prepareNotification(name, options), owner: Scope.current?.owner });
        const registration = Scope.track('management notification', name, () => notifications.delete(name));
        return Object.assign(registration, { name, payload: options.payload });
      },
    };
  },

  /**
   * Sends a notification to every management client of `server`.
   *
   * @returns How many clients it was sent to.
   * @throws `INVALID_VALUE` if the payload does not fit its schema, even when nobody listens, `UNKNOWN_ID` if the
   * notification is not registered any more, and `INVALID_ARGUMENT` if `server` is not a server.
   * @example
   * const DIED = Management.namespace('my_mod').notification('died', { payload: z.string() });
   * Management.send(server, DIED, player.name);
   */
  send<Payload>(
    server: MinecraftServer,
    notification: ManagementNotification<Payload>,
    ...[payload]: undefined extends Payload ? [payload?: NoInfer<Payload>] : [payload: NoInfer<Payload>]
  ): number {
    if (!(server instanceof MinecraftServer))
      throw new TwillError('INVALID_ARGUMENT', 'Management.send takes the server first, and then the notification');
    const prepared = notifications.get(notification.name);
    if (!prepared) throw new TwillError('UNKNOWN_ID', `The notification ${notification.name} is not registered`);
    const frame = prepared.frame(payload);
    let clients = 0;
    for (const broadcast of broadcastsByServer.get(server) ?? []) clients += broadcast(frame);
    return clients;
  },
};
