// Writes the API reference with TypeDoc, to the folder named as the argument. Default: reference/.
import { join, resolve, sep } from 'node:path';
import { Application, Converter, TSConfigReader } from 'typedoc';
import { isInternal } from './release/internals.js';
import { entryPoints, listLibraries, ROOT } from './workspace.js';

const out = resolve(process.argv[2] ?? join(ROOT, 'reference'));
const specifiers = new Map(
  listLibraries()
    .flatMap(entryPoints)
    .filter(([specifier]) => !isInternal(specifier))
    .map(([specifier, source]) => [source.replaceAll(sep, '/'), specifier]),
);

const app = await Application.bootstrap(
  {
    name: 'Twill',
    entryPoints: [...specifiers.keys()],
    tsconfig: join(ROOT, 'tsconfig.json'),
    readme: 'none',
    excludeInternal: true,
    excludeExternals: true,
    disableSources: true,
    // `pnpm typecheck` does that.
    skipErrorChecking: true,
    // The API reports list those types.
    validation: { notExported: false },
  },
  [new TSConfigReader()],
);
// A module is called what users import, and not after its file.
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.parent?.isProject()) return;
  const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName;
  reflection.name = specifiers.get(file ?? '') ?? reflection.name;
});

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, out);
}
if (!project || app.logger.hasErrors()) process.exitCode = 1;
