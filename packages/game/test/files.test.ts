import { MemoryFiles } from '@twillmc/game/host';
import { FolderFiles } from '@twillmc/game/node';
import { temporaryFolder, twillError } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';

describe.each([
  ['in memory', () => new MemoryFiles()],
  ['on disk', () => new FolderFiles(temporaryFolder())],
])("a server's files %s", (_, create) => {
  test('are read as written, up to a limit', async () => {
    const files = create();
    expect(await files.read('world/a.txt')).toBeUndefined();
    await files.write('world/a.txt', 'é');
    expect([...(await files.read('world/a.txt'))!]).toEqual([0xc3, 0xa9]);
    await expect(files.read('world/a.txt', 1)).rejects.toThrow(twillError('LIMIT_EXCEEDED', 'a.txt'));
  });

  test.each(['../a', 'a/../../b', '/a', 'C:/a', 'a\\..\\b', ''])('do not include %j', async (path) => {
    await expect(create().write(path, '')).rejects.toThrow(twillError('INVALID_PATH'));
    await expect(create().read(path)).rejects.toThrow(twillError('INVALID_PATH'));
  });
});
