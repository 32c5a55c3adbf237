import { connect, type Socket } from 'node:net';
import { messageOf, TwillError } from '@twillmc/core';
import { findProfile, PROFILES } from '@twillmc/networking/internal';
import type { Client } from 'minecraft-protocol';
import type { Fields } from '../client-internals.js';

/** Where a probe's client connects, and as whom. */
export interface ProbeClientOptions {
  readonly host: string;
  readonly port: number;
  readonly username: string;
  /** Default: the one that the server names in its status. */
  readonly version?: string | undefined;
  /** Aborting it closes the connections. */
  readonly signal: AbortSignal;
}

const PACK_ACCEPTED = 3;
const PACK_LOADED = 0;

/** The library's own way to connect would follow an SRV record to another address. */
function connectDirectly({ host, port, signal }: ProbeClientOptions): (client: Client) => void {
  return (client) => {
    const socket: Socket = connect({ host, port });
    signal.addEventListener('abort', () => socket.destroy());
    client.setSocket(socket);
  };
}

async function askVersion(options: ProbeClientOptions): Promise<string | number> {
  const { ping } = (await import('minecraft-protocol')).default;
  const { host, port } = options;
  const status = await ping({ host, port, connect: connectDirectly(options), noPongTimeout: 1000 } as never).catch(
    (cause) => {
      const reason = options.signal.aborted ? 'It did not answer in time' : messageOf(cause.errors?.[0] ?? cause);
      throw new TwillError('UNREACHABLE', `No status came from port ${port} of ${host}: ${reason}`, { cause });
    },
  );
  return (status as { version?: { protocol?: number } }).version?.protocol ?? 'none';
}

/**
 * A client in offline mode that does only what a server requires of one, and connects to nothing but the given
 * address. It says that it has loaded a resource pack, and fetches none.
 *
 * @throws `UNREACHABLE` and `UNSUPPORTED_VERSION`.
 */
export async function createProbeClient(options: ProbeClientOptions): Promise<Client> {
  const { createClient } = (await import('minecraft-protocol')).default;
  const { default: minecraftData } = await import('minecraft-data');
  const asked = options.version ?? (await askVersion(options));
  const known = typeof asked === 'string' ? minecraftData.versionsByMinecraftVersion.pc[asked]?.version : asked;
  const version = findProfile(known ?? asked)?.version;
  if (!version) {
    const range = `${PROFILES[0]?.version} to ${PROFILES.at(-1)?.version}`;
    const name = typeof asked === 'number' ? `protocol ${asked}, which the server has` : `Minecraft ${asked}`;
    throw new TwillError('UNSUPPORTED_VERSION', `Twill does not speak ${name}. It speaks ${range}`);
  }
  const { host, port, username } = options;
  const quietOptions = { hideErrors: true, validateChannelProtocol: false };
  const client = createClient({
    host,
    port,
    username,
    version,
    auth: 'offline',
    connect: connectDirectly(options),
    ...quietOptions,
  });
  const acceptPack = ({ uuid }: Fields): void => {
    for (const result of [PACK_ACCEPTED, PACK_LOADED]) client.write('resource_pack_receive', { uuid, result });
  };
  client.on('add_resource_pack', acceptPack);
  client.on('resource_pack_send', acceptPack);
  client.on('position', ({ teleportId }) => client.write('teleport_confirm', { teleportId }));
  client.on('chunk_batch_finished', () => client.write('chunk_batch_received', { chunksPerTick: 16 }));
  return client;
}
