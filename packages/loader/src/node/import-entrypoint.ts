import { pathToFileURL } from 'node:url';

let typeScriptSupport: Promise<unknown> | undefined;

/**
 * Teaches Node's own module loader TypeScript, so that mods and the application share one module cache.
 * The mod's behaviour must not depend on a tsconfig.json that happens to be in the working folder.
 */
async function supportTypeScript(): Promise<void> {
  // If this very file runs as TypeScript, whatever runs it (tsx or vitest) will run the mod too. So does Bun.
  if (process.versions.bun || new URL(import.meta.url).pathname.endsWith('.ts')) return;
  const { register } = await import('tsx/esm/api');
  register({ tsconfig: false });
}

/** Imports an entrypoint. The compiler is loaded only once a mod needs it. */
export async function importEntrypoint(file: string): Promise<object> {
  if (/\.m?ts$/.test(file)) {
    typeScriptSupport ??= supportTypeScript();
    await typeScriptSupport;
  }
  return import(/* @vite-ignore */ pathToFileURL(file).href);
}
