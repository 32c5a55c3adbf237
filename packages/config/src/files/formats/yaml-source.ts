import {
  Composer,
  CST,
  isCollection,
  isPair,
  isScalar,
  Lexer,
  LineCounter,
  type Pair,
  type ParsedNode,
  Parser,
  type YAMLError,
} from 'yaml';
import { MAX_DEPTH } from '../../model/data.js';
import { ConfigFileError, checkDepth } from './format.js';
import type { Span } from './text-edits.js';

/** An entry of a table, or of a list. */
export type YamlEntry = Pair<ParsedNode, ParsedNode | null> | ParsedNode;

interface Token {
  readonly type: string;
  readonly start: number;
}

/** What to do, by how the faulty line looks. The parser speaks in the terms of YAML's grammar. */
const HINTS: readonly [line: RegExp, hint: string][] = [
  [/^ *\t/, 'Indent with spaces, not with tabs'],
  [/^\s*(\/\/|;)/, 'A comment starts with #'],
  [/"[^"]*\\[^0abtnvfre"/\\N_LP ]/, "A backslash between double quotes must be doubled. Or use 'single quotes'"],
  [/(:|^\s*-)\s+('[^']*|"[^"]*)$/, 'Close the quote. If the text goes on in the next line, indent that line'],
  [/(:|^\s*-)\s+'(?!([^']|'')*'\s*(#|$))/, "Put the whole text in quotes. Between single quotes, write ' twice"],
  [/(:|^\s*-)\s+(?![|>][+-]?\s*(#|$))[&!*@`%|>[{",]|:\s+[^#]*:(\s|$)/, 'Put the whole text in quotes'],
  [/^\s*[\w.-]+(:\S|\s*=)/, 'A key is followed by a colon and a space'],
];

/** A YAML text with its nodes, and the places of what the nodes leave out: dashes, colons, anchors, tags and comments. */
export class YamlSource {
  readonly text: string;
  readonly root: ParsedNode | null;
  readonly comments: Span[] = [];
  readonly #lines = new LineCounter();
  readonly #tokensByEnd = new Map<number, Token>();

  /** Throws a `ConfigFileError`. */
  constructor(text: string) {
    this.text = text;
    // The library's own check for doubled keys takes quadratic time.
    // Tags such as !!omap would give nodes that are neither lists nor tables.
    const documents = new Composer({ uniqueKeys: false, resolveKnownTags: false }).compose(
      this.#tokenize(),
      true,
      text.length,
    );
    const { value: first } = documents.next();
    if (first?.errors[0]) throw this.#faultOf(first.errors[0]);
    for (const { contents, range, errors } of documents) {
      if (errors.length === 0 && isScalar(contents) && contents.value === null) continue;
      throw new ConfigFileError('Invalid YAML: a second document starts here. Remove the ---', this.lineAt(range[0]));
    }
    this.root = first?.contents ?? null;
  }

  lineAt(offset: number): number {
    return this.#lines.linePos(offset).line;
  }

  /** Where a node or pair starts, with its anchor and tag. */
  startOf(entry: YamlEntry): number {
    const node = isPair(entry) ? entry.key : entry;
    let start = node.range[0];
    let marks = Number(node.anchor !== undefined) + Number(node.tag !== undefined);
    for (let token = this.#tokenBefore(start); token && marks > 0; token = this.#tokenBefore(start), marks--) {
      if (token.type !== 'anchor' && token.type !== 'tag') break;
      start = token.start;
    }
    const before = isPair(entry) ? this.#tokenBefore(start) : undefined;
    return before?.type === 'explicit-key-ind' ? before.start : start;
  }

  /** Where its text ends, before any comment or line end. */
  endOf(entry: YamlEntry): number {
    const node = isPair(entry) ? (entry.value ?? entry.key) : entry;
    if (isCollection(node) && !node.flow) return this.endOf(node.items.at(-1) as YamlEntry);
    const [start, end] = node.range;
    if (start < end) return this.text[end - 1] === '\n' ? end - 1 : end;
    return this.endOfTokenBefore(end);
  }

  /** Where the last thing before `offset` ends that is no white space or comment. */
  endOfTokenBefore(offset: number): number {
    let end = offset;
    while (this.#isGap(this.#tokensByEnd.get(end))) end = (this.#tokensByEnd.get(end) as Token).start;
    return end;
  }

  /** Where the dash or colon before a value is. */
  indicatorOf(node: ParsedNode): number {
    // A table starts with the marks of its first key.
    const [first] = isCollection(node) && !node.flow ? node.items : [];
    let token = this.#tokenBefore(isPair(first) ? this.startOf(first) : node.range[0]);
    while (token?.type === 'anchor' || token?.type === 'tag') token = this.#tokenBefore(token.start);
    return token?.start ?? 0;
  }

  #isGap(token: Token | undefined): boolean {
    return token?.type === 'space' || token?.type === 'newline' || token?.type === 'comment';
  }

  #tokenBefore(offset: number): Token | undefined {
    return this.#tokensByEnd.get(this.endOfTokenBefore(offset));
  }

  #tokenize(): CST.Token[] {
    const parser = new Parser(this.#lines.addNewLine);
    const tokens: CST.Token[] = [];
    let isInScalar = false;
    this.#lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(this.text)) {
      const start = parser.offset;
      const type: string = isInScalar ? 'text' : (CST.tokenType(lexeme) ?? 'text');
      isInScalar = type === 'scalar';
      tokens.push(...parser.next(lexeme));
      if (parser.offset > start) this.#tokensByEnd.set(parser.offset, { type, start });
      if (type === 'comment') this.comments.push([start, parser.offset]);
      // Composing recurses, so the depth is checked before it. The stack also holds the document and a scalar.
      if (parser.stack.length > MAX_DEPTH + 2) checkDepth(parser.stack.length, this.#lines.lineStarts.length);
      if (tokens.at(-1)?.type === 'error') break;
    }
    return [...tokens, ...parser.end()];
  }

  #faultOf({ message, pos }: YAMLError): ConfigFileError {
    const line = this.lineAt(pos[0]);
    const lines = this.text.split('\n', line);
    // The parser takes such a key for a tag or an anchor, and stumbles only later.
    const marked = lines.findIndex((text) => /^ *[!&]\S*:( |$)/.test(text));
    if (marked >= 0) return new ConfigFileError('Invalid YAML: a key that starts with & or ! needs quotes', marked + 1);
    const faulty = (lines[line - 1] ?? '').slice(0, 500);
    const hint =
      HINTS.find(([pattern]) => pattern.test(faulty))?.[1] ??
      'Check the indentation and the quotes here and just above';
    // What follows a colon in the message is a quote from the file, which may be a secret.
    return new ConfigFileError(`Invalid YAML: ${message.split(': ')[0]}. ${hint}`, line);
  }
}
