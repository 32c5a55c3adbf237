import { encodePacket, PacketByteBuf, PacketCodecs } from '@twillmc/codec';
import { ClientPlayNetworking, NetworkChannel, PayloadTypeRegistry, ServerPlayNetworking } from '@twillmc/networking';
import { asMod, collectProblems, fromHex } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import wire from './fixtures/wire.json';
import { bareEnd, receiverOf, text } from './support/bare-ends.js';

const SMALL = PayloadTypeRegistry.playC2S().register('demo:small', PacketCodecs.STRING);
const TREE = PayloadTypeRegistry.playC2S().register('demo:tree', PacketCodecs.NBT_ELEMENT);
PayloadTypeRegistry.playC2S().registerLarge('demo:blob', PacketCodecs.REMAINING_BYTES, 100_000);
const CHANNEL = new NetworkChannel('demo:main');
const Rich = CHANNEL.serverbound(
  'rich',
  z.object({ a: z.array(z.number()), b: z.map(z.string(), z.bigint()), c: z.date(), d: z.set(z.string()) }),
);
CHANNEL.serverbound('any', z.unknown());
CHANNEL.register();

const firstPiece = (length, channel, packetId = 0x15) =>
  new PacketByteBuf().writeVarInt(length).writeVarInt(packetId).writeString(channel).toBytes();
const split = (body) => ['fabric:split', body];
const cbor = (hex) => ['demo:main', fromHex(`0003616e79${hex}`)];
const names = (from, count) => text(Array.from({ length: count }, (_, i) => `a:${from + i}`).join('\0'));

test.each([
  ['left-over bytes', [['demo:small', fromHex('016100')]], 'demo:small'],
  ['NBT nested too deep', [['demo:tree', fromHex(`09${'0900000001'.repeat(600)}`)]], '512'],
  [
    'too many channels over several lists',
    [
      ['minecraft:register', names(0, 5000)],
      ['minecraft:register', names(5000, 5000)],
    ],
    '8192 channels',
  ],
  ['too many bytes a second', Array(3).fill(['demo:other', new Uint8Array(20_000)]), '10000 bytes a second'],
  ['a split of a channel that is not large', [split(firstPiece(50_000, 'demo:small'))], 'not registered for large'],
  ['a split beyond its limit', [split(firstPiece(2 ** 30, 'demo:blob'))], 'its limit is 100000'],
  ['a split of another packet', [split(firstPiece(50_000, 'demo:blob', 0x16))], 'not a custom payload'],
  [
    'a split with too many bytes',
    [split(firstPiece(20, 'demo:blob')), split(new Uint8Array(10))],
    'than were announced',
  ],
  [
    'a payload inside a split',
    [split(firstPiece(20, 'demo:blob')), ['demo:other', new Uint8Array()]],
    'between the pieces',
  ],
  ['a packet inside a split', [split(firstPiece(20, 'demo:blob')), []], 'between the pieces'],
  ['CBOR nested too deep', [cbor(`${'81'.repeat(100)}00`)], 'deeper than 64'],
  ['a CBOR array longer than its bytes', [cbor('9b00000000ffffffff')], 'ends too early'],
  ['a CBOR tag that builds objects', [cbor('d81b816352656745')], 'tag 27'],
  ['a value that does not fit its schema', [['demo:main', fromHex('000472696368a0')]], '"rich" of demo:main at a'],
])('%s ends the connection with a reason', (name, arrivals, reason) => {
  const problems = collectProblems();
  const handled = vi.fn();
  asMod('demo', () => [SMALL, TREE].map((type) => ServerPlayNetworking.registerGlobalReceiver(type, handled)));
  const { connection } = bareEnd(
    'server',
    'play',
    '1.21.11',
    name.includes('a second') ? { bytesPerSecond: 10_000 } : {},
  );
  for (const [channel, body] of arrivals) {
    expect(connection.closeReason).toBeUndefined();
    if (channel) connection.receivePayload(channel, body);
    else connection.receiveOtherPacket();
  }
  expect(connection.closeReason).toContain(reason);
  expect([problems.length, handled.mock.calls]).toEqual([1, []]);
});

test.each([
  ['no shared version', [['c:version', '0102']], 'None of the versions'],
  ['channels before the version', [['c:register', '0104706c617900']], 'before c:version'],
  [
    'another version than agreed',
    [
      ['c:version', '0101'],
      ['c:register', '0204706c617900'],
    ],
    'version 2',
  ],
  [
    'an unknown phase',
    [
      ['c:version', '0101'],
      ['c:register', '01017800'],
    ],
    '"x" is not a phase',
  ],
])('a client leaves a server that sends %s', (_, arrivals, reason) => {
  collectProblems();
  const { connection } = bareEnd('client', 'configuration', '1.21.4');
  for (const [channel, hex] of arrivals) connection.receivePayload(channel, fromHex(hex));
  expect(connection.closeReason).toContain(reason);
});

test('names that are no identifiers are skipped, and the others count', () => {
  const { connection, peer } = bareEnd('server', 'play', '1.21.4');
  connection.receivePayload('minecraft:register', text('demo:a\0FML|HS\0BungeeCord\0legacy:fml|hs\0\0demo:b\0'));
  connection.receivePayload('FML|HS', text('anything'));
  expect([[...ServerPlayNetworking.getSendable(peer)], connection.closeReason]).toEqual([
    ['demo:a', 'demo:b'],
    undefined,
  ]);
});

test('a client answers about configuration channels with its own', () => {
  const { connection, sent } = bareEnd('client', 'configuration', '1.21.4');
  const body = PacketCodecs.object({
    version: PacketCodecs.VAR_INT,
    phase: PacketCodecs.STRING,
    channels: PacketCodecs.list(PacketCodecs.IDENTIFIER),
  });
  connection.receivePayload('c:version', fromHex('020201'));
  connection.receivePayload(
    'c:register',
    encodePacket(body, { version: 1, phase: 'configuration', channels: ['demo:a'] }),
  );
  expect(sent[0].body).toEqual(fromHex('0101'));
  expect(body.decode(PacketByteBuf.wrap(sent[1].body))).toMatchObject({
    phase: 'configuration',
    channels: expect.arrayContaining(['c:version']),
  });
});

describe('cut and altered bytes', () => {
  function richPacket() {
    const { connection, sent, peer } = bareEnd('client', 'play', '26.1');
    connection.receivePayload('minecraft:register', text('demo:main'));
    CHANNEL.toServer(
      peer,
      Rich({ a: [1, 2.5, -300], b: new Map([['k', 2n ** 70n]]), c: new Date(5), d: new Set(['é']) }),
    );
    expect(ClientPlayNetworking.canSend(peer, 'demo:main')).toBe(true);
    return { phase: 'play', direction: 'C2S', minecraft: ['26.1'], channel: 'demo:main', pieces: [sent.at(-1).body] };
  }

  test('end in a value or in a refusal that names a cause', () => {
    const problems = collectProblems();
    const recorded = wire.vectors
      .filter(({ layer }) => layer === 'body')
      .map((vector) => ({ ...vector, pieces: [vector.hex].flat().map(fromHex) }));
    const samples = fc.oneof(fc.constantFrom(...recorded), fc.constant(richPacket()));
    const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0x7f, 0x80, 0xff))), {
      maxLength: 4,
    });
    fc.assert(
      fc.property(
        samples,
        edits,
        fc.option(fc.nat(), { freq: 2 }),
        ({ direction, phase, minecraft, channel, pieces }, changes, cut) => {
          const { connection } = bareEnd(
            receiverOf(direction),
            phase,
            minecraft[0].startsWith('1.21') ? minecraft[0] : '26.1',
          );
          const first = pieces[0].slice(0, cut === null ? undefined : cut % (pieces[0].length + 1));
          for (const [at, byte] of changes) first[at % first.length] = byte;
          for (const piece of [first, ...pieces.slice(1)]) connection.receivePayload(channel, piece);
          connection.handleClose('Done');
        },
      ),
      { numRuns: 4000 },
    );
    expect(problems.length).toBeGreaterThan(1000);
    // A refusal carries a cause only if that was not a TwillError.
    expect(problems.filter(({ cause }) => cause !== undefined)).toEqual([]);
  });
});
