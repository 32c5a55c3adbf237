import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { printTarget } from '@twillmc/benchmarks';
import { Management } from '@twillmc/management';
import { startManagementServer } from '@twillmc/management/node';
import { startServer } from '@twillmc/sandbox';
import { Server } from 'rpc-websockets';
import { WebSocket } from 'ws';
import { z } from 'zod';

const [CLIENTS, CALLS_EACH, SLICES, ROUNDS] = [100, 100, 10, 15];
const SECRET = 'x'.repeat(40);
const REQUEST = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'demo:echo', params: [{ message: 'hello' }] });
const Text = z.object({ message: z.string() });

async function connect(url: string): Promise<WebSocket> {
  const socket = new WebSocket(url, { headers: { Authorization: `Bearer ${SECRET}` } });
  await once(socket, 'open');
  return socket;
}

/** Makes a slice of a client's calls. The first `atOnce` are sent together, and each further one after a reply. */
function call(socket: WebSocket, atOnce: number): Promise<void> {
  return new Promise((resolve, reject) => {
    let [sent, answered] = [0, 0];
    const take = (reply: Buffer): void => {
      if (JSON.parse(String(reply)).result?.message !== 'hello') reject(new Error(`A wrong answer: ${reply}`));
      if (sent++ < CALLS_EACH / SLICES) socket.send(REQUEST);
      if (++answered < CALLS_EACH / SLICES) return;
      socket.off('message', take);
      resolve();
    };
    socket.on('message', take);
    for (; sent < atOnce; sent++) socket.send(REQUEST);
  });
}

Management.namespace('demo').method('echo', { params: Text, result: Text, handler: (_, params) => params });
const server = await startServer();
const twill = await startManagementServer(server.game, { secret: SECRET });
const peer = new Server({ host: '127.0.0.1', port: 0 });
peer.register('demo:echo', (params) => Text.parse(Text.parse(params[0])));
await once(peer.wss, 'listening');

const urls = {
  Twill: twill.url,
  'rpc-websockets with zod': `ws://127.0.0.1:${(peer.wss.address() as AddressInfo).port}/`,
};
const contenders = await Promise.all(
  Object.entries(urls).map(async ([name, url]) => {
    return { name, sockets: await Promise.all(Array.from({ length: CLIENTS }, () => connect(url))) };
  }),
);

function medianOf(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

async function measure(manner: string, atOnce: number): Promise<void> {
  const runs = contenders.map((contender) => ({ ...contender, times: new Array<number>(ROUNDS).fill(0) }));
  for (let round = 0; round < ROUNDS; round++) {
    // They take short turns, and go first in turn, so that whatever else the machine does slows both alike.
    for (let slice = 0; slice < SLICES; slice++) {
      for (const { sockets, times } of slice % 2 === 0 ? runs : runs.toReversed()) {
        const start = process.cpuUsage();
        await Promise.all(sockets.map((socket) => call(socket, atOnce)));
        const { user, system } = process.cpuUsage(start);
        times[round] = (times[round] ?? 0) + (user + system) / 1000;
      }
    }
  }
  console.log(`\n${CLIENTS} clients make ${CLIENTS * CALLS_EACH} calls, ${manner}. CPU time, with the clients'`);
  for (const { name, times } of runs)
    console.log(`  ${name.padEnd(44)}${`${medianOf(times).toFixed(0)} ms`.padStart(12)}`);
  const [ours = [], theirs = []] = runs.map(({ times }) => times);
  const ratios = ours.map((time, round) => time / (theirs[round] as number));
  printTarget(`management calls ${manner}, times rpc-websockets`, medianOf(ratios), { atMost: 1 });
}

await measure('one at a time', 1);
await measure('ten at once', 10);
for (const { sockets } of contenders) for (const socket of sockets) socket.terminate();
await Promise.all([peer.close(), server.close()]);
