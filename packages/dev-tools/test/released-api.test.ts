import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compareReports } from '../src/api/compare-reports.js';
import { parseReport } from '../src/api/parse-report.js';
import { listLibraries, ROOT } from '../src/workspace.js';

const RELEASED = join(ROOT, 'packages/dev-tools/released-api');
const read = (...path) => readFileSync(join(...path), 'utf8');

test('the API reports have only grown since the release, but for the widenings that were judged', () => {
  const reports = new Map(listLibraries().map(({ folder, path }) => [folder, parseReport(read(path, 'api.txt'))]));
  const released = readdirSync(RELEASED).filter((file) => file.endsWith('.txt'));
  const changes = released.flatMap((file) => {
    const folder = file.replace('.txt', '');
    const found = compareReports(parseReport(read(RELEASED, file)), reports.get(folder), [...reports.values()]);
    return found.map((change) => `${folder} ${change}`);
  });
  const judged = read(RELEASED, 'widened.list')
    .split(/\r?\n/)
    .filter((line) => line !== '' && !line.startsWith('#'));
  expect(released.length).toBeGreaterThan(20);
  expect(changes.sort()).toEqual(judged.sort());
});

const BEFORE = `
interface Store { open(key: string): void; readonly size?: number; }
abstract class World { abstract readonly id: string; tick(): void; }
const Events: { readonly JOIN: Event; };
type Version = '1' | '2';
function load(path: string): Store;`;
const report = (body) => parseReport(`// The public API.\n\n// @twillmc/demo\n${body}`);

test.each([
  ['size?: number;', 'size?: number; close?(): void;', undefined],
  ['tick(): void;', 'tick(times?: number): void; stop(): void;', undefined],
  ['path: string)', 'path: string, options?: Options)', undefined],
  ['JOIN: Event;', 'JOIN: Event; readonly LEAVE: Event;', undefined],
  ['path: string)', 'path: string, options: Options)', 'load: "function load(path: string): Store;" is now'],
  ['size?: number;', 'size: number;', 'is now "readonly size: number;"'],
  ['size?: number;', 'size?: number; close(): void;', '"close(): void;" is new, and required'],
  ['tick(): void;', 'tick(): void; abstract stop(): void;', 'is new, and required'],
  ['tick(): void;', '', '"tick(): void;" is gone'],
  ['JOIN', 'ENTER', '"readonly JOIN: Event;" is gone'],
  ['tick(): void;', 'tick(): void; constructor(options?: Options);', undefined],
  ['tick(): void;', 'tick(): void; constructor(id: string);', '"constructor(id: string);" is new, and required'],
  ['tick(): void;', 'tick(): void; private constructor();', 'is new, and required'],
  ['abstract class', 'export type { World };\nabstract class', '@twillmc/demo exports only its type'],
  ['key: string', "key: 'a' | 'b'", '"open(key: string): void;" is now'],
  ["'1' | '2'", "'1' | '2' | '3'", 'Version: '],
  ['function load', '// Used above, but not exported\nfunction load', '@twillmc/demo no longer exports it'],
])('a change of %s to %s gives: %s', (from, to, complaint) => {
  const changes = compareReports(report(BEFORE), report(BEFORE.replace(from, to)), []);
  expect(changes).toEqual(complaint ? [expect.stringContaining(complaint)] : []);
});

test('a declaration may move to another package, but a namesake there does not hide a change', () => {
  const load = 'function load(path: string): Store;';
  const compare = (now) => compareReports(report(load), report(now), [report(load)]);
  expect(compare('export { load };')).toEqual([]);
  expect(compare('function load(path: URL): Store;')).toEqual([expect.stringContaining('is now')]);
});
