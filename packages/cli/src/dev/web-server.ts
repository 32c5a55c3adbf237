import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { explainListenError } from '../running/listen-error.js';
import { refusalOf, SECURITY_HEADERS } from './request-check.js';

const MAX_CONNECTIONS = 256;
const CLOSE_MILLISECONDS = 1000;
const GOING_AWAY = 1001;

/** A file that is served from memory. */
export interface ServedFile {
  /** Its `Content-Type`. */
  readonly type: string;
  readonly body: Uint8Array | string;
}

type SocketHandler = (socket: WebSocket, address: string | undefined) => void;

const pathOf = ({ url = '' }: IncomingMessage): string => url.split('?', 1)[0] as string;

/** The playground's HTTP and WebSocket server. It never reads the disk, so no request can name a file on it. */
export class WebServer {
  /** What is served, by the path in the URL. */
  readonly files: Map<string, ServedFile> = new Map();
  /** Awaited before `/` is served, to bring the files up to date. */
  refresh: (() => Promise<void>) | undefined;
  readonly #host: string;
  readonly #http = createServer((request, response) => void this.#respond(request, response));
  readonly #endpoints = new Map<string, { sockets: WebSocketServer; accept: SocketHandler }>();
  #open = false;

  private constructor(host: string) {
    this.#host = host;
    this.#http.maxConnections = MAX_CONNECTIONS;
    this.#http.on('upgrade', (request, stream, head) => this.#upgrade(request, stream, head));
  }

  /** Takes the port. Requests are asked to come back until {@link WebServer.open} is called. */
  static async listen(host: string, port: number): Promise<WebServer> {
    const server = new WebServer(host);
    try {
      await once(server.#http.listen(port, host), 'listening');
    } catch (error) {
      throw explainListenError(error, host, port);
    }
    return server;
  }

  /** Where a browser on this machine finds the page. */
  get url(): string {
    const { address, port } = this.#http.address() as AddressInfo;
    const host = address === '0.0.0.0' || address === '::' ? 'localhost' : this.#host;
    return `http://${host.includes(':') ? `[${host}]` : host}:${port}/`;
  }

  /** Whether only this machine can connect. */
  get isLoopback(): boolean {
    return /^(127\.|::1$|::ffff:127\.)/.test((this.#http.address() as AddressInfo).address);
  }

  /** Hands over the WebSockets opened on `path`. One that sends a larger message is closed before it is read. */
  acceptSockets(path: string, maxPayload: number, accept: SocketHandler): void {
    this.#endpoints.set(path, { sockets: new WebSocketServer({ noServer: true, maxPayload }), accept });
  }

  /** Begins to serve. */
  open(): void {
    this.#open = true;
  }

  /** The port that it has taken. */
  get port(): number {
    return (this.#http.address() as AddressInfo).port;
  }

  /** Frees the port, and gives peers a moment to receive what was last sent. */
  async close(): Promise<void> {
    this.#open = false;
    const sockets = [...this.#endpoints.values()].flatMap((endpoint) => [...endpoint.sockets.clients]);
    const closed = new Promise((resolve) => this.#http.close(resolve));
    this.#http.closeAllConnections();
    for (const socket of sockets) socket.close(GOING_AWAY);
    const timer = setTimeout(() => {
      for (const socket of sockets) socket.terminate();
    }, CLOSE_MILLISECONDS);
    await closed;
    clearTimeout(timer);
  }

  async #respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (status: number, { type, body }: ServedFile, headers = {}): void => {
      const content = { 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) };
      response.writeHead(status, { ...SECURITY_HEADERS, ...content, ...headers }).end(body);
    };
    const text = (body: string): ServedFile => ({ type: 'text/plain; charset=utf-8', body: `${body}\n` });
    const refusal = refusalOf(request, this.#host);
    if (!refusal && this.#open && pathOf(request) === '/') await this.refresh?.();
    const file = this.files.get(pathOf(request));
    if (refusal) send(403, text(refusal));
    else if (request.method !== 'GET' && request.method !== 'HEAD') send(405, text('Use GET'), { Allow: 'GET, HEAD' });
    else if (!this.#open) send(503, text('Twill is starting'), { 'Retry-After': '1', Refresh: '1' });
    else if (file) send(200, file);
    else send(404, text('Not found'));
  }

  #upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    const refuse = (status: number): void => {
      stream.on('error', () => stream.destroy());
      stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () => stream.destroy());
    };
    const endpoint = this.#endpoints.get(pathOf(request));
    if (refusalOf(request, this.#host)) refuse(403);
    else if (!this.#open) refuse(503);
    else if (!endpoint) refuse(404);
    else {
      endpoint.sockets.handleUpgrade(request, stream, head, (socket) => {
        // `ws` closes the socket after an error, and throws the error unless someone listens.
        socket.on('error', () => {});
        endpoint.accept(socket, request.socket.remoteAddress);
      });
    }
  }
}
