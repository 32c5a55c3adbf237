import { basename, dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { brokenLinks, listPages } from '../src/docs/pages.js';
import { codeBlocks, docExamples } from '../src/docs/samples.js';
import { entryPoints, listLibraries, listPackages, ROOT } from '../src/workspace.js';

const workspace = [...listPackages('packages'), ...listPackages('examples')];
const pages = listPages().map((page) => ({ ...page, samples: codeBlocks(page) }));
const libraries = listLibraries().map((library) => ({ ...library, samples: docExamples(library) }));
const files = new Map([...pages, ...libraries].flatMap(({ samples }) => samples).map(({ path, code }) => [path, code]));
let program: ts.Program;

beforeAll(() => {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    allowJs: true,
    checkJs: true,
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  host.directoryExists = (path) => path.includes('.samples') || ts.sys.directoryExists(path);
  const cache = ts.createModuleResolutionCache(ROOT, (name) => name, options);
  // A sample may import whatever some package of the workspace can.
  host.resolveModuleNameLiterals = (literals, file, _redirect, _options, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, options);
      const resolveFrom = (from) => ts.resolveModuleName(literal.text, from, options, host, cache, undefined, mode);
      const places = files.has(file) ? workspace.map(({ path }) => join(path, 'index.ts')) : [];
      const typed = (from) => /ts$/.test(resolveFrom(from).resolvedModule?.extension ?? '');
      return resolveFrom([file, ...places].find(typed) ?? file);
    });
  const sources = workspace.flatMap(entryPoints).map(([, source]) => source);
  program = ts.createProgram([...files.keys(), ...sources], options, host);
}, 300_000);

// An example's imports are written for it, without knowing which of them are types.
const TYPE_IMPORTED_AS_VALUE = [1484, 1485];

function errorsIn(samples, ignored = []) {
  return samples.flatMap(({ path }) => {
    const file = program.getSourceFile(path)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter(({ code }) => !ignored.includes(code))
      .map(({ start, messageText }) => {
        const place = `${relative(ROOT, path).split('.samples')[0]}:${file.getLineAndCharacterOfPosition(start!).line + 1}`;
        return `${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
      });
  });
}

describe.each(pages)('$name', (page) => {
  test('its code compiles', () => {
    expect(errorsIn(page.samples)).toEqual([]);
  });

  test('its links lead to a file, and to a heading in it', () => {
    expect(brokenLinks(page)).toEqual([]);
  });
});

test('the contents list every page of the manual', () => {
  const contents = pages.find(({ name }) => name === join('docs', 'README.md'));
  const manual = pages.filter((page) => page !== contents && dirname(page.name) === 'docs');
  const unlisted = manual.map(({ name }) => basename(name)).filter((name) => !contents.text.includes(`](${name})`));
  expect(unlisted).toEqual([]);
});

test.each(libraries)('the examples in the doc comments of $folder compile', ({ samples }) => {
  expect(samples).not.toEqual([]);
  expect(errorsIn(samples, TYPE_IMPORTED_AS_VALUE)).toEqual([]);
});

test.each(listPackages('packages').flatMap(entryPoints))('every export of %s has a doc comment', (_, source) => {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)!)!);
  const undocumented = exported
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .filter((symbol) => symbol.getDocumentationComment(checker).length === 0);
  expect(undocumented.map(({ name }) => name)).toEqual([]);
});
