import { compare, printTarget } from '@twillmc/benchmarks';
import { PacketCodecs } from '@twillmc/codec';
import { ClientPlayNetworking, NetworkChannel, PayloadTypeRegistry, ServerPlayNetworking } from '@twillmc/networking';
import { createMemoryTransports } from '@twillmc/networking/host';
import { SandboxServer } from '@twillmc/sandbox';
import { SandboxClient } from '@twillmc/sandbox/client';
import { z } from 'zod';

const { BOOL, DOUBLE, STRING, VAR_INT } = PacketCodecs;
const values = Array.from({ length: 200 }, (_, i) => ({
  id: i * 97,
  name: `player_${10_000 + i}`,
  x: i * 1.37 + 0.1,
  y: 64.62 + i / 7,
  z: -i * 2.11 - 0.3,
  onGround: i % 3 === 0,
  slots: Array.from({ length: 8 }, (_, slot) => (i * 31 + slot * 57) % 400),
}));
let received = 0;

const channel = new NetworkChannel('bench:channel');
const Moved = channel.clientbound(
  'moved',
  z.object({
    id: z.int32(),
    name: z.string(),
    x: z.number(),
    y: z.number(),
    z: z.number(),
    onGround: z.boolean(),
    slots: z.array(z.int32()),
  }),
  () => received++,
);
channel.register();
const MOVED = PayloadTypeRegistry.playS2C().register(
  'bench:moved',
  PacketCodecs.object({
    id: VAR_INT,
    name: STRING,
    x: DOUBLE,
    y: DOUBLE,
    z: DOUBLE,
    onGround: BOOL,
    slots: PacketCodecs.list(VAR_INT),
  }),
);
ClientPlayNetworking.registerGlobalReceiver(MOVED, () => void received++);

const sandbox = await SandboxServer.start({ manualTicks: true, viewDistance: 1, terrain() {} });
const [serverEnd, clientEnd] = createMemoryTransports();
let deliver: (bytes: Uint8Array) => void;
const { listen } = clientEnd;
clientEnd.listen = (listener) => {
  deliver = listener.message;
  listen(listener);
};
sandbox.accept(serverEnd);
const unlimited = { payloadsPerSecond: Number.POSITIVE_INFINITY, bytesPerSecond: Number.POSITIVE_INFINITY };
await new SandboxClient(clientEnd, { name: 'Alex', manualTicks: true, limits: unlimited }).joined;
await sandbox.settle();
// From here on a message arrives before its sender returns.
serverEnd.send = (bytes) => deliver(bytes);
const player = sandbox.game.players[0]!;

function sending(send: (value: (typeof values)[number]) => void): () => void {
  return () => {
    received = 0;
    for (const value of values) send(value);
    if (received !== values.length) throw new Error(`${received} of ${values.length} messages arrived`);
  };
}

const time = compare(
  "One message of seven fields, from the server's call to the client's handler",
  {
    NetworkChannel: sending((value) => channel.toPlayer(player, Moved(value))),
    'a payload with a hand-written codec': sending((value) => ServerPlayNetworking.send(player, MOVED, value)),
    // The yardstick of the target, since it is none of Twill's.
    structuredClone: () => {
      for (const value of values) structuredClone(value);
    },
  },
  { operations: values.length },
);
printTarget('a NetworkChannel message, times structuredClone', time.NetworkChannel / time.structuredClone, {
  atMost: 2.9,
});
await sandbox.game.stop();
