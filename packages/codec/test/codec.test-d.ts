import {
  PacketCodecs as C,
  decodePacket,
  encodePacket,
  fromNbt,
  Nbt,
  type PacketCodec,
  type PacketCodecValue,
  toNbt,
} from '@twillmc/codec';
import { Registry } from '@twillmc/core';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const read = <T>(codec: PacketCodec<T>) => decodePacket(codec, new Uint8Array(0));

test('combinators infer their values', () => {
  const codec = C.object({ id: C.VAR_LONG, note: C.optional(C.STRING), modes: C.list(C.enumOf(['a', 'b'])) });
  expectTypeOf<PacketCodecValue<typeof codec>>().toEqualTypeOf<{ id: bigint; note?: string; modes: ('a' | 'b')[] }>();
  expectTypeOf(read(C.tuple(C.BOOL, C.STRING))).toEqualTypeOf<[boolean, string]>();
  expectTypeOf(read(C.map(C.STRING, C.BYTE))).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(read(C.either(C.STRING, C.BYTE))).toEqualTypeOf<{ left: string } | { right: number }>();
  expectTypeOf(read(C.registryValue(new Registry<Date>('a:b')))).toEqualTypeOf<Date>();
  expectTypeOf(C.unit()).toEqualTypeOf<PacketCodec<void>>();
  // @ts-expect-error: not one of the modes
  encodePacket(codec, { id: 1n, modes: ['c'] });
  // @ts-expect-error: the value does not widen the codec
  encodePacket(C.STRING, undefined);
});

test('dispatch infers a tagged union', () => {
  const cases = { point: C.unit(), circle: C.object({ radius: C.FLOAT }) };
  expectTypeOf(read(C.dispatch(C.enumOf(['point', 'circle']), cases))).toEqualTypeOf<
    { type: 'point' } | { type: 'circle'; radius: number }
  >();
  expectTypeOf(read(C.dispatch(C.IDENTIFIER, { 'a:b': C.unit() }, 'kind'))).toEqualTypeOf<{ kind: 'a:b' }>();
  // @ts-expect-error: a number has no place for the tag
  C.dispatch(C.STRING, { count: C.BYTE });
});

test('schemas and tags', () => {
  expectTypeOf(read(C.fromSchema(z.object({ a: z.stringbool() })))).toEqualTypeOf<{ a: boolean }>();
  expectTypeOf(fromNbt(mini.array(mini.int64()), Nbt.list())).toEqualTypeOf<bigint[]>();
  expectTypeOf(Nbt.get(Nbt.compound(), 'a', 'long')?.value).toEqualTypeOf<bigint | undefined>();
  // @ts-expect-error: not a number
  toNbt(z.int32(), 'a');
});

test('an object of a named type can be built in generic code, and must have every field', () => {
  interface Entry<T> {
    readonly resource: T;
    readonly amount: number;
  }
  const entryOf = <T>(resource: PacketCodec<T>) => C.object<Entry<T>>({ resource, amount: C.VAR_INT });
  expectTypeOf(entryOf(C.STRING)).toEqualTypeOf<PacketCodec<Entry<string>>>();
  // @ts-expect-error
  C.object<Entry<string>>({ resource: C.STRING });
});
