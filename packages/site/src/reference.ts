import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInternal } from '@twillmc/dev-tools/internals';
import { withSlashes } from '@twillmc/dev-tools/links';
import { entryPoints, listLibraries, ROOT } from '@twillmc/dev-tools/workspace';
import {
  Application,
  Comment,
  Converter,
  type DeclarationReflection,
  ReferenceReflection,
  type Router,
  type SomeType,
  TSConfigReader,
} from 'typedoc';

/** The section of a module for types that its exports mention, and that cannot be imported. */
const NOT_EXPORTED = 'Not exported';
const MISSING_EXPORTS = {
  plugin: [fileURLToPath(import.meta.resolve('typedoc-plugin-missing-exports'))],
  internalModule: NOT_EXPORTED,
};

/** A name that an entry point exports. */
export interface Export {
  readonly name: string;
  /** The first paragraph of its doc comment, as Markdown. */
  readonly summary: string;
  /** Its page, from the folder of the reference. */
  readonly url: string;
  /** Its own methods and properties. */
  readonly members: readonly { readonly name: string; readonly url: string }[];
}

function summaryOf(declaration: DeclarationReflection): string {
  const comment = declaration.comment ?? declaration.signatures?.[0]?.comment;
  const parts = comment?.getShortSummary(true) ?? [];
  const asCode = parts.map((part) =>
    part.kind === 'inline-tag' ? ({ kind: 'code', text: `\`${part.text}\`` } as const) : part,
  );
  return Comment.combineDisplayParts(asCode).replaceAll('\n', ' ');
}

function membersOfType(type: SomeType | undefined): DeclarationReflection[] {
  if (type?.type === 'reflection') return membersOf(type.declaration);
  if (type?.type === 'intersection') return type.types.flatMap(membersOfType);
  const named = type?.type === 'reference' ? type.reflection : undefined;
  // The members of an exported type are listed under that type.
  return named?.parent?.name === NOT_EXPORTED ? membersOf(named as DeclarationReflection) : [];
}

/** A class or interface has members itself. A constant such as `ClientPlayNetworking` has them in its type. */
function membersOf(declaration: DeclarationReflection): DeclarationReflection[] {
  return declaration.children ?? membersOfType(declaration.type);
}

function describe(exported: DeclarationReflection, router: Router): Export {
  const target = exported instanceof ReferenceReflection ? exported.getTargetReflectionDeep() : exported;
  const declaration = target as DeclarationReflection;
  const url = router.getFullUrl(declaration);
  const members = membersOf(declaration)
    .filter(({ name, inheritedFrom }) => name !== 'constructor' && !(inheritedFrom && declaration.children))
    .map((member) => ({ name: member.name, url: router.hasUrl(member) ? router.getFullUrl(member) : url }));
  return { name: exported.name, summary: summaryOf(declaration), url, members };
}

/**
 * Writes the API reference with TypeDoc, and returns the exports of each entry point by its specifier.
 *
 * @param manual - the address of the site, for the links back to it
 */
export async function writeReference(out: string, manual?: string): Promise<Map<string, Export[]>> {
  const specifiers = new Map(
    listLibraries()
      .flatMap(entryPoints)
      .filter(([specifier]) => !isInternal(specifier))
      .map(([specifier, source]) => [withSlashes(source), specifier]),
  );
  const app = await Application.bootstrapWithPlugins(
    {
      name: 'Twill API',
      entryPoints: [...specifiers.keys()],
      tsconfig: join(ROOT, 'tsconfig.json'),
      ...MISSING_EXPORTS,
      readme: 'none',
      navigationLinks: manual === undefined ? {} : { Manual: manual },
      customCss: join(ROOT, 'packages/site/src/theme/reference.css'),
      favicon: join(ROOT, 'docs/images/logo.svg'),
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
  if (!project) throw new Error('TypeDoc could not read the packages');
  app.validate(project);

  const exports = new Map<string, Export[]>();
  // The pages have addresses only while they are written.
  app.renderer.on('beginRender', () => {
    const router = app.renderer.router as Router;
    for (const { name, children = [] } of project.children ?? []) {
      const exported = children.filter((child) => child.name !== NOT_EXPORTED);
      exports.set(
        name,
        exported.map((child) => describe(child, router)),
      );
    }
  });
  await app.generateDocs(project, out);
  if (app.logger.hasErrors()) throw new Error('TypeDoc reported errors');
  return exports;
}
