import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compare, printTarget } from '@twillmc/benchmarks';
import { Block } from '@twillmc/content';
import { BlockState, ServerPlayerEvents } from '@twillmc/game';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { defineMod } from '@twillmc/loader';
import minecraftProtocol from 'minecraft-protocol';

const [LOADED, DECLINED] = [0, 1];
const KINDS = 16;
const COLORS =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black';
const WOOLS = COLORS.split(' ').map((color) => BlockState.of(`minecraft:${color}_wool`));

const assets = mkdtempSync(join(tmpdir(), 'twill-'));
mkdirSync(join(assets, 'demo/textures/block'), { recursive: true });
const own = Array.from({ length: KINDS }, (_, kind) => {
  writeFileSync(join(assets, `demo/textures/block/kind_${kind}.png`), '');
  return Block.register(`demo:kind_${kind}`).defaultState;
});

// The same hills in every chunk, with an eighth of their blocks of 16 kinds: a mod's in chunk 1, 0, and elsewhere wool.
const STONE = BlockState.of('minecraft:stone');
const { game, port, squid } = await startFlyingSquid({
  port: 0,
  viewDistance: 2,
  mods: [{ ...defineMod({ id: 'demo' }), assets }],
  terrain(place, chunk) {
    const kinds = chunk.x === 1 && chunk.z === 0 ? own : WOOLS;
    for (let i = 0; i < 256 * 64; i++) {
      const [x, y, z] = [i & 15, i >> 8, (i >> 4) & 15];
      const dice = Math.imul(i, 0x9e3779b1) >>> 25;
      if (y < 56 + ((x + z) >> 2)) place({ x: chunk.x * 16 + x, y, z: chunk.z * 16 + z }, kinds[dice] ?? STONE);
    }
  },
});

/** Joins, and gives the function that sends that player a chunk: everything up to the bytes of the packet. */
async function senderFor(username: string, result: number) {
  const client = minecraftProtocol.createClient({ host: '127.0.0.1', port, username, version: '1.21.4' });
  client.on('ping', (ping) => client.write('pong', ping));
  client.on('add_resource_pack', ({ uuid }) => client.write('resource_pack_receive', { uuid, result }));
  await Promise.all([new Promise((resolve) => ServerPlayerEvents.JOIN.register(resolve)), once(client, 'map_chunk')]);
  const { serializer } = Object.values(squid._server.clients).find((other) => other.username === username);
  serializer.write = (packet) => serializer.createPacketBuffer(packet).length > 0;
  const player = game.getPlayer(username);
  return (x: number) => () => {
    const chunk = game.overworld.getChunk({ x, z: 0 });
    // Or the packet of the last time would be used again.
    chunk.blockDataChanged();
    player.sendChunk(chunk);
  };
}

const [plain, packed] = [await senderFor('Plain', DECLINED), await senderFor('Packed', LOADED)];
const times = compare(
  'Making and writing the packet of a chunk',
  {
    'no stand-ins in use': plain(0),
    "stand-ins, no mod's block in it": packed(0),
    'stand-ins for an eighth of it': packed(1),
  },
  { rounds: 21 },
);
const added = (name: keyof typeof times): number => (times[name] / times['no stand-ins in use'] - 1) * 100;
printTarget('percent added by stand-ins', added('stand-ins for an eighth of it'), { atMost: 10 });
// Nothing, but for the noise between two equal contenders.
printTarget("percent added without a mod's block", added("stand-ins, no mod's block in it"), { atMost: 2 });
await game.stop();
rmSync(assets, { recursive: true });
