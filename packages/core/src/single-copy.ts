import { report } from './problems.js';

let checked = false;

/**
 * Reports a second copy of this package, whose registries and events the first copy would never see.
 * Runs at first use and not on import, because importing must have no effect.
 */
export function reportSecondCopy(): void {
  if (checked) return;
  checked = true;
  const marker = Symbol.for('@twillmc/core');
  const shared = globalThis as { [marker]?: { readonly report: typeof report; readonly url: string } };
  const first = shared[marker];
  const { url } = import.meta;
  shared[marker] ??= { report, url };
  // The first copy is the one that the host listens to.
  first?.report({
    code: 'DUPLICATE_CORE',
    message:
      `Two copies of @twillmc/core are in use, and mods on one cannot see the other: ${first.url} and ${url}. ` +
      "Import a mod from its installed tarball, not from another project's folder. Under vitest, list it in server.deps.inline",
  });
}
