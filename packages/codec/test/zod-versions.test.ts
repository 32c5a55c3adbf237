import { readFileSync } from 'node:fs';
import { decodePacket, encodePacket, fromNbt, Nbt, PacketCodecs, toNbt } from '@twillmc/codec';
import { UNSURE, validateQuickly } from '@twillmc/codec/internal';
import { twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import * as newest from 'zod';
import * as mini from 'zod/mini';
import * as oldest from 'zod-oldest';
import { anySchema } from './any-schema.js';

const numRuns = Number(process.env.TWILL_RUNS ?? 150);

function outcome(action) {
  try {
    return { value: action() };
  } catch (error) {
    return { error: error.message };
  }
}

test('the oldest zod here is the oldest that Twill allows', () => {
  const { major, minor, patch } = oldest.core.version;
  const workspace = readFileSync(new URL('../../../pnpm-workspace.yaml', import.meta.url), 'utf8');
  expect(workspace).toContain(`zod: ^${major}.${minor}.${patch}`);
});

describe.each([
  ['the oldest zod', oldest],
  ['the newest zod', newest],
  ['zod/mini', mini],
  // The library remembers the refusal, so this runs last.
  ['without eval', newest],
])('%s', (mode, z) => {
  beforeAll(() => {
    const refuse = () => {
      throw new EvalError('Code generation from strings disallowed for this context');
    };
    if (mode !== 'without eval') return;
    vi.stubGlobal('Function', new Proxy(Function, { construct: refuse }));
    z.config({ jitless: true });
  });
  afterAll(() => {
    vi.unstubAllGlobals();
    z.config({ jitless: undefined });
  });

  test("a shortcut gives zod's own result or none, and gives one for most valid values", () => {
    let [valid, sure] = [0, 0];
    const agrees = ({ make, values }) => {
      const schema = make();
      for (const value of values) {
        for (const [direction, run] of [
          ['forward', z.parse],
          ['backward', z.encode],
        ]) {
          const [quick, expected] = [validateQuickly(schema, value, direction), outcome(() => run(schema, value))];
          if ('value' in expected) valid++;
          if (quick === UNSURE) continue;
          sure++;
          expect({ value: quick }).toStrictEqual(expected);
        }
      }
    };
    fc.assert(fc.property(anySchema(z), agrees), { numRuns });
    expect(sure / valid).toBeGreaterThan(0.85);
  });

  test('a value has the same tag inside a tuple, which is written the long way', () => {
    const agrees = ({ make, values }) => {
      const schema = make();
      const inTuple = z.tuple([schema]);
      for (const value of values) {
        const [alone, inside] = [outcome(() => toNbt(schema, value)), outcome(() => toNbt(inTuple, [value]).value[0])];
        // A tuple drops a last item that is undefined.
        if (value !== undefined) expect(alone.value).toStrictEqual(inside.value);
      }
    };
    fc.assert(fc.property(anySchema(z), agrees), { numRuns });
  });

  test("zod's private run gives the issues, messages and directions that errors are made of", () => {
    const level = z.codec(z.string(), z.int32().check(z.lte(5)), { decode: Number, encode: String });
    const pet = z.object({ levels: z.array(level), name: z.string().check(z.minLength(2, 'Too short a name')) });
    const codec = PacketCodecs.fromSchema(pet);
    const rex = { levels: [3], name: 'Rex' };
    expect(decodePacket(codec, encodePacket(codec, rex))).toEqual(rex);
    expect(() => encodePacket(codec, { ...rex, levels: [3, 6] })).toThrow(
      twillError('INVALID_VALUE', 'levels[1]: Expected at most 5, got 6'),
    );
    expect(() => toNbt(pet, { ...rex, name: 'R' })).toThrow(twillError('INVALID_VALUE', 'name: Too short a name'));
    expect(() => fromNbt(level, Nbt.string('six'))).toThrow(twillError('INVALID_VALUE', 'Expected number, got NaN'));
    const rejecting = z.codec(z.string(), z.string(), { decode: (text) => text, encode: () => Promise.reject() });
    expect(() => toNbt(rejecting, 'a')).toThrow(twillError('INVALID_VALUE', 'asynchronous'));
  });
});
