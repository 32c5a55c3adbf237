import { lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { watchFiles, writeFileAtomic } from '@twillmc/core/node';
import { decodeText } from '@twillmc/core/text';
import { asMod, collectProblems, temporaryFolder, twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';

const TEXT = '{ "name": "Zoë 😀" }\r\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-8 with two marks', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16LE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['UTF-16BE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
])('%s reads like a clean file', (_, bytes) => {
  expect(decodeText(bytes, 'a.json')).toBe(TEXT);
});

test('other encodings are refused by file and line', () => {
  const latin1 = Buffer.from('a\nZoë\n', 'latin1');
  expect(() => decodeText(latin1, 'a.json')).toThrow(
    twillError('INVALID_ENCODING', 'a.json is not valid UTF-8 text at line 2'),
  );
  const utf32 = Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0);
  expect(() => decodeText(utf32, 'a.json')).toThrow(twillError('INVALID_ENCODING', 'UTF-32'));
});

test('a write makes folders, keeps the permissions and can keep the previous file', async () => {
  const folder = join(temporaryFolder(), 'deep');
  const file = join(folder, 'a');
  await writeFileAtomic(file, 'one', { mode: 0o600, previous: `${file}_old` });
  await writeFileAtomic(file, 'two', { previous: `${file}_old` });
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['two', 'one']);
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test('permissions that the umask would narrow are kept', async () => {
  const file = join(temporaryFolder(), 'a');
  await writeFileAtomic(file, 'one', { mode: 0o666 });
  await writeFileAtomic(file, 'two');
  expect(statSync(file).mode & 0o777).toBe(0o666);
});

test('a write goes through a symbolic link', async () => {
  const [real, link] = [join(temporaryFolder(), 'real'), join(temporaryFolder(), 'link')];
  writeFileSync(real, 'one');
  symlinkSync(real, link);
  await writeFileAtomic(link, 'two');
  expect([lstatSync(link).isSymbolicLink(), readFileSync(real, 'utf8')]).toEqual([true, 'two']);
});

test('a path that cannot be looked at is not taken for a missing file, and replaced', async () => {
  const loop = join(temporaryFolder(), 'loop');
  symlinkSync(loop, loop);
  await expect(writeFileAtomic(loop, 'one')).rejects.toMatchObject({ code: 'ELOOP' });
  expect(lstatSync(loop).isSymbolicLink()).toBe(true);
});

test('a failed write leaves the old file and nothing else', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'a'), 'one');
  mkdirSync(join(folder, 'blocked'));
  await expect(writeFileAtomic(join(folder, 'a'), 'two', { previous: join(folder, 'blocked') })).rejects.toThrow();
  expect([readdirSync(folder), readFileSync(join(folder, 'a'), 'utf8')]).toEqual([['a', 'blocked'], 'one']);
});

test('a watcher hears each kind of change once it has settled, outlasts a throw, and leaves with its mod', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const problems = collectProblems();
  const file = join(temporaryFolder(), 'rules.txt');
  const listener = vi.fn(() => JSON.parse('{'));
  const scope = asMod('rules', (scope) => watchFiles([file], listener) && scope);
  const callsAfter = (polls) => vi.advanceTimersByTime(150 * polls) && listener.mock.calls.length;

  expect(callsAfter(5)).toBe(0);
  writeFileSync(file, '');
  expect(callsAfter(1)).toBe(0);
  writeFileSync(file, 'one');
  expect([callsAfter(1), callsAfter(1), callsAfter(5)]).toEqual([0, 1, 1]);
  await writeFileAtomic(file, 'two');
  expect(callsAfter(2)).toBe(2);
  rmSync(file);
  expect(callsAfter(2)).toBe(3);
  scope.dispose();
  writeFileSync(file, 'three');
  expect(callsAfter(5)).toBe(3);
  expect(problems).toMatchObject([{ code: 'LISTENER_FAILED', mod: 'rules' }]);
  expect(() => watchFiles(file, listener)).toThrow(twillError('INVALID_ARGUMENT', 'an array'));
});
