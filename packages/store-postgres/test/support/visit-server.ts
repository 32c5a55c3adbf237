// A server process on a shared database. It counts each player's visits, and prints its port and its problems.
import { once } from 'node:events';
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { bus } from '@twillmc/core';
import { CommandManager, ServerPlayerEvents } from '@twillmc/game';
import { createWebSocketTransport } from '@twillmc/networking/host';
import { SandboxServer } from '@twillmc/sandbox';
import { PostgresStore } from '@twillmc/store-postgres';
import { WebSocketServer } from 'ws';
import { z } from 'zod';

const [url, dir, leaseDuration] = process.argv.slice(2);
const COUNT = AttachmentRegistry.createPersistent('demo:count', z.int32());

function add(player, amount) {
  AttachmentTarget.of(player).modifyAttached(COUNT, (count = 0) => count + amount);
  player.sendMessage(`count ${AttachmentTarget.of(player).getAttached(COUNT)}`);
}

bus.on('problem', ({ code }) => console.log(code));
ServerPlayerEvents.JOIN.register((player) => add(player, 1));
CommandManager.register('add', { executes: (_, { player }) => add(player, 100) });
CommandManager.register('flush', {
  executes: (_, { server, sendFeedback }) =>
    server.flush().then(
      () => sendFeedback('confirmed'),
      () => sendFeedback('not confirmed'),
    ),
});

const playerStore = await PostgresStore.connect(url, { leaseDuration: Number(leaseDuration) });
const sandbox = await SandboxServer.start({ dir, playerStore, viewDistance: 1, terrain() {} });
const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', (socket) =>
  sandbox.accept(createWebSocketTransport(socket)),
);
await once(sockets, 'listening');
console.log(sockets.address().port);
// It must not outlive its parent.
process.stdin.resume().on('end', () => process.exit());
