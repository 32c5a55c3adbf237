import { checkFunction } from './errors.js';
import { Event } from './event.js';
import { watchResult } from './guard.js';
import type { Identifier } from './identifier.js';
import { createNotifier } from './notifier.js';
import { liveScopes, runIn } from './running.js';
import type { Callback, InvokerBuilder, Subscription } from './subscription.js';

/** Options of every event. */
export interface EventOptions {
  /** What reports and the inspector call the event, such as `ServerTickEvents.END_SERVER_TICK`. */
  readonly name?: string;
  /** Phases in the order they run. List `Event.DEFAULT_PHASE` among them to place it. */
  readonly phases?: readonly Identifier[];
}

/** Options of an event with its own invoker. */
export interface ArrayBackedEventOptions<Result> extends EventOptions {
  /**
   * The answer that means "no opinion", such as `'pass'`. With it, a listener that throws is reported and counts as
   * having given this answer, as does one disposed earlier in the same firing. Without it, a throw reaches the invoker.
   */
  readonly fallback?: Result;
}

function createEvent<Listener extends Callback>(
  { name = 'an unnamed event', phases = [] }: EventOptions,
  build: InvokerBuilder<Listener>,
): Event<Listener> {
  const event = new Event(name, build);
  for (let i = 1; i < phases.length; i++) event.addPhaseOrdering(phases[i - 1] as Identifier, phases[i] as Identifier);
  return event;
}

const scopesOfListeners = /* @__PURE__ */ new WeakMap<Callback, number>();

/** The mod of one of the listeners that an invoker factory was given. */
export function ownerOfListener(listener: Callback): string | undefined {
  return liveScopes.get(scopesOfListeners.get(listener) ?? 0)?.owner;
}

function toListener(subscription: Subscription, options: ArrayBackedEventOptions<unknown>): Callback {
  const { scope, listener, fail } = subscription;
  const isolated = 'fallback' in options;
  const inScope: Callback = (...args) => {
    if (isolated && !subscription.active) return options.fallback;
    try {
      const result = runIn(scope, listener, ...args);
      watchResult(result, fail);
      return result;
    } catch (error) {
      if (!isolated) throw error;
      fail(error);
      return options.fallback;
    }
  };
  scopesOfListeners.set(inScope, scope);
  return inScope;
}

/** Makes events. */
export const EventFactory = {
  /**
   * An event that ignores what its listeners return. One that throws or rejects is reported, and the others still run.
   *
   * @throws `INVALID_IDENTIFIER` or `INVALID_PHASE_ORDERING` if one of `phases` is malformed, or follows itself.
   * @example
   * const DRANK = EventFactory.create<[player: string, amount: number]>({ name: 'ThirstEvents.DRANK' });
   * DRANK.invoker()('Alex', 4);
   */
  create<Args extends unknown[] = []>(options: EventOptions = {}): Event<(...args: Args) => void> {
    return createEvent<(...args: Args) => void>(options, createNotifier);
  },

  /**
   * An event whose invoker you write, to combine the listeners' answers or to stop early.
   *
   * @param invokerFactory - Is given the listeners in order, and returns the function that calls them. It runs again
   *   after the listeners have changed.
   * @throws `INVALID_ARGUMENT` if `invokerFactory` is not a function.
   * @throws `INVALID_IDENTIFIER` or `INVALID_PHASE_ORDERING` if one of `phases` is malformed, or follows itself.
   * @example
   * const ALLOW_DRINK = EventFactory.createArrayBacked<(player: string) => boolean>(
   *   (listeners) => (player) => listeners.every((listener) => listener(player)),
   *   { name: 'ThirstEvents.ALLOW_DRINK', fallback: true },
   * );
   */
  createArrayBacked<Listener extends Callback>(
    invokerFactory: (listeners: readonly Listener[]) => Listener,
    options: ArrayBackedEventOptions<ReturnType<Listener>> = {},
  ): Event<Listener> {
    checkFunction(invokerFactory, 'An invoker factory');
    return createEvent(options, ({ subscriptions }) =>
      invokerFactory(subscriptions.map((one) => toListener(one, options) as Listener)),
    );
  },
};
