import Module, { createRequire, register } from 'node:module';
import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';

// Matched against "<specifier> <path of the importer inside the mod>". A library that a mod has installed keeps
// its own zod, which may be another major version.
const SHARED = /^@twillmc\/|^zod(\/\S*)? (?!(.*[\\/])?node_modules[\\/])/;

// Node runs resolve hooks in a thread of their own. As text, this one is the same from source and from a bundle.
const HOOKS = `
const shares = [];
export function initialize(share) { shares.push(share); }
export async function resolve(specifier, context, nextResolve) {
  const { parentURL = '' } = context;
  for (const { shared, folders, application } of shares) {
    const isShared = (folder) =>
      parentURL.startsWith(folder) && shared.test(specifier + ' ' + parentURL.slice(folder.length));
    if (!folders.some(isShared)) continue;
    try {
      return await nextResolve(specifier, { ...context, parentURL: application });
    } catch (error) {
      if (error?.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    }
  }
  return nextResolve(specifier, { ...context, parentURL });
}`;

/** For each mod's folder, with a final separator, the URL of the application that it shares packages with. */
const applications = /* @__PURE__ */ new Map<string, string>();

type ResolveFilename = (request: string, parent?: { filename?: string | null }, ...rest: unknown[]) => string;

/** On Node 20 the hooks do not see `require`, and this is the only way in. */
function redirectRequire(): void {
  const loader = Module as unknown as { _resolveFilename: ResolveFilename };
  const original = loader._resolveFilename;
  let redirecting = false;
  loader._resolveFilename = function (request, parent, ...rest) {
    const importer = parent?.filename ?? '';
    for (const [folder, application] of redirecting ? [] : applications) {
      if (!importer.startsWith(folder) || !SHARED.test(`${request} ${importer.slice(folder.length)}`)) continue;
      // The application may itself be inside a mod's folder.
      redirecting = true;
      try {
        return createRequire(application).resolve(request);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
      } finally {
        redirecting = false;
      }
    }
    return original.call(this, request, parent, ...rest);
  };
}

/** Makes code in `folders` get `@twillmc/*` and `zod` as `application` would, or its own where that has none. */
export function sharePackages(folders: readonly string[], application: string): void {
  const added = folders.map((folder) => folder + sep).filter((folder) => !applications.has(folder));
  if (added.length === 0) return;
  if (applications.size === 0) redirectRequire();
  for (const folder of added) applications.set(folder, application);
  const data = { shared: SHARED, folders: added.map((folder) => pathToFileURL(folder).href), application };
  register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data });
}
