import { messageOf, type Problem, Scope, TwillError } from '@twillmc/core';
import { type EntrypointName, isRecord, show } from './metadata.js';
import type { Mod, ModContainer } from './mod.js';

/** The milliseconds in which an entrypoint must be imported and finish, unless a load says otherwise. */
export const DEFAULT_TIMEOUT = 30_000;

async function importAndCall(mod: Mod, name: EntrypointName, container: ModContainer): Promise<void> {
  const importer = mod.entrypoints[name];
  if (!importer) return;
  // What a module defines at its top level lasts as long as the module does.
  const module: { default?: unknown; __esModule?: unknown } = await Scope.detached(importer);
  if (!isRecord(module)) {
    throw new TwillError('INVALID_ENTRYPOINT', `a lazy entrypoint must import a module, not give ${show(module)}`);
  }
  // Node wraps the exports of a module that was compiled to CommonJS.
  const wrapped = module.default as typeof module | undefined;
  const initializer = wrapped?.__esModule ? wrapped.default : wrapped;
  if (typeof initializer === 'function' && /^class\b(?!\s*\()/.test(String(initializer))) {
    const advice = 'Write "export default function initialize()"';
    throw new TwillError('INVALID_ENTRYPOINT', `its default export is a class, which is never constructed. ${advice}`);
  }
  if (typeof initializer === 'function') return container.scope.run(() => initializer(container));
  // CommonJS always has a default export: the object that holds its definitions.
  if (name === 'main' && (initializer === undefined || typeof initializer === 'object')) return;
  if (initializer === undefined) {
    throw new TwillError(
      'INVALID_ENTRYPOINT',
      'it has no default export. Write "export default function initialize()"',
    );
  }
  throw new TwillError('INVALID_ENTRYPOINT', `its default export must be a function, not ${show(initializer)}`);
}

/** Imports and calls one entrypoint. Returns what went wrong, if anything did, and never rejects. */
export function runEntrypoint(
  mod: Mod,
  name: EntrypointName,
  container: ModContainer,
  timeout: number,
): Promise<Problem | undefined> {
  const subject = `The ${name} entrypoint of ${container.id} ${container.version}`;
  const place = { mod: container.id, file: mod.entrypointFiles?.[name] };
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise<Problem | undefined>((resolve) => {
    if (timeout !== Number.POSITIVE_INFINITY) {
      const message = `${subject} did not finish within ${timeout} ms`;
      timer = setTimeout(() => resolve({ ...place, code: 'MOD_TIMED_OUT', message }), timeout);
    }
    importAndCall(mod, name, container).then(
      () => resolve(undefined),
      (cause) => resolve({ ...place, code: 'MOD_FAILED', message: `${subject} failed: ${messageOf(cause)}`, cause }),
    );
  }).finally(() => clearTimeout(timer));
}
