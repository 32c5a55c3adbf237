import { messageOf, type Problem, TwillError } from '@twillmc/core';

/** A fault in one file of a pack. Its message starts with the file and the line. */
export class PackFileError extends TwillError {
  /** The same fault, ready for `report`. */
  readonly problem: Problem;

  constructor(code: string, message: string, file: string, line?: number) {
    super(code, `${file}${line === undefined ? '' : `:${line}`}: ${message}`);
    this.problem = { code, message, file, line };
  }

  /** Describes whatever was thrown while `file` was being read. */
  static toProblem(thrown: unknown, file: string): Problem {
    if (thrown instanceof PackFileError) return thrown.problem;
    if (thrown instanceof TwillError) {
      const message = thrown.message.startsWith(file) ? `The file${thrown.message.slice(file.length)}` : thrown.message;
      return { code: thrown.code, message, file };
    }
    return { code: 'UNREADABLE_FILE', message: messageOf(thrown), file, cause: thrown };
  }
}
