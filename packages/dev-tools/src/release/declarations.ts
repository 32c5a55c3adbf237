import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { entryPoints, listLibraries, ROOT, type WorkspacePackage } from '../workspace.js';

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
  const files = new Map<string, string>();
  for (const file of program.getSourceFiles()) {
    const source = resolve(file.fileName);
    const library = libraries.find(({ path }) => source.startsWith(join(path, 'src', sep)));
    if (!library) continue;
    const { diagnostics } = program.emit(file, (name, text) => {
      const target = inDist(library, name);
      files.set(target, name.endsWith('.map') ? withSource(text, relative(dirname(target), source)) : text);
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return files;
}
