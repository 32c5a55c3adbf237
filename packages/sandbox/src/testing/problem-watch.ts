import { bus, formatProblem, type Problem, type Registration, Scope, TwillError } from '@twillmc/core';

/** A problem's code, or some of its fields. A `message` need only be part of the problem's. */
export type ProblemPattern = string | Partial<Pick<Problem, 'code' | 'mod' | 'id' | 'message'>>;

function matches(problem: Problem, pattern: ProblemPattern): boolean {
  const { code, mod, id, message = '' } = typeof pattern === 'string' ? { code: pattern } : pattern;
  const same = (wanted: string | undefined, actual: string | undefined): boolean =>
    wanted === undefined || wanted === actual;
  return (
    same(code, problem.code) && same(mod, problem.mod) && same(id, problem.id) && problem.message.includes(message)
  );
}

/** Turns the problems that a test did not expect into its failure. */
export class ProblemWatch {
  readonly problems: Problem[] = [];
  readonly expected: ProblemPattern[];
  readonly #listener: Registration;
  #checked = 0;

  constructor(expected: readonly ProblemPattern[]) {
    this.expected = [...expected];
    this.#listener = Scope.detached(() => bus.on('problem', (problem) => this.problems.push(problem)));
  }

  /** Throws `UNEXPECTED_PROBLEM` for those that came since the last check. */
  check(): void {
    const unexpected = this.problems
      .slice(this.#checked)
      .filter((problem) => !this.expected.some((one) => matches(problem, one)));
    this.#checked = this.problems.length;
    if (unexpected.length === 0) return;
    const lines = unexpected.map((problem) => `\n  ${formatProblem(problem)}`).join('');
    const message = `Reported during the test:${lines}\nIf that is intended, call expectProblem first`;
    throw new TwillError('UNEXPECTED_PROBLEM', message, { cause: unexpected[0]?.cause });
  }

  /** Throws `MISSING_PROBLEM` if one that was expected never came. */
  checkExpectedCame(): void {
    const missing = this.expected.filter((pattern) => !this.problems.some((problem) => matches(problem, pattern)));
    if (missing.length > 0)
      throw new TwillError('MISSING_PROBLEM', `Expected, but never reported: ${JSON.stringify(missing)}`);
  }

  /** Stops listening. */
  dispose(): void {
    this.#listener.dispose();
  }
}
