import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ROOT } from '../workspace.js';

const DOCS = join(ROOT, 'docs', sep);
// Code comes first, so that what looks like a link in it is passed over.
const CODE_OR_LINK = /^```.*?^```|`[^`\n]*`|!?\[([^\]]*)\]\((?![a-z]+:|#)([^)#\s]+)(#[^)\s]*)?\)/gms;

function linkedPages(page: string): string[] {
  return [...readFileSync(page, 'utf8').matchAll(CODE_OR_LINK)]
    .flatMap(([, , target]) => (target?.endsWith('.md') ? resolve(dirname(page), target) : []))
    .filter((path) => path.startsWith(DOCS) && existsSync(path));
}

/**
 * A package's README and the pages of the manual that it links to, by their path in the package. Links among them are
 * kept. Any other would lead out of the package, so only its text stays.
 */
export function manualOf(folder: string): Map<string, string> {
  const readme = join(folder, 'README.md');
  const places = new Map([[readme, 'README.md']]);
  for (const page of linkedPages(readme)) places.set(page, relative(ROOT, page));

  return new Map(
    [...places].map(([page, place]) => [
      place,
      readFileSync(page, 'utf8').replace(CODE_OR_LINK, (code, text: string, target?: string, anchor = '') => {
        if (target === undefined) return code;
        const to = places.get(resolve(dirname(page), target));
        return to === undefined ? text : `[${text}](${relative(dirname(place), to).replaceAll(sep, '/')}${anchor})`;
      }),
    ]),
  );
}
