import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { loadMods } from '@twillmc/loader';
import { findMods } from '@twillmc/loader/node';
import { temporaryFolder } from '@twillmc/test-support/test';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BRIGHTNESS, LIT } from './fixtures/lantern/src/common.js';
import { manifest, writeFiles } from './mod-files.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const LANTERN = fileURLToPath(new URL('fixtures/lantern', import.meta.url));
const node = (cwd, ...args) => promisify(execFile)(process.execPath, args, { cwd });

const REPORT = `
  findMods(process.argv.slice(2), { resolveFrom })
    .then((mods) => loadMods(mods, { environment: 'server', minecraftVersion: '26.1' }))
    .then((loaded) => {
      const log = [];
      bus.emit('lantern:light', log);
      const held = loaded.mods.map((mod) => mod.registrations.length);
      loaded.dispose();
      console.log(JSON.stringify([...log.map((one) => (one instanceof z.ZodType ? 'a schema' : one)), held]));
    });`;
const imports = (form) =>
  Object.entries({ bus: '@twillmc/core', loadMods: '@twillmc/loader', findMods: '@twillmc/loader/node', z: 'zod' })
    .map(([name, from]) => form(name, from))
    .join('\n');
const ESM = imports((name, from) => `import { ${name} } from '${from}';`);
const COMMON_JS = imports((name, from) => `const { ${name} } = require('${from}');`);
const LIT_UP = { stdout: '["lantern",14,"a schema","disposed",[2]]\n', stderr: '' };

function copyOfLantern(folder = join(temporaryFolder(), 'my mods #1', 'lantern')) {
  cpSync(LANTERN, folder, { recursive: true });
  return folder;
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path, 'junction');
}

test('in vitest, a test and the loader share the modules of a mod', async () => {
  using loaded = await loadMods(await findMods([LANTERN]), { environment: 'server' });
  const log: unknown[] = [];
  LIT.invoker()(log);
  expect([loaded.failed, log]).toEqual([[], ['lantern', 14, BRIGHTNESS, 'disposed']]);
  expect(log[2]).toBe(BRIGHTNESS);
});

test('from source under tsx, a mod without node_modules gets the packages of the application', async () => {
  const app = writeFiles({ 'app.mjs': `${ESM} const resolveFrom = import.meta.url; ${REPORT}` });
  for (const name of ['core', 'loader']) link(join(ROOT, 'packages', name), join(app, 'node_modules/@twillmc', name));
  link(join(ROOT, 'packages/loader/node_modules/zod'), join(app, 'node_modules/zod'));
  const flags = ['--conditions=twill-source', '--import', 'tsx'];
  expect(await node(ROOT, ...flags, join(app, 'app.mjs'), copyOfLantern())).toEqual(LIT_UP);
});

describe('the built package under plain Node', () => {
  let app: string;
  afterAll(() => rmSync(app, { recursive: true, force: true }));
  beforeAll(async () => {
    app = mkdtempSync(join(tmpdir(), 'twill-'));
    const scope = join(app, 'node_modules/@twillmc');
    await node(
      ROOT,
      '--import',
      'tsx',
      'packages/dev-tools/src/build.ts',
      '--no-types',
      '--out',
      scope,
      'core',
      'loader',
    );
    for (const name of ['core', 'loader']) {
      const source = join(ROOT, 'packages', name);
      cpSync(join(source, 'package.json'), join(scope, name, 'package.json'));
      for (const library of Object.keys(JSON.parse(readFileSync(join(source, 'package.json'), 'utf8')).dependencies)) {
        link(join(source, 'node_modules', library), join(scope, name, 'node_modules', library));
      }
    }
    link(join(ROOT, 'packages/loader/node_modules/zod'), join(app, 'node_modules/zod'));
    link(join(ROOT, 'node_modules/vitest'), join(app, 'node_modules/vitest'));
    copyOfLantern(join(app, 'mods/lantern'));
    copyOfLantern(join(app, 'node_modules/twill-mod-lantern'));
    writeFiles(
      {
        'app.mjs': `${ESM} const resolveFrom = undefined; ${REPORT}`,
        'app.cjs': `${COMMON_JS} const resolveFrom = undefined; ${REPORT}`,
        'tool.mjs': `${ESM} const resolveFrom = import.meta.url; ${REPORT}`,
      },
      app,
    );
  });

  test.each([
    ['app.mjs', 'mods'],
    ['app.cjs', 'mods'],
    ['app.mjs', 'twill-mod-lantern'],
  ])('%s runs the TypeScript of %s', async (script, location) => {
    expect(await node(app, script, location)).toEqual(LIT_UP);
  });

  test("a mod without node_modules runs, whatever the working folder's tsconfig.json says", async () => {
    const cwd = writeFiles({ 'tsconfig.json': { extends: 'not-installed' } });
    expect(await node(cwd, join(app, 'tool.mjs'), copyOfLantern())).toEqual(LIT_UP);
  });

  test.each([
    ['mjs', ESM, 'export default', (name) => `import ${name} from '${name}';`],
    ['cjs', COMMON_JS, 'module.exports =', (name) => `const ${name} = require('${name}');`],
    ['cjs', COMMON_JS, 'exports.__esModule = true; exports.default =', (name) => `const ${name} = require('${name}');`],
  ])(
    'a .%s mod gets the shared packages before its own, and its libraries keep their zod',
    async (type, head, exported, use) => {
      const mod = writeFiles({
        'package.json': manifest('plain', { entrypoints: { server: `./server.${type}` } }),
        [`server.${type}`]: `${head} ${use('library')} ${use('@twillmc/extra').replace('@twillmc/', '')}
        ${exported} () => { bus.on('lantern:light', (log) => log.push(z.int32(), library, extra)); };`,
        'node_modules/@twillmc/core/index.js': 'throw new Error("A second copy");',
        'node_modules/@twillmc/extra/index.js': 'module.exports = "only the mod has it";',
        'node_modules/zod/index.js': 'module.exports = "own zod";',
        'node_modules/library/index.js': 'module.exports = require("zod");',
      });
      expect(await node(app, 'tool.mjs', mod)).toEqual({
        stdout: '["a schema","own zod","only the mod has it",[1]]\n',
        stderr: '',
      });
    },
  );

  test("a mod author's vitest, set up as the manual says, shares the mod's modules with the loader", async () => {
    const manual = readFileSync(join(ROOT, 'docs/mods.md'), 'utf8');
    const project = writeFiles(
      {
        'vitest.config.mts': /^\/\/ vitest\.config\.ts\n(.*?)^```/ms.exec(manual)![1]!,
        'lantern.test.ts': `${ESM}
          import { expect, test } from 'vitest';
          import { LIT } from './mods/lantern/src/common.js';
          test('lit', async () => {
            await loadMods(await findMods(['mods']), { environment: 'server' });
            const log = [];
            LIT.invoker()(log);
            expect(log).toContain(14);
          });`,
      },
      app,
    );
    const { stdout } = await node(project, 'node_modules/vitest/vitest.mjs', 'run', '--reporter=json');
    expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, success: true });
  });
});
