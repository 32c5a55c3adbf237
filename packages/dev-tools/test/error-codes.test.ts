import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findCodes } from '../src/docs/error-codes.js';
import { listPages } from '../src/docs/pages.js';
import { listFiles, listLibraries, listPackages, ROOT } from '../src/workspace.js';

const PAGE = 'docs/errors.md';
/** Names that look like codes, and are those of Java, the terminal or CI. */
const FOREIGN_NAMES = ['NO_COLOR', 'NPM_TOKEN', 'STRING_UTF8'];
/** The pages that are about Java's names. */
const COMPARISONS = /^docs\/from-/;

function readSources(packages) {
  const files = packages.flatMap(({ path }) => listFiles(join(path, 'src'), '.ts'));
  return new Map<string, string>(files.map((file) => [relative(ROOT, file), readFileSync(file, 'utf8')]));
}

function entriesOf(page: string) {
  const sections = page.split(/^(?=##+ )/m).filter((section) => section.startsWith('### '));
  return sections.map((section) => {
    const [heading, ...lines] = section.split('\n');
    return { code: heading.slice('### '.length), body: lines.join('\n') };
  });
}

function isComplete({ body }) {
  const cause = /\*\*(Thrown|Reported|Thrown or reported|Reported as a warning)\*\*(\s\S+){4,}/;
  const remedy = /\*\*Remedy:\*\*(\s\S+){3,}/;
  return new RegExp(`^${cause.source}\n\n${remedy.source}$`).test(body.trim());
}

/** The upper-case names that a text's code has, which its comments and prose may then speak of. */
function namesInCode(code: string) {
  return code.replace(/^\s*(\/\/|\/?\*).*/gm, '').match(/\b[A-Z][A-Z0-9_]{3,}\b/g) ?? [];
}

const NAME_IN_PROSE = /(?<=`)[A-Z]+(_[A-Z0-9]+)+(?=`)/g;
const NAME_AFTER_PROBLEM = /(?<= \()[A-Z][A-Z0-9_]{3,}(?=\)$)/gm;
const FIRST_NAME_OF_TAG = /(?<=^@throws `?)[A-Z][A-Z0-9_]{3,}/g;

function unknownInThrows(source: string, codes: Set<string>, names: Set<string>) {
  const tags = source.match(/@throws.*?(?=\n\s*\* @|\*\/)/gs) ?? [];
  return tags.flatMap((tag) => [
    ...(tag.match(FIRST_NAME_OF_TAG) ?? []).filter((name) => !codes.has(name)),
    ...(tag.match(NAME_IN_PROSE) ?? []).filter((name) => !codes.has(name) && !names.has(name)),
  ]);
}

function unknownInPage(text: string, codes: Set<string>, names: Set<string>) {
  const own = (text.match(/^```(ts|js|sh)\n.*?^```/gms) ?? []).flatMap(namesInCode);
  const isKnown = (name) => codes.has(name) || names.has(name) || own.includes(name) || FOREIGN_NAMES.includes(name);
  const outputs = text.match(/^```text\n.*?^```/gms) ?? [];
  return [
    ...(text.match(NAME_IN_PROSE) ?? []).filter((name) => !isKnown(name)),
    ...outputs.flatMap((output) => output.match(NAME_AFTER_PROBLEM) ?? []).filter((name) => !codes.has(name)),
  ];
}

describe(PAGE, () => {
  const sources = readSources([...listPackages('packages'), ...listPackages('examples')]);
  const folders = listLibraries().map(({ folder }) => join('packages', folder, 'src'));
  const published = new Map([...sources].filter(([file]) => folders.some((folder) => file.startsWith(folder))));
  const found = findCodes(published);
  const codes = new Set(found.codes.keys());
  const names = new Set([...sources.values()].flatMap(namesInCode));
  const entries = entriesOf(readFileSync(join(ROOT, PAGE), 'utf8'));
  const listed = entries.map(({ code }) => code);

  test('every code in the sources can be followed to a string', () => {
    expect(found.unfollowed).toEqual([]);
  });

  test('it has every code of the published packages', () => {
    const missing = [...found.codes].filter(([code]) => !listed.includes(code));
    expect(missing.map(([code, [place]]) => `${code} at ${place}`)).toEqual([]);
  });

  test('it has no other code, and none twice', () => {
    expect(listed.filter((code, index) => !codes.has(code) || listed.indexOf(code) < index)).toEqual([]);
  });

  test('each entry says whether it is thrown or reported, its cause and its remedy', () => {
    expect(entries.filter((entry) => !isComplete(entry)).map(({ code }) => code)).toEqual([]);
  });

  test('each code in a @throws tag exists', () => {
    const unknown = [...published].flatMap(([file, source]) =>
      unknownInThrows(source, codes, names).map((name) => `${name} in ${file}`),
    );
    expect(unknown).toEqual([]);
  });

  test('each code on a page exists, or is listed in this test as a foreign name', () => {
    const pages = listPages().filter(({ name }) => !COMPARISONS.test(name));
    const unknown = pages.flatMap((page) =>
      unknownInPage(page.text, codes, names).map((name) => `${name} in ${page.name}`),
    );
    expect(unknown).toEqual([]);
  });
});

describe('the search for codes', () => {
  function search(source, other = '') {
    const imports = "import { TwillError } from '@twillmc/core';";
    return findCodes(
      new Map([
        ['a.ts', imports + source],
        ['b.ts', other],
      ]),
    );
  }

  test.each([
    ['a condition', "new TwillError(isLate ? 'A' : (cause.code ?? 'B'), '')"],
    ['constants', "const ONE = 'A'; { const code = 'B'; report({ code, message }); } new TwillError(ONE, '')"],
    ['a destructured list', "const [, code] = isLate ? ['C', 'A'] : ['C', 'B']; report({ code, message })"],
    ['a helper and its default', "const fail = (why, code = 'A') => new TwillError(code, why); fail('C', 'B')"],
    [
      'a method',
      "class N { error(code) { return { ...rest, code }; } } n.error('A'); n.error('B'); console.error('C')",
    ],
    [
      'a subclass',
      "class E extends TwillError { constructor(m, code) { super(code, m); } } new E('C', 'A'); new E('C', 'B')",
    ],
    [
      'a field',
      "class R { #c; constructor(c) { this.#c = c; } f() { new TwillError(this.#c); } } new R('A'); new R('B')",
    ],
    [
      'the options of guard',
      "guard(f, { role, code: 'A' }); function g({ code = 'B' }) { report({ code, message }); }",
    ],
  ])('follows %s', (_, source) => {
    const { codes, unfollowed } = search(source);
    expect([[...codes.keys()].sort(), unfollowed]).toEqual([['A', 'B'], []]);
  });

  test('follows a helper into a file that imports it under another name', () => {
    const other = "import { fail as stop } from './a.js'; const fail = () => {}; stop('A'); fail('C')";
    const { codes } = search("export function fail(code) { throw new TwillError(code, ''); }", other);
    expect([...codes]).toEqual([['A', ['b.ts:1']]]);
  });

  test.each([
    ['a sum', "new TwillError('MISSING_' + kind, '')"],
    ['a table', 'report({ code: CODES[kind], message })'],
    ['a call', "new TwillError(codeOf(kind), '')"],
    ['a variable', "let code = 'A'; code = next(); new TwillError(code, '')"],
    ['an import', "import { CODE } from './b.js'; new TwillError(CODE, '')"],
    ['a loop', "for (const code of list) new TwillError(code, '')"],
    ['a callback', "list.map((code) => new TwillError(code, ''))"],
    ['a spread', 'new TwillError(...parts)'],
    ['a word in lower case', "new TwillError('late', '')"],
  ])('gives up on %s, and says where', (_, source) => {
    expect(search(source).unfollowed).toEqual([expect.stringMatching(/^a\.ts:1: /)]);
  });
});
