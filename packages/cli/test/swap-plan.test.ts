import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { topLevel } from '@twillmc/loader/internal';
import { findMods } from '@twillmc/loader/node';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, onTestFinished, test } from 'vitest';
import { CodeVersion } from '../src/dev/swap/code-version.js';
import { writeMod } from './write-mod.js';

/** Reads a mod, replaces some text in one of its files, and reads it again. */
async function edit(files: Record<string, string>, file: string, from: string, to: string) {
  const folder = realpathSync(writeMod(temporaryFolder(), 'demo', files));
  const before = await CodeVersion.read(await findMods([folder]), 'server');
  writeFileSync(join(folder, file), files[file]!.replace(from, to));
  const after = await before.next([join(folder, file)]);
  expect([...before.broken, ...after.broken]).toEqual([]);
  return { before, after, path: join(folder, 'main.ts') };
}

const KEPT = undefined;
const DEFINES = 'export const X = define(() => a);';

test.each<[string, Record<string, string>, [string, string, string], string | undefined]>([
  ['a comment and a type', { 'main.ts': `const a: 1 = 1; ${DEFINES}` }, ['main.ts', ': 1', '/* One. */: number'], KEPT],
  [
    'a function beside it',
    { 'main.ts': `const a = 1; ${DEFINES} export const f = () => X.b;` },
    ['main.ts', '.b', '.c'],
    KEPT,
  ],
  [
    'a property of the same name',
    { 'main.ts': 'export const a = 1, X = define({ a: 0 }).a;' },
    ['main.ts', '1', '2'],
    KEPT,
  ],
  ['a constant', { 'main.ts': `const a = 1; ${DEFINES}` }, ['main.ts', '1', '2'], 'a in main.ts has changed'],
  [
    'what its function calls',
    { 'main.ts': `function a() { b(); } function b() { c(1); } ${DEFINES}` },
    ['main.ts', '1', '2'],
    'b in main.ts has changed',
  ],
  [
    'another export',
    { 'main.ts': `import { a } from './b.js'; ${DEFINES}`, 'b.ts': 'export const a = 1, b = 2;' },
    ['b.ts', '2', '3'],
    KEPT,
  ],
  [
    'an export, passed on in a circle',
    {
      'main.ts': `import { a } from './b.js'; ${DEFINES}`,
      'b.ts': "export * from './c.js';",
      'c.ts': "export * from './b.js'; export const a = 1;",
    },
    ['c.ts', '1', '2'],
    'a in c.ts has changed',
  ],
  [
    'a part of a namespace',
    { 'main.ts': `import * as a from './b.js'; ${DEFINES}`, 'b.ts': 'export const b = 1;' },
    ['b.ts', '1', '2'],
    'b in b.ts has changed',
  ],
  [
    'which export it means',
    { 'main.ts': `import { b as a } from './b.js'; ${DEFINES}`, 'b.ts': 'export const b = 1, c = 2;' },
    ['main.ts', 'b as', 'c as'],
    'what main.ts imports or exports has changed',
  ],
  [
    'JSON',
    { 'main.ts': `import a from './b.json' with { type: 'json' }; ${DEFINES}`, 'b.json': '[1]' },
    ['b.json', '1', '2'],
    'in b.json has changed',
  ],
  [
    'a lazy import',
    { 'main.ts': "export const X = define(await import('./b.js'));", 'b.ts': 'export const b = 1;' },
    ['b.ts', '1', '2'],
    'b in b.ts has changed',
  ],
  [
    'what fills its list',
    { 'main.ts': `const a = []; const add = (b) => a.push(b); add(1); ${DEFINES}` },
    ['main.ts', 'add(1)', ''],
    'a statement in main.ts has changed',
  ],
  [
    'anything, if it shares a variable',
    { 'main.ts': `let a = 0; ${DEFINES} export default () => a++ + 1;` },
    ['main.ts', '+ 1', '+ 2'],
    'the variable a in main.ts starts afresh',
  ],
  [
    'a line beside a decorated class',
    { 'main.ts': `@mark class a { @mark b = 0 } ${DEFINES} export default () => 77;` },
    ['main.ts', '77', '78'],
    KEPT,
  ],
])('a definition, after a change to %s', async (_, files, change, cause) => {
  const { after } = await edit(files, ...change);
  const why = after.retired.find(({ why }) => why.startsWith('X in main.ts'))?.why;
  expect(why).toEqual(cause && expect.stringContaining(cause));
});

test.each([
  [
    { 'main.ts': "export { default } from './b.cjs';", 'b.cjs': 'module.exports = 1;' },
    'b.cjs',
    'b.cjs is no ES module',
  ],
  [{ 'main.ts': 'using a = open(1); export {};' }, 'main.ts', 'main.ts has "using" at its top level'],
])('what cannot be imported twice is named', async (files, file, reason) => {
  expect((await edit(files, file, '1', '2')).after.restartReason).toContain(reason);
});

test('a mod that imports another by its package name is imported again with it', async () => {
  const parent = realpathSync(temporaryFolder());
  const base = writeMod(parent, 'base', { 'main.ts': 'export const a = 1;' });
  writeMod(parent, 'addon', { 'server.ts': "export { a as default } from '@twillmc/example-base/main.ts';" });
  mkdirSync(join(parent, 'node_modules/@twillmc'), { recursive: true });
  symlinkSync(base, join(parent, 'node_modules/@twillmc/example-base'), 'junction');
  const before = await CodeVersion.read(await findMods([parent]), 'server');
  writeFileSync(join(base, 'main.ts'), 'export const a = 2;');
  const { freshEntrypoints } = await before.next([join(base, 'main.ts')]);
  expect(freshEntrypoints.map(({ mod, name }) => `${mod} ${name}`)).toEqual(['base main', 'addon server']);
});

test('every kind of statement does what it did, and only once', async () => {
  const source = `export {};
    enum Side { Left, Right }
    namespace Sizes { export const big = log('namespace'); }
    const mark = () => void log('decorator');
    @mark class Marked { static size = 3 }
    class Plain { static self = Plain }
    const Nameless = class {}, { a, b: [c] } = { a: log('pattern'), b: [2] }, late = await log('await');
    for (const n of [1]) log('loop');
    let counter = 0;
    const count = () => ++counter;
    const read = () => [Side[1], Sizes.big, Marked.size, Plain.self === Plain, Nameless.name, a, c, late, count(), 77];`;
  const { before, after, path } = await edit({ 'main.ts': source }, 'main.ts', '77', '78');
  onTestFinished(() => topLevel().forget([...before.added, ...after.added]));
  topLevel();
  const [logged, reports] = [[] as string[], [] as [() => unknown, ...unknown[]][]];
  for (const version of [before, after]) {
    const run = runInThisContext(
      `async (log, report) => { 'use strict'; ${version.codeOf(path)}\nreport(read, Marked); }`,
    );
    await run(
      (word: string) => logged.push(word) && word,
      (...values: [() => unknown]) => reports.push(values),
    );
  }
  expect(logged).toEqual(['namespace', 'decorator', 'pattern', 'await', 'loop']);
  const values = ['Right', 'namespace', 3, true, 'Nameless', 'pattern', 2, 'await', 1];
  expect(reports.map(([read]) => read())).toEqual([
    [...values, 77],
    [...values, 78],
  ]);
  expect(reports[1]![1]).toBe(reports[0]![1]);
});
