import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes a mod without `node_modules` below `parent`. Its `main.ts`, `server.ts` and `client.ts` are entrypoints. */
export function writeMod(parent: string, id: string, files: Record<string, string> = {}, manifest = {}): string {
  const names = ['main', 'server', 'client'].filter((name) => `${name}.ts` in files);
  const entrypoints = Object.fromEntries(names.map((name) => [name, `./${name}.ts`]));
  const json = JSON.stringify({ version: '1.0.0', type: 'module', twill: { id, entrypoints, ...manifest } });
  for (const [name, content] of Object.entries({ 'package.json': json, ...files })) {
    mkdirSync(dirname(join(parent, id, name)), { recursive: true });
    writeFileSync(join(parent, id, name), content);
  }
  return join(parent, id);
}

/** A client entrypoint that shows `text` in the HUD, by way of zod. */
export function showing(id: string, text: string): string {
  return `import { HudElementRegistry } from '@twillmc/game';
import { z } from 'zod';
const text: string = z.object({ text: z.string() }).parse({ text: '${text}' }).text;
export default () => void HudElementRegistry.addLast('${id}:text', () => ({ widgets: [{ type: 'text', text }] }));`;
}
