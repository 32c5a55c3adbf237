import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { printTarget } from '@twillmc/dev-tools/bench';
import { Management } from '@twillmc/management';
import { startManagementServer } from '@twillmc/management/node';
import { startServer } from '@twillmc/sandbox';
import { Server } from 'rpc-websockets';
import { WebSocket } from 'ws';
import { z } from 'zod';

const [CLIENTS, CALLS_EACH, ROUNDS] = [100, 100, 21];
const SECRET = 'x'.repeat(40);
const REQUEST = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'demo:echo', params: [{ message: 'hello' }] });
const Text = z.object({ message: z.string() });

async function connect(url: string): Promise<WebSocket> {
  const socket = new WebSocket(url, { headers: { Authorization: `Bearer ${SECRET}` } });
  await once(socket, 'open');
  return socket;
}

async function callInTurn(socket: WebSocket): Promise<void> {
  for (let call = 0; call < CALLS_EACH; call++) {
    socket.send(REQUEST);
    const [reply] = await once(socket, 'message');
    if (JSON.parse(reply).result.message !== 'hello') throw new Error(`A wrong answer: ${reply}`);
  }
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
    const sockets = await Promise.all(Array.from({ length: CLIENTS }, () => connect(url)));
    return { name, sockets, times: [] as number[] };
  }),
);
for (let round = 0; round < ROUNDS; round++) {
  // Each goes first in every other round.
  for (const { sockets, times } of round % 2 === 0 ? contenders : contenders.toReversed()) {
    const start = performance.now();
    await Promise.all(sockets.map(callInTurn));
    times.push(performance.now() - start);
  }
}

const medianOf = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN;

console.log(`\n${CLIENTS} clients make ${CLIENTS * CALLS_EACH} calls, with the clients' time included`);
for (const { name, sockets, times } of contenders) {
  console.log(`  ${name.padEnd(44)}${`${medianOf(times).toFixed(0)} ms`.padStart(12)}`);
  for (const socket of sockets) socket.terminate();
}
const [ours = [], theirs = []] = contenders.map(({ times }) => times);
const ratios = ours.map((time, round) => time / (theirs[round] as number));
printTarget('10,000 management calls, times rpc-websockets', medianOf(ratios), { atMost: 1 });
await Promise.all([peer.close(), server.close()]);
