import { TwillError } from '@twillmc/core';
import { isNestedJar } from './nested-jars.js';
import { RESOURCE_TYPES, type ResourceType } from './resource-type.js';

/** What marks the game's server jar, which holds the game as a jar within it. */
const SERVER_BUNDLE = 'META-INF/versions.list';

/** Whether a file was put there by an operating system or a tool, and not by the pack's author. */
export function isClutter(path: string): boolean {
  return /(^|\/)(\.(?!\.?\/)|__MACOSX\/)|(^|\/)(thumbs\.db|desktop\.ini)$/i.test(path);
}

function rootsOf(paths: readonly string[], marker: RegExp): string[] {
  const roots = new Set(paths.flatMap((path) => marker.exec(path)?.[1] ?? []));
  const depthOf = (root: string): number => root.split('/').length;
  const least = [...roots].reduce((depth, root) => Math.min(depth, depthOf(root)), Infinity);
  return [...roots].filter((root) => depthOf(root) === least);
}

/** Whether these are the files of a pack that starts at their root. */
export function isPackRoot(paths: readonly string[], type: ResourceType): boolean {
  const folder = `${RESOURCE_TYPES[type].folder}/`;
  return paths.some(
    (path) =>
      path === 'pack.mcmeta' ||
      path.startsWith(folder) ||
      isNestedJar(path) ||
      (type === 'server_data' && path === SERVER_BUNDLE),
  );
}

/** The prefix of the pack's files: empty, or the folder that it was zipped inside. Throws `NOT_A_PACK`. */
export function findPackRoot(paths: readonly string[], name: string, type: ResourceType): string {
  if (isPackRoot(paths, type)) return '';
  const { folder, noun, folderPhrase } = RESOURCE_TYPES[type];
  const described = rootsOf(paths, /^(.+\/)pack\.mcmeta$/);
  const roots = described.length > 0 ? described : rootsOf(paths, new RegExp(`^(.+?/)${folder}/`));
  if (roots.length === 1) return roots[0] as string;

  let cause = `it has neither a pack.mcmeta nor ${folderPhrase}`;
  const nearMiss = new RegExp(`(?:^|/)(pack\\.mcmeta[^/]*$|${folder}(?=/))`, 'i');
  const misspelt = paths.map((path) => nearMiss.exec(path)?.[1]).find(Boolean);
  const inner = paths.find((path) => /\.zip$/i.test(path));
  if (roots.length > 1) cause = `it holds several packs (${roots.slice(0, 5).join(', ')}). Open one of them`;
  else if (misspelt) cause += `. Rename ${misspelt} to ${/^p/i.test(misspelt) ? 'pack.mcmeta' : folder}`;
  else if (inner) cause += `, but it holds ${inner}. Unpack it and open that`;
  throw new TwillError('NOT_A_PACK', `${name} is not a ${noun}: ${cause}`);
}
