// The root's `prepare` script: the only one that npm runs before it packs a git dependency. pnpm runs it after each
// install in a checkout, where it must cost nothing, and npm runs it twice.
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/.pnpm') && !existsSync('dist')) {
  const { register } = await import('tsx/esm/api');
  register();
  await import('./stage.ts');
}
