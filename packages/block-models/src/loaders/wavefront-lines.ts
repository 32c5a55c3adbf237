import { PackFileError, type Resource } from '@twillmc/resources';

/** One statement of an OBJ or MTL file. */
export class Statement {
  readonly keyword: string;
  readonly words: readonly string[];
  readonly #file: string;
  readonly #line: number;

  constructor(text: string, file: string, line: number) {
    const [keyword = '', ...words] = text.split(/\s+/);
    this.keyword = keyword;
    this.words = words;
    this.#file = file;
    this.#line = line;
  }

  /** All that follows the keyword, as a name. */
  get name(): string {
    return this.words.join(' ');
  }

  /** Its first `count` numbers. Those after the first `least` default to 0. */
  numbers(count: number, least: number = count): number[] {
    const values = Array.from({ length: count }, (_, index) =>
      Number(this.words[index] ?? (index < least ? 'NaN' : 0)),
    );
    if (values.every(Number.isFinite)) return values;
    throw this.error(`needs ${least === 1 ? 'a number' : `${least} numbers`}, not "${this.name.slice(0, 80)}"`);
  }

  /** An error at its line, whose message is its keyword followed by `predicate`. */
  error(predicate: string, code = 'INVALID_MODEL'): PackFileError {
    return new PackFileError(code, `"${this.keyword}" ${predicate}`, this.#file, this.#line);
  }
}

/** The statements of a file. A `#` starts a comment only at the start of a line, as it also marks texture variables. */
export function* statementsOf(resource: Resource): Generator<Statement> {
  let text: string;
  try {
    text = resource.text();
  } catch (error) {
    const { code, message } = PackFileError.toProblem(error, resource.file);
    throw new PackFileError(code, message, resource.file);
  }
  let line = 0;
  let pending = '';
  for (const [, content = ''] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const statement = `${pending}${content}`.trim();
    pending = '';
    if (statement === '' || statement.startsWith('#')) continue;
    if (statement.endsWith('\\') && statement.length < 4096) pending = `${statement.slice(0, -1)} `;
    else yield new Statement(statement, resource.file, line);
  }
}
