import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { listFiles, type WorkspacePackage } from '../workspace.js';

/** What is published in place of the types of an `/internal` entry point. */
export const NO_TYPES = "// For Twill's own packages, which pin this one's version. It is not an API.\nexport {};\n";

/** Whether a specifier names what Twill's packages share with each other alone. */
export function isInternal(specifier: string): boolean {
  return specifier.endsWith('/internal');
}

function sourcesOf({ path }: WorkspacePackage): string[] {
  return listFiles(join(path, 'src'), '.ts').map((file) => readFileSync(file, 'utf8'));
}

/** The packages whose `/internal` entry point this one imports. */
export function internalsUsedBy(library: WorkspacePackage): Set<string> {
  const imports = sourcesOf(library).flatMap((text) => [...text.matchAll(/from '(@twillmc\/[\w-]+)\/internal'/g)]);
  return new Set(imports.map(([, name]) => name as string));
}

function hasInternalConstructor({ members }: ts.ClassDeclaration): boolean {
  return members.some(
    (member) =>
      ts.isConstructorDeclaration(member) && /@internal\b/.test(member.getFullText().split('constructor(')[0] ?? ''),
  );
}

/**
 * The compiler strips an `@internal` constructor from the declarations, which then offer the default or the inherited
 * one. This puts one in its place that users cannot call.
 */
export function closeInternalConstructors(library: WorkspacePackage): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  const sources = sourcesOf(library).join('\n');
  const { factory, SyntaxKind } = ts;
  const close = (node: ts.Statement): ts.Statement => {
    const original = ts.getOriginalNode(node);
    if (!ts.isClassDeclaration(node) || !ts.isClassDeclaration(original) || !hasInternalConstructor(original))
      return node;
    const isExtended = new RegExp(`\\bextends ${node.name?.text}\\b`).test(sources);
    const access = factory.createModifier(isExtended ? SyntaxKind.ProtectedKeyword : SyntaxKind.PrivateKeyword);
    const members = [factory.createConstructorDeclaration([access], [], undefined), ...node.members];
    const { modifiers, name, typeParameters, heritageClauses } = node;
    return factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members);
  };
  return () => (file) =>
    ts.isSourceFile(file)
      ? factory.updateSourceFile(
          file,
          file.statements.map(close),
          true,
          file.referencedFiles,
          file.typeReferenceDirectives,
          file.hasNoDefaultLib,
          file.libReferenceDirectives,
        )
      : file;
}
