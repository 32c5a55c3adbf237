import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { StrictConnection } from './connection.js';

/** Stands between any clients and the server on a loopback port. It passes every byte on, and judges the server's. */
export async function startStrictProxy(serverPort: number) {
  const connections: StrictConnection[] = [];
  const proxy = createServer((client) => {
    const strict = new StrictConnection();
    connections.push(strict);
    const server = Object.assign(connect(serverPort, '127.0.0.1'), { strict: true });
    client.on('data', (bytes) => strict.fromClient(bytes));
    server.on('data', (bytes) => strict.fromServer(bytes));
    client
      .on('error', () => server.destroy())
      .setNoDelay()
      .pipe(server);
    server
      .on('error', () => client.destroy())
      .setNoDelay()
      .pipe(client);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return { port: (proxy.address() as AddressInfo).port, connections, close: () => void proxy.close() };
}
