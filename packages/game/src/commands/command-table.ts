import { type Event, EventFactory, type Registration, Scope, TwillError } from '@twillmc/core';
import { type Command, type CommandDefinition, type CommandSide, createCommands } from './command.js';

/** Commands by name, each of which belongs to a mod. */
export class CommandTable<Source> {
  /** Counts its changes. */
  revision = 0;
  readonly #commands = new Map<string, Command<Source>>();
  readonly #side: CommandSide<Source>;
  readonly #shared: CommandTable<Source> | undefined;

  /** @param shared - A table whose names this one cannot take. */
  constructor(side: CommandSide<Source>, shared?: CommandTable<Source>) {
    this.#side = side;
    this.#shared = shared;
  }

  get commands(): Command<Source>[] {
    return [...this.#commands.values()];
  }

  get(name: string): Command<Source> | undefined {
    return this.#commands.get(name);
  }

  register(name: string, definition: CommandDefinition<Source>): Registration {
    const added = createCommands(name, definition, this.#side);
    for (const command of added) {
      const taken = this.#commands.get(command.name) ?? this.#shared?.get(command.name);
      if (!taken) continue;
      const by = taken.owner === undefined ? '' : ` by mod "${taken.owner}"`;
      throw new TwillError('DUPLICATE_ID', `The command /${command.name} is already registered${by}`);
    }
    for (const command of added) this.#commands.set(command.name, command);
    this.revision++;
    return Scope.track('command', `/${name}`, () => {
      for (const command of added) this.#commands.delete(command.name);
      this.revision++;
    });
  }
}

type Registrar<Dispatcher, Holder> = (dispatcher: Dispatcher, holder: Holder) => void;

/** Makes the event in which mods add the commands of one server or client. */
export function registrationEvent<Dispatcher, Holder>(name: string): Event<Registrar<Dispatcher, Holder>> {
  return EventFactory.createArrayBacked<Registrar<Dispatcher, Holder>>(
    (listeners) => (dispatcher, holder) => {
      for (const listener of listeners) listener(dispatcher, holder);
    },
    { name, fallback: undefined },
  );
}

interface OwnCommands<Source> {
  readonly invoker: unknown;
  readonly table: CommandTable<Source>;
  readonly registrations: Registration[];
}

/**
 * The commands of mods on one side: those of the whole process, and those that an event adds to each server or client.
 */
export class ModCommands<Source, Holder extends object, Dispatcher> {
  readonly shared: CommandTable<Source>;
  readonly #side: CommandSide<Source>;
  readonly #callback: { readonly EVENT: Event<Registrar<Dispatcher, Holder>> };
  readonly #own = new WeakMap<Holder, OwnCommands<Source>>();

  constructor(side: CommandSide<Source>, callback: { readonly EVENT: Event<Registrar<Dispatcher, Holder>> }) {
    this.shared = new CommandTable(side);
    this.#side = side;
    this.#callback = callback;
  }

  /** All that a server or client has. */
  of(holder: Holder): Command<Source>[] {
    return [...this.shared.commands, ...this.tableOf(holder).commands];
  }

  /** Those of the event, which fires again whenever its listeners have changed: a mod can be loaded at any time. */
  tableOf(holder: Holder): CommandTable<Source> {
    const invoker = this.#callback.EVENT.invoker();
    const known = this.#own.get(holder);
    if (known?.invoker === invoker) return known.table;
    this.forget(holder);
    const own: OwnCommands<Source> = { invoker, table: new CommandTable(this.#side, this.shared), registrations: [] };
    this.#own.set(holder, own);
    const register = (name: string, definition: CommandDefinition<Source>): Registration => {
      const registration = own.table.register(name, definition);
      own.registrations.push(registration);
      return registration;
    };
    invoker({ register } as Dispatcher, holder);
    return own.table;
  }

  /** Drops those of the event. */
  forget(holder: Holder): void {
    for (const registration of this.#own.get(holder)?.registrations ?? []) registration.dispose();
    this.#own.delete(holder);
  }
}
