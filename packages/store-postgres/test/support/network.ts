import { spawn } from 'node:child_process';
import { EventEmitter, on, once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { createWebSocketTransport } from '@twillmc/networking/host';
import { SandboxClient } from '@twillmc/sandbox/client';
import { WebSocket } from 'ws';

/** Starts a server in a process of its own. The caller kills `child`. */
export async function startVisitServer(url, dir, leaseDuration = 20_000) {
  const program = fileURLToPath(new URL('visit-server.ts', import.meta.url));
  const child = spawn(
    process.execPath,
    ['--conditions=twill-source', '--import', 'tsx', program, url, dir, `${leaseDuration}`],
    {
      stdio: ['pipe', 'pipe', 'inherit'],
    },
  );
  const lines = createInterface({ input: child.stdout });
  const [port] = await once(lines, 'line');
  const problems: string[] = [];
  lines.on('line', (code) => problems.push(code));

  /** Joins, and gives the client with the count that it was told. */
  async function visit(name) {
    const chat = new EventEmitter();
    const messages = on(chat, 'message');
    const transport = createWebSocketTransport(new WebSocket(`ws://127.0.0.1:${port}`));
    const client = new SandboxClient(transport, {
      name,
      vanilla: true,
      manualTicks: true,
      onMessage: ({ text }) => chat.emit('message', text),
    });
    const next = async () => (await messages.next()).value[0];
    await client.joined;
    const run = (command) => {
      client.sendCommand(command);
      return next();
    };
    return { client, run, count: Number((await next()).split(' ')[1]) };
  }
  return { child, problems, visit };
}
