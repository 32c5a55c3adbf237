import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../src/workspace.js';

/** The least that an application sets, on Node and behind a bundler. */
const SETTINGS = {
  node: { module: 'nodenext', lib: ['es2022'], types: ['node'] },
  browser: { module: 'preserve', lib: ['es2022', 'dom'], types: [] },
};

// TypeScript's and Node's own declarations are most of what is parsed.
const shared = new Map<string, ts.SourceFile | undefined>();

/** The errors in `files` of a project, and in the declarations of Twill's packages that they reach. */
export function typeErrors(project: string, files: string[], platform: keyof typeof SETTINGS, extra = {}): string[] {
  const json = { ...SETTINGS[platform], target: 'es2022', strict: true, noEmit: true, ...extra };
  const { options } = ts.convertCompilerOptionsFromJson(json, project);
  options.typeRoots = [join(ROOT, 'node_modules/@types')];
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getCurrentDirectory = () => project;
  host.getSourceFile = (name, ...rest) => {
    if (name.startsWith(project)) return parse(name, ...rest);
    if (!shared.has(platform + name)) shared.set(platform + name, parse(name, ...rest));
    return shared.get(platform + name);
  };
  const paths = files.map((file) => join(project, file));
  const program = ts.createProgram(paths, options, host);
  const checked = program
    .getSourceFiles()
    .filter(({ fileName }) => paths.includes(fileName) || /@twillmc\/[^/]+\/dist\//.test(fileName));
  return [
    ...program.getOptionsDiagnostics(),
    ...checked.flatMap((file) => program.getSemanticDiagnostics(file)),
    ...(options.declaration ? program.getDeclarationDiagnostics() : []),
  ].map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim());
}
