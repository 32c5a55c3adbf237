import { report } from './bus.js';

let claimed = false;

/**
 * Reports a second copy of this package, whose registries and events the first copy would never see.
 * Runs at first use and not on import, because importing must have no effect.
 */
export function claimProcess(): void {
  if (claimed) return;
  claimed = true;
  const marker = Symbol.for('@twillmc/core');
  const shared = globalThis as { [marker]?: typeof report };
  // The first copy is the one that the host listens to.
  const reportToFirst = shared[marker];
  shared[marker] ??= report;
  reportToFirst?.({
    code: 'DUPLICATE_CORE',
    message:
      'Two copies of @twillmc/core are in use, and mods on one cannot see the other. ' +
      'Make it a peer dependency of each mod; "npm ls @twillmc/core" shows who brings a copy',
  });
}
