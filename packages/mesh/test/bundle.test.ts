import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';

test('bundles with nothing but core', async () => {
  const entry = fileURLToPath(new URL('../src/index.ts', import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { conditions: ['twill-source'] },
    build: { write: false, lib: { entry, formats: ['es'] } },
  });
  const included = Object.entries(output[0].modules).filter(([, module]) => module.renderedLength > 0);
  const outside = included.map(([id]) => id).filter((id) => !id.includes('packages/mesh/'));
  expect(outside.filter((id) => !/packages\/core\/|eventemitter3|commonjsHelpers/.test(id))).toEqual([]);
  expect(output[0].code).toContain('MutableMesh');
});
