import Module, { createRequire, register } from 'node:module';
import { dirname, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TwillError } from '@twillmc/core';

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

/** The applications whose copy of `specifier` the file `importer` should get. */
function* applicationsSharing(specifier: string, importer: string): Generator<string> {
  for (const [folder, application] of applications) {
    if (importer.startsWith(folder) && SHARED.test(`${specifier} ${importer.slice(folder.length)}`)) yield application;
  }
}

type ResolveFilename = (request: string, parent?: { filename?: string | null }, ...rest: unknown[]) => string;

/** On Node 20 the hooks do not see `require`, and this is the only way in. */
function redirectRequire(): void {
  const loader = Module as unknown as { _resolveFilename: ResolveFilename };
  const original = loader._resolveFilename;
  let redirecting = false;
  loader._resolveFilename = function (request, parent, ...rest) {
    const importer = parent?.filename ?? '';
    const candidates = redirecting ? [] : applicationsSharing(request, importer);
    for (const application of candidates) {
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

/** What this needs of Bun, which has neither Node's hooks nor its `_resolveFilename`. */
interface BunRuntime {
  readonly version: string;
  resolveSync(specifier: string, from: string): string;
  plugin(plugin: {
    name: string;
    setup(build: {
      onResolve(
        options: { filter: RegExp },
        resolve: (request: { path: string; importer: string }) => object | undefined,
      ): void;
    }): void;
  }): void;
}

// No package has this name. Resolving it shows whether Bun asks plugins about packages, which older ones do not.
const PROBE = '@twillmc/-probe';

function redirectInBun(bun: BunRuntime): void {
  const ownFile = fileURLToPath(import.meta.url);
  let redirecting = false;
  let wasAsked = false;
  const resolve = ({ path, importer }: { path: string; importer: string }): object | undefined => {
    wasAsked = true;
    if (path === PROBE) return { path: ownFile };
    const candidates = redirecting ? [] : applicationsSharing(path, importer);
    for (const application of candidates) {
      redirecting = true;
      try {
        return { path: bun.resolveSync(path, fileURLToPath(new URL('.', application))) };
      } catch {
        // The application lacks it.
      } finally {
        redirecting = false;
      }
    }
    return undefined;
  };
  bun.plugin({ name: 'twill', setup: (build) => build.onResolve({ filter: /^(@twillmc\/|zod($|\/))/ }, resolve) });
  try {
    bun.resolveSync(PROBE, dirname(ownFile));
  } catch {
    // Only whether the plugin was asked matters.
  }
  if (wasAsked) return;
  const message = `Bun ${bun.version} would give mods second copies of Twill's packages. Use Bun 1.5 or later, or Node`;
  throw new TwillError('UNSUPPORTED_RUNTIME', message);
}

/** Makes code in `folders` get `@twillmc/*` and `zod` as `application` would, or its own where that has none. */
export function sharePackages(folders: readonly string[], application: string): void {
  const added = folders.map((folder) => folder + sep).filter((folder) => !applications.has(folder));
  if (added.length === 0) return;
  const { Bun: bun } = globalThis as { Bun?: BunRuntime };
  const isFirstCall = applications.size === 0;
  if (isFirstCall) {
    if (bun) redirectInBun(bun);
    else redirectRequire();
  }
  for (const folder of added) applications.set(folder, application);
  if (bun) return;
  const data = { shared: SHARED, folders: added.map((folder) => pathToFileURL(folder).href), application };
  register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data });
}
