import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file is directly below `src/` or `dist/`.
const OWN_PACKAGE = dirname(dirname(fileURLToPath(import.meta.url)));
const SIBLINGS = dirname(OWN_PACKAGE);

/** The top folder of Twill's repository, if this program runs from it. */
export function checkoutFolder(): string | undefined {
  return basename(SIBLINGS) === 'packages' && existsSync(join(SIBLINGS, 'dev-tools')) ? dirname(SIBLINGS) : undefined;
}

/** The folder of the example mods, which a checkout and the `twillmc` package have. */
export function examplesFolder(): string | undefined {
  const checkout = checkoutFolder();
  if (checkout !== undefined) return join(checkout, 'examples');
  return readdirSync(SIBLINGS).some((name) => name.startsWith('example-')) ? SIBLINGS : undefined;
}

/** The `dist/` of this program's own package. */
export function ownDistFolder(): string {
  return join(OWN_PACKAGE, 'dist');
}

/** The `vendor/` beside the `node_modules/` that this program is installed in. */
export function ownVendorFolder(): string {
  return join(SIBLINGS, '..', '..', 'vendor');
}
