import { expect, onTestFinished, test, vi } from 'vitest';
import { manage } from './support.js';

test('activity is announced at most once in 30 seconds, however long it was quiet', async () => {
  const { server, heard } = await manage({}, { viewDistance: 1 });
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const seconds = [0, 29, 30, 3600, 3601];
  for (const second of seconds) {
    now = second * 1000;
    await server.connect(`At${second}`);
  }
  const notes = (await heard()).map(([method, player]) => player?.name ?? method);
  expect(notes.join(' ')).toBe('server/activity At0 At29 server/activity At30 server/activity At3600 At3601');
});
