import { join } from 'node:path';
import { messageOf, TwillError } from '@twillmc/core';
import { writeFileAtomic } from '@twillmc/core/node';
import { type MinecraftServer, ServerLifecycleEvents } from '@twillmc/game';
import {
  enforceAccessLists,
  type ManagementOptions,
  type ManagementServer,
  type SaveSetting,
  startManagementServer,
} from '@twillmc/management/node';
import { ServerProperties } from '../running/server-properties.js';
import type { RunningService, ServiceContext } from '../running/service.js';
import { print, printError } from '../terminal.js';
import { writeEndpoint } from './endpoint-file.js';
import { accessOptionsOf, listenerOptionsOf, SECRET_FILE, SECRET_KEY } from './management-settings.js';

/** Writes settings into `server.properties`, one at a time and each into the file as it then is. */
function settingSaver(dir: string): SaveSetting {
  let queue: Promise<unknown> = Promise.resolve();
  return (property, value) => {
    const saved = queue.then(async () => {
      const properties = await ServerProperties.read(dir);
      await writeFileAtomic(properties.file, properties.textWith(property, String(value)));
    });
    queue = saved.catch(() => {});
    return saved;
  };
}

function listen(server: MinecraftServer, options: ManagementOptions): Promise<ManagementServer> {
  return startManagementServer(server, options).catch((cause: NodeJS.ErrnoException) => {
    if (cause instanceof TwillError) throw cause;
    const reason = cause.code === 'EADDRINUSE' ? `port ${options.port} is already in use` : messageOf(cause);
    const message = `The management listener cannot start: ${reason}. See management-server-host and -port in server.properties`;
    throw new TwillError('LISTEN_FAILED', message, { cause });
  });
}

/** Starts the management service. Bad settings throw here, before the world is opened. */
export async function runManagement({ dir, options: flags }: ServiceContext): Promise<RunningService> {
  const properties = await ServerProperties.read(dir);
  const saveSetting = settingSaver(dir);
  const access = { ...accessOptionsOf(properties), saveSetting };
  const enabled = (flags.management as boolean | undefined) ?? properties.boolean('management-server-enabled');
  const options = enabled ? { ...(await listenerOptionsOf(properties, dir)), saveSetting } : undefined;

  let listener: ManagementServer | undefined;
  let removeEndpoint: (() => Promise<void>) | undefined;
  let starting: Promise<void> | undefined;
  const start = async (server: MinecraftServer): Promise<void> => {
    await enforceAccessLists(server, access);
    if (!options) return;
    listener = await listen(server, options);
    removeEndpoint = await writeEndpoint(dir, listener.url, options.tls);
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
