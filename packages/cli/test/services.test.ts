import { runCli } from '@twillmc/cli';
import { ServerLifecycleEvents } from '@twillmc/game';
import { MemoryFiles } from '@twillmc/game/host';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';

const services = vi.hoisted(() => []);
vi.mock('../src/running/services.js', () => ({ SERVICES: services }));

async function runWith(second) {
  const steps = [];
  const files = new MemoryFiles();
  services.splice(
    0,
    services.length,
    {
      addOptions: (command) => command.option('--greeting <text>'),
      async start({ command, options }) {
        steps.push(`${options.greeting} ${command}`);
        return {
          serverOptions: { files },
          serverStarted: (server) => void steps.push(server.files === files ? 'given files' : 'other files'),
          close: () => void steps.push('first closed'),
        };
      },
    },
    { start: async () => second(steps) },
  );
  onTestFinished(ServerLifecycleEvents.SERVER_STOPPED.register(() => steps.push('server stopped')).dispose);
  for (const stream of [process.stdout, process.stderr]) vi.spyOn(stream, 'write').mockReturnValue(true);
  onTestFinished(() => void vi.restoreAllMocks());
  const code = await runCli([
    'dev',
    temporaryFolder(),
    '--port',
    '0',
    '--dir',
    temporaryFolder(),
    '--greeting',
    'hello',
  ]);
  return [...steps, code];
}

test('services start before the server, shape it, and close after it in reverse', async () => {
  const second = (steps) => ({ serverStarted: (server) => server.stop(), close: () => steps.push('second closed') });
  expect(await runWith(second)).toEqual([
    'hello dev',
    'given files',
    'server stopped',
    'second closed',
    'first closed',
    0,
  ]);
});

test('when a service cannot start, those before it are closed', async () => {
  expect(await runWith(() => Promise.reject(new Error('No database')))).toEqual(['hello dev', 'first closed', 1]);
});

test('when a service cannot close, the others still do', async () => {
  const second = () => ({ serverStarted: (server) => server.stop(), close: () => Promise.reject(new Error('Stuck')) });
  expect((await runWith(second)).slice(-2)).toEqual(['first closed', 1]);
});
