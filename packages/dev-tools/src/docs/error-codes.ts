import ts from 'typescript';
import { declarationOf, importedNames } from './declarations.js';

/** What a search of the sources has found. A place is `file:line`. */
export interface FoundCodes {
  /** Each code, with the places that give it to an error or a problem. */
  readonly codes: Map<string, string[]>;
  /** The places where a code is made in a way that cannot be followed without running it. */
  readonly unfollowed: string[];
}

/** A function, method or class that takes a code as one of its arguments. */
interface CodeTaker {
  readonly name: string;
  readonly isMethod: boolean;
  readonly index: number;
  /** The file that declares it. */
  readonly file: string;
  /** Whether other files can call it. */
  readonly isShared: boolean;
}

interface ParsedFile {
  readonly calls: readonly (ts.CallExpression | ts.NewExpression)[];
  readonly objects: readonly ts.ObjectLiteralExpression[];
  readonly assignments: readonly ts.BinaryExpression[];
}

const CODE = /^[A-Z][A-Z0-9_]*$/;
// The issues of a zod schema have a code and a message too.
const ZOD_CODE = 'custom';

/**
 * Finds the codes in sources, which are given by file name. It starts at each `new TwillError` and at each object that
 * is a problem or the options of `guard`, and works back through constants, conditions, subclasses and helpers.
 */
export function findCodes(sources: ReadonlyMap<string, string>): FoundCodes {
  const search = new CodeSearch(sources);
  const [file = ''] = [...sources].find(([, text]) => text.includes('export class TwillError ')) ?? [];
  search.followCalls({ name: 'TwillError', isMethod: false, index: 0, file, isShared: true });
  search.followProblems();
  return { codes: search.codes, unfollowed: [...search.unfollowed] };
}

class CodeSearch {
  readonly codes = new Map<string, string[]>();
  readonly unfollowed = new Set<string>();
  readonly #sources: ReadonlyMap<string, string>;
  readonly #parsed = new Map<string, ParsedFile>();
  readonly #followed = new Set<ts.Node>();

  constructor(sources: ReadonlyMap<string, string>) {
    this.#sources = sources;
  }

  followCalls(taker: CodeTaker): void {
    const use = new RegExp(`${taker.isMethod ? '\\.' : '\\b'}${taker.name}(\\(|\\?\\.| \\{| as )`);
    const files = taker.isShared ? this.#filesWith(use) : [this.#parse(taker.file)];
    for (const { calls } of files) {
      for (const call of calls.filter((one) => isCallOf(one, taker))) {
        const given = call.arguments?.slice(0, taker.index + 1) ?? [];
        const argument = given.find(ts.isSpreadElement) ?? given[taker.index];
        if (argument) this.#follow(argument);
      }
    }
  }

  followProblems(): void {
    for (const { objects } of this.#filesWith(/\bcode( }|[:,])/)) {
      for (const { properties } of objects.filter(isProblemOrGuardOptions)) {
        const code = properties.find((property) => property.name?.getText() === 'code');
        if (code && ts.isPropertyAssignment(code)) this.#follow(code.initializer);
        else if (code && ts.isShorthandPropertyAssignment(code)) this.#follow(code.name);
      }
    }
  }

  /** Parsing is the slow part, so a file is parsed only if its text can matter. */
  #filesWith(pattern: RegExp): ParsedFile[] {
    return [...this.#sources].filter(([, text]) => pattern.test(text)).map(([file]) => this.#parse(file));
  }

  #parse(file: string): ParsedFile {
    const parsed = this.#parsed.get(file) ?? parse(file, this.#sources.get(file) ?? '');
    this.#parsed.set(file, parsed);
    return parsed;
  }

  #follow(node: ts.Expression): void {
    if (this.#followed.has(node)) return;
    this.#followed.add(node);
    if (ts.isStringLiteralLike(node)) this.#add(node);
    else if (ts.isIdentifier(node)) this.#followName(node);
    else if (ts.isConditionalExpression(node)) {
      this.#follow(node.whenTrue);
      this.#follow(node.whenFalse);
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken) {
      this.#follow(node.left);
      this.#follow(node.right);
    } else if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) this.#follow(node.expression);
    else if (isPrivateField(node)) this.#followField(node);
    else if (!isPassedOn(node)) this.#giveUp(node);
  }

  #followField(field: ts.Expression): void {
    const { assignments } = this.#parse(field.getSourceFile().fileName);
    const values = assignments.filter(({ left }) => left.getText() === field.getText()).map(({ right }) => right);
    if (values.length === 0) this.#giveUp(field);
    for (const value of values) this.#follow(value);
  }

  #add(literal: ts.StringLiteralLike): void {
    const { text } = literal;
    if (CODE.test(text)) this.codes.set(text, [...(this.codes.get(text) ?? []), placeOf(literal)]);
    else if (text !== ZOD_CODE) this.#giveUp(literal);
  }

  #followName(name: ts.Identifier): void {
    if (name.text === 'undefined') return;
    const declaration = declarationOf(name);
    if (!declaration || ts.isImportSpecifier(declaration) || isReassignable(declaration)) this.#giveUp(name);
    else if (ts.isParameter(declaration)) this.#followParameter(declaration);
    else if (ts.isBindingElement(declaration)) this.#followBinding(declaration);
    else if (declaration.initializer) this.#follow(declaration.initializer);
    else this.#giveUp(name);
  }

  #followParameter(parameter: ts.ParameterDeclaration): void {
    // JSON-RPC's codes are numbers.
    if (this.#followed.has(parameter) || parameter.type?.kind === ts.SyntaxKind.NumberKeyword) return;
    this.#followed.add(parameter);
    if (parameter.initializer) this.#follow(parameter.initializer);
    const taker = takerOf(parameter);
    if (taker) this.followCalls(taker);
    else this.#giveUp(parameter);
  }

  #followBinding(element: ts.BindingElement): void {
    const pattern = element.parent;
    if (element.initializer) this.#follow(element.initializer);
    if (ts.isArrayBindingPattern(pattern) && pattern.parent.initializer) {
      this.#followElement(pattern.parent.initializer, pattern.elements.indexOf(element));
      return;
    }
    // `const { code } = problem` passes on a code that is found where it was first given.
    const key = (element.propertyName ?? element.name).getText();
    if (!ts.isObjectBindingPattern(pattern) || key !== 'code') this.#giveUp(element);
  }

  #followElement(list: ts.Expression, index: number): void {
    if (ts.isConditionalExpression(list)) {
      this.#followElement(list.whenTrue, index);
      this.#followElement(list.whenFalse, index);
    } else if (ts.isArrayLiteralExpression(list) && list.elements[index]) this.#follow(list.elements[index]);
    else this.#giveUp(list);
  }

  #giveUp(node: ts.Node): void {
    this.unfollowed.add(`${placeOf(node)}: ${node.getText()}`);
  }
}

function parse(file: string, text: string): ParsedFile {
  const calls: (ts.CallExpression | ts.NewExpression)[] = [];
  const objects: ts.ObjectLiteralExpression[] = [];
  const assignments: ts.BinaryExpression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallOrNewExpression(node)) calls.push(node);
    else if (ts.isObjectLiteralExpression(node)) objects.push(node);
    else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken)
      assignments.push(node);
    ts.forEachChild(node, visit);
  };
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  visit(ts.createSourceFile(file, text, options, true));
  return { calls, objects, assignments };
}

function placeOf(node: ts.Node): string {
  const source = node.getSourceFile();
  return `${source.fileName}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

function isProblemOrGuardOptions({ properties }: ts.ObjectLiteralExpression): boolean {
  return properties.some((one) => ts.isSpreadAssignment(one) || ['message', 'role'].includes(one.name.getText()));
}

/** Whether it is the code of another error or problem, as in `cause.code`. */
function isPassedOn(node: ts.Expression): boolean {
  return ts.isPropertyAccessExpression(node) && node.name.text === 'code';
}

function isPrivateField(node: ts.Expression): boolean {
  return ts.isPropertyAccessExpression(node) && ts.isPrivateIdentifier(node.name);
}

function isReassignable(declaration: ts.Node): boolean {
  return ts.isVariableDeclaration(declaration) && !(declaration.parent.flags & ts.NodeFlags.Const);
}

/** What has this parameter, unless that is a function without a name. */
function takerOf(parameter: ts.ParameterDeclaration): CodeTaker | undefined {
  const owner = parameter.parent;
  const isNamedByParent = ts.isConstructorDeclaration(owner) || ts.isArrowFunction(owner);
  const named = isNamedByParent ? owner.parent : owner;
  const name = (named as ts.NamedDeclaration).name?.getText();
  if (name === undefined) return undefined;
  const isMethod = ts.isClassElement(named) || ts.isObjectLiteralElement(named);
  const isExported = Boolean(ts.getCombinedModifierFlags(named as ts.Declaration) & ts.ModifierFlags.Export);
  const isShared = isMethod ? !name.startsWith('#') : isExported;
  return { name, isMethod, isShared, index: owner.parameters.indexOf(parameter), file: owner.getSourceFile().fileName };
}

/** Without types, a method is known by its name alone, and a function by its name and its import. */
function isCallOf(call: ts.CallExpression | ts.NewExpression, taker: CodeTaker): boolean {
  const callee = call.expression.kind === ts.SyntaxKind.SuperKeyword ? baseClassAt(call) : call.expression;
  if (!callee) return false;
  if (taker.isMethod) {
    if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== taker.name) return false;
    return callee.expression.getText() !== 'console';
  }
  if (!ts.isIdentifier(callee)) return false;
  if (call.getSourceFile().fileName === taker.file) return callee.text === taker.name;
  return importedNames(call.getSourceFile()).get(callee.text) === taker.name;
}

function baseClassAt(node: ts.Node): ts.Expression | undefined {
  const clauses = ts.findAncestor(node, ts.isClassLike)?.heritageClauses;
  return clauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;
}
