import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { ItemStack } from '@twillmc/game';
import { PayloadTypeRegistry, ServerPlayNetworking } from '@twillmc/networking';
import { InspectorFeed } from '@twillmc/playground/internal';
import { startServer } from '@twillmc/sandbox';
import { expect, onTestFinished, test, vi } from 'vitest';

const ANYTHING = AttachmentRegistry.builder<unknown>().buildAndRegister('inspected:anything');
const TEXT = PayloadTypeRegistry.playS2C().register('inspected:text', PacketCodecs.STRING);

async function inspect() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const feed = new InspectorFeed([]);
  const server = await startServer({ mods: [] });
  onTestFinished(async () => {
    feed.close();
    vi.useRealTimers();
    await server.close();
  });
  const { serverPlayer: player } = await server.connect('Alex');
  const messages = [];
  const socket = { bufferedAmount: 0, send: (text) => messages.push(JSON.parse(text)), addEventListener() {} };
  feed.accept(socket, server.game, 'one');
  expect(messages.splice(0)).toMatchObject([{ build: 'one', snapshot: { players: ['Alex'] } }]);
  const update = () => {
    vi.advanceTimersByTime(250);
    return messages.splice(0);
  };
  return { server, player, socket, update };
}

test('nothing is sent while nothing changes', async () => {
  expect((await inspect()).update()).toEqual([]);
});

test('nothing queues for a page that does not read, and it later gets the newest packets', async () => {
  const { player, socket, update } = await inspect();
  socket.bufferedAmount = 1;
  for (let i = 1; i <= 700; i++) ServerPlayNetworking.send(player, TEXT, `${i}`);
  expect(update()).toEqual([]);
  socket.bufferedAmount = 0;
  const [{ packets }] = update();
  expect(packets.map(({ value }) => value)).toEqual(Array.from({ length: 500 }, (_, i) => `"${i + 201}"`));
  ServerPlayNetworking.send(player, TEXT, 'ab');
  expect(update()[0].packets).toMatchObject([{ player: 'Alex', flow: 'S2C', size: 3, value: '"ab"', hex: '02 61 62' }]);
});

const loop: Record<string, unknown> = {};
loop.self = loop;

test.each(
  [
    [{ big: 2n ** 63n, 'a b': new Set([Number.NaN]) }, '{big: 9223372036854775808n, "a b": [NaN]}'],
    [new Map([[1, Uint8Array.of(1, 255)]]), '{1: <01 ff>}'],
    [loop, '{self: (circular)}'],
    [[ItemStack.of('minecraft:apple', 3)], expect.stringMatching(/^\[3.*apple\]$/)],
    [
      Object.defineProperty({}, 'bad', { enumerable: true, get: () => expect.unreachable() }),
      expect.stringContaining('unreadable'),
    ],
    [new Array(2 ** 31), expect.stringMatching(/^.{2000}…$/)],
  ].map(([value, text]) => ({ get: () => value, text })),
)('value %# is shown as one short line', async ({ get, text }) => {
  const { player, update } = await inspect();
  AttachmentTarget.of(player).setAttached(ANYTHING, get());
  expect(update()[0].snapshot.attachments).toEqual([{ holder: 'Alex', id: 'inspected:anything', value: text }]);
});

test('past the limit, attachments are counted, and those of players are still listed', async () => {
  const { server, player, update } = await inspect();
  for (let i = 0; i < 600; i++) await server.run('summon pig 0 64 0');
  for (const entity of server.game.overworld.entities.values()) AttachmentTarget.of(entity).setAttached(ANYTHING, 1);
  const [{ snapshot }] = update();
  expect([snapshot.attachments.length, snapshot.moreAttachments]).toEqual([500, 101]);
  expect(snapshot.attachments[0].holder).toBe(player.name);
});
