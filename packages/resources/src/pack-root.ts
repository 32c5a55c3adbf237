import { TwillError } from '@twillmc/core';
import { isNestedJar } from './nested-jars.js';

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
export function isPackRoot(paths: readonly string[]): boolean {
  return paths.some((path) => path === 'pack.mcmeta' || path.startsWith('assets/') || isNestedJar(path));
}

/** The prefix of the pack's files: empty, or the folder that it was zipped inside. Throws `NOT_A_PACK`. */
export function findPackRoot(paths: readonly string[], name: string): string {
  if (isPackRoot(paths)) return '';
  const described = rootsOf(paths, /^(.+\/)pack\.mcmeta$/);
  const roots = described.length > 0 ? described : rootsOf(paths, /^(.+?\/)assets\//);
  if (roots.length === 1) return roots[0] as string;

  let cause = 'it has neither a pack.mcmeta nor an assets folder';
  const misspelt = paths.map((path) => /(?:^|\/)(pack\.mcmeta[^/]*$|assets(?=\/))/i.exec(path)?.[1]).find(Boolean);
  const inner = paths.find((path) => /\.zip$/i.test(path));
  if (roots.length > 1) cause = `it holds several packs (${roots.slice(0, 5).join(', ')}). Open one of them`;
  else if (misspelt) cause += `. Rename ${misspelt} to ${/^a/i.test(misspelt) ? 'assets' : 'pack.mcmeta'}`;
  else if (inner) cause += `, but it holds ${inner}. Unpack it and open that`;
  throw new TwillError('NOT_A_PACK', `${name} is not a resource pack: ${cause}`);
}
