import { guard, installOnce, type Registration, Scope } from '@twillmc/core';
import { ServerLifecycleEvents } from '../events/server-events.js';
import { checkInteger } from '../hosting/checks.js';
import type { MinecraftServer } from '../minecraft-server.js';

interface Task {
  readonly run: () => void;
  /** Absent if it runs once. */
  readonly period: number | undefined;
  readonly registration: Registration;
  dueTick: number;
}

/**
 * Runs tasks at the start of a server's later ticks. A task ends when it is disposed, when its mod is unloaded, and
 * when the server stops. One that throws is reported, and still repeats.
 *
 * @example
 * const countdown = server.scheduler.every(20, () => server.broadcast('Tick'));
 * server.scheduler.after(200, () => countdown.dispose());
 */
export class Scheduler {
  readonly #tasksByTick = new Map<number, Set<Task>>();
  #tick = 0;
  #stopped = false;

  /** @internal Servers have one. */
  // biome-ignore lint/complexity/noUselessConstructor: it keeps the constructor out of the published types
  constructor() {}

  /**
   * Runs `task` once. Dispose of the result to cancel it.
   *
   * @param ticks - The delay, at 20 ticks a second. 0 and 1 both mean the next tick.
   * @throws `INVALID_ARGUMENT` if `ticks` is negative or a fraction.
   * @example
   * server.scheduler.after(60, () => server.broadcast('Three seconds have passed'));
   */
  after(ticks: number, task: () => unknown): Registration {
    return this.#schedule(Math.max(1, checkInteger(ticks, 'A delay in ticks')), undefined, task);
  }

  /**
   * Runs `task` again and again. Dispose of the result to stop it.
   *
   * @param ticks - The period, at 20 ticks a second. The first run comes after one period.
   * @throws `INVALID_ARGUMENT` if `ticks` is less than 1, or a fraction.
   * @example
   * const reminder = server.scheduler.every(20 * 60, () => server.broadcast('Be kind'));
   */
  every(ticks: number, task: () => unknown): Registration {
    return this.#schedule(checkInteger(ticks, 'A period in ticks', 1), ticks, task);
  }

  /** @internal A tick has begun. */
  tick(): void {
    this.#tick++;
    const due = this.#tasksByTick.get(this.#tick);
    if (!due) return;
    for (const task of due) {
      due.delete(task);
      if (task.period === undefined) task.registration.dispose();
      else this.#enqueue(task, task.period);
      task.run();
    }
    this.#tasksByTick.delete(this.#tick);
  }

  /** @internal The server has stopped. */
  stop(): void {
    this.#stopped = true;
    for (const tasks of this.#tasksByTick.values()) for (const task of tasks) task.registration.dispose();
  }

  #schedule(delay: number, period: number | undefined, action: () => unknown): Registration {
    const run = guard(action, { role: 'A scheduled task' });
    let task: Task | undefined;
    const name = period === undefined ? `after ${delay} ticks` : `every ${period} ticks`;
    const registration = Scope.track('task', name, () => {
      if (task) this.#dequeue(task);
    });
    if (this.#stopped) registration.dispose();
    else if (!Scope.current?.disposed) {
      task = { run, period, registration, dueTick: 0 };
      this.#enqueue(task, delay);
    }
    return registration;
  }

  #enqueue(task: Task, delay: number): void {
    task.dueTick = this.#tick + delay;
    const tasks = this.#tasksByTick.get(task.dueTick) ?? new Set();
    tasks.add(task);
    this.#tasksByTick.set(task.dueTick, tasks);
  }

  #dequeue(task: Task): void {
    const tasks = this.#tasksByTick.get(task.dueTick);
    tasks?.delete(task);
    if (tasks?.size === 0) this.#tasksByTick.delete(task.dueTick);
  }
}

const schedulers = new WeakMap<MinecraftServer, Scheduler>();

const install = /* @__PURE__ */ installOnce(() => {
  ServerLifecycleEvents.SERVER_STOPPED.register((server) => schedulerOf(server).stop());
});

/** A server's scheduler, which is made when it is first needed. */
export function schedulerOf(server: MinecraftServer): Scheduler {
  install();
  const scheduler = schedulers.get(server) ?? new Scheduler();
  schedulers.set(server, scheduler);
  return scheduler;
}

/** Runs a server's tasks that are due. */
export function runScheduledTasks(server: MinecraftServer): void {
  schedulers.get(server)?.tick();
}
