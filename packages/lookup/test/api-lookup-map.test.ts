import { fileURLToPath } from 'node:url';
import { Scope } from '@twillmc/core';
import { ApiLookupMap, ApiProviderMap, ApiType } from '@twillmc/lookup';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';

class Weather {}
const createLookups = () => ApiLookupMap.create((id, apiClass, contextClass) => ({ id, apiClass, contextClass }));

describe('ApiLookupMap', () => {
  test('makes one lookup for each id, and lists them', () => {
    const lookups = createLookups();
    const first = lookups.getLookup('demo:weather', Weather, ApiType.of('Season'));
    expect(first).toEqual({ id: 'demo:weather', apiClass: Weather, contextClass: ApiType.of('Season') });
    expect(lookups.getLookup('demo:weather', Weather, ApiType.of('Season'))).toBe(first);
    const second = lookups.getLookup('demo:other', Weather, ApiType.VOID);
    expect([...lookups]).toEqual([first, second]);
    expect([...createLookups()]).toEqual([]);
  });

  test('refuses the same id with another type, and names who made it', () => {
    const lookups = createLookups();
    asMod('climate', () => lookups.getLookup('demo:weather', Weather, ApiType.VOID));
    const mismatch = twillError('LOOKUP_TYPE_MISMATCH', 'by mod "climate" for the API Weather with the context void');
    expect(() => lookups.getLookup('demo:weather', class Weather {}, ApiType.VOID)).toThrow(mismatch);
    expect(() => lookups.getLookup('demo:weather', Weather, ApiType.of('Season'))).toThrow(mismatch);
  });

  test.each([
    [null, Weather, Weather, 'INVALID_IDENTIFIER'],
    ['Not An Id', Weather, Weather, 'INVALID_IDENTIFIER'],
    ['demo:a', null, Weather, 'INVALID_ARGUMENT'],
    ['demo:a', Weather, undefined, 'INVALID_ARGUMENT'],
    ['demo:a', 'Weather', Weather, 'INVALID_ARGUMENT'],
  ])('refuses %s, %s, %s', (id, api, context, code) => {
    const lookups = createLookups();
    expect(() => lookups.getLookup(id as never, api as never, context as never)).toThrow(twillError(code));
    expect([...lookups]).toEqual([]);
  });

  test('what a constructor registers outlives the mod that asked first', () => {
    const providers = ApiProviderMap.create<string, number>();
    const lookups = ApiLookupMap.create(() => providers.register('built-in', 1));
    const scope = new Scope('first');
    scope.run(() => lookups.getLookup('demo:a', Weather, ApiType.VOID));
    scope.dispose();
    expect(providers.get('built-in')).toBe(1);
  });

  test('a bundle of it holds no game, zod or networking', async () => {
    const { metafile } = await build({
      stdin: {
        contents: "export { ApiLookupMap, ApiProviderMap, ApiType } from '@twillmc/lookup';",
        resolveDir: fileURLToPath(new URL('.', import.meta.url)),
      },
      conditions: ['twill-source'],
      bundle: true,
      format: 'esm',
      metafile: true,
      write: false,
    });
    const files = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
    expect(files.join()).toContain('api-lookup-map');
    expect(files.filter((file) => /(^|\/)(zod|networking|game|codec)\//.test(file))).toEqual([]);
  });
});

describe('ApiProviderMap', () => {
  test('putIfAbsent keeps the first, silently, until its mod leaves', () => {
    const problems = collectProblems();
    const providers = ApiProviderMap.create<string, string>();
    const scope = new Scope('first');
    expect(scope.run(() => providers.putIfAbsent('key', 'a'))).toBeUndefined();
    expect([providers.putIfAbsent('key', 'b'), providers.get('key')]).toEqual(['a', 'a']);
    scope.dispose();
    expect([providers.get('key'), problems]).toEqual([undefined, []]);
  });

  test('a duplicate is reported with both mods, and takes over when the first leaves', () => {
    const problems = collectProblems();
    const providers = ApiProviderMap.create<string, string>('demo:weather');
    const first = asMod('sun', () => providers.register('desert', 'dry'));
    const second = asMod('rain', () => providers.register('desert', 'wet'));
    const message = 'desert has a provider of demo:weather from mod "sun", so the one from mod "rain" is not used';
    expect(problems).toEqual([{ code: 'DUPLICATE_PROVIDER', message, mod: 'rain', id: 'demo:weather' }]);
    expect(providers.get('desert')).toBe('dry');
    first.dispose();
    expect(providers.get('desert')).toBe('wet');
    second.dispose();
    expect(providers.get('desert')).toBeUndefined();
  });

  test('refuses a missing key or provider', () => {
    const providers = ApiProviderMap.create();
    expect(() => providers.putIfAbsent(null, 1)).toThrow(twillError('INVALID_ARGUMENT'));
    expect(() => providers.register('key', undefined)).toThrow(twillError('INVALID_ARGUMENT'));
  });
});
