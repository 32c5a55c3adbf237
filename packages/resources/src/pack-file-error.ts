import { messageOf, type Problem, TwillError } from '@twillmc/core';

/**
 * A fault in one file of a pack. Its message starts with the file and the line.
 *
 * @example
 * throw new PackFileError('INVALID_RESOURCE', 'A splash is too long', 'my-pack/assets/demo/splashes.txt', 12);
 */
export class PackFileError extends TwillError {
  /** The same fault, ready for `report`. */
  readonly problem: Problem;

  /** @param line - Counted from 1. */
  constructor(code: string, message: string, file: string, line?: number) {
    super(code, `${file}${line === undefined ? '' : `:${line}`}: ${message}`);
    this.problem = { code, message, file, line };
  }

  /**
   * Turns whatever was thrown while `file` was being read into a problem to report.
   *
   * @example
   * declare const resource: Resource;
   * try {
   *   resource.json();
   * } catch (error) {
   *   report(PackFileError.toProblem(error, resource.file));
   * }
   */
  static toProblem(thrown: unknown, file: string): Problem {
    if (thrown instanceof PackFileError) return thrown.problem;
    if (thrown instanceof TwillError) {
      const message = thrown.message.startsWith(file) ? `The file${thrown.message.slice(file.length)}` : thrown.message;
      return { code: thrown.code, message, file };
    }
    return { code: 'UNREADABLE_FILE', message: messageOf(thrown), file, cause: thrown };
  }
}
