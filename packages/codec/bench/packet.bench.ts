import { deepStrictEqual } from 'node:assert';
import { compare, printTarget } from '@twillmc/benchmarks';
import { decodePacket, encodePacket, PacketCodecs } from '@twillmc/codec';
import { Encoder } from 'cbor-x';
import { Packr } from 'msgpackr';
import protodef from 'protodef';
import { z } from 'zod';

const { BOOL, DOUBLE, STRING, VAR_INT } = PacketCodecs;

const packets = Array.from({ length: 200 }, (_, i) => ({
  id: i * 97,
  name: `player_${10_000 + i}`,
  x: i * 1.37 + 0.1,
  y: 64.62 + i / 7,
  z: -i * 2.11 - 0.3,
  onGround: i % 3 === 0,
  slots: Array.from({ length: 8 }, (_, slot) => (i * 31 + slot * 57) % 400),
}));
type Packet = (typeof packets)[number];

const codec = PacketCodecs.object({
  id: VAR_INT,
  name: STRING,
  x: DOUBLE,
  y: DOUBLE,
  z: DOUBLE,
  onGround: BOOL,
  slots: PacketCodecs.list(VAR_INT),
});
const validated = PacketCodecs.fromSchema(
  z.object({
    id: z.int32(),
    name: z.string(),
    x: z.number(),
    y: z.number(),
    z: z.number(),
    onGround: z.boolean(),
    slots: z.array(z.int32()),
  }),
);

// A program has many codecs. With only one, the engine would inline it into `encodePacket`, which flatters.
for (let kind = 0; kind < 20; kind++) {
  const other = PacketCodecs.object({ [`field${kind}`]: PacketCodecs.list(kind % 2 ? DOUBLE : VAR_INT) });
  for (let i = 0; i < 2000; i++) decodePacket(other, encodePacket(other, { [`field${kind}`]: [i, kind] }));
}

const compiler = new protodef.Compiler.ProtoDefCompiler();
compiler.addTypesToCompile({
  packet: [
    'container',
    [
      { name: 'id', type: 'varint' },
      { name: 'name', type: ['pstring', { countType: 'varint' }] },
      { name: 'x', type: 'f64' },
      { name: 'y', type: 'f64' },
      { name: 'z', type: 'f64' },
      { name: 'onGround', type: 'bool' },
      { name: 'slots', type: ['array', { countType: 'varint', type: 'varint' }] },
    ],
  ],
});
const compiled = compiler.compileProtoDefSync();
// Shared structures are the fastest mode of both: no field names are sent.
const packr = new Packr({ structures: [] });
const cbor = new Encoder({ structures: [] });

const roundTrips = {
  Twill: (packet: Packet) => decodePacket(codec, encodePacket(codec, packet)),
  'Twill fromSchema, validating at both ends': (packet: Packet) =>
    decodePacket(validated, encodePacket(validated, packet)),
  'protodef, compiled': (packet: Packet) =>
    compiled.parsePacketBuffer('packet', compiled.createPacketBuffer('packet', packet)).data,
  'msgpackr, shared structures': (packet: Packet) => packr.unpack(packr.pack(packet)),
  'cbor-x, shared structures': (packet: Packet) => cbor.decode(cbor.encode(packet)),
};

const results: unknown[] = [];
const contenders = {} as Record<keyof typeof roundTrips, () => void>;
for (const [name, roundTrip] of Object.entries(roundTrips)) {
  deepStrictEqual(packets.map(roundTrip), packets);
  contenders[name as keyof typeof roundTrips] = () => {
    for (let i = 0; i < packets.length; i++) results[i] = roundTrip(packets[i]!);
  };
}
for (const packet of packets) {
  deepStrictEqual(Buffer.from(encodePacket(codec, packet)), compiled.createPacketBuffer('packet', packet));
}

const time = compare('Encoding and decoding {varint, 12-character string, 3 doubles, bool, 8 varints}', contenders, {
  operations: packets.length,
});
const peers = Object.entries(time).filter(([name]) => !name.startsWith('Twill'));
const fastest = Math.min(...peers.map(([, nanoseconds]) => nanoseconds));
printTarget('times as fast as the fastest peer', fastest / time.Twill, { atLeast: 2.5 });
printTarget(
  'fromSchema, times the hand-written codec',
  time['Twill fromSchema, validating at both ends'] / time.Twill,
  { atMost: 2.5 },
);
