import { join } from 'node:path';
import type { SaveSetting } from '@twillmc/access-lists';
import { checkAccessLists } from '@twillmc/access-lists/internal';
import { enforceAccessLists } from '@twillmc/access-lists/node';
import { messageOf, TwillError } from '@twillmc/core';
import { type MinecraftServer, ServerLifecycleEvents } from '@twillmc/game';
import { FolderFiles } from '@twillmc/game/node';
import {
  type ManagementListener,
  type ManagementListenerOptions,
  startManagementListener,
} from '@twillmc/management/node';
import { ServerProperties } from '../running/server-properties.js';
import type { CheckContext, RunningService, ServiceContext } from '../running/service.js';
import { print, printError } from '../terminal.js';
import { writeEndpoint } from './endpoint-file.js';
import { accessOptionsOf, listenerOptionsOf, peekSecret, SECRET_FILE, SECRET_KEY } from './management-settings.js';

/** The version that `dev` and `serve` run. The listener reports it until a server is attached. */
const MINECRAFT_VERSION = '1.21.4';

/** Writes settings into `server.properties`, one at a time and each into the file as it then is. */
function settingSaver(dir: string): SaveSetting {
  let queue: Promise<unknown> = Promise.resolve();
  return (property, value) => {
    const saved = queue.then(() => ServerProperties.save(dir, property, String(value)));
    queue = saved.catch(() => {});
    return saved;
  };
}

function listen(options: ManagementListenerOptions): Promise<ManagementListener> {
  return startManagementListener(options).catch((cause: NodeJS.ErrnoException) => {
    if (cause instanceof TwillError) throw cause;
    const reason = cause.code === 'EADDRINUSE' ? `port ${options.port} is already in use` : messageOf(cause);
    const message = `The management listener cannot start: ${reason}. See management-server-host and -port in server.properties`;
    throw new TwillError('LISTEN_FAILED', message, { cause });
  });
}

/** Starts the management service. Bad settings throw here, and the listener is up, before the world is opened. */
export async function runManagement({ dir, options: flags }: ServiceContext): Promise<RunningService> {
  const properties = await ServerProperties.read(dir);
  const saveSetting = settingSaver(dir);
  const access = { ...accessOptionsOf(properties), saveSetting };
  const enabled = (flags.management as boolean | undefined) ?? properties.boolean('management-server-enabled');
  const options = enabled ? await listenerOptionsOf(properties, dir) : undefined;
  let listener: ManagementListener | undefined;
  if (options) listener = await listen({ ...options, saveSetting, minecraftVersion: MINECRAFT_VERSION });

  let removeEndpoint: (() => Promise<void>) | undefined;
  let starting: Promise<void> | undefined;
  const start = async (server: MinecraftServer): Promise<void> => {
    await enforceAccessLists(server, access);
    await listener?.attach(server);
    // Not before the folder is this server's: the file may be that of another, which is running.
    if (listener) removeEndpoint = await writeEndpoint(dir, listener.url, options?.tls);
  };
  // Only this event comes before anyone can join. It would swallow a failure, which `serverStarted` passes on.
  const hook = ServerLifecycleEvents.SERVER_STARTING.register((server) => {
    starting ??= start(server);
    return starting.catch(() => {});
  });

  return {
    async serverStarted() {
      await starting;
      if (!listener) return;
      const secret = properties.string(SECRET_KEY) ? properties.file : join(dir, SECRET_FILE);
      print(`Management: ${listener.url} (the secret is in ${secret})`);
      if (!listener.loopback && !options?.tls)
        printError(`warning: Without TLS, whoever can see the traffic to ${listener.url} learns the secret`);
    },
    async close() {
      hook.dispose();
      await Promise.all([removeEndpoint?.(), listener?.close()]);
    },
  };
}

/** Reads what {@link runManagement} reads. A fault in a list is reported, and one in the listener's settings thrown. */
export async function checkManagement({ dir, properties }: CheckContext): Promise<void> {
  await checkAccessLists(new FolderFiles(dir));
  if (properties.boolean('management-server-enabled')) await listenerOptionsOf(properties, dir, peekSecret);
}
