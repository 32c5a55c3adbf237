import { readFile, rm } from 'node:fs/promises';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { createSecureContext, type SecureContextOptions, TLSSocket } from 'node:tls';
import { writeFileAtomic } from '@twillmc/core/node';
import { z } from 'zod';

const FILE = 'management-endpoint.json';
const ENDPOINT = z.object({ url: z.url(), pid: z.int().min(1), certificate: z.string().optional() });

/** Where a running server's listener is, and with TLS which certificate it has. */
export type Endpoint = z.output<typeof ENDPOINT>;

function certificateOf(tls: SecureContextOptions): string | undefined {
  // Node reads a keystore only into a socket. This one is never connected.
  const socket = new TLSSocket(new Socket(), { isServer: true, secureContext: createSecureContext(tls) });
  const pem = socket.getX509Certificate()?.toString();
  socket.destroy();
  return pem;
}

/** Tells `twill rpc` where the listener is, whose port may differ each time. Gives the function that undoes this. */
export async function writeEndpoint(
  dir: string,
  url: string,
  tls: SecureContextOptions | undefined,
): Promise<() => Promise<void>> {
  const local = url.replace('//0.0.0.0:', '//127.0.0.1:').replace('//[::]:', '//[::1]:');
  const endpoint: Endpoint = { url: local, pid: process.pid, certificate: tls && certificateOf(tls) };
  await writeFileAtomic(join(dir, FILE), `${JSON.stringify(endpoint, undefined, 2)}\n`, { mode: 0o600 });
  return () => rm(join(dir, FILE), { force: true });
}

/** The listener of the server that runs in a folder, if there is one. */
export async function readEndpoint(dir: string): Promise<Endpoint | undefined> {
  try {
    const endpoint = ENDPOINT.parse(JSON.parse(await readFile(join(dir, FILE), 'utf8')));
    // After a crash, another program may have the port, and must not be told the secret.
    process.kill(endpoint.pid, 0);
    return endpoint;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EACCES') throw error;
    return undefined;
  }
}
