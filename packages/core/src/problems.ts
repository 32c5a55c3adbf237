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

/** One line for people: `[mod] file:line: message (CODE)`. */
export function formatProblem({ code, message, mod, file, line }: Problem): string {
  const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `;
  return `${mod === undefined ? '' : `[${mod}] `}${place}${message} (${code})`;
}

/** Writes a problem to the console. */
export function print(problem: Problem): void {
  console.error(`Twill: ${formatProblem(problem)}`, ...(problem.cause instanceof Error ? ['\n', problem.cause] : []));
}

/**
 * Announces a contained problem on the bus, or prints it if nobody listens.
 * If its `cause` was thrown by another mod's callback, that mod is named.
 */
export function report(problem: Problem): void {
  const mod = blamed.get(problem.cause as object) ?? problem.mod;
  const named = mod === problem.mod ? problem : { ...problem, mod };
  if (!emitter.emit('problem', named)) print(named);
}
