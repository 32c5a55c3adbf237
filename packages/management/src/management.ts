import { Identifier, type Registration, Scope, TwillError } from '@twillmc/core';
import { MinecraftServer } from '@twillmc/game';
import { createMethod, type ManagementMethodOptions } from './endpoints/method.js';
import {
  createNotice,
  type ManagementNotification,
  type ManagementNotificationOptions,
} from './endpoints/notification.js';
import { audiences, methods, notices } from './endpoints/registries.js';

/** Where a mod adds its methods and notifications. They leave with the scope that adds them. */
export interface ManagementNamespace {
  /** Adds the method `<namespace>:<path>` to every server in the process. Throws `DUPLICATE_ID` if that is taken. */
  method<Params = undefined, Result = void>(
    path: string,
    options: ManagementMethodOptions<Params, Result>,
  ): Registration;
  /** Adds the notification `<namespace>:notification/<path>`. Throws `DUPLICATE_ID` if that is taken. */
  notification<Payload = undefined>(
    path: string,
    options?: ManagementNotificationOptions<Payload>,
  ): ManagementNotification<Payload>;
}

function freeName(namespace: string, prefix: string, path: string): Identifier {
  if (typeof path !== 'string' || path === '')
    throw new TwillError('INVALID_ARGUMENT', `A method or notification of ${namespace} needs a name`);
  const name = Identifier.of(namespace, prefix + path);
  const taken = methods.get(name) ?? notices.get(name);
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
  /** The namespace `id`, which is usually the mod's id. `minecraft` is reserved. */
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
        notices.set(name, { ...createNotice(name, options), owner: Scope.current?.owner });
        const registration = Scope.track('management notification', name, () => notices.delete(name));
        return Object.assign(registration, { name, payload: options.payload });
      },
    };
  },

  /**
   * Sends a notification to every management client of `server`, and gives how many there are. Throws `INVALID_VALUE`
   * if the payload does not fit, even when nobody listens.
   */
  send<Payload>(
    server: MinecraftServer,
    notification: ManagementNotification<Payload>,
    ...[payload]: undefined extends Payload ? [payload?: NoInfer<Payload>] : [payload: NoInfer<Payload>]
  ): number {
    if (!(server instanceof MinecraftServer))
      throw new TwillError('INVALID_ARGUMENT', 'Management.send takes the server first, and then the notification');
    const notice = notices.get(notification.name);
    if (!notice) throw new TwillError('UNKNOWN_ID', `The notification ${notification.name} is not registered`);
    const frame = notice.frame(payload);
    let clients = 0;
    for (const broadcast of audiences.get(server) ?? []) clients += broadcast(frame);
    return clients;
  },
};
