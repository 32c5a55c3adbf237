import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startDev, TwillProcess } from '@twillmc/test-support/dev-server';
import { create } from 'tar';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { MAX_GROWTH, weighExports } from '../../src/export-sizes.js';
import { tarballName } from '../../src/release/manifests.js';
import { folderBytes, MAX_INSTALLED_BYTES } from '../../src/size.js';
import { listLibraries, listPackages, ROOT, readManifest } from '../../src/workspace.js';
import { copyRepository, emptyProject, shell, twillOrigins, USER_ENV, writeFiles } from './shell.js';

const { scratch, tarball, vendor } = inject('release');
const EXAMPLES = listPackages('examples').flatMap(({ manifest }) => manifest.twill?.id ?? []);
// The console reads this once the server is up.
const STOP = 'stop\n';

const OWN_MOD = {
  'bells/package.json': JSON.stringify({
    version: '1.0.0',
    type: 'module',
    twill: { id: 'bells', entrypoints: { server: './server.ts' } },
  }),
  'bells/server.ts': `import { ServerLifecycleEvents } from '@twillmc/game';
import { z } from 'zod';
export default (): void => void ServerLifecycleEvents.SERVER_STARTED.register(() => console.log(z.string().parse('Ding')));`,
};

const VIEWER = `import { loadBlockModels, SectionMesher } from '@twillmc/block-models';
import { BlockState } from '@twillmc/game';
import { ResourceManager, ResourcePack } from '@twillmc/resources';

const faces = { up: { texture: '#all' }, down: { texture: '#all' } };
const pack = ResourcePack.fromFiles('demo', {
  'assets/demo/blockstates/slab.json': { variants: { '': { model: 'demo:block/slab' } } },
  'assets/demo/models/block/slab.json': { textures: { all: 'missingno' }, elements: [{ from: [0, 0, 0], to: [16, 8, 16], faces }] },
});
const models = await loadBlockModels(new ResourceManager([pack], { format: 75 }));
const slab = BlockState.parse('demo:slab');
const view = { getBlockState: ({ x, y, z }) => (x === 0 && y === 0 && z === 0 ? slab : BlockState.AIR) };
const { layers } = new SectionMesher(models).mesh(view, { x: 0, y: 0, z: 0 });
console.log(\`\${layers.solid.positions.length / 3} vertices\`);`;

const LIBRARY_TEST = `import { AttachmentTarget } from '@twillmc/attachments';
import { startServer } from '@twillmc/sandbox';
import { SCORE } from 'twill-mod-library';
import { expect, test } from 'vitest';

test('the library runs', async () => {
  await using server = await startServer({ mods: [new URL('..', import.meta.url)] });
  const alex = await server.connect();
  expect(AttachmentTarget.of(alex.clientPlayer).getAttached(SCORE)).toBe(0);
});`;

const BOT_WITH_MOD = `import { ClientTickEvents, HudElementRegistry } from '@twillmc/game';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { twill } from '@twillmc/host-mineflayer';
import { createBot } from 'mineflayer';

const mods = [process.argv[2]];
const { port } = await startFlyingSquid({ mods, host: '127.0.0.1', port: 0, viewDistance: 1, generation: { name: 'superflat' } });
const bot = createBot({ host: '127.0.0.1', port, username: 'Alex' });
bot.loadPlugin(twill({ mods }));
bot.once('spawn', () => ClientTickEvents.END_CLIENT_TICK.register((client) => {
  for (const { text } of HudElementRegistry.render(client).flatMap(({ widgets }) => widgets)) console.log(text);
  process.exit();
}));`;

/** Options that run the `twill` command which a project has installed. */
const installedIn = (cwd) => ({ cwd, env: USER_ENV, program: [join(cwd, 'node_modules/.bin/twill')] });

async function installTwill(spec: string): Promise<string> {
  const project = emptyProject(scratch);
  await shell(project, `npm install "${spec}"`);
  return project;
}

async function expectModsToRun(project: string): Promise<void> {
  const examples = await shell(project, 'npx twill dev --port 0', STOP);
  expect(EXAMPLES.filter((id) => !examples.includes(id))).toEqual([]);
  expect(examples).toMatch(/^Playground: http/m);
  expect(examples).not.toMatch(/^(problem|error|warning):/m);

  writeFiles(project, OWN_MOD);
  const own = await shell(project, 'npx twill dev bells --port 0 --dir own', STOP);
  expect(own).toMatch(/^Ding$/m);
  expect(own).not.toMatch(/^(problem|error|warning):/m);
}

/** Does what `twill serve` says is missing, and gives the port of a server that then runs. */
async function serveAfterAdvice(project: string): Promise<string> {
  const refusal = await shell(project, 'npx twill serve --port 0', STOP).catch(({ message }) => message);
  const advice = /^Run there: (.*)/m.exec(refusal)?.[1];
  expect(advice, refusal).toBeDefined();
  await shell(project, advice!);
  const server = new TwillProcess(['serve', '--port', '0', '--dir', 'served'], installedIn(project));
  return (await server.waitFor(/^Minecraft \S+ 127\.0\.0\.1:(\d+)/m))[1];
}

describe('twillmc from its tarball', () => {
  let project: string;
  beforeAll(async () => {
    project = await installTwill(tarball);
  });

  test("runs the examples and a user's mod, without the Prismarine packages", async () => {
    await expectModsToRun(project);
    expect(existsSync(join(project, 'node_modules/minecraft-data'))).toBe(false);
  });

  test('serves a page in which the examples work', async () => {
    const dev = await startDev(installedIn(project));
    const page = await dev.openPlayer('Alex');
    await page.getByRole('meter', { name: 'Thirst' }).waitFor();
    expect(dev.process.output).not.toContain('problem:');
  });

  test('writes a mod that installs, passes its tests, type-checks and runs, with no help from outside', async () => {
    await shell(project, 'npx twill new ../my-mod');
    const mod = join(scratch, 'my-mod');
    await shell(mod, 'npm install');
    expect(Object.values(twillOrigins(mod)).filter((origin) => !origin.startsWith('file:vendor/'))).toEqual([]);
    expect(await shell(mod, 'npm test')).toMatch(/Tests +2 passed/);
    await shell(mod, 'npm run typecheck');
    expect(await shell(mod, 'npm run dev -- --port 0', STOP)).toMatch(/^Playground: http/m);
    expect(readFileSync(join(mod, 'run/config/my-mod.json'), 'utf8')).toContain('"points": 1');

    const page = await (await startDev(installedIn(mod))).openPlayer('Alex');
    await page.getByRole('button', { name: 'Click' }).click();
    await page.getByText('Score: 1').waitFor();

    await serveAfterAdvice(mod);
    expect(readManifest(mod).devDependencies).toHaveProperty('@twillmc/host-flying-squid');
    expect(readManifest(mod).dependencies).toBeUndefined();

    // What `twill probe` advises. npm fails on an optional peer that two packages name and no registry has.
    await shell(mod, 'npx twill add host-mineflayer');
    expect(readManifest(mod).devDependencies).toHaveProperty('@twillmc/host-mineflayer');
  });

  test('a mod is shared: by its tarball with another mod, and by its folder with a bot', async () => {
    await shell(project, 'npx twill new ../library && npx twill new ../dependant');
    const [library, dependant] = [join(scratch, 'library'), join(scratch, 'dependant')];
    await shell(library, 'npm install && npm pack');
    await shell(
      dependant,
      'npm install ../library/twill-mod-library-0.1.0.tgz && npm pkg set "twill.depends.library=^0.1.0"',
    );
    writeFiles(dependant, { 'test/library.test.ts': LIBRARY_TEST });
    expect(await shell(dependant, 'npx vitest run library')).toMatch(/Tests +1 passed/);
    expect(await shell(dependant, 'npx twill check')).toMatch(/^No problems in 2 mods/m);

    const bot = emptyProject(scratch);
    await shell(project, `npx twill add host-flying-squid host-mineflayer --to "${bot}"`);
    writeFiles(bot, { 'bot.mjs': BOT_WITH_MOD });
    const output = await shell(bot, `node bot.mjs "${library}"`);
    expect(output).toMatch(/^Score: 0$/m);
    expect(output).not.toContain('DUPLICATE_CORE');
  });

  test('adds libraries to a viewer, which a clone can install', async () => {
    const viewer = emptyProject(scratch);
    await shell(project, `npx twill add block-models --to "${viewer}"`);
    expect(readdirSync(join(viewer, 'vendor'))).toHaveLength(Object.keys(twillOrigins(viewer)).length);
    expect(twillOrigins(viewer)).not.toHaveProperty(['node_modules/@twillmc/networking']);

    rmSync(join(viewer, 'node_modules'), { recursive: true });
    writeFiles(viewer, { 'viewer.mjs': VIEWER });
    expect(await shell(viewer, 'npm ci && node viewer.mjs')).toMatch(/^8 vertices$/m);
  });

  test('adds only what the chosen packages need', async () => {
    const small = emptyProject(scratch);
    await shell(project, `npx twill add core networking config --to "${small}"`);
    const added = readdirSync(join(small, 'node_modules/@twillmc'));
    expect(added).toEqual(['codec', 'config', 'core', 'game', 'networking', 'text']);
    expect(folderBytes(join(small, 'node_modules'))).toBeLessThan(MAX_INSTALLED_BYTES);
  });

  test('each export makes a bundle as small as its sources do', async () => {
    const sizes = await weighExports(join(project, 'node_modules/twillmc/dist'));
    expect(sizes.map(({ name }) => name)).toContain('ApiLookupMap from @twillmc/lookup');
    expect(sizes.filter(({ built, source }) => built > MAX_GROWTH * source)).toEqual([]);
  });

  test('updates a project that has another build of the same version', async () => {
    const old = emptyProject(scratch);
    const core = listLibraries().find(({ folder }) => folder === 'core')!.manifest;
    const file = `vendor/${tarballName(core)}`;
    writeFiles(old, { 'package/package.json': JSON.stringify({ name: core.name, version: core.version }), [file]: '' });
    await create({ file: join(old, file), cwd: old, gzip: true }, ['package']);
    await shell(old, `npm install --save-dev ./${file}`);

    await shell(project, `npx twill add --to "${old}"`);
    const use = `node -p "require('@twillmc/core').Identifier.of('a', 'b')"`;
    expect(await shell(old, use)).toBe('a:b\n');
    expect(await shell(old, `npm ci && ${use}`)).toMatch(/^a:b$/m);
    expect(readManifest(old).devDependencies).toEqual({ '@twillmc/core': `file:${file}` });
  });

  test('adds what twill serve needs, and what a bot needs to talk to it', async () => {
    const port = await serveAfterAdvice(project);
    const bot = emptyProject(scratch);
    await shell(project, `npx twill add host-mineflayer @twillmc/attachments --to "${bot}"`);
    const script = join(bot, 'bot.js');
    writeFiles(bot, { 'bot.js': readFileSync(join(ROOT, 'examples/fabric-bot/bot.js'), 'utf8') });
    await new TwillProcess([port], { cwd: bot, env: USER_ENV, program: [script] }).waitFor(/^Thirst: 20$/m);
  });
});

test("twillmc from git runs the examples and a user's mod, and holds the same libraries", async () => {
  const project = await installTwill(`git+${pathToFileURL(await copyRepository(scratch))}`);
  await expectModsToRun(project);

  // npm builds them without pnpm's links, and without the optional packages' types.
  const built = join(project, 'node_modules/twillmc/dist/vendor');
  const differs = (name) => !readFileSync(join(built, name)).equals(readFileSync(join(vendor, name)));
  expect(readdirSync(vendor).filter(differs)).toEqual([]);
});

test('a checkout writes a mod with the same tarballs', async () => {
  const mod = join(scratch, 'from-checkout');
  await shell(ROOT, `npm run twill -- new "${mod}"`);
  const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]);
  expect(readManifest(mod).twill?.id).toBe('from-checkout');
  expect(contents(join(mod, 'vendor'))).toEqual(contents(vendor));
});
