import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { listFiles, listPackages, ROOT } from '../src/workspace.js';

/** The files of its own package that a file loads. The layering test covers what is between packages. */
function loadedBy(file) {
  const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return statements
    .filter((node) => (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier)
    .filter((node) => !(node.isTypeOnly || node.importClause?.isTypeOnly))
    .map(({ moduleSpecifier }) => moduleSpecifier.text)
    .filter((specifier) => /^\..*\.js$/.test(specifier))
    .map((specifier) => resolve(dirname(file), specifier).replace(/\.js$/, '.ts'));
}

function findCircles(files, importsOf) {
  const circles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of files) visit(file, []);
  return circles;
}

test('a circle of imports is found, and a diamond is none', () => {
  const imports = { a: ['b', 'c'], b: ['d'], c: ['d', 'e'], d: [], e: ['c'] };
  expect(findCircles(['a'], (file) => imports[file])).toEqual([['c', 'e', 'c']]);
});

test('no files import each other in a circle at run time', () => {
  const packages = [...listPackages('packages'), ...listPackages('examples')];
  const files = packages.flatMap(({ path }) => listFiles(join(path, 'src'), '.ts'));
  const circles = findCircles(files, loadedBy).map((circle) => circle.map((file) => relative(ROOT, file)).join(' > '));
  expect(circles).toEqual([]);
});
