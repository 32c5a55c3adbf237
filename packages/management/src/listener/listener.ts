import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, STATUS_CODES } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { messageOf, report } from '@twillmc/core';
import { WebSocketServer } from 'ws';
import type { Dispatcher } from '../rpc/dispatcher.js';
import { type AuthResult, authenticate, SUB_PROTOCOL } from './authenticate.js';
import { ClientConnection } from './client-connection.js';
import { limitsOf, type ManagementLimits, type ManagementOptions } from './options.js';
import { secretTest } from './secret.js';

const HANDSHAKE_MILLISECONDS = 10_000;
const CLOSE_MILLISECONDS = 1000;
const MAX_HANDSHAKES = 256;

function refuse(socket: Duplex, status: number, message: string): void {
  const body = JSON.stringify({ error: STATUS_CODES[status], message });
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${body.length}`,
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}

/** The sockets of a management server: it lets clients in, and broadcasts to them. */
export class Listener {
  readonly #http: Server;
  readonly #upgrader: WebSocketServer;
  readonly #limits: ManagementLimits;
  readonly #authenticate: (request: IncomingMessage) => AuthResult;
  readonly #sockets = new Set<Socket>();
  readonly #connections = new Set<ClientConnection>();
  #lastConnectionId = 0;

  constructor(options: ManagementOptions) {
    const { tls, secret, allowedOrigins = [] } = options;
    const isSecret = secretTest(secret);
    this.#authenticate = ({ headers }) => authenticate(headers, isSecret, allowedOrigins);
    this.#limits = limitsOf(options);
    this.#upgrader = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      autoPong: false,
      maxPayload: this.#limits.maxFrameBytes,
      // The other one on offer is the secret.
      handleProtocols: (offered) => offered.has(SUB_PROTOCOL) && SUB_PROTOCOL,
    });
    const settings = {
      headersTimeout: HANDSHAKE_MILLISECONDS,
      requestTimeout: HANDSHAKE_MILLISECONDS,
      connectionsCheckingInterval: 1000,
      // Finds the clients whose machines have gone.
      keepAlive: true,
      keepAliveInitialDelay: 60_000,
    };
    this.#http = tls
      ? createSecureServer({ ...tls, ...settings, handshakeTimeout: HANDSHAKE_MILLISECONDS })
      : createServer(settings);
    this.#http.timeout = HANDSHAKE_MILLISECONDS;
    this.#http.maxConnections = this.#limits.maxConnections + MAX_HANDSHAKES;
    this.#http.on('connection', (socket) => {
      this.#sockets.add(socket);
      socket.once('close', () => this.#sockets.delete(socket));
    });
    this.#http.on('request', (request) => {
      const auth = this.#authenticate(request);
      if ('refusal' in auth) refuse(request.socket, 401, auth.refusal);
      else refuse(request.socket, 426, 'Connect with a WebSocket');
    });
  }

  /** How many clients are connected, or still have a call running. */
  get clientCount(): number {
    return this.#connections.size;
  }

  /** Starts to take clients, and gives the port. Rejects with Node's error if it cannot. */
  async listen(host: string, port: number, dispatcher: Dispatcher): Promise<number> {
    this.#http.on('upgrade', (request, socket, head) => this.#upgrade(request, socket, head, dispatcher));
    await once(this.#http.listen({ host, port }), 'listening');
    this.#http.on('error', (cause) =>
      report({ code: 'HOST_FAILED', message: `The management listener failed: ${messageOf(cause)}`, cause }),
    );
    return (this.#http.address() as AddressInfo).port;
  }

  /** Sends a frame to every client, and gives how many there are. */
  readonly broadcast = (frame: string): number => {
    if (this.#connections.size === 0) return 0;
    // One copy serves every queue.
    const bytes = Buffer.from(frame);
    let reached = 0;
    for (const connection of [...this.#connections]) {
      const wasSent = connection.send(bytes);
      if (wasSent) reached++;
    }
    return reached;
  };

  /** Stops listening and ends every connection. One that has not closed within a second is cut. */
  async close(): Promise<void> {
    this.#http.close();
    this.#upgrader.close();
    const connections = [...this.#connections];
    const timer = setTimeout(() => {
      for (const connection of connections) connection.terminate();
    }, CLOSE_MILLISECONDS);
    for (const connection of connections) void connection.close();
    await Promise.all(connections.map(({ closed }) => closed));
    clearTimeout(timer);
    for (const socket of this.#sockets) socket.destroy();
  }

  #upgrade(request: IncomingMessage, socket: Duplex, head: Buffer, dispatcher: Dispatcher): void {
    socket.on('error', () => socket.destroy());
    const auth = this.#authenticate(request);
    if ('refusal' in auth) refuse(socket, 401, auth.refusal);
    else if (request.url?.split('?')[0] !== '/') refuse(socket, 404, 'The management protocol is at /');
    else if (this.#connections.size >= this.#limits.maxConnections) refuse(socket, 503, 'Too many connections');
    else {
      this.#upgrader.handleUpgrade(request, socket, head, (webSocket) => {
        const address = request.socket.remoteAddress ?? '';
        this.#lastConnectionId++;
        const client = Object.freeze({ connectionId: this.#lastConnectionId, address, origin: auth.origin });
        const connection = new ClientConnection(webSocket, socket, client, dispatcher, this.#limits);
        this.#connections.add(connection);
        // Its place stays taken while its calls run, or reconnecting would get around their limit.
        void connection.closed.then(() => connection.idle()).then(() => this.#connections.delete(connection));
      });
    }
  }
}
