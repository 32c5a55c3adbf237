import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TwillProcess } from '@twillmc/test-support/dev-server';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { tarballName } from '../../src/release/manifests.js';
import { entryPoints, listLibraries, ROOT, typeOnlyEntryPoints } from '../../src/workspace.js';
import { emptyProject, shell, USER_ENV, writeFiles } from './shell.js';

// The oldest that Twill allows, and the newest of each later line. npm's `node` package has the binaries.
const NODES = ['20.19.0', '22', '24'];
const STOP = 'stop\n';

const { scratch, vendor } = inject('release');
const libraries = listLibraries();
const specifiers = libraries
  .flatMap(entryPoints)
  .map(([specifier]) => specifier)
  // It runs only inside vitest.
  .filter((specifier) => specifier !== '@twillmc/sandbox/conformance');

const LOAD = `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
for (const specifier of ${JSON.stringify(specifiers)}) {
  if (Object.keys(require(specifier)).length === 0) console.log(specifier);
  await import(specifier);
}
`;

// With the newest zod that the registry has, and without eval.
const SCHEMAS = `import { decodePacket, encodePacket, PacketCodecs } from '@twillmc/codec';
import { z } from 'zod';
const level = z.codec(z.string(), z.int32().max(5), { decode: Number, encode: String });
const codec = PacketCodecs.fromSchema(z.object({ levels: z.array(level), name: z.string().trim().default('Rex') }));
console.log(JSON.stringify(decodePacket(codec, encodePacket(codec, { levels: [3], name: ' Max ' }))));
try {
  encodePacket(codec, { levels: [3, 6], name: '' });
} catch ({ message }) {
  console.log(message);
}`;

const PLAY = `import { startServer } from '@twillmc/sandbox';
const server = await startServer({ mods: ['./thirst'], dir: 'test-' + process.version });
await server.connect('Alex');
await server.restart();
await server.connect('Alex');
console.log(server.game.players.map(({ name }) => name).join());
await server.close();`;

let project: string;

beforeAll(async () => {
  project = emptyProject(scratch);
  const tarballs = libraries.map(({ manifest }) => `"${join(vendor, tarballName(manifest))}"`);
  await shell(project, `npm install ${tarballs.join(' ')}`);
  for (const part of ['package.json', 'src']) {
    cpSync(join(ROOT, 'examples/thirst', part), join(project, 'thirst', part), { recursive: true });
  }
  const bot = readFileSync(join(ROOT, 'examples/fabric-bot/bot.js'), 'utf8');
  writeFiles(project, { 'load.mjs': LOAD, 'schemas.mjs': SCHEMAS, 'play.mjs': PLAY, 'bot.js': bot });
});

describe.each(NODES)('the packed packages on Node %s', (version) => {
  const twill = 'node_modules/@twillmc/cli/dist/bin.js';
  let node: string;
  const run = (line, input = '') => shell(project, `"${node}" ${line}`, input);

  beforeAll(async () => {
    const home = emptyProject(scratch);
    await shell(home, `npm install node@${version}`);
    node = join(home, 'node_modules/node/bin/node');
    expect(await run('--version')).toContain(`v${version}`);
  });

  test('every entry point loads, by require and by import', async () => {
    const empty = (await run('--no-warnings load.mjs')).split('\n').filter(Boolean);
    expect(empty).toEqual(libraries.flatMap(typeOnlyEntryPoints));
  });

  test('schemas work without eval', async () => {
    expect(await run('--disallow-code-generation-from-strings schemas.mjs')).toBe(
      '{"levels":[3],"name":"Max"}\nlevels[1]: Expected at most 5, got 6\n',
    );
  });

  test('a TypeScript mod runs in the sandbox and in twill dev', async () => {
    expect(await run('play.mjs')).toMatch(/^Alex$/m);
    const output = await run(`${twill} dev thirst --port 0 --dir dev-${version}`, STOP);
    expect(output).toMatch(/^Playground: http/m);
    expect(output).not.toMatch(/^(problem|error|warning):/m);
  });

  test('a bot joins twill serve', async () => {
    const options = { cwd: project, env: USER_ENV, node };
    const args = ['serve', 'thirst', '--host', '127.0.0.1', '--port', '0', '--dir', `serve-${version}`];
    const server = new TwillProcess(args, { ...options, program: [twill] });
    const [, port] = await server.waitFor(/^Minecraft \S+ 127\.0\.0\.1:(\d+)/m);
    await new TwillProcess([port], { ...options, program: ['bot.js'] }).waitFor(/^Thirst: 20$/m);
    expect(await server.stop(), server.output).toBe(0);
  });
});
