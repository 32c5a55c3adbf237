import { AttachmentRegistry, AttachmentSyncPredicate, AttachmentTarget } from '@twillmc/attachments';
import { compare, printTarget } from '@twillmc/benchmarks';
import { PacketCodecs } from '@twillmc/codec';
import type { ServerEntity, ServerPlayerEntity } from '@twillmc/game';
import { createMemoryTransports } from '@twillmc/networking/host';
import { SandboxServer } from '@twillmc/sandbox';
import { SandboxClient } from '@twillmc/sandbox/client';

const [CROWDS, PLAYERS_PER_CROWD, CHANGES] = [10, 20, 1000];
const MANA = AttachmentRegistry.builder<number>()
  .syncWith(PacketCodecs.VAR_INT, AttachmentSyncPredicate.all())
  .buildAndRegister('demo:mana');
const placeOf = (index: number) => ({ x: (index % CROWDS) * 160 + 8, y: 64, z: 8 });
let bytesSent = 0;

/** 200 players in ten crowds, who each see the entities among them. Once all is set up, what is sent is only counted. */
async function stage(entityCount: number) {
  const sandbox = await SandboxServer.start({ manualTicks: true, viewDistance: 1, terrain() {} });
  const senders = new Map<ServerPlayerEntity, (bytes: Uint8Array) => void>();
  const count = (bytes: Uint8Array) => {
    bytesSent += bytes.length;
  };
  for (let i = 0; i < CROWDS * PLAYERS_PER_CROWD; i++) {
    const [serverEnd, clientEnd] = createMemoryTransports();
    sandbox.accept(serverEnd);
    await new SandboxClient(clientEnd, { name: `P${i}`, manualTicks: true }).joined;
    serverEnd.send = count;
    const player = sandbox.game.players[i]!;
    senders.set(player, count);
    await player.teleport(placeOf(i));
  }
  await sandbox.settle();
  const entities = Array.from({ length: entityCount }, (_, i) =>
    sandbox.game.overworld.spawnEntity('minecraft:pig', placeOf(i)),
  );
  for (const entity of entities) AttachmentTarget.of(entity).setAttached(MANA, 0);
  sandbox.tick();
  if (entities.some(({ watchers }) => watchers.size !== PLAYERS_PER_CROWD)) throw new Error('The crowds overlap');

  let step = 0;
  // A stride that visits every entity in turn, in an order that no cache foresees.
  const changeSome = (change: (entity: ServerEntity, value: number) => void) => {
    for (let i = 0; i < CHANGES; i++) change(entities[(++step * 7919) % entityCount]!, 1 + (step % 9973));
    sandbox.tick();
  };
  return { senders, changeSome };
}

const [small, large] = [await stage(10_000), await stage(100_000)];
const setMana = (entity: ServerEntity, value: number) => void AttachmentTarget.of(entity).setAttached(MANA, value);
const values = new WeakMap<ServerEntity, number>();

const time = compare(
  'One server tick with 1,000 attachment changes, each seen by 20 of 200 players',
  {
    'Twill, 10,000 entities': () => small.changeSome(setMana),
    'Twill, 100,000 entities': () => large.changeSome(setMana),
    'one JSON message per change and viewer': () =>
      small.changeSome((entity, value) => {
        values.set(entity, value);
        for (const player of entity.watchers)
          small.senders.get(player)!(Buffer.from(JSON.stringify({ entity: entity.id, type: MANA.id, value })));
      }),
  },
  { milliseconds: 400 },
);
const twill = time['Twill, 10,000 entities'];
printTarget('times as fast as JSON', time['one JSON message per change and viewer'] / twill, { atLeast: 5 });
printTarget('share of a 50 ms tick', twill / 50e6, { atMost: 0.1 });
printTarget('cost with ten times the entities', time['Twill, 100,000 entities'] / twill, { atMost: 1.5 });
if (bytesSent === 0) throw new Error('Nothing was sent');
process.exit();
