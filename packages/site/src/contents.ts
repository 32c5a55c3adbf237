import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@twillmc/dev-tools/workspace';

/** A row of the manual's contents. */
export interface Entry {
  readonly title: string;
  /** The file or folder that it links to. */
  readonly path: string;
  readonly summary: string;
}

/** A heading of the manual's contents, with its rows. */
export interface Section {
  readonly title: string;
  readonly entries: readonly Entry[];
}

const DOCS = join(ROOT, 'docs');
const ROW = /^\| \[(.+?)\]\((.+?)\) \| (.+) \|$/gm;

/** The tables of docs/README.md, from which the sidebar and the home page are made. */
export function readContents(): Section[] {
  const [, ...sections] = readFileSync(join(DOCS, 'README.md'), 'utf8').split(/^## /m);
  return sections.map((section) => ({
    title: section.slice(0, section.search(/\r?\n/)),
    entries: [...section.matchAll(ROW)].map(([, title = '', link = '', summary = '']) => ({
      title,
      path: join(DOCS, link),
      summary,
    })),
  }));
}
