import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { entryPoints, listFiles, listPackages, ROOT } from '../src/workspace.js';

const workspace = [...listPackages('packages'), ...listPackages('examples')];
const pages = [
  join(ROOT, 'README.md'),
  join(ROOT, 'CONTRIBUTING.md'),
  ...listFiles(join(ROOT, 'docs'), '.md'),
  ...workspace.map(({ path }) => join(path, 'README.md')),
]
  .filter((path) => existsSync(path))
  .map((path) => ({ path, name: relative(ROOT, path), text: readFileSync(path, 'utf8') }));

/** Each code block as a file in a folder named after its page, padded so that line numbers are the page's. */
function codeFiles({ path, text }) {
  return [...text.matchAll(/^```(ts|js)\n(.*?)^```/gms)].map(({ 1: language, 2: code, index }, i) => {
    const isCommonJs = code.includes('require(');
    const name = /^\/\/ ([\w/.-]+\.[cm]?[tj]s)\b/.exec(code)?.[1] ?? `block${i}.${isCommonJs ? 'cjs' : language}`;
    const padding = '\n'.repeat(text.slice(0, index).split('\n').length);
    return [`${path}.blocks/${name}`, `${padding}${code}${isCommonJs ? '' : 'export {};'}`] as const;
  });
}

const blocks = new Map(pages.flatMap(codeFiles));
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
  host.fileExists = (path) => blocks.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => blocks.get(path) ?? ts.sys.readFile(path);
  host.directoryExists = (path) => path.includes('.md.blocks') || ts.sys.directoryExists(path);
  const cache = ts.createModuleResolutionCache(ROOT, (name) => name, options);
  // A block may import whatever some package of the workspace can.
  host.resolveModuleNameLiterals = (literals, file, _redirect, _options, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, options);
      const resolveFrom = (from) => ts.resolveModuleName(literal.text, from, options, host, cache, undefined, mode);
      const places = blocks.has(file) ? workspace.map(({ path }) => join(path, 'index.ts')) : [];
      const typed = (from) => /ts$/.test(resolveFrom(from).resolvedModule?.extension ?? '');
      return resolveFrom([file, ...places].find(typed) ?? file);
    });
  const sources = workspace.flatMap(entryPoints).map(([, source]) => source);
  program = ts.createProgram([...blocks.keys(), ...sources], options, host);
}, 300_000);

describe.each(pages)('$name', (page) => {
  test('its code compiles', () => {
    const errors = codeFiles(page).flatMap(([path]) => {
      const file = program.getSourceFile(path)!;
      return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
        ({ start, messageText }) =>
          `line ${file.getLineAndCharacterOfPosition(start!).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
      );
    });
    expect(errors).toEqual([]);
  });

  test('its links lead somewhere', () => {
    const targets = [...page.text.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map((match) => match[1]);
    expect(targets.filter((target) => !existsSync(join(dirname(page.path), target)))).toEqual([]);
  });
});

test.each(listPackages('packages').flatMap(entryPoints))('every export of %s has a doc comment', (_, source) => {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)!)!);
  const undocumented = exported
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .filter((symbol) => symbol.getDocumentationComment(checker).length === 0);
  expect(undocumented.map(({ name }) => name)).toEqual([]);
});
