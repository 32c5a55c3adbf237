import { isGameNotice } from '@twillmc/game/internal';
import { createMemoryTransports } from '@twillmc/networking/host';
import { SandboxClient } from '../client/sandbox-client.js';
import { SandboxServer } from '../server/sandbox-server.js';
import type { TestHost } from './test-host.js';

/** The sandbox with in-memory connections: the host that `startServer` uses unless told otherwise. */
export const sandboxHost: TestHost = {
  name: 'sandbox',
  async start(options) {
    const sandbox = await SandboxServer.start({ ...options, manualTicks: true });
    const clients = new Set<SandboxClient>();
    return {
      game: sandbox.game,
      settle: () => sandbox.settle(),
      tick() {
        sandbox.tick();
        for (const client of clients) client.tick();
      },
      async connect(clientOptions) {
        const [serverEnd, clientEnd] = createMemoryTransports();
        sandbox.accept(serverEnd, '127.0.0.1');
        const client = new SandboxClient(clientEnd, {
          ...clientOptions,
          onMessage(message) {
            if (!isGameNotice(message.styled)) clientOptions.onMessage?.(message);
          },
          minecraftVersion: options.minecraftVersion,
          manualTicks: true,
        });
        clients.add(client);
        void client.closed.then(() => clients.delete(client));
        await client.joined;
        return {
          game: client,
          get closeReason() {
            return client.closeReason;
          },
          moveTo: (pos, { yaw, pitch, onGround } = {}) => client.moveTo(pos, yaw, pitch, onGround),
          useEntity: (id, hand) => client.useEntity({ id }, hand),
          setSneaking: (sneaking) => client.setSneaking(sneaking),
          selectSlot: (slot) => client.selectSlot(slot),
          useBlock: (pos, side, hand) => client.useBlock(pos, side, hand),
          useItem: (hand) => client.useItem(hand),
          get screen() {
            return client.screen;
          },
          get ownSlots() {
            return client.ownSlots;
          },
          dig: (pos) => client.dig(pos),
          attack: (id) => client.attack({ id }),
          dropHeld: () => client.dropHeld(),
          clickSlot: (slot, button, action) => client.clickSlot(slot, button, action),
          closeScreen: () => client.closeScreen(),
          enterText: (text) => client.enterText(text),
          chat: (message) => client.chat(message),
          respawn: () => client.respawn(),
          dropConnection: () => clientEnd.close(),
        };
      },
    };
  },
};
