import { checkFunction, TwillError } from './errors.js';
import { failureReporter } from './guard.js';
import { Identifier } from './identifier.js';
import { sortPhases } from './phase-order.js';
import { liveScopes, running } from './running.js';
import { type Registration, Scope } from './scope.js';
import {
  type Callback,
  createSnapshot,
  type InvokerBuilder,
  type ListenerSnapshot,
  type Subscription,
} from './subscription.js';
import { rebuilders, timed, timing } from './timing.js';

function withTiming(subscription: Subscription): Subscription {
  if (!timing.stopwatch) return subscription;
  // Inheriting keeps `active` up to date.
  return Object.create(subscription, { listener: { value: timed(subscription.scope, subscription.listener) } });
}

/**
 * An ordered list of callbacks, which mods join to take part in the game. `EventFactory` makes them.
 *
 * @example
 * const SAVED = EventFactory.create<[file: string]>({ name: 'SAVED' });
 * SAVED.register((file) => console.log(`${file} was saved`));
 * SAVED.invoker()('world.dat');
 */
export class Event<Listener extends Callback> {
  /** The phase of listeners that name none. */
  static readonly DEFAULT_PHASE: Identifier = 'fabric:default';

  /** What reports and the inspector call this event. */
  readonly name: string;
  readonly #build: InvokerBuilder<Listener>;
  readonly #subscriptions = new Map<Subscription, Identifier>();
  readonly #phases = new Map<Identifier, Set<Identifier>>();
  #snapshot: ListenerSnapshot | undefined;
  #invoker: Listener | undefined;

  /** @internal */
  constructor(name: string, build: InvokerBuilder<Listener>) {
    this.name = name;
    this.#build = build;
  }

  /** How many listeners are registered. */
  get listenerCount(): number {
    return this.#subscriptions.size;
  }

  /** The function that fires the event. Ask for it at each firing: it is replaced when the listeners change. */
  invoker(): Listener {
    return this.#invoker ?? this.#rebuild();
  }

  /**
   * Adds a listener to the default phase. One added during a firing is first called by the next.
   *
   * @throws `INVALID_ARGUMENT` if `listener` is not a function.
   * @example
   * const registration = ServerPlayerEvents.JOIN.register((player) => player.sendMessage('Welcome'));
   * registration.dispose(); // unloading the mod does this too
   */
  register(listener: Listener): Registration;
  /**
   * Adds a listener to a phase. Within a phase, listeners run in the order they were added.
   *
   * @throws `INVALID_IDENTIFIER` if `phase` is malformed, and `INVALID_ARGUMENT` if `listener` is not a function.
   */
  register(phase: Identifier, listener: Listener): Registration;
  register(first: Identifier | Listener, second?: Listener): Registration {
    const hasPhase = typeof first === 'string' || second !== undefined;
    const phase = hasPhase ? Identifier.parse(first as string) : Event.DEFAULT_PHASE;
    const listener = (hasPhase ? second : first) as unknown as Subscription['listener'];
    const role = `A listener of ${this.name}`;
    checkFunction(listener, role);

    const subscription = { listener, scope: running.scope, fail: failureReporter({ role }), active: true };
    this.#addPhase(phase);
    this.#subscriptions.set(subscription, phase);
    if (subscription.scope !== 0) rebuilders.set(subscription, () => this.#invalidate());
    return Scope.track('listener', this.name, () => {
      subscription.active = false;
      this.#subscriptions.delete(subscription);
      rebuilders.delete(subscription);
      this.#invalidate();
    });
  }

  /**
   * Asks for the listeners of phase `first` to run before those of `second`. Phases on a cycle run in identifier
   * order. An ordering is a definition: it stays when the mod that asked for it is unloaded.
   *
   * @throws `INVALID_PHASE_ORDERING` if both are the same phase, and `INVALID_IDENTIFIER` if one is malformed.
   * @example
   * ServerPlayerEvents.JOIN.addPhaseOrdering(Event.DEFAULT_PHASE, 'demo:late');
   * ServerPlayerEvents.JOIN.register('demo:late', (player) => player.sendMessage('This comes last'));
   */
  addPhaseOrdering(first: Identifier, second: Identifier): void {
    const before = Identifier.parse(first);
    const after = Identifier.parse(second);
    if (before === after) {
      throw new TwillError('INVALID_PHASE_ORDERING', `Phase ${before} of ${this.name} cannot run before itself`);
    }
    this.#addPhase(after);
    const laterPhases = this.#addPhase(before);
    laterPhases.add(after);
  }

  /** @internal An invoker that calls only the listeners of these scopes. */
  invokerFor(scopes: ReadonlySet<object | undefined>): Listener {
    const chosen = this.#inOrder().filter(({ scope }) => scopes.has(liveScopes.get(scope)));
    return this.#build(createSnapshot(chosen), () => {});
  }

  /** Returns the phases that were asked to run after this one. */
  #addPhase(phase: Identifier): Set<Identifier> {
    const later = this.#phases.get(phase) ?? new Set();
    this.#phases.set(phase, later);
    this.#invalidate();
    return later;
  }

  #invalidate(): void {
    if (this.#snapshot) this.#snapshot.current = false;
    this.#snapshot = undefined;
    this.#invoker = undefined;
  }

  #inOrder(): Subscription[] {
    const all = [...this.#subscriptions];
    const ordered = sortPhases(this.#phases).flatMap((phase) => all.filter(([, itsPhase]) => itsPhase === phase));
    return ordered.map(([subscription]) => subscription);
  }

  #rebuild(): Listener {
    this.#snapshot = createSnapshot(this.#inOrder().map(withTiming));
    const built: Listener = this.#build(this.#snapshot, (better) => {
      if (this.#invoker === built) this.#invoker = better;
    });
    this.#invoker = built;
    return built;
  }
}
