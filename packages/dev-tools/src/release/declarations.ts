import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { entryPoints, listLibraries, ROOT, type WorkspacePackage } from '../workspace.js';
import { closeInternalConstructors, isInternal, NO_TYPES } from './internals.js';

/** The workspace's compiler options. Twill's packages resolve to their sources even where pnpm has not linked them. */
export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const entries = listLibraries().flatMap(entryPoints);
  return {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    typeRoots: [join(ROOT, 'node_modules/@types')],
    paths: Object.fromEntries(entries.map(([specifier, source]) => [specifier, [source]])),
  };
}

/** Where the compiler's output for a file of `src/` belongs. */
export function inDist({ path }: WorkspacePackage, file: string): string {
  return join(path, 'dist', relative(join(path, 'src'), file));
}

function withSource(map: string, source: string): string {
  return JSON.stringify({ ...JSON.parse(map), sources: [source.replaceAll(sep, '/')] });
}

/** The declarations that a package's public entry points lead to. */
function declarationsOf(library: WorkspacePackage, program: ts.Program): Map<string, string> {
  const files = new Map<string, string>();
  const transformers = { afterDeclarations: [closeInternalConstructors(library)] };
  const reached = new Set<string>();
  for (const [specifier, source] of entryPoints(library)) {
    if (isInternal(specifier)) files.set(inDist(library, source.replace(/\.ts$/, '.d.ts')), NO_TYPES);
    else reached.add(source);
  }
  for (const source of reached) {
    const write = (name: string, text: string): void => {
      const target = inDist(library, name);
      files.set(target, name.endsWith('.map') ? withSource(text, relative(dirname(target), source)) : text);
      for (const { fileName } of name.endsWith('.map') ? [] : ts.preProcessFile(text).importedFiles) {
        if (isInternal(fileName)) throw new Error(`The public types in ${source} import ${fileName}, which has none`);
        if (fileName.startsWith('.')) reached.add(resolve(dirname(source), fileName.replace(/\.js$/, '.ts')));
      }
    };
    const { diagnostics } = program.emit(program.getSourceFile(source), write, undefined, true, transformers);
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return files;
}

/**
 * The declaration files of the packages' `dist/` and their maps, by absolute path. Nothing is written.
 * One program serves all packages, and checks only what it must infer: `pnpm typecheck` does the rest.
 */
export function declarations(libraries: readonly WorkspacePackage[]): Map<string, string> {
  const program = ts.createProgram(
    libraries.flatMap(entryPoints).map(([, source]) => source),
    {
      ...compilerOptions(),
      noEmit: false,
      noCheck: true,
      declaration: true,
      declarationMap: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      newLine: ts.NewLineKind.LineFeed,
    },
  );
  return new Map(libraries.flatMap((library) => [...declarationsOf(library, program)]));
}
