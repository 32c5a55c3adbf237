import { once } from 'node:events';
import { request } from 'node:http';
import {
  type AccessListOptions,
  enforceAccessLists,
  type ManagementOptions,
  startManagementServer,
} from '@twillmc/management/node';
import { startServer, type TestServerOptions } from '@twillmc/sandbox';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

export const SECRET = 'Aa1'.repeat(13).concat('z');
export const WRONG_SECRET = 'Aa1'.repeat(13).concat('y');

/** A plain WebSocket client. */
export async function connect(url: string, options = {}) {
  const socket = new WebSocket(url, { headers: { Authorization: `Bearer ${SECRET}` }, ...options });
  onTestFinished(() => socket.terminate());
  const notifications = [];
  const replies: string[] = [];
  socket.on('message', (data) => {
    const { method, params } = JSON.parse(String(data));
    if (method) notifications.push([method.replace('minecraft:notification/', ''), ...(params ?? [])]);
    else replies.push(String(data));
    socket.emit('received');
  });
  const closed = new Promise<number>((resolve) => socket.once('close', resolve));
  await once(socket, 'open');
  const nextText = async () => {
    while (replies.length === 0) await once(socket, 'received');
    return replies.shift();
  };
  const next = async () => JSON.parse(await nextText());
  const send = (frame) => socket.send(typeof frame === 'string' ? frame : JSON.stringify(frame));
  const ask = (frame) => {
    send(frame);
    return next();
  };
  /** Gives the result, or rejects with the error object. */
  const call = async (method: string, ...params) => {
    const { result, error } = await ask({ jsonrpc: '2.0', id: 1, method, params });
    return error ? Promise.reject(error) : result;
  };
  /** The notifications since the last time, whose names match. A call is made first, which follows them on the wire. */
  const heard = async (names = /./) => {
    await call('players');
    return notifications.splice(0).filter(([name]) => names.test(name));
  };
  return { socket, closed, notifications, send, next, nextText, ask, call, heard };
}

/** A server with a listener and one client, until the test ends. */
export async function manage(
  options: Partial<ManagementOptions> = {},
  serverOptions: TestServerOptions = {},
  access: AccessListOptions = {},
) {
  const server = await startServer({ viewDistance: 1, ...serverOptions });
  onTestFinished(() => server.close());
  const lists = await enforceAccessLists(server.game, access);
  const listener = await startManagementServer(server.game, { secret: SECRET, ...options });
  onTestFinished(() => listener.close());
  const read = async (file: string) => new TextDecoder().decode(await server.game.files.read(file));
  /** Edits a file as its owner would. */
  const edit = async (file: string, content: unknown) => {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    await server.game.files.write(file, isRaw ? content : JSON.stringify(content));
    await lists.reload();
  };
  return { server, listener, read, edit, ...(await connect(listener.url)) };
}

/** What a request to upgrade is answered with. */
export function knock(port: number, headers: Record<string, string>, path = '/') {
  const upgrade = {
    Connection: 'Upgrade',
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': '13',
    'Sec-WebSocket-Key': Buffer.alloc(16, 7).toString('base64'),
  };
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, path, headers: { ...upgrade, ...headers } })
      .on('upgrade', (response, socket) => {
        socket.destroy();
        resolve({ status: 101, protocol: response.headers['sec-websocket-protocol'] });
      })
      .on('response', async (response) =>
        resolve({ status: response.statusCode, ...JSON.parse((await response.toArray()).join('')) }),
      )
      .on('error', reject)
      .end();
  });
}
