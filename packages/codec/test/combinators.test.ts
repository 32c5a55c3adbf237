import { PacketCodecs as C, decodePacket, encodePacket } from '@twillmc/codec';
import { fromHex, toHex, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

describe.each(['generated code', 'code generation forbidden'])('%s', (mode) => {
  let attempts = 0;

  beforeAll(() => {
    if (mode === 'generated code') return;
    // What a content security policy does. The library remembers the refusal, so this mode runs last.
    const refuse = () => {
      attempts++;
      throw new EvalError('Code generation from strings disallowed for this context');
    };
    vi.stubGlobal('Function', new Proxy(Function, { construct: refuse }));
  });
  afterAll(() => vi.unstubAllGlobals());

  const agrees = (codec, value, hex) => {
    expect(toHex(encodePacket(codec, value))).toBe(hex);
    expect(decodePacket(codec, fromHex(hex))).toStrictEqual(value);
  };
  const unwritable = (codec, value, text) =>
    expect(() => encodePacket(codec, value)).toThrow(twillError('INVALID_VALUE', text));
  const unreadable = (codec, hex, text) =>
    expect(() => decodePacket(codec, fromHex(hex))).toThrow(twillError('MALFORMED_PACKET', text));

  test('layouts', () => {
    agrees(C.object({ b: C.BYTE, a: C.BOOL }), { a: true, b: 7 }, '0701');
    agrees(C.object({}), {}, '');
    agrees(C.tuple(C.BYTE, C.STRING), [7, 'a'], '070161');
    agrees(C.list(C.BYTE), Array(130).fill(7), `8201${'07'.repeat(130)}`);
    agrees(C.set(C.BYTE), new Set([2, 1]), '020201');
    agrees(C.map(C.STRING, C.BYTE), new Map([['__proto__', 1]]), '01095f5f70726f746f5f5f01');
    agrees(C.optional(C.BOOL), false, '0100');
    agrees(C.either(C.BYTE, C.STRING), { left: 7 }, '0107');
    agrees(C.either(C.BYTE, C.STRING), { right: 'a' }, '000161');
    expect(attempts).toBe(mode === 'generated code' ? 0 : 1);
  });

  test('a field name is only ever data', () => {
    const names = ['__proto__', 'constructor', '"]);throw 1;//', '\u2028\\', ''];
    const codec = C.object(Object.fromEntries(names.map((name) => [name, C.list(C.BYTE)])));
    const entries = names.map((name, i) => [name, [i]]);
    const value = decodePacket(codec, encodePacket(codec, Object.fromEntries(entries)));
    expect(Object.entries(value)).toEqual(entries);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });

  test('errors name the field, in the stack trace too', () => {
    const codec = C.object({ id: C.BYTE, items: C.list(C.object({ name: C.STRING })) });
    unwritable(codec, { id: 1, items: [{ name: 'a' }, { name: 5 }] }, 'items[1].name: Expected a string, got 5');
    unwritable(codec, { id: 1, items: 'ab' }, 'items: Expected an array');
    unwritable(codec, undefined, 'Expected an object');
    unreadable(codec, '0102000561', 'items[1].name: A string declares 5 bytes');
    expect(() => encodePacket(codec, {})).toThrow(expect.objectContaining({ stack: expect.stringContaining('id: E') }));
    unwritable(C.map(C.STRING, C.BYTE), { a: 1 }, 'Expected a Map');
    unwritable(C.set(C.BYTE), [1], 'Expected a Set');
    unwritable(C.tuple(C.BYTE), [1, 2], 'an array of 1');
    unwritable(C.either(C.BYTE, C.BYTE), { left: 1, right: 2 }, 'either "left" or "right"');
  });

  test("what a mod's function throws becomes the cause", () => {
    const cause = new RangeError('no');
    const fail = () => {
      throw cause;
    };
    const codec = C.object({ a: C.BYTE.xmap(fail, fail) });
    const error = (code) => expect.objectContaining({ code, cause, message: 'a: no' });
    expect(() => encodePacket(codec, { a: 1 })).toThrow(error('INVALID_VALUE'));
    expect(() => decodePacket(codec, fromHex('01'))).toThrow(error('MALFORMED_PACKET'));
  });

  test('counts are limited', () => {
    unreadable(C.list(C.BYTE), 'ffffffff07', 'declares 2147483647 elements, but only 0 bytes are left');
    unreadable(C.list(C.BYTE, 1), '020000', 'limit is 1');
    unwritable(C.list(C.BYTE, 1), [0, 0], 'limit is 1');
    unwritable(C.map(C.BYTE, C.BYTE, 0), new Map([[0, 0]]), 'limit is 0');
  });

  test('elements of no bytes are refused in the first list that has them', () => {
    unwritable(C.list(C.unit()), [undefined], 'a byte or more');
    unreadable(C.list(C.list(C.unit())), '0403020100', '[0]: The elements of a collection must take a byte or more');
  });

  test('dispatch on a property', () => {
    const shape = C.dispatch(C.STRING, { p: C.unit(), c: C.object({ radius: C.BYTE }) });
    agrees(shape, { type: 'p' }, '0170');
    agrees(shape, { type: 'c', radius: 3 }, '016303');
    agrees(C.dispatch(C.VAR_INT, { 5: C.object({ a: C.BYTE }) }, 'op'), { op: 5, a: 1 }, '0501');
    unwritable(shape, { type: 'toString' }, 'type: Expected one of "p", "c"');
    unreadable(shape, toHex(encodePacket(C.STRING, 'constructor')), 'Unknown type "constructor"');
  });

  test('dispatch with functions', () => {
    const codecs = { number: C.BYTE, string: C.STRING };
    const codec = C.dispatch(
      C.enumOf(['number', 'string', 'boolean']),
      (value) => typeof value,
      (type) => codecs[type],
    );
    agrees(codec, 'a', '010161');
    unwritable(codec, true, 'got "boolean"');
    unreadable(codec, '02', 'Unknown type "boolean"');
  });

  test('recursion stops at 512 levels, and recovers', () => {
    const tree = C.recursive((self) => C.list(self));
    const cycle: unknown[] = [];
    cycle.push(cycle);
    unwritable(tree, cycle, '512 levels');
    unreadable(tree, `${'01'.repeat(512)}00`, '512 levels');
    const deepest = `${'01'.repeat(511)}00`;
    expect(toHex(encodePacket(tree, decodePacket(tree, fromHex(deepest))))).toBe(deepest);
  });

  test('a wrong definition fails at once', () => {
    for (const define of [
      () => C.object({ a: undefined }),
      () => C.object({ a: C.unit }),
      () => C.list(z.string()),
      () => C.list(C.BYTE, Number.NaN),
      () => C.string(-1),
      () => C.enumOf(['a', 'a']),
      () => C.dispatch(C.STRING, { a: 1 }),
      () => C.registryValue(undefined),
      () => C.BYTE.xmap(String),
    ]) {
      expect(define).toThrow(twillError('INVALID_ARGUMENT'));
    }
  });

  test('values round-trip, and damaged bytes either read or are MALFORMED_PACKET', () => {
    const codec = C.object({
      id: C.UUID,
      names: C.list(C.optional(C.STRING)),
      scores: C.map(C.VAR_INT, C.DOUBLE),
      bits: C.BIT_SET,
    });
    const values = fc.record({
      id: fc.uuid(),
      names: fc.array(fc.option(fc.string({ unit: 'binary' }), { nil: undefined })),
      scores: fc.array(fc.tuple(fc.integer(), fc.double())).map((entries) => new Map(entries)),
      bits: fc.bigInt(0n, 2n ** 200n),
    });
    fc.assert(
      fc.property(values, fc.nat(), fc.nat(255), (value, place, byte) => {
        const bytes = encodePacket(codec, value);
        expect(decodePacket(codec, bytes)).toEqual(value);
        unreadable(codec, toHex(bytes.subarray(0, place % bytes.length)), '');
        try {
          decodePacket(codec, bytes.with(place % bytes.length, byte));
        } catch (error) {
          expect(error).toEqual(twillError('MALFORMED_PACKET'));
          expect(error.cause).toBeUndefined();
        }
      }),
    );
  });
});
