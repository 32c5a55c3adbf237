import { type Stopwatch, setStopwatch } from '@twillmc/core/internal';
import { MILLISECONDS_PER_TICK } from '@twillmc/game/internal';

// Mods belong to the process, so there is one stopwatch however many servers it has.
let current: Timings | undefined;

/** Measures, for a number of ticks, how long each mod's code runs: in the tick, and for packets between ticks. */
export class Timings {
  readonly #ticksWanted: number;
  readonly #onDone: (lines: string[]) => void;
  readonly #byMod = new Map<string, number>();
  #ticks = 0;
  #tickTime = 0;
  #longestTick = 0;
  /** The time that the running piece of code has spent in other mods' code. */
  #nestedTime = 0;

  private constructor(ticks: number, onDone: (lines: string[]) => void) {
    this.#ticksWanted = ticks;
    this.#onDone = onDone;
  }

  /** Starts to measure, unless that is under way in this process. */
  static start(ticks: number, onDone: (lines: string[]) => void): Timings | undefined {
    if (current) return undefined;
    current = new Timings(ticks, onDone);
    setStopwatch(current.#stopwatch);
    return current;
  }

  /** Runs and times one tick. Returns whether more are wanted. */
  measure(tick: () => void): boolean {
    const start = performance.now();
    tick();
    const time = performance.now() - start;
    this.#tickTime += time;
    this.#longestTick = Math.max(this.#longestTick, time);
    this.#ticks++;
    if (this.#ticks < this.#ticksWanted) return true;
    this.stop();
    this.#onDone(this.#describe());
    return false;
  }

  /** Stops measuring. */
  stop(): void {
    current = undefined;
    setStopwatch(undefined);
  }

  readonly #stopwatch: Stopwatch = (mod, action) => {
    const outerNestedTime = this.#nestedTime;
    this.#nestedTime = 0;
    const start = performance.now();
    try {
      return action();
    } finally {
      const time = performance.now() - start;
      this.#byMod.set(mod, (this.#byMod.get(mod) ?? 0) + time - this.#nestedTime);
      this.#nestedTime = outerNestedTime + time;
    }
  };

  #describe(): string[] {
    const perTick = (total: number): string => {
      const time = total / this.#ticks;
      const percent = (time / MILLISECONDS_PER_TICK) * 100;
      return `${time.toFixed(2)} ms a tick, ${percent.toFixed(1)}% of ${MILLISECONDS_PER_TICK} ms`;
    };
    const mods = [...this.#byMod].sort(([, a], [, b]) => b - a).map(([mod, total]) => `${mod}: ${perTick(total)}`);
    const server = `${this.#ticks} ticks took ${perTick(this.#tickTime)}. The longest took ${this.#longestTick.toFixed(2)} ms`;
    return [server, ...(mods.length > 0 ? mods : ["No mod's code ran"])];
  }
}
