import { liveScopes } from './running.js';
import type { Subscription } from './subscription.js';

/** Runs a piece of a mod's code, and counts the time that it takes. */
export type Stopwatch = <Result>(mod: string, action: () => Result) => Result;

/** The stopwatch, while mods are being timed. */
export const timing: { stopwatch: Stopwatch | undefined } = { stopwatch: undefined };

/** For each listener of a mod, the function that has its event build a new invoker. */
export const rebuilders: Map<Subscription, () => void> = /* @__PURE__ */ new Map();

/** Starts or stops timing mods. Every event builds its invoker anew, so that none has to ask while it is off. */
export function setStopwatch(stopwatch: Stopwatch | undefined): void {
  timing.stopwatch = stopwatch;
  for (const rebuild of rebuilders.values()) rebuild();
}

/** A callback of a scope, timed if mods are being timed now. */
export function timed<Args extends unknown[], Result>(
  scope: number,
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const { stopwatch } = timing;
  const mod = stopwatch && liveScopes.get(scope)?.owner;
  return stopwatch && mod ? (...args) => stopwatch(mod, () => callback(...args)) : callback;
}
