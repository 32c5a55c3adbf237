import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TwillProcess } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { writeMod } from './write-mod.js';

async function check(...args) {
  const twill = new TwillProcess(['check', ...args]);
  return { code: await twill.exited, output: twill.output };
}

test('the examples have no problem, and checking writes nothing', async () => {
  const dir = temporaryFolder();
  expect(await check('--dir', dir)).toEqual({ code: 0, output: expect.stringMatching(/^No problems in \d+ mods/) });
  expect(readdirSync(dir)).toEqual([]);
});

test('faults in code, configs, the schema and packs are all named by file and line', async () => {
  const [parent, dir, pack] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];
  const main = `import { defineConfig } from '@twillmc/config';\nimport { z } from 'zod';\ndefineConfig('bells', { volume: z.int().max(10).default(5) });`;
  const bells = writeMod(parent, 'bells', {
    'main.ts': main,
    'assets/bells/blockstates/bell.json': '{ "variants": { "": { "model": "bells:block/bell" } } }',
    'assets/bells/models/block/bell.json': '{\n"parent": "bells:block/gone"\n}',
  });
  const broken = writeMod(parent, 'broken', { 'server.ts': `export default () => {\n  throw new Error('boom');\n};` });
  for (const folder of ['config', 'world']) mkdirSync(join(dir, folder));
  writeFileSync(join(dir, 'config/bells.json'), '{\n\n"volume": 11\n}');
  writeFileSync(join(dir, 'world/player_data_schema.json'), '{\n"level": { "type": "int" }\n}');
  writeFileSync(join(pack, 'pack.mcmeta'), '{\n"pack": {\n"pack_format": 46 "description": ""\n}}');

  const { code, output } = await check(parent, '--dir', dir, '--pack', pack);
  const places = [
    join(broken, 'server.ts:2'),
    join(dir, 'config/bells.json:3'),
    join(dir, 'world/player_data_schema.json:2'),
    join(bells, 'assets/bells/models/block/bell.json:2'),
    join(pack, 'pack.mcmeta:3'),
  ];
  for (const place of places) expect(output).toContain(`${place}: `);
  expect([code, output]).toEqual([1, expect.stringContaining('Found 5 problems')]);
});

test('faults of manifests and dependencies are named by file and line, and a recommendation only warns', async () => {
  const write = (twill) => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ twill }, undefined, 2));
    return folder;
  };
  const [invalid, needy, wishful] = [
    write({ id: 'Bad Id' }),
    write({ id: 'needy', depends: { minecraft: '>=1.21', water: '*' } }),
    write({ id: 'wishful', recommends: { water: '*' }, depends: { minecraft: '1.21.4' } }),
  ];
  const results = await Promise.all([
    check(invalid),
    check(needy),
    check(wishful),
    check(wishful, '--minecraft', '26.1'),
  ]);
  expect(results).toEqual([
    { code: 1, output: expect.stringContaining(`${join(invalid, 'package.json')}:3: twill.id`) },
    { code: 1, output: expect.stringContaining(`${join(needy, 'package.json')}:6: needy 0.0.0 needs water`) },
    { code: 0, output: expect.stringContaining(`warning: [wishful] ${join(wishful, 'package.json')}:5:`) },
    { code: 1, output: expect.stringContaining(`${join(wishful, 'package.json')}:8: wishful 0.0.0 needs minecraft`) },
  ]);
});

test('a config file with a slip in its name warns, and that of another mod does not', async () => {
  const dir = temporaryFolder();
  const bells = writeMod(temporaryFolder(), 'bells', {
    'main.ts': `import { ConfigOption, defineConfig } from '@twillmc/config';
for (const id of ['bells', 'bells/tower']) {
  const { on } = defineConfig(id, { on: ConfigOption.toggle(true) }).values;
  if (id === 'bells' && on) throw new Error('The file was not read');
}`,
  });
  mkdirSync(join(dir, 'config/bells'), { recursive: true });
  const slips = { 'bels.toml': 'bells.toml', 'bells.json.txt': 'bells.json', 'bells/towr.json': 'tower.json' };
  for (const name of [...Object.keys(slips), 'bells.json', 'thirst.json'])
    writeFileSync(join(dir, 'config', name), '{ "on": false }');

  const { code, output } = await check(bells, '--dir', dir);
  const warnings = Object.entries(slips).map(
    ([name, meant]) =>
      `warning: [bells] ${join(dir, 'config', name)}: No config reads this file. Did you mean "${meant}"? (CONFIG_MISNAMED)`,
  );
  expect([code, output.match(/^warning: .*/gm)?.sort()]).toEqual([0, warnings.sort()]);
});

test('client code is checked without running, and a throw in a library is placed in the mod', async () => {
  const parent = temporaryFolder();
  const initializer = 'export default () => {};';
  const mods = {
    syntax: { 'client.ts': `\nexport default () => {;` },
    bare: { 'client.ts': 'export const a = 1;' },
    leaky: { 'client.ts': `\n\nimport './server.js';\n${initializer}`, 'server.ts': initializer },
    bot: { 'client.ts': `import 'node:fs';\nprocess.exit(3);\n${initializer}` },
    caller: {
      'main.ts': `import { fail } from './node_modules/library/index.mjs';\nfail();`,
      'node_modules/library/index.mjs': `export function fail() { throw new Error('boom'); }`,
    },
  };
  for (const [id, files] of Object.entries(mods)) writeMod(parent, id, files);
  const { code, output } = await check(parent);
  for (const place of ['syntax/client.ts:2: ', 'leaky/client.ts:3: ', 'caller/main.ts:2: '])
    expect(output).toContain(join(parent, place));
  expect(output).toMatch(/bare.client\.ts: .*no default export/);
  expect([code, output]).toEqual([1, expect.stringContaining('Found 4 problems')]);
});

test('a --dir that is not there is refused', async () => {
  const [parent, dir] = [temporaryFolder(), join(temporaryFolder(), 'rnu')];
  expect(await check(writeMod(parent, 'bells'), '--dir', dir)).toEqual({
    code: 1,
    output: expect.stringContaining(`no folder ${dir}`),
  });
});

test("the server's own files are read as at a start, and a secret in shared code warns", async () => {
  const dir = temporaryFolder();
  const config = (id, secret) => `import { ConfigOption, defineConfig } from '@twillmc/config';
const side = 'server';
defineConfig('${id}', { token: ConfigOption.text(${secret}, { side }), mode: ConfigOption.enum(['a'], 'a', { side }) });
export default () => {};`;
  const ferry = writeMod(temporaryFolder(), 'ferry', {
    'main.ts': `import './shared.js';\n${config('ferry/empty', "''")}`,
    'shared.ts': config('ferry', "'harbour-7731'"),
    'server.ts': config('ferry/private', "'pier-9120'"),
  });
  const properties = 'max-players=lots\nwhitelist=true\nwhite-list=yes\nmax-tick-time=x\nvelocity-online-mode=true\n';
  writeFileSync(join(dir, 'server.properties'), properties);
  writeFileSync(join(dir, 'ops.json'), '[\n{ "name": "Al');
  writeFileSync(join(dir, 'permissions.json'), '{\n"groups" {} }');

  const { code, output } = await check(ferry, '--dir', dir);
  for (const fault of [
    '1: max-players must',
    '3: white-list must',
    '4: max-tick-time must',
    ' has velocity-online-mode',
  ])
    expect(output).toMatch(new RegExp(`^(?!warning).*server.properties:?${fault}`, 'm'));
  for (const place of ['ops.json: Line 2: ', 'permissions.json:2: ']) expect(output).toContain(join(dir, place));
  expect(output.match(/^warning: .*/gm)).toEqual([
    expect.stringContaining(`${join(ferry, 'shared.ts')}:3: The default of the server-only option token of ferry is`),
    expect.stringContaining('server.properties:2: "whitelist" is no property'),
  ]);
  expect([code, output, readdirSync(dir)]).toEqual([
    1,
    expect.stringContaining('Found 6 problems'),
    ['ops.json', 'permissions.json', 'server.properties'],
  ]);
});
