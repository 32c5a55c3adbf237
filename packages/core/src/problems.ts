import { EventEmitter } from 'eventemitter3';
import { blamed } from './running.js';

/** Something that went wrong and was contained. */
export interface Problem {
  /** The kind of problem, in upper snake case. Stable. */
  readonly code: string;
  /** What happened, naming the id or file at fault. */
  readonly message: string;
  /** The mod at fault. */
  readonly mod?: string;
  /** The channel, attachment or other entry at fault. */
  readonly id?: string;
  /** The file at fault. */
  readonly file?: string;
  /** The line in `file`, counted from 1. */
  readonly line?: number;
  /** What was thrown. */
  readonly cause?: unknown;
}

/** What the bus is made of. It is here so that a scope, which the bus needs, can report. */
export const emitter: EventEmitter = /* @__PURE__ */ new EventEmitter();

/**
 * One line for people: `[mod] file:line: message (CODE)`.
 *
 * @example
 * bus.on('problem', (problem) => console.warn(formatProblem(problem)));
 */
export function formatProblem({ code, message, mod, file, line }: Problem): string {
  const modPrefix = mod === undefined ? '' : `[${mod}] `;
  const lineSuffix = line === undefined ? '' : `:${line}`;
  const place = file === undefined ? '' : `${file}${lineSuffix}: `;
  return `${modPrefix}${place}${message} (${code})`;
}

/** Writes a problem to the console. */
export function print(problem: Problem): void {
  const line = `Twill: ${formatProblem(problem)}`;
  if (problem.cause instanceof Error) console.error(line, '\n', problem.cause);
  else console.error(line);
}

/**
 * Announces a contained problem on the bus, or prints it if nobody listens.
 * If its `cause` was thrown by another mod's callback, that mod is named.
 *
 * @example
 * report({ code: 'BAD_SPELL', mod: 'magic', file: 'spells.json', line: 3, message: 'The cost must be a number' });
 */
export function report(problem: Problem): void {
  const mod = blamed.get(problem.cause as object) ?? problem.mod;
  const named = mod === problem.mod ? problem : { ...problem, mod };
  const wasHeard = emitter.emit('problem', named);
  if (!wasHeard) print(named);
}
