import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { messageOf, report, TwillError } from '@twillmc/core';
import type { ResourcePackOptions } from './pack-options.js';

const MAX_CONNECTIONS = 256;
const REQUEST_MILLISECONDS = 10_000;
const IDLE_MILLISECONDS = 30_000;
const LOOPBACK = /^(::1|(::ffff:)?127(\.\d{1,3}){3})$/i;
const HOST_NAME = /^[a-z\d_]([a-z\d_.-]{0,252})$/i;

/** A pack, named by its SHA-1. */
export interface PackFile {
  readonly hash: string;
  readonly zip: Uint8Array;
}

/** Where a client is, and what it has asked for. */
export interface ClientAddress {
  readonly remoteAddress: string | undefined;
  /** The host in its handshake. */
  readonly joinedAt: string | undefined;
}

const inUrl = (host: string): string => (isIPv6(host) ? `[${host}]` : host);

/** Serves one file from memory over HTTP, and nothing else. */
export class PackServer {
  file: PackFile | undefined;
  readonly #url: string | undefined;
  readonly #server: Server;

  private constructor(url: string | undefined) {
    const limits = { headersTimeout: REQUEST_MILLISECONDS, requestTimeout: REQUEST_MILLISECONDS };
    this.#url = url;
    this.#server = createServer(limits, (request, response) => this.#answer(request, response));
    this.#server.maxConnections = MAX_CONNECTIONS;
    this.#server.timeout = IDLE_MILLISECONDS;
  }

  /** Rejects with `HOST_FAILED` if it cannot listen. */
  static async listen({ host = '127.0.0.1', port = 0, url }: ResourcePackOptions): Promise<PackServer> {
    const made = new PackServer(url);
    const failure = (cause: unknown): string =>
      `The resource pack cannot be offered at ${inUrl(host)}:${port}: ${messageOf(cause)}`;
    try {
      await once(made.#server.listen(port, host), 'listening');
    } catch (cause) {
      throw new TwillError('HOST_FAILED', failure(cause), { cause });
    }
    made.#server.on('error', (cause) => report({ code: 'HOST_FAILED', message: failure(cause), cause }));
    return made;
  }

  /** Where a client finds the file, if it can reach it. */
  urlFor({ remoteAddress = '', joinedAt = '' }: ClientAddress, { hash }: PackFile): string | undefined {
    if (this.#url !== undefined) return `${this.#url}/${hash}.zip`;
    const { address, port } = this.#server.address() as AddressInfo;
    const at = (host: string): string => `http://${inUrl(host)}:${port}/${hash}.zip`;
    if (LOOPBACK.test(address)) return LOOPBACK.test(remoteAddress) ? at(address) : undefined;
    if (address !== '0.0.0.0' && address !== '::') return at(address);
    // Proxies and Forge add to the host after a zero.
    const [host = ''] = joinedAt.split('\0');
    return HOST_NAME.test(host) || isIPv6(host) ? at(host) : undefined;
  }

  /** Stops listening, and ends the downloads. */
  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }

  #answer({ method, url }: IncomingMessage, response: ServerResponse): void {
    const { file } = this;
    // A proxy may or may not take its own part of the path away.
    const folders = ['', ...(this.#url === undefined ? [] : [new URL(this.#url).pathname])];
    if (!file || !folders.some((folder) => url === `${folder}/${file.hash}.zip`)) response.writeHead(404).end();
    else if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { allow: 'GET, HEAD' }).end();
    else {
      const cache = 'public, max-age=31536000, immutable';
      const headers = { 'content-type': 'application/zip', 'content-length': file.zip.length, 'cache-control': cache };
      response.writeHead(200, headers).end(method === 'GET' ? file.zip : undefined);
    }
  }
}
