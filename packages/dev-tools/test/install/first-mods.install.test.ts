import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TwillProcess } from '@twillmc/test-support/dev-server';
import { beforeAll, expect, inject, test } from 'vitest';
import { ROOT } from '../../src/workspace.js';
import { emptyProject, shell, USER_ENV, writeFiles } from './shell.js';

const { scratch, tarball } = inject('release');
let twill: string;

const pageOf = (name) => readFileSync(join(ROOT, 'docs', name), 'utf8');
const blocksOf = (page, language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

/** A page's TypeScript blocks, by the file that the first line of each names. */
function filesOf(page): Record<string, string> {
  return Object.fromEntries(blocksOf(page, 'ts').map((code) => /^\/\/ (\S+)\n(.*)/s.exec(code)!.slice(1)));
}

/** Changes a file's text as a `diff` block shows: each added line follows the line above it. */
function patched(text, diff) {
  const lines = text.split('\n');
  let at = 0;
  for (const line of diff.trimEnd().split('\n')) {
    if (line.startsWith('+')) lines.splice(++at, 0, line.slice(1));
    else at = lines.indexOf(line.slice(1), at);
    expect(at, line).not.toBe(-1);
  }
  return lines.join('\n');
}

async function newMod(id: string): Promise<string> {
  const mod = join(emptyProject(scratch), id);
  await shell(twill, `npx twill new "${mod}"`);
  await shell(mod, 'npm install');
  return mod;
}

beforeAll(async () => {
  twill = emptyProject(scratch);
  await shell(twill, `npm install "${tarball}"`);
});

test('"A server mod" can be followed to its end', async () => {
  const page = pageOf('first-mod.md');
  const files = filesOf(page);
  const mod = await newMod('clicker');
  for (const name of ['src/common.ts', 'src/server.ts', 'src/client.ts']) {
    expect(readFileSync(join(mod, name), 'utf8')).toBe(files[name]);
  }

  writeFiles(mod, { ...files, 'src/server.ts': patched(files['src/server.ts'], blocksOf(page, 'diff')[0]) });
  expect(await shell(mod, 'npm test')).toMatch(/Tests +3 passed/);
  await shell(mod, 'npm run typecheck');

  await shell(mod, 'npx twill add host-flying-squid host-mineflayer');
  const program = [join(mod, 'node_modules/.bin/twill')];
  const server = new TwillProcess(['serve', '--port', '0'], { cwd: mod, env: USER_ENV, program });
  const [, port] = await server.waitFor(/^Minecraft \S+ 127\.0\.0\.1:(\d+)/m);
  writeFiles(mod, { 'bot.ts': files['bot.ts'].replace("host: 'localhost'", `host: 'localhost', port: ${port}`) });
  expect(await shell(mod, 'npx tsx bot.ts')).toMatch(/^Score: 0\n(.*\n){29}Score: 30$/m);
});

test('the mod of "Coming from Fabric" passes its test', async () => {
  const page = pageOf('from-fabric.md');
  const mod = await newMod('homes');
  writeFiles(mod, filesOf(page));
  const commands = blocksOf(page, 'sh')[1].replace('npm run dev', 'npm run typecheck').trim().split('\n');
  expect(await shell(mod, commands.join(' && '))).toMatch(/Tests +1 passed/);
});
