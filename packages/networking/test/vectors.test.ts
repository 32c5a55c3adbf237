import { createHash } from 'node:crypto';
import { decodePacket, encodePacket, PacketCodecs } from '@twillmc/codec';
import { Registry } from '@twillmc/core';
import { ClientPlayNetworking, PayloadTypeRegistry, RegistrySync, ServerPlayNetworking } from '@twillmc/networking';
import { asMod, collectProblems, fromHex, toHex } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import wire from './fixtures/wire.json';
import { bareEnd, receiverOf, senderOf, text, watchPayloads } from './support/bare-ends.js';

const SPOKEN = ['1.21.1', '1.21.4', '1.21.11', '26.1'];
const { IDENTIFIER, VAR_INT, list, object } = PacketCodecs;

// Twill takes no part in these exchanges, so they are defined as a mod would.
const MODS_OWN = {
  'fabric:custom_ingredient_sync S2C': object({ version: VAR_INT }),
  'fabric:custom_ingredient_sync C2S': object({ version: VAR_INT, serializers: list(IDENTIFIER) }),
  'fabric:recipe_sync/supported_serializers C2S': object({ serializers: list(IDENTIFIER) }),
};

// A capture from a later version has the same layout in all four.
const cases = wire.vectors
  .filter(({ layer }) => layer === 'body')
  .flatMap((vector) =>
    (SPOKEN.includes(vector.minecraft[0]) ? vector.minecraft : SPOKEN).map((version) => ({ ...vector, version })),
  );
const isRegistrySync = ({ channel, direction }) => channel.startsWith('fabric:registry/sync') && direction === 'S2C';
const isSplit = ({ channel }) => channel === 'fabric:split';

function feed({ direction, phase, version, channel, hex }) {
  const end = bareEnd(receiverOf(direction), phase, version);
  for (const piece of [hex].flat()) end.connection.receivePayload(channel, fromHex(piece));
  return end;
}

describe('single payloads', () => {
  const single = cases.filter((vector) => !isRegistrySync(vector) && !isSplit(vector));

  test.each(single.filter(({ check }) => check !== 'reject'))('$name, $version', (vector) => {
    // Out of turn, some of these end the connection. That is tested elsewhere.
    collectProblems();
    const own = MODS_OWN[`${vector.channel} ${vector.direction}`];
    if (own) asMod('demo', () => PayloadTypeRegistry.of(vector.phase, vector.direction).register(vector.channel, own));
    const records = watchPayloads();
    feed(vector);
    const { codec } = records.find(({ flow, channel }) => flow === vector.direction && channel === vector.channel).type;

    const fields = Object.values(vector.decoded);
    const value = own || fields.length > 1 ? vector.decoded : fields[0];
    expect(decodePacket(codec, fromHex(vector.hex))).toEqual(value);
    if (vector.check === 'both') expect(toHex(encodePacket(codec, value))).toBe(vector.hex);
  });

  test.each(single.filter(({ check }) => check === 'reject'))('$name is refused, $version', (vector) => {
    const problems = collectProblems();
    expect(feed(vector).connection.closeReason).toMatch(/longer than 128|left/);
    expect(problems).toMatchObject([{ id: vector.channel }]);
  });
});

describe('registry sync', () => {
  const vectors = cases.filter(isRegistrySync);

  test.each(vectors)('a client reads $name, $version', (vector) => {
    const { peer, sent } = feed(vector);
    const registries = [...RegistrySync.getRegistries(peer)].map(([id, { optional, rawIds }]) => ({
      id,
      optional,
      entries: Object.fromEntries(rawIds),
    }));
    expect(registries).toEqual(vector.decoded.registries);
    expect(sent).toEqual([{ channel: 'fabric:registry/sync/complete', body: new Uint8Array() }]);
  });

  test.each(vectors.filter(({ check }) => check === 'both'))('a server writes $name, $version', async (vector) => {
    for (const { id, optional, entries } of vector.decoded.registries) {
      const registry = new Registry<string>(id);
      const names = new Map(Object.entries(entries).map(([name, rawId]) => [rawId, name]));
      for (let rawId = 0; rawId <= Math.max(...names.keys()); rawId++) {
        const name = names.get(rawId) ?? `gap:${rawId}`;
        // An entry that has left with its mod leaves a gap in the raw ids.
        asMod('demo', (scope) => {
          registry.register(name, name);
          if (!names.has(rawId)) scope.dispose();
        });
      }
      asMod('demo', () => RegistrySync.register(registry, { optional }));
    }
    const { connection, sent } = bareEnd('server', 'configuration', vector.version);
    connection.receivePayload('minecraft:register', text(vector.channel));
    await expect
      .poll(() => sent.filter(({ channel }) => channel === vector.channel).map(({ body }) => toHex(body)))
      .toEqual([vector.hex].flat());
  });
});

describe('fabric:split', () => {
  const vectors = cases.filter(isSplit);
  const defineBlob = (direction) =>
    asMod('demo', () =>
      PayloadTypeRegistry.of('play', direction).registerLarge('demo:blob', PacketCodecs.REMAINING_BYTES, 2_000_000),
    );

  test.each(vectors.filter(({ check }) => check === 'decode'))('$name, $version', (vector) => {
    const records = watchPayloads();
    feed(vector);
    expect([records[0].channel, toHex(records[0].body)]).toEqual([vector.decoded.channel, vector.decoded.body]);
  });

  test.each(vectors.filter(({ check }) => check === 'digest'))(
    '$name, $version',
    ({ direction, version, decoded, hex, lengths, sha256 }) => {
      const blob = defineBlob(direction);
      const body = Uint8Array.from({ length: decoded.bodyLength }, (_, i) => i % 251);
      const { connection, sent, peer } = bareEnd(senderOf(direction), 'play', version);
      connection.receivePayload('minecraft:register', text('demo:blob'));
      (direction === 'S2C' ? ServerPlayNetworking : ClientPlayNetworking).send(peer, blob, body);
      const pieces = sent.filter(isSplit).map((piece) => piece.body);
      expect(pieces.map((piece) => toHex(piece.subarray(0, 24)))).toEqual(hex);
      expect(pieces.map((piece) => piece.length)).toEqual(lengths);
      expect(pieces.map((piece) => createHash('sha256').update(piece).digest('hex'))).toEqual(sha256);

      const records = watchPayloads();
      feed({ direction, phase: 'play', version, channel: 'fabric:split', hex: pieces.map(toHex) });
      expect(Buffer.compare(records.at(-1).body, body)).toBe(0);
    },
  );

  test.each(vectors.filter(({ check }) => check === 'reject'))('$name is refused, $version', (vector) => {
    collectProblems();
    defineBlob(vector.direction);
    expect(feed(vector).connection.closeReason).toContain('already the whole');
  });
});
